package org.jointly.planning;

import org.apache.commons.math3.special.Erf;

/**
 * What forecasting tools do. It orders on a supplier cycle from the economic order quantity, up to the forecast for the
 * lead time and the cycle plus a safety stock.
 *
 * <p>The safety stock is set from the costs: a unit of it is held for the whole cycle of R weeks and prevents about one
 * week of shortage, so the chance of running out is R·h / (h + p), and a half at most.
 */
final class CoverRule implements WeekRule {
    private final int cycle;
    private final int weeksSinceOrder;
    private final double[] levels;
    private final FixedCycle[] orders;

    CoverRule(PlannedGroup group, int weeksSinceOrder) {
        this.weeksSinceOrder = weeksSinceOrder;
        cycle = (int) Math.min(52, Math.rint(group.economicCycle(group.pacedOrderCost())));
        levels = new double[group.size()];
        orders = new FixedCycle[group.size()];
        for (int i = 0; i < levels.length; i++) {
            PlannedItem item = group.items.get(i);
            TotalDemand demand = item.demandOn(0, cycle - 1);
            double risk = Math.min(0.5, cycle * item.holding / (item.holding + item.backlog));
            double level = Boolean.getBoolean("gamma")
                    ? demand.exceededWith(risk)
                    : demand.mean() + Math.sqrt(2) * Erf.erfInv(1 - 2 * risk) * demand.deviation();
            levels[i] = Math.rint((item.claimed(cycle - 1) + level) / item.step) * item.step;
            orders[i] = new FixedCycle(item, 0);
            for (int week = 0; week < cycle; week++) {
                orders[i].add(week);
            }
        }
    }

    @Override
    public Verdict test(double[] position) {
        return new Verdict(weeksSinceOrder >= cycle, Math.min(weeksSinceOrder, cycle), cycle);
    }

    @Override
    public double level(int item) {
        return levels[item];
    }

    /** The cycle's expected cost, moved so that it is lowest at this rule's own level. */
    @Override
    public double cost(int item, double position) {
        return orders[item].cost(position - levels[item] + orders[item].level());
    }

    @Override
    public double cycleWeeks() {
        return cycle;
    }
}
