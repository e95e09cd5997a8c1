/** Trains a site's demand network in DJL, and packs it as a bundle. */
@NullMarked
package org.jointly.demand;

import org.jspecify.annotations.NullMarked;
