package org.jointly.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jointly.onnx.NetworkGauge;
import org.jointly.onnx.NetworkGauge.Zone;
import org.jointly.policy.ItemCost;
import org.jointly.policy.WeeklyModel;
import org.jointly.simulation.DemandSampler;
import org.jointly.simulation.Streams;

/** A fixed sample of order cycles. Cycle k meets the same demand from whatever levels it starts. */
final class CycleSample {
    private static final int LONGEST_IN_CYCLES = 30;
    private static final int SHORTEST_OVERRUN = 4;
    private static final int FEWEST_CYCLES = 64;
    private static final int FLOATS_FOR_LEVELS = 2_000_000;

    private final WeeklyModel model;
    private final DemandSampler sampler;
    private final long seed;
    private final double cycleWeeks;
    private final double weeks;
    private final int cycles;
    private final double usualLimit;
    private final int overrun;
    private final int longest;

    /**
     * @param usualLimit the weekly cost at which the cost-rate rule orders. Cycles are followed for a while past it
     * @param weeks about how many weeks to simulate
     */
    CycleSample(WeeklyModel model, double usualLimit, double cycleWeeks, double weeks, long seed) {
        this.model = model;
        this.sampler = DemandSampler.of(model);
        this.seed = seed;
        this.cycleWeeks = cycleWeeks;
        this.weeks = weeks;
        this.cycles = (int) Math.max(FEWEST_CYCLES, weeks / cycleWeeks);
        this.usualLimit = usualLimit;
        this.overrun = (int) Math.max(SHORTEST_OVERRUN, cycleWeeks / 3);
        this.longest = (int) Math.min(model.horizon(), LONGEST_IN_CYCLES * cycleWeeks);
    }

    /** The same cycles, followed past another weekly cost. */
    CycleSample withLimit(double limit) {
        return new CycleSample(model, limit, cycleWeeks, weeks, seed);
    }

    /** Runs every cycle from the levels, and asks the graph once about each state on the way. */
    MeasuredCycles measure(double[] levels, NetworkGauge gauge) {
        List<MeasuredCycles.Cycle> measured = IntStream.range(0, cycles)
                .parallel()
                .mapToObj(cycle -> follow(cycle, levels, gauge))
                .toList();
        return new MeasuredCycles(model, measured);
    }

    /** The levels that cost least if each cycle keeps its length: for each item, a discounted quantile of its demand. */
    double[] bestLevels(int[] lengths) {
        int items = model.size();
        int rows = (int) Math.min(Arrays.stream(lengths).asLongStream().sum(), FLOATS_FOR_LEVELS / items);
        double[][] sold = new double[items][rows];
        double[] worth = new double[rows];
        double[] demand = new double[items];
        int row = 0;
        for (int cycle = 0; row < rows; cycle++) {
            SplittableRandom random = Streams.of(seed, cycle);
            worth[row++] = 1;
            for (int week = 1; week < lengths[cycle] && row < rows; week++, row++) {
                sampler.draw(random, demand, 0);
                worth[row] = worth[row - 1] * model.discount();
                for (int item = 0; item < items; item++) {
                    sold[item][row] = sold[item][row - 1] + demand[item];
                }
            }
        }
        return IntStream.range(0, items)
                .parallel()
                .mapToDouble(item -> bestLevel(item, sold[item], worth))
                .toArray();
    }

    /** The cost is convex in the level, so bisection finds where one more unit stops paying. */
    private double bestLevel(int item, double[] sold, double[] worth) {
        ItemCost cost = model.item(item);
        double step = cost.item().demand().step();
        long low = (long) Math.floor(cost.argMin() / step);
        long high = low + 1 + (long) Math.ceil(Arrays.stream(sold).max().orElse(0) / step);
        while (low < high) {
            long middle = Math.floorDiv(low + high, 2);
            double rise = 0;
            for (int row = 0; row < sold.length; row++) {
                double position = middle * step - sold[row];
                rise += worth[row] * (cost.g(position + step) - cost.g(position));
            }
            if (rise < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low * step;
    }

    private MeasuredCycles.Cycle follow(int cycle, double[] levels, NetworkGauge gauge) {
        int items = levels.length;
        SplittableRandom random = Streams.of(seed, cycle);
        double[] positions = Arrays.copyOf(levels, 2 * items);
        double[] costs = {gauge.cost(positions, 0), 0};
        int[] asked = new int[2];
        int count = 0;
        int end = longest;
        int week = 1;
        for (; ; week++) {
            if (week == costs.length) {
                positions = Arrays.copyOf(positions, 2 * week * items);
                costs = Arrays.copyOf(costs, 2 * week);
                asked = Arrays.copyOf(asked, 2 * week);
            }
            sampler.draw(random, positions, week * items);
            for (int at = week * items; at < (week + 1) * items; at++) {
                positions[at] = positions[at - items] - positions[at];
            }
            costs[week] = gauge.cost(positions, week);
            Zone zone = gauge.zone(positions, week, costs[week]);
            if (zone == Zone.DEEP || week >= end) {
                break;
            }
            if (costs[week] > usualLimit) {
                end = Math.min(end, week + overrun);
            }
            if (zone == Zone.NETWORK) {
                asked[count++] = week;
            }
        }
        return new MeasuredCycles.Cycle(
                Arrays.copyOf(costs, week), Arrays.copyOf(asked, count), gauge.terms(positions, asked, count));
    }
}
