/** Scores policies on random demand. One seed gives one result, on any number of threads. */
@NullMarked
package org.jointly.simulation;

import org.jspecify.annotations.NullMarked;
