package org.jointly.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jointly.onnx.NetworkRule;
import org.jointly.policy.WeeklyModel;

/** Cycles with the graph's answer for every state, so that any weight and threshold can be tried with no further run. */
final class MeasuredCycles {
    /**
     * One cycle, followed until an order is forced.
     *
     * @param costs g in each week before that, from the week of the last order
     * @param asked the weeks in which the guard leaves the decision to the network
     * @param terms the graph's term in those weeks
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Cycle(double[] costs, int[] asked, double[] terms) {
        double testValue(NetworkRule rule, int at) {
            return rule.testValue(costs[asked[at]], terms[at]);
        }
    }

    /**
     * What a rule and threshold do on the sample.
     *
     * @param cost M, the discounted cost from the moment of ordering
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Outcome(NetworkRule rule, double threshold, double cost, int[] lengths, double[] residuals) {
        /** Whether this costs less than another outcome on the same sample by two standard errors. */
        boolean clearlyBeats(Outcome other) {
            SummaryStatistics differences = new SummaryStatistics();
            IntStream.range(0, residuals.length).forEach(k -> differences.addValue(residuals[k] - other.residuals[k]));
            return other.cost - cost > 2 * differences.getStandardDeviation() / Math.sqrt(residuals.length);
        }
    }

    private static final int CANDIDATES = 200;

    private final List<Cycle> cycles;
    private final double orderCost;
    private final double[] worth;

    MeasuredCycles(WeeklyModel model, List<Cycle> cycles) {
        this.cycles = cycles;
        this.orderCost = model.problem().orderCost();
        int longest =
                cycles.stream().mapToInt(cycle -> cycle.costs.length).max().orElse(0);
        this.worth = IntStream.rangeClosed(0, longest)
                .mapToDouble(week -> Math.pow(model.discount(), week))
                .toArray();
    }

    /** The rule with its cheapest threshold. */
    Outcome best(NetworkRule rule) {
        double[] thresholds = candidates(rule);
        double[] costs = new double[thresholds.length];
        double[] renewals = new double[thresholds.length];
        for (Cycle cycle : cycles) {
            // A higher threshold never orders sooner, so one walk along the cycle serves all of them.
            int at = 0;
            int week = 0;
            double cost = orderCost;
            for (int k = 0; k < thresholds.length; k++) {
                at = firstAbove(cycle, rule, thresholds[k], at);
                for (int length = length(cycle, at); week < length; week++) {
                    cost += worth[week] * cycle.costs[week];
                }
                costs[k] += cost;
                renewals[k] += 1 - worth[week];
            }
        }
        int best = 0;
        for (int k = 1; k < thresholds.length; k++) {
            best = costs[k] / renewals[k] < costs[best] / renewals[best] ? k : best;
        }
        return outcome(rule, thresholds[best]);
    }

    Outcome outcome(NetworkRule rule, double threshold) {
        int[] lengths = new int[cycles.size()];
        double[] costs = new double[cycles.size()];
        double renewal = 0;
        for (int k = 0; k < lengths.length; k++) {
            Cycle cycle = cycles.get(k);
            lengths[k] = length(cycle, firstAbove(cycle, rule, threshold, 0));
            costs[k] = orderCost;
            for (int week = 0; week < lengths[k]; week++) {
                costs[k] += worth[week] * cycle.costs[week];
            }
            renewal += (1 - worth[lengths[k]]) / lengths.length;
        }
        double cost = Arrays.stream(costs).average().orElseThrow() / renewal;
        double[] residuals = new double[lengths.length];
        for (int k = 0; k < lengths.length; k++) {
            residuals[k] = (costs[k] - cost * (1 - worth[lengths[k]])) / renewal;
        }
        return new Outcome(rule, threshold, cost, lengths, residuals);
    }

    /** The graph's term in the states on either side of where g first passes a limit. */
    SummaryStatistics termsNear(double limit) {
        SummaryStatistics terms = new SummaryStatistics();
        for (Cycle cycle : cycles) {
            int at = 0;
            while (at < cycle.asked.length && cycle.costs[cycle.asked[at]] <= limit) {
                at++;
            }
            for (int near = Math.max(0, at - 1); near <= at && near < cycle.terms.length; near++) {
                terms.addValue(cycle.terms[near]);
            }
        }
        return terms;
    }

    /** Rising thresholds at even quantiles of the test value, each half-way between two values that occur. */
    private double[] candidates(NetworkRule rule) {
        double[] values = cycles.stream()
                .flatMapToDouble(
                        cycle -> IntStream.range(0, cycle.asked.length).mapToDouble(at -> cycle.testValue(rule, at)))
                .sorted()
                .toArray();
        if (values.length == 0) {
            return new double[] {rule.waitUpTo()};
        }
        double[] thresholds = new double[CANDIDATES + 1];
        double noise = 1e-5 * (Math.abs(values[values.length / 2]) + 1e-9);
        thresholds[0] = values[0] - noise;
        int next = 0;
        for (int k = 1; k <= CANDIDATES; k++) {
            double value = values[(int) ((values.length - 1L) * k / CANDIDATES)];
            while (next < values.length && values[next] <= value + noise) {
                next++;
            }
            thresholds[k] = next < values.length ? (values[next - 1] + values[next]) / 2 : values[next - 1] + noise;
        }
        return thresholds;
    }

    private static int firstAbove(Cycle cycle, NetworkRule rule, double threshold, int from) {
        int at = from;
        while (at < cycle.asked.length && cycle.testValue(rule, at) <= threshold) {
            at++;
        }
        return at;
    }

    private static int length(Cycle cycle, int at) {
        return at < cycle.asked.length ? cycle.asked[at] : cycle.costs.length;
    }
}
