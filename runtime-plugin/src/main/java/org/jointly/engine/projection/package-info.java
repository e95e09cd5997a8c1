/** Each item's coming weeks, and what in them needs a planner. */
@NullMarked
package org.jointly.engine.projection;

import org.jspecify.annotations.NullMarked;
