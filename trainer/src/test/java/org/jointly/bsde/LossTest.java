package org.jointly.bsde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ai.djl.ndarray.NDManager;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LossTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "\"paperLoss\": true, \"paperSteps\": true, \"layers\": 4, \"intervals\": 400,"})
    void theWrittenOutGradientEqualsAutomaticDifferentiation(String overrides) {
        LearningSettings settings = SmallProblem.settings(overrides, 10);
        NetworkUnits units = new NetworkUnits(SmallProblem.DIFFUSION, SmallProblem.GUIDE, settings);
        ReferencePaths paths = new ReferencePaths(settings.paths(), settings.intervals(), units.items());
        new ReferenceProcess(units, 1).advance(new SplittableRandom(2), paths);
        try (NDManager manager = SmallProblem.TORCH.newManager()) {
            Networks networks = new Networks(manager, units, Networks.initial(units, 3));

            Loss.Value tuned = new Loss(units, networks).evaluate(manager, paths, 30);
            Loss.Value literal = new LiteralLoss(units, networks).evaluate(manager, paths, 30);

            assertThat(tuned.violations()).isEqualTo(literal.violations()).isStrictlyBetween(0.0, 1.0);
            assertThat(tuned.loss()).isCloseTo(literal.loss(), withinPercentage(0.01));
            float[] expected = literal.gradient().toFloatArray();
            float[] actual = tuned.gradient().toFloatArray();
            assertThat(actual).hasSameSizeAs(expected);
            for (int at = 0; at < expected.length; at++) {
                assertThat(actual[at]).isCloseTo(expected[at], within(1e-6f + 1e-3f * Math.abs(expected[at])));
            }
        }
    }
}
