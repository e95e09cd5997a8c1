package org.jointly.policy;

import org.jointly.problem.Demand;

/**
 * What one item is expected to cost until the next order, by the position y that this order leaves it at. Feasible
 * orders are compared on this.
 *
 * <p>Stock is taken to fall evenly over the cycle, through a band with equal g at both ends. That puts the lowest cost
 * at the policy's own level S, and gives the curve the item's own balance of holding against backlog.
 */
final class LevelCost {
    private static final int POINTS = 64;

    private final ItemCost item;
    private final double level;
    private final double cycleWeeks;
    private final double shift;
    private final double band;
    private final double[] integral = new double[3 * POINTS + 1];
    private final double from;
    private final double width;

    LevelCost(ItemCost item, double level, double cycleWeeks) {
        this.item = item;
        this.level = level;
        this.cycleWeeks = cycleWeeks;
        double top = Math.max(level, item.argMin() + item.spacing() / 2);
        shift = top - level;
        band = top - item.positionBelow(item.g(top));
        width = band / POINTS;
        from = top - 2 * band;
        for (int k = 1; k < integral.length; k++) {
            integral[k] = integral[k - 1] + width * item.g(from + (k - 0.5) * width);
        }
    }

    /** In money, over one cycle. */
    double at(double position) {
        double top = position + shift;
        if (Math.abs(position - level) <= band) {
            return cycleWeeks * (integralTo(top) - integralTo(top - band)) / band;
        }
        // Further out the band lies on one side of the trough, where g is smooth enough for Simpson's rule.
        return cycleWeeks * (item.g(top) + 4 * item.g(top - band / 2) + item.g(top - band)) / 6;
    }

    /** As {@link #at}, plus the holding of stock above S in later cycles, until demand has used it up. */
    double withCarryOver(double position) {
        double weeklyMean = Math.max(item.weeklyMean(), item.spacing() / 520);
        double left = Math.max(0, position - level - cycleWeeks * weeklyMean / 2);
        return at(position) + item.item().holdingCost() / Demand.WEEKS_A_YEAR * left * left / (2 * weeklyMean);
    }

    /** The position below which ordering {@code lot} costs less than ordering nothing. */
    double breakEven(double lot) {
        double below = level - lot;
        double above = level;
        for (int halving = 0; halving < 24; halving++) {
            double middle = (below + above) / 2;
            if (at(middle + lot) < at(middle)) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return below;
    }

    private double integralTo(double position) {
        double place = (position - from) / width;
        int below = Math.max(0, Math.min(integral.length - 2, (int) place));
        double part = (place - below) * width;
        return integral[below] + part * item.g(from + below * width + part / 2);
    }
}
