package org.jointly.planning;

import org.jointly.problem.Capacity;
import org.jointly.problem.OrderTerms;
import org.jointly.terms.Freight;

/**
 * How the terms for a whole order change how often it pays to order. A minimum value stretches the cycle, free freight
 * may, and a capacity shortens it.
 */
final class OrderPace {
    /** The order cost at which a buyer free of those terms would order as often. */
    final double pacedCost;

    /** What an order then really costs: with its freight, unless it is meant to reach free freight. */
    final double paidCost;

    private final Freight freight;
    private final double leastValue;
    private double weeklyValue;
    private double weeklyCarrying;

    /** @param weighFreight false to take the freight as always paid */
    OrderPace(PlannedGroup group, boolean weighFreight) {
        OrderTerms terms = group.terms.terms();
        freight = group.freight;
        leastValue = terms.minValue();
        double paid = group.orderCost + freight.charge();
        double paced = paid;
        if (freight.freeFrom() > 0 || !terms.equals(OrderTerms.NONE)) {
            SteadyCycle steady = new SteadyCycle(group.items, (int) Math.ceil(group.economicCycle(paid)) + 3);
            weeklyValue = steady.weeklyValue();
            weeklyCarrying = steady.weekly(PlannedItem::carrying);
            if (weeklyValue > 0 && weighFreight && freight.freeFrom() > 0) {
                double free = Math.max(group.orderCost, steady.orderCostFor(freight.freeFrom() / weeklyValue));
                if (freight.freeFrom() <= leastValue
                        || steady.weeklyCost(group.orderCost, steady.bestCycle(free))
                                < steady.weeklyCost(paid, steady.bestCycle(paid))) {
                    paid = group.orderCost;
                    paced = free;
                }
            }
            if (weeklyValue > 0) {
                paced = Math.max(paced, steady.orderCostFor(leastValue / weeklyValue));
            }
            for (Capacity capacity : terms.capacities()) {
                double load = steady.weekly(item -> capacity.usedBy(item.item));
                if (load > 0) {
                    paced = Math.min(paced, Math.max(0, steady.orderCostFor(capacity.limit(terms) / load)));
                }
            }
        }
        pacedCost = paced;
        paidCost = Math.min(paid, paced);
    }

    /**
     * How much less freight and topping up an order is expected to need after waiting these weeks.
     *
     * @param value of the order at the paced levels
     * @param pull what one more week of cover costs at those levels, which is 0 unless the cycle is stretched
     * @param spread the deviation of a week's demand, as a share of it
     */
    double gainOfWaiting(double value, double pull, int weeks, double spread) {
        if (weeklyValue <= 0 || (freight.freeFrom() == 0 && leastValue == 0)) {
            return 0;
        }
        double needed = value - weeklyValue * pull / weeklyCarrying;
        double deviation = Math.min(weeks, spread * Math.sqrt(weeks));
        return shortfallCost(needed)
                - (shortfallCost(needed + weeklyValue * (weeks - deviation))
                                + shortfallCost(needed + weeklyValue * (weeks + deviation)))
                        / 2;
    }

    /** For an order whose need is worth this much: topping up to the minimum, and the cheaper of freight and more. */
    private double shortfallCost(double value) {
        double paying = topUpCost(leastValue - value) + freight.charge();
        return freight.freeFrom() == 0
                ? paying
                : Math.min(paying, topUpCost(Math.max(leastValue, freight.freeFrom()) - value));
    }

    private double topUpCost(double value) {
        double weeks = Math.max(0, value) / weeklyValue;
        return weeklyCarrying * weeks * weeks / 2;
    }
}
