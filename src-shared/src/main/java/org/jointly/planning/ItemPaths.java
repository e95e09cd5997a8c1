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
    private final int[] shuffle;
    private final SplittableRandom random;
    private final double[] sold;
    private final double[] outcomes;
    private final List<PathWeek> weeks = new ArrayList<>();

    /** @param shuffle from {@link #shuffle} */
    ItemPaths(PlannedItem item, int[] shuffle) {
        this.item = item;
        this.shuffle = shuffle;
        random = Streams.of(0, item.item.sku().hashCode());
        sold = new double[shuffle.length];
        outcomes = new double[shuffle.length];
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

    PathWeek week(int week) {
        while (weeks.size() <= week) {
            if (!weeks.isEmpty()) {
                sell(weeks.size() - 1);
            }
            weeks.add(new PathWeek(item, weeks.size(), sold));
        }
        return weeks.get(week);
    }

    private void sell(int week) {
        PathWeek.Lasting lasting = PathWeek.Lasting.of(item, week, week + 1);
        lasting.rest().stratify(outcomes, random.nextDouble());
        double expected = item.forecast.mean(0, week);
        int mask = sold.length - 1;
        int stride = random.nextInt() | 1;
        int start = random.nextInt();
        for (int path = 0; path < sold.length; path++) {
            sold[path] += lasting.pace(sold[path] - expected) * outcomes[shuffle[(start + stride * path) & mask]];
        }
    }
}
