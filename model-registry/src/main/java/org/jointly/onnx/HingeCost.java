package org.jointly.onnx;

/**
 * One item's holding and backlog cost f(x), in money a year, as a line and a few hinges: {@code intercept + slope x +
 * Σ weights[k] max(0, knots[k] − x)}.
 */
@SuppressWarnings("ArrayRecordComponent")
public record HingeCost(double intercept, double slope, double[] knots, double[] weights) {
    /** The cost with instant delivery: {@code h max(0, x) + p max(0, −x)}. */
    public static HingeCost of(double holdingCost, double backlogCost) {
        return new HingeCost(0, holdingCost, new double[] {0}, new double[] {holdingCost + backlogCost});
    }
}
