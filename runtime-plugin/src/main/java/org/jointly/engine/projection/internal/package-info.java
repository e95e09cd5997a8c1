/** Not public API: working a group's projection out, and its tables. */
@NullMarked
package org.jointly.engine.projection.internal;

import org.jspecify.annotations.NullMarked;
