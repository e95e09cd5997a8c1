/** The database and what the registry keeps in it: model versions, their promotions, training jobs and backups. */
@NullMarked
package org.jointly.store;

import org.jspecify.annotations.NullMarked;
