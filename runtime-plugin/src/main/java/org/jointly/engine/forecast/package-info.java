/** Each group's forecast, and the events and item settings by which planners correct it. */
@NullMarked
package org.jointly.engine.forecast;

import org.jspecify.annotations.NullMarked;
