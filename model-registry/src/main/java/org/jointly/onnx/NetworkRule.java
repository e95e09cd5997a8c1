package org.jointly.onnx;

import java.util.List;
import org.jointly.problem.InputException;

/**
 * How a network's output becomes "order" or "wait". The order-up-to vector z* and the threshold are the policy's own
 * parameters. Here g is the expected cost of the coming week at min(x, z*), and all amounts are money a week.
 *
 * @param weekly true to test {@code g − weight × learned / 52}; false to test the paper's {@code −N(x) / 52}
 * @param weight how much of the network's term the weekly test takes: 1 is all, and 0 leaves the cost-rate rule
 * @param waitUpTo the guard never orders while g is at most this and no item is short of its cheapest position
 * @param orderAbove the guard always orders once g is above this
 * @param lowest by item, the lowest position that training covered; the network is never shown less
 */
public record NetworkRule(boolean weekly, double weight, double waitUpTo, double orderAbove, List<Double> lowest) {
    public NetworkRule {
        lowest = List.copyOf(lowest);
        if (!(weight >= 0 && weight <= 1)) {
            throw new InputException("The network's weight is " + weight + ", but must be from 0 to 1. Train again.");
        }
        if (!Double.isFinite(waitUpTo)
                || !Double.isFinite(orderAbove)
                || waitUpTo > orderAbove
                || !lowest.stream().allMatch(Double::isFinite)) {
            throw new InputException("The network's guard runs from " + waitUpTo + " to " + orderAbove
                    + ", but its bounds must be finite and in order. Train again.");
        }
    }

    /**
     * The number that is held against the threshold.
     *
     * @param cost g
     * @param term the graph's {@link #output} over 52
     */
    public double testValue(double cost, double term) {
        return weekly ? cost - weight * term : -term;
    }

    /** The output of the graph that the test reads. */
    String output() {
        return weekly ? PolicyGraph.LEARNED : PolicyGraph.NO_ACTION;
    }

    public NetworkRule withWeight(double newWeight) {
        return new NetworkRule(weekly, newWeight, waitUpTo, orderAbove, lowest);
    }
}
