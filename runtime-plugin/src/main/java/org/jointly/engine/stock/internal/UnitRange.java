package org.jointly.engine.stock.internal;

/**
 * A number of stock units that is known only so far.
 *
 * @param estimated whether {@code likely} rests on typical demand, for want of the sales themselves
 */
record UnitRange(double low, double likely, double high, boolean estimated) {
    UnitRange plus(double units) {
        return new UnitRange(low + units, likely + units, high + units, estimated);
    }

    UnitRange including(double units) {
        return new UnitRange(Math.min(low, units), likely, Math.max(high, units), estimated);
    }

    boolean holds(double units, double tolerance) {
        return units >= low - tolerance && units <= high + tolerance;
    }

    double width() {
        return high - low;
    }
}
