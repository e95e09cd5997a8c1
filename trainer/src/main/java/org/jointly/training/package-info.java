/** From a problem to a bundle: tunes the heuristics, trains and calibrates the network, and scores them all. */
@NullMarked
package org.jointly.training;

import org.jspecify.annotations.NullMarked;
