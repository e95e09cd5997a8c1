/** A week's events and an order's price, shared by the plain simulator and the back-test. Not public API. */
@NullMarked
package org.jointly.simulation.internal;

import org.jspecify.annotations.NullMarked;
