/** From a site's sales history and events to each item's demand in the coming weeks. */
@NullMarked
package org.jointly.forecast;

import org.jspecify.annotations.NullMarked;
