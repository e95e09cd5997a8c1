package org.jointly.planning;

import java.util.function.DoubleUnaryOperator;

/** Turns an item's fill-rate target into the shortage cost at which the cheapest plan meets it. */
final class FillRateTarget {
    /** The shortage cost stays within this factor of the holding cost, either way. */
    private static final double WIDEST = 1e4;

    /** Unmet demand falls about in proportion as its cost rises. A step a little short of that does not overshoot. */
    private static final double DAMPING = 0.9;

    private FillRateTarget() {}

    /** The first estimate, for an order every so many weeks. */
    static void imply(PlannedItem item, int cycleWeeks) {
        FixedCycle cycle = FixedCycle.of(item, 0, cycleWeeks);
        double allowed = allowed(item, cycleWeeks);
        if (allowed <= 0) {
            return;
        }
        double fine = item.step / 4;
        double level = LevelSearch.seek(0, cycle.level(), fine, position -> cycle.unmet(position) > allowed) - fine / 2;
        // The marginal cost is a − b·p, and is 0 at the best level.
        item.implyShortageCost(0);
        double holding = cycle.marginalCost(level);
        item.implyShortageCost(1);
        double prevented = holding - cycle.marginalCost(level);
        set(item, prevented > 0 ? holding / prevented : WIDEST * item.holding);
    }

    /** Corrects the estimate by what the plan leaves unmet. */
    static void correct(PlannedItem item, double unmet, double cycleWeeks) {
        double allowed = allowed(item, cycleWeeks);
        if (allowed > 0) {
            set(item, item.shortageCost() * Math.pow(Math.max(0.4, Math.min(2.5, unmet / allowed)), DAMPING));
        }
    }

    /** The level whose unmet demand is nearest to what the target allows. */
    static double level(PlannedItem item, double lowest, double guess, double cycleWeeks, DoubleUnaryOperator unmet) {
        double allowed = allowed(item, cycleWeeks);
        return allowed <= 0
                ? guess
                : LevelSearch.seek(
                        lowest, guess, item.step, position -> unmet.applyAsDouble(position + item.step / 2) > allowed);
    }

    private static double allowed(PlannedItem item, double cycleWeeks) {
        return (1 - item.terms.fillRate())
                / item.forecast.tailWeight()
                * cycleWeeks
                * item.weeklyDemand(0, (int) Math.max(1, Math.rint(cycleWeeks)));
    }

    private static void set(PlannedItem item, double cost) {
        item.implyShortageCost(Math.max(item.holding / 4, Math.min(WIDEST * item.holding, cost)));
    }
}
