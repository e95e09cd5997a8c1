/**
 * Turns a learned value function into a weekly policy: the order-up-to vector, the threshold and the weight of the
 * network's term, each chosen by simulating the weekly model through the exported graph.
 */
@NullMarked
package org.jointly.calibration;

import org.jspecify.annotations.NullMarked;
