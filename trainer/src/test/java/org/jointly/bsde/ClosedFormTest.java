package org.jointly.bsde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jointly.calibration.NetworkLevels;
import org.jointly.onnx.PolicyGraph;
import org.junit.jupiter.api.Test;

/** The paper's one-item diffusion problem, whose value function is known. */
class ClosedFormTest {
    private static final float[] POSITIONS = {-2, -1, -0.5f, 0, 0.5f, 1, 2};
    private static final float[] VALUE = {45.6032f, 44.6032f, 44.0880f, 43.2274f, 42.2281f, 41.3766f, 40.1033f};
    private static final float[] SLOPE = {-1, -1, -1.2431f, -2.1492f, -1.8496f, -1.5573f, -0.9942f};
    private static final double ORDER_UP_TO = 1.98940;

    private static final Diffusion DIFFUSION = new Diffusion(
            0.05,
            1.5,
            new double[] {1},
            new double[] {1},
            new double[][] {{0.2}},
            List.of(StockCost.of(0.5, 2)),
            new double[] {0},
            null);
    /** Wrong on purpose, by 15% in the level and 10% in the cost, so that the answer has to be learned. */
    private static final GuidingHeuristic GUIDE = new GuidingHeuristic(new double[] {2.3}, 0.4, 2.4);

    @Test
    void trainingFindsTheValueItsSlopeAndTheOrderUpToLevel() {
        LearningSettings settings = Preset.DEFAULT.settings(
                DIFFUSION, GUIDE, OptionalDouble.empty(), LearningSettingsFile.NONE.withSteps(4_000));
        Learning learning = new Learning(SmallProblem.TORCH, DIFFUSION, GUIDE, settings, 1);

        LearnedNetworks learned = learning.run(null, step -> {});

        try (PolicyGraph graph = PolicyGraph.load(learned.function().toOnnx(), 1);
                PolicyGraph untrained =
                        PolicyGraph.load(learning.untrained().function().toOnnx(), 1)) {
            assertThat(largestError(graph, PolicyGraph.VALUE, VALUE, 0)).isLessThan(0.005);
            assertThat(largestError(graph, PolicyGraph.GRADIENT, SLOPE, 2)).isLessThan(0.05);
            assertThat(largestError(untrained, PolicyGraph.VALUE, VALUE, 0)).isGreaterThan(0.05);
            assertThat(largestError(untrained, PolicyGraph.GRADIENT, SLOPE, 2)).isGreaterThan(0.25);
        }
        assertThat(NetworkLevels.byValue(learned)[0]).isCloseTo(ORDER_UP_TO, withinPercentage(5));
        assertThat(NetworkLevels.byGradient(learned)[0]).isCloseTo(ORDER_UP_TO, withinPercentage(5));
    }

    private static double largestError(PolicyGraph graph, String output, float[] expected, int from) {
        float[] actual = graph.run(output, POSITIONS, POSITIONS.length);
        return IntStream.range(from, POSITIONS.length)
                .mapToDouble(at -> Math.abs(actual[at] / expected[at] - 1))
                .max()
                .orElseThrow();
    }
}
