package org.jointly.tuning;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jointly.policy.WeeklyModel;
import org.jointly.simulation.DemandSampler;
import org.jointly.simulation.Effort;
import org.jointly.simulation.Streams;

/**
 * One long stretch of random demand, on which all candidates are compared. Each item's demand is kept as a running
 * total in points of its grid. The totals may wrap around, and their differences stay right.
 */
final class DemandPath {
    private static final double ITEM_WEEKS = 1.6e7;
    private static final double MOST_ITEM_WEEKS = 4e7;
    private static final double FEWEST_CYCLES = 10_000;
    private static final int FEWEST_WEEKS = 4_096;
    private static final int WEEKS_PER_STREAM = 4_096;
    private static final int LONGEST_CYCLE = 2_000;

    private final int weeks;
    private final int[][] points;
    private final double[] units;

    DemandPath(WeeklyModel model, Effort effort, long seed) {
        int size = model.size();
        double wanted = effort.of(Math.max(ITEM_WEEKS / (size + 2), FEWEST_CYCLES * model.steadyCycleWeeks()));
        weeks = (int) Math.max(FEWEST_WEEKS, Math.min(wanted, MOST_ITEM_WEEKS / (size + 2)));
        points = new int[size][weeks + 1];
        units = new double[weeks + 1];
        DemandSampler sampler = DemandSampler.of(model);
        double[] perUnit = IntStream.range(0, size)
                .mapToDouble(i -> 1 / model.item(i).spacing())
                .toArray();
        IntStream.rangeClosed(0, weeks / WEEKS_PER_STREAM).parallel().forEach(stream -> {
            SplittableRandom random = Streams.of(seed, stream);
            double[] demand = new double[size];
            for (int week = stream * WEEKS_PER_STREAM;
                    week < Math.min(weeks, (stream + 1) * WEEKS_PER_STREAM);
                    week++) {
                sampler.draw(random, demand, 0);
                double total = 0;
                for (int i = 0; i < size; i++) {
                    points[i][week + 1] = (int) (demand[i] * perUnit[i] + 0.5);
                    total += demand[i];
                }
                units[week + 1] = total;
            }
        });
        for (int[] item : points) {
            for (int week = 0; week < weeks; week++) {
                item[week + 1] += item[week];
            }
        }
        for (int week = 0; week < weeks; week++) {
            units[week + 1] += units[week];
        }
    }

    int weeks() {
        return weeks;
    }

    /** The item's demand before each week, in points of its grid. */
    int[] points(int item) {
        return points[item];
    }

    /** All items' demand over some weeks, in stock units. */
    double units(int from, int length) {
        return units[from + length] - units[from];
    }

    /** A cycle is cut off after this many weeks. */
    int longestCycle() {
        return Math.min(LONGEST_CYCLE, weeks / 4);
    }

    /** How many cycles fit, when one starts every {@code stride} weeks. They may overlap. */
    int cycles(int stride) {
        return (weeks - longestCycle()) / stride;
    }

    /** γ^t, up to the longest cycle. */
    double[] worth(double discount) {
        return IntStream.rangeClosed(0, longestCycle())
                .mapToDouble(week -> Math.pow(discount, week))
                .toArray();
    }
}
