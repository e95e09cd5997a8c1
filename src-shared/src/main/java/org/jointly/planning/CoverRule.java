package org.jointly.planning;

/**
 * What forecasting tools do. It orders on a supplier cycle from the economic order quantity, up to the forecast for the
 * lead time and the cycle plus a safety stock.
 *
 * <p>To be a fair rival, its safety stock is the one with the lowest expected cost over that fixed cycle. A fill-rate
 * target sets the cycle's expected shortage instead.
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
                    : Math.rint(orders[i].level() / item.step) * item.step;
        }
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
