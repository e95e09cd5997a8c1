package org.jointly.bundle;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jointly.onnx.HingeCost;
import org.jointly.onnx.Layer;
import org.jointly.onnx.NetworkCard;
import org.jointly.onnx.NetworkRule;
import org.jointly.onnx.ValueFunction;
import org.jointly.policy.Parameters;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;
import org.jointly.simulation.CostSplit;
import org.jointly.simulation.Score;

/** Small bundles for two items. Their levels and costs are made up, so tests can name what they expect. */
public final class TestBundles {
    public static final Problem PROBLEM = Problem.of(
            "bolts and nuts",
            50,
            0.05,
            List.of(Item.of("00123", 2, 2, 50, Demand.poisson(520)), Item.of("Mütter", 1, 2, 50, Demand.poisson(260))));

    /** What periodic, the cheapest heuristic, is said to cost. */
    public static final double HEURISTIC_COST = 1000;

    private static final MeasuredPolicy MIN_MAX =
            measured(Parameters.minMax(new double[] {10, 5}, new double[] {100, 40}), 1200);
    private static final MeasuredPolicy PERIODIC =
            measured(Parameters.of("periodic", new double[] {120, 60}).withReviewWeeks(10), HEURISTIC_COST);

    private TestBundles() {}

    /** Bundles of different seeds have different bytes. */
    public static Bundle heuristics(long seed) {
        return Bundle.of(PROBLEM, List.of(MIN_MAX, PERIODIC), provenance(seed));
    }

    public static Bundle withNetwork(double cost) {
        return withNetwork(cost, graph(1));
    }

    /** A well-formed network whose values are not finite. */
    public static Bundle withOverflowingNetwork() {
        return withNetwork(990, graph(1e38f));
    }

    /** Neural orders up to 130 and 70. */
    public static Bundle withNetwork(double cost, byte[] onnx) {
        MeasuredPolicy neural =
                measured(Parameters.of("neural", new double[] {130, 70}).withThreshold(40), cost);
        NetworkCard card = new NetworkCard(
                new NetworkRule(true, 0.5, 30, 60, List.of(-50.0, -25.0)),
                new NetworkCard.Calibration(cost, 1, cost, 1, -1, List.of(130.0, 70.0), "network"),
                Map.of("steps", 0));
        return Bundle.of(PROBLEM, List.of(neural, MIN_MAX, PERIODIC), provenance(1), card, onnx);
    }

    private static byte[] graph(float scale) {
        Layer square = new Layer(new float[] {0.01f * scale, -0.02f, 0.03f, 0.01f}, new float[] {0.1f * scale, -0.1f});
        return new ValueFunction(
                        List.of(square, new Layer(new float[] {1, -1}, new float[1])),
                        List.of(square, square),
                        new double[] {60, 30},
                        1800,
                        0.05,
                        new double[] {2, 1},
                        new double[] {520, 260},
                        new double[][] {{23, 0}, {0, 16}},
                        List.of(HingeCost.of(2, 50), HingeCost.of(2, 50)))
                .toOnnx();
    }

    static MeasuredPolicy measured(Parameters parameters, double cost) {
        CostSplit split = new CostSplit(10, 20, 15, 5);
        return new MeasuredPolicy(
                parameters, new Score(parameters.name(), cost, 1, 50, 0.05, split, 0.98, 5, "plain", null));
    }

    static Provenance provenance(long seed) {
        return new Provenance("Jointly's tests", Instant.parse("2026-01-05T00:00:00Z"), seed, Map.of());
    }
}
