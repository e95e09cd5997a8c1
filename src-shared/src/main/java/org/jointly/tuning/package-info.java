/** Finds the parameters of every policy but neural, by search on one stored stretch of random demand. */
@NullMarked
package org.jointly.tuning;

import org.jspecify.annotations.NullMarked;
