package org.jointly.tuning;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jointly.policy.ItemCost;
import org.jointly.policy.WeeklyModel;

/**
 * The best levels for cycles whose lengths are given. Each item is then a problem of its own, convex in its level.
 *
 * @param points each item's level, on its grid
 * @param rate the cost per week from just after an order, (1 − γ) W
 * @param cycleWeeks the mean length of the cycles
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and passed straight to hot loops.
record LevelFit(int[] points, double rate, double cycleWeeks) {
    private static final int BIN_BITS = 14;

    /** @param lengths of the cycles that start every {@code stride} weeks */
    static LevelFit of(WeeklyModel model, DemandPath path, int stride, int[] lengths) {
        double[] worth = path.worth(model.discount());
        int[] points = new int[model.size()];
        double[] costs = new double[model.size()];
        IntStream.range(0, points.length).parallel().forEach(i -> {
            Depletion depletion = new Depletion(model.item(i), path.points(i), stride, lengths, worth);
            points[i] = depletion.bestPoint();
            costs[i] = depletion.cost(points[i]);
        });
        double cost = Arrays.stream(costs).sum();
        double weight = 0;
        for (int cycle = 0; cycle < lengths.length; cycle++) {
            double end = worth[lengths[cycle]];
            cost += path.units(cycle * stride, lengths[cycle]) > 0
                    ? end * model.problem().orderCost()
                    : 0;
            weight += (1 - end) / (1 - model.discount());
        }
        return new LevelFit(
                points, cost / weight, Arrays.stream(lengths).average().orElseThrow());
    }

    static double[] levels(WeeklyModel model, int[] points) {
        return IntStream.range(0, points.length)
                .mapToDouble(i -> points[i] * model.item(i).spacing())
                .toArray();
    }

    /** How many discounted weeks an item spends at each distance below its level. */
    private static final class Depletion {
        private final ItemCost item;
        private final int shift;
        private final double[] weeks;

        Depletion(ItemCost item, int[] demand, int stride, int[] lengths, double[] worth) {
            this.item = item;
            int deepest = 0;
            for (int cycle = 0; cycle < lengths.length; cycle++) {
                deepest = Math.max(deepest, demand[cycle * stride + lengths[cycle] - 1] - demand[cycle * stride]);
            }
            shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(deepest) - BIN_BITS);
            weeks = new double[(deepest >> shift) + 1];
            for (int cycle = 0; cycle < lengths.length; cycle++) {
                int start = cycle * stride;
                for (int week = 0; week < lengths[cycle]; week++) {
                    weeks[(demand[start + week] - demand[start]) >> shift] += worth[week];
                }
            }
        }

        int bestPoint() {
            int low = item.cheapestPoint();
            int high = low + (weeks.length << shift);
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (cost(middle + 1) < cost(middle)) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        double cost(int point) {
            int top = point - (1 << shift) / 2;
            double cost = 0;
            for (int bin = 0; bin < weeks.length; bin++) {
                cost += weeks[bin] * item.gAtPoint(top - (bin << shift));
            }
            return cost;
        }
    }
}
