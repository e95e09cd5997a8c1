package org.jointly.planning;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jointly.forecast.ItemForecast;
import org.jointly.policy.Decision;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.Stock;
import org.jointly.problem.InputException;

/**
 * Decides one group's week on a forecast. The same inputs always give the same order. Forecasts and supplies are in the
 * order of the catalogue.
 */
public final class Planner {
    /** The cost-rate rule, looking ahead on the forecast and on dated open orders. */
    public static final String FORECAST = "forecast";

    /** The forecast plus a safety stock, on a supplier cycle. */
    public static final String COVER = "cover";

    private Planner() {}

    /**
     * The decision with its reasons.
     *
     * @param weeksSinceOrder since a decision was last {@linkplain Decision#due due}, or {@link Stock#NO_ORDER_YET}.
     *     Only {@code cover} reads it
     * @throws InputException if the policy is unknown, or the terms contradict each other
     */
    public static Decision decide(
            String policy,
            PlanningTerms terms,
            List<ItemForecast> forecasts,
            List<ItemSupply> supplies,
            int weeksSinceOrder) {
        return new WeekPlan(policy, terms, forecasts, supplies, weeksSinceOrder).decision();
    }

    /** The quantities that {@link #decide} would order, by item. */
    public static double[] quantities(
            String policy,
            PlanningTerms terms,
            List<ItemForecast> forecasts,
            List<ItemSupply> supplies,
            int weeksSinceOrder) {
        PlannedGroup group = new PlannedGroup(terms, forecasts, supplies);
        return new FeasibleOrder(group, rule(policy, group, weeksSinceOrder), group.positions()).quantity;
    }

    /**
     * The look-ahead rule of one week, from any positions to the quantities that it orders, with every open order
     * arriving within the lead time. Benchmarks plan once and try many positions. For one thread.
     */
    public static UnaryOperator<double[]> forAnyPosition(PlanningTerms terms, List<ItemForecast> forecasts) {
        PlannedGroup group = new PlannedGroup(
                terms,
                forecasts,
                forecasts.stream().map(unused -> ItemSupply.of(0)).toList());
        WeekRule rule = rule(FORECAST, group, 0);
        return position -> new FeasibleOrder(group, rule, position).quantity;
    }

    /** The expected closing stock of this week and the following ones, with no further order. Negative when owed. */
    public static double[] projectedStock(ItemForecast forecast, ItemSupply supply, int weeks) {
        double[] stock = new double[weeks];
        double[] booked = forecast.booked();
        double used = 0;
        for (int week = 0; week < weeks; week++) {
            used += forecast.mean(week, week + 1) + (week < booked.length ? booked[week] : 0);
            stock[week] = supply.position() - supply.arrivingAfter(week) - used;
        }
        return stock;
    }

    static WeekRule rule(String policy, PlannedGroup group, int weeksSinceOrder) {
        boolean closed = group.orderWeeks.from(0) > 0;
        return switch (policy) {
            case FORECAST, PolicyNames.NEURAL_FORECAST -> closed ? new ClosedWeek(group) : new LookAhead(group);
            case COVER -> closed ? new ClosedWeek(group) : new CoverRule(group, weeksSinceOrder);
            default ->
                throw new InputException(
                        "The policy \"" + policy + "\" does not plan on a forecast. Choose forecast or cover.");
        };
    }
}
