package org.jointly.onnx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphWriterTest {
    private static final float STEP = 2e-3f;

    /** The sizes cover both ways of multiplying out the trace. */
    @ParameterizedTest
    @CsvSource({"1,1,8", "3,1,8", "3,2,16", "2,3,16", "12,3,8", "2,5,12", "20,4,8"})
    void theNoActionTermHoldsTheTraceThatFiniteDifferencesOfTheGradientGive(int items, int layers, int width) {
        ValueFunction function = RandomFunctions.of(items, layers, width);
        SplittableRandom random = new SplittableRandom(3);
        double largestTrace = 0;
        try (PolicyGraph graph = PolicyGraph.load(function.toOnnx(), items)) {
            for (int state = 0; state < 5; state++) {
                float[] position = RandomFunctions.floats(random, items, 2);
                float[] gradient = graph.run(PolicyGraph.GRADIENT, position, 1);
                double rest = function.interestRate() * graph.run(PolicyGraph.VALUE, position, 1)[0];
                for (int item = 0; item < items; item++) {
                    rest += function.mean()[item] * gradient[item]
                            - Math.max(
                                    RandomFunctions.HOLDING * position[item],
                                    -RandomFunctions.BACKLOG * position[item]);
                }
                double trace = 2 * (rest - graph.run(PolicyGraph.NO_ACTION, position, 1)[0]);

                double expected = traceByDifferences(graph, function.volatility(), position);
                assertThat(trace).isCloseTo(expected, within(0.005 * (items + Math.abs(expected))));
                largestTrace = Math.max(largestTrace, Math.abs(expected));
            }
        }
        assertThat(largestTrace).as("a trace well above the tolerance").isGreaterThan(0.02 * items);
    }

    @Test
    void aStatesAnswerDoesNotDependOnItsBatch() {
        int states = 5_000;
        float[] positions = RandomFunctions.floats(new SplittableRandom(1), 4 * states, 3);
        try (PolicyGraph graph = PolicyGraph.load(RandomFunctions.of(4, 3, 32).toOnnx(), 4)) {
            float[] together = graph.run(PolicyGraph.NO_ACTION, positions, states);
            for (int state : new int[] {0, 1_234, states - 1}) {
                float[] alone = Arrays.copyOfRange(positions, 4 * state, 4 * state + 4);
                assertThat(graph.run(PolicyGraph.NO_ACTION, alone, 1)[0]).isCloseTo(together[state], within(1e-3f));
            }
        }
    }

    private static double traceByDifferences(PolicyGraph graph, double[][] volatility, float[] position) {
        double trace = 0;
        for (int moved = 0; moved < position.length; moved++) {
            float[] up = position.clone();
            float[] down = position.clone();
            up[moved] += STEP;
            down[moved] -= STEP;
            float[] above = graph.run(PolicyGraph.GRADIENT, up, 1);
            float[] below = graph.run(PolicyGraph.GRADIENT, down, 1);
            for (int item = 0; item < position.length; item++) {
                for (int factor = 0; factor < position.length; factor++) {
                    trace += volatility[item][factor]
                            * volatility[moved][factor]
                            * (above[item] - below[item])
                            / (2 * STEP);
                }
            }
        }
        return trace;
    }
}
