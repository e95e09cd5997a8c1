/** Not public API: a group's stored data, and the copying of it from the ERP. */
@NullMarked
package org.jointly.engine.group.internal;

import org.jspecify.annotations.NullMarked;
