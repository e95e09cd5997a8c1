package org.jointly.planning;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** What a group's week would cost, by the length of its order cycle, if the coming weeks' demand were steady and certain. */
final class SteadyCycle {
    private static final double NEXT = 1.1;

    private final List<PlannedItem> items;
    private final double[] demand;

    /** @param weeks over which demand is averaged */
    SteadyCycle(List<PlannedItem> items, int weeks) {
        this.items = items;
        demand = items.stream().mapToDouble(item -> item.weeklyDemand(0, weeks)).toArray();
    }

    /** A week's demand, with each unit weighted. */
    double weekly(ToDoubleFunction<PlannedItem> weight) {
        double total = 0;
        for (int i = 0; i < demand.length; i++) {
            total += weight.applyAsDouble(items.get(i)) * demand[i];
        }
        return total;
    }

    /** A week's purchases, at the prices of the lots that the items are bought in. */
    double weeklyValue() {
        double total = 0;
        for (int i = 0; i < demand.length; i++) {
            total += OwnLot.of(items.get(i), demand[i], 1).price() * demand[i];
        }
        return total;
    }

    double weeklyCost(double orderCost, double cycleWeeks) {
        double cost = orderCost / cycleWeeks;
        for (int i = 0; i < demand.length; i++) {
            OwnLot lot = OwnLot.of(items.get(i), demand[i], cycleWeeks);
            cost += lot.weeklyCost() + lot.price() * demand[i];
        }
        return cost;
    }

    double bestCycle(double orderCost) {
        double best = 1;
        double least = weeklyCost(orderCost, 1);
        for (double weeks = NEXT; weeks < PlannedGroup.LONGEST_CYCLE && weeks < 4 * best; weeks *= NEXT) {
            double cost = weeklyCost(orderCost, weeks);
            if (cost < least * (1 - 1e-12)) {
                least = cost;
                best = weeks;
            }
        }
        return best;
    }

    /** The order cost at which this cycle is the best: T² times what one more week adds to the items' weekly cost. */
    double orderCostFor(double cycleWeeks) {
        double weeks = Math.min(cycleWeeks, PlannedGroup.LONGEST_CYCLE);
        double cost = 0;
        for (int i = 0; i < demand.length; i++) {
            PlannedItem item = items.get(i);
            if (demand[i] > 0 && OwnLot.of(item, demand[i], weeks).weeks() <= weeks) {
                cost += item.carrying() * demand[i] * weeks * weeks / 2 - item.terms.lineCost();
            }
        }
        return cost;
    }
}
