package org.jointly.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jointly.simulation.Streams;

/**
 * Sample paths of one item's forecast, drawn a week at a time as they are needed. Each week's demand is stratified over
 * the paths. The draws depend on the item's code alone, so the same inputs give the same paths.
 */
final class ItemPaths {
    private final PlannedItem item;
    private final OrderWeeks orderWeeks;
    private final int[] shuffle;
    private final SplittableRandom random;
    private final double[] outcomes;
    private final List<double[]> sold = new ArrayList<>();
    private final List<PathPeriod> periods = new ArrayList<>();

    /** @param shuffle from {@link #shuffle} */
    ItemPaths(PlannedItem item, OrderWeeks orderWeeks, int[] shuffle) {
        this.item = item;
        this.orderWeeks = orderWeeks;
        this.shuffle = shuffle;
        random = Streams.of(0, item.item.sku().hashCode());
        outcomes = new double[shuffle.length];
        sold.add(new double[shuffle.length]);
    }

    /** The numbers below {@code paths}, a power of two, in a fixed random order. */
    static int[] shuffle(int paths) {
        SplittableRandom random = Streams.of(1, paths);
        int[] order = new int[paths];
        for (int k = 0; k < paths; k++) {
            int other = random.nextInt(k + 1);
            order[k] = order[other];
            order[other] = k;
        }
        return order;
    }

    /** The weeks from an order week to the next. Number 0 starts today. */
    PathPeriod period(int number) {
        while (periods.size() <= number) {
            int first = periods.isEmpty() ? 0 : periods.get(periods.size() - 1).end;
            periods.add(new PathPeriod(item, first, orderWeeks.from(first + 1), soldBefore(first)));
        }
        return periods.get(number);
    }

    /** By path, the demand of the weeks before this one. Not to be changed. */
    double[] soldBefore(int week) {
        while (sold.size() <= week) {
            sold.add(sell(sold.size() - 1));
        }
        return sold.get(week);
    }

    private double[] sell(int week) {
        LaterDemand demand = LaterDemand.of(item, week, week + 1, 0);
        demand.rest().stratify(outcomes, random.nextDouble());
        double expected = item.forecast.mean(0, week);
        double[] before = sold.get(week);
        double[] after = new double[before.length];
        int mask = before.length - 1;
        int stride = random.nextInt() | 1;
        int start = random.nextInt();
        for (int path = 0; path < before.length; path++) {
            double outcome = outcomes[shuffle[(start + stride * path) & mask]];
            after[path] = before[path] + demand.pace(before[path] - expected) * outcome;
        }
        return after;
    }
}
