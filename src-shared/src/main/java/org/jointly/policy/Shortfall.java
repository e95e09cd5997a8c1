package org.jointly.policy;

/** E(D − x)⁺, the units that a stock of x is expected to lack against a demand D. It is linear between grid points. */
final class Shortfall {
    private final double spacing;
    private final double perUnit;
    private final int first;
    private final int last;
    private final double[] values;

    Shortfall(DemandTable demand) {
        spacing = demand.spacing();
        perUnit = 1 / spacing;
        first = demand.first();
        last = demand.last() - first;
        values = new double[last + 2];
        double above = 0;
        for (int k = last - 1; k >= 0; k--) {
            above += demand.chance(first + k + 1);
            values[k] = values[k + 1] + above * spacing;
        }
    }

    double at(double stock) {
        double place = stock * perUnit - first;
        int below = Math.max(0, Math.min(last, (int) place));
        // Below the table every further unit is lacking, and above it none is.
        double slope = place < 0 ? -spacing : values[below + 1] - values[below];
        return values[below] + (place - below) * slope;
    }

    double atPoint(int point) {
        int place = point - first;
        return values[Math.max(0, Math.min(last, place))] - spacing * Math.min(0, place);
    }

    /** E D. */
    double mean() {
        return first * spacing + values[0];
    }

    int firstPoint() {
        return first;
    }

    int lastPoint() {
        return first + last;
    }
}
