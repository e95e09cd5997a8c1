/** Not public API: the site's stored pattern, the tables of events, and the series that are forecast. */
@NullMarked
package org.jointly.engine.forecast.internal;

import org.jspecify.annotations.NullMarked;
