package org.jointly.bsde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.util.stream.IntStream;
import org.jointly.onnx.PolicyGraph;
import org.jointly.onnx.ValueFunction;
import org.junit.jupiter.api.Test;

class ExportTest {
    private static final float[] POSITIONS = {30, 15, 18, 4, -2, 9, -12, 25, 0, 0, 0, 0};
    private static final int STATES = 4;

    @Test
    void onnxRuntimeGivesTheValueAndGradientOfTheNetworksInDjl() {
        NetworkUnits units =
                new NetworkUnits(SmallProblem.DIFFUSION, SmallProblem.GUIDE, SmallProblem.settings("", 150));
        try (LossDescent descent =
                        new LossDescent(SmallProblem.TORCH, units, 1, LossDescent.start(units, 1, 0), Loss::new);
                NDManager scope = SmallProblem.TORCH.newManager()) {
            while (descent.step() < 150) {
                assertThat(descent.advance()).isTrue();
            }
            float[] scaled = new float[POSITIONS.length];
            for (int at = 0; at < scaled.length; at++) {
                scaled[at] = (float) ((POSITIONS[at] - units.region.centre[at % 3]) / units.region.scale[at % 3]);
            }
            NDArray input = scope.create(scaled, new Shape(STATES, 3));
            float[] valueNet = descent.networks.value.output(input).toFloatArray();
            float[] gradientNet = descent.networks.gradient.output(input).toFloatArray();
            double level = units.rate(descent.networks.rate.toFloatArray()[0]) / 0.05;

            try (PolicyGraph graph = PolicyGraph.load(descent.networks.export().toOnnx(), 3)) {
                float[] value = graph.run(PolicyGraph.VALUE, POSITIONS, STATES);
                float[] gradient = graph.run(PolicyGraph.GRADIENT, POSITIONS, STATES);
                for (int state = 0; state < STATES; state++) {
                    double expected = level + units.money * valueNet[state];
                    for (int item = 0; item < 3; item++) {
                        int at = 3 * state + item;
                        double unitCost = SmallProblem.DIFFUSION.unitCost()[item];
                        expected -= unitCost * POSITIONS[at];
                        assertThat((double) gradient[at])
                                .isCloseTo(
                                        units.money * units.gradientScale(item) * gradientNet[at] - unitCost,
                                        within(1e-4));
                    }
                    assertThat((double) value[state]).isCloseTo(expected, within(2e-3));
                }
            }
        }
    }

    @Test
    void theGraphsNoActionTermEqualsOneBackwardPassForEachItemInDjl() {
        ValueFunction function =
                SmallProblem.learning("", 150, 1).run(null, step -> {}).function();
        try (PolicyGraph graph = PolicyGraph.load(function.toOnnx(), 3);
                LiteralNoAction literal = new LiteralNoAction(SmallProblem.TORCH, function)) {
            float[] terms = graph.run(PolicyGraph.NO_ACTION, POSITIONS, STATES);

            assertThat(IntStream.range(0, STATES)
                            .mapToDouble(state -> terms[state])
                            .toArray())
                    .containsExactly(literal.at(POSITIONS), within(2e-3));
        }
    }
}
