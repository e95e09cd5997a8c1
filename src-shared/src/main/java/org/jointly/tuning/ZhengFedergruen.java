package org.jointly.tuning;

import java.util.Arrays;
import org.jointly.policy.DemandTable;
import org.jointly.policy.ItemCost;
import org.jointly.problem.Item;

/**
 * The (s, S) levels with the lowest average cost for one item on its own, by the algorithm of Zheng and Federgruen
 * (1991, Operations Research 39(4)).
 */
final class ZhengFedergruen {
    /** The grid is made coarser until an order spans about this many points at most. The work is their square. */
    private static final double MOST_POINTS = 256;

    private final ItemCost item;
    private final double spacing;
    private final DemandTable demand;
    private final int cheapest;

    /** The expected weeks spent at each distance below S, before an order. Grows on demand. */
    private double[] visits = new double[0];

    /** The levels, with the average cost of a week in ordering, holding and backlog. */
    record SingleItemLevels(double reorderPoint, double orderUpTo, double averageCost) {}

    ZhengFedergruen(ItemCost item, double largestOrderCost) {
        this.item = item;
        Item costs = item.item();
        double lot = Math.sqrt(
                2 * largestOrderCost * costs.demand().mean() * (1 / costs.holdingCost() + 1 / costs.backlogCost()));
        spacing = item.spacing() * DemandTable.powerOfTwoAbove(lot / item.spacing() / MOST_POINTS);
        demand = DemandTable.of(costs.demand(), 1, spacing);
        int point = (int) (item.argMin() / spacing);
        while (weekly(point + 1) < weekly(point)) {
            point++;
        }
        cheapest = point;
    }

    SingleItemLevels solve(double orderCost) {
        if (demand.last() == 0) {
            return new SingleItemLevels((cheapest - 1) * spacing, cheapest * spacing, weekly(cheapest));
        }
        int upTo = cheapest;
        int reorder = cheapest - 1;
        while (average(reorder, upTo, orderCost) > weekly(reorder)) {
            reorder--;
        }
        double best = average(reorder, upTo, orderCost);
        for (int higher = upTo + 1; weekly(higher) <= best; higher++) {
            if (average(reorder, higher, orderCost) < best) {
                upTo = higher;
                while (reorder + 1 < upTo && average(reorder, upTo, orderCost) <= weekly(reorder + 1)) {
                    reorder++;
                }
                best = average(reorder, upTo, orderCost);
            }
        }
        return new SingleItemLevels(reorder * spacing, upTo * spacing, best);
    }

    private double weekly(int point) {
        return item.holding(point * spacing) + item.backlog(point * spacing);
    }

    private double average(int reorder, int upTo, double orderCost) {
        extendVisits(upTo - reorder);
        double cost = orderCost;
        double weeks = 0;
        for (int below = 0; below < upTo - reorder; below++) {
            cost += visits[below] * weekly(upTo - below);
            weeks += visits[below];
        }
        return cost / weeks;
    }

    private void extendVisits(int length) {
        int known = visits.length;
        if (length <= known) {
            return;
        }
        visits = Arrays.copyOf(visits, 2 * length);
        for (int below = known; below < visits.length; below++) {
            double arrivals = below == 0 ? 1 : 0;
            for (int jump = Math.max(1, demand.first()); jump <= Math.min(below, demand.last()); jump++) {
                arrivals += demand.chance(jump) * visits[below - jump];
            }
            visits[below] = arrivals / (1 - demand.chance(0));
        }
    }
}
