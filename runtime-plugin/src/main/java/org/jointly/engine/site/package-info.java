/** What holds for the whole installation: its calendar, its settings and its audit trail. */
@NullMarked
package org.jointly.engine.site;

import org.jspecify.annotations.NullMarked;
