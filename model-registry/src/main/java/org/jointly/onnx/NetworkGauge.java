package org.jointly.onnx;

import java.util.Arrays;
import org.jointly.policy.Parameters;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.InputException;

/**
 * Measures states for the network's test, behind its guard. Calibration and live decisions both read it, so the threshold
 * is chosen on the very numbers that it will meet. Safe for several threads.
 */
public final class NetworkGauge {
    /** Who decides a state. */
    public enum Zone {
        /** No item is short, so the guard waits. */
        FULL,
        NETWORK,
        /** Waiting is far dearer than anything that training saw, so the guard orders. */
        DEEP
    }

    final double[] levels;
    final double[] lowest;
    final NetworkRule rule;

    private final WeeklyModel model;
    private final PolicyGraph graph;
    private final double[] cheapest;

    public NetworkGauge(WeeklyModel model, double[] levels, NetworkRule rule, PolicyGraph graph) {
        int items = model.size();
        if (levels.length != items || rule.lowest().size() != items || graph.items() != items) {
            throw new InputException("The network has " + graph.items() + " inputs, " + levels.length + " levels and "
                    + rule.lowest().size() + " bounds, but the group has " + items + " items. Train again.");
        }
        this.model = model;
        this.levels = levels.clone();
        this.lowest = Parameters.unboxed(rule.lowest());
        this.rule = rule;
        this.graph = graph;
        this.cheapest = new double[items];
        Arrays.setAll(cheapest, item -> Math.min(levels[item], model.item(item).argMin()));
    }

    /** g(min(x, z*)) for one row of positions. Stock above z* counts as z*, since no order cures it. */
    public double cost(double[] positions, int row) {
        double cost = 0;
        for (int item = 0; item < levels.length; item++) {
            double position = positions[row * levels.length + item];
            cost += model.item(item).g(position > levels[item] ? levels[item] : position);
        }
        return cost;
    }

    /** The zone of a row whose {@link #cost} is given. */
    public Zone zone(double[] positions, int row, double cost) {
        if (cost > rule.orderAbove()) {
            return Zone.DEEP;
        }
        if (cost > rule.waitUpTo()) {
            return Zone.NETWORK;
        }
        for (int item = 0; item < levels.length; item++) {
            if (positions[row * levels.length + item] < cheapest[item]) {
                return Zone.NETWORK;
            }
        }
        return Zone.FULL;
    }

    /**
     * The graph's term, in money a week, for the first {@code count} of the given rows. Each position is first brought
     * into the range that training covered.
     *
     * @throws NetworkException if any is not finite
     */
    public double[] terms(double[] positions, int[] rows, int count) {
        int items = levels.length;
        float[] shown = new float[count * items];
        for (int at = 0; at < count; at++) {
            for (int item = 0; item < items; item++) {
                double position = positions[rows[at] * items + item];
                position = position < lowest[item] ? lowest[item] : position;
                shown[at * items + item] = (float) (position > levels[item] ? levels[item] : position);
            }
        }
        float[] yearly = graph.run(rule.output(), shown, count);
        double[] weekly = new double[count];
        Arrays.setAll(weekly, at -> (double) yearly[at] / Demand.WEEKS_A_YEAR);
        return weekly;
    }
}
