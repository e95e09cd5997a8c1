package org.jointly.planning;

import org.apache.commons.math3.special.Erf;

/**
 * What forecasting tools do. It orders on a supplier cycle from the economic order quantity, up to the forecast for the
 * lead time and the cycle plus a safety stock.
 *
 * <p>The safety stock is set from the costs: a unit of it is held for the whole cycle of R weeks and prevents about one
 * week of waiting or one lost sale. So the chance of running out is R·h / (h + p), or R·h / (R·h + p) when sales are lost,
 * and a half at most. A fill-rate target sets the expected shortage of a cycle.
 */
final class CoverRule implements WeekRule {
    private final int cycle;
    private final int weeksSinceOrder;
    private final int covered;
    private final double[] levels;
    private final FixedCycle[] orders;

    CoverRule(PlannedGroup group, int weeksSinceOrder) {
        this.weeksSinceOrder = weeksSinceOrder;
        cycle = (int) Math.min(52, Math.rint(group.economicCycle(new OrderPace(group, false).pacedCost)));
        covered = group.orderWeeks.from(cycle);
        levels = new double[group.size()];
        orders = new FixedCycle[group.size()];
        for (int i = 0; i < levels.length; i++) {
            PlannedItem item = group.items.get(i);
            if (item.losesSales) {
                item.expectToLose(lostAtMeanDemand(item));
            }
            orders[i] = FixedCycle.of(item, 0, covered);
            levels[i] = item.hasFillRate()
                    ? FillRateTarget.level(item, 0, orders[i].level(), covered, orders[i]::unmet)
                    : Math.rint(withSafetyStock(item) / item.step) * item.step;
        }
    }

    private double withSafetyStock(PlannedItem item) {
        TotalDemand demand = item.costOf(0, covered - 1).demand();
        double held = covered * item.holding;
        double risk = Math.min(0.5, held / (item.shortageCost() + (item.losesSales ? held : item.holding)));
        double level = demand.mean() + Math.sqrt(2) * Erf.erfcInv(2 * Math.max(1e-9, risk)) * demand.deviation();
        return item.claimed(covered - 1) + level;
    }

    private static double lostAtMeanDemand(PlannedItem item) {
        double lost = 0;
        for (int week = 0; week < item.lead; week++) {
            double supplied = item.supply.position() - item.supply.arrivingAfter(week) - item.booked(week + 1);
            lost = Math.max(lost, item.forecast.mean(0, week + 1) - Math.max(0, supplied));
        }
        return lost;
    }

    @Override
    public Verdict test(double[] position, double[] wanted) {
        return new Verdict(weeksSinceOrder >= cycle, Math.min(weeksSinceOrder, cycle), cycle);
    }

    @Override
    public double level(int item) {
        return levels[item];
    }

    /** The cycle's expected cost, moved so that it is lowest at this rule's own level. */
    @Override
    public PositionValue value(int item) {
        return position -> orders[item].cost(position - levels[item] + orders[item].level());
    }

    @Override
    public double cycleWeeks() {
        return covered;
    }
}
