package org.jointly.bsde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.util.MathArrays;
import org.jointly.benchmark.PaperProblem;
import org.jointly.calibration.NetworkLevels;
import org.jointly.onnx.PolicyGraph;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.simulation.Effort;
import org.jointly.training.NetworkTraining;
import org.jointly.training.TrainingOptions;
import org.jointly.tuning.Tuner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValueRefitTest {
    private static final String REFIT_ONLY = "{\"steps\": 0, \"refitSteps\": 2000}";

    /** The optimum orders up to 34 and 21, and costs 2,934.8 from zero stock. */
    @Test
    void fromAWrongGuideItFindsTheOptimalLevelsAndCostOfTwoItems() {
        GuidingHeuristic guide = new GuidingHeuristic(new double[] {39, 18}, 1.2, 180);

        LearnedNetworks learned =
                learning(problem("d2-base"), guide, REFIT_ONLY).run(null, step -> {});

        assertThat(NetworkLevels.byValue(learned)).containsExactly(new double[] {34, 21}, within(2.0));
        try (PolicyGraph graph = PolicyGraph.load(learned.function().toOnnx(), 2)) {
            assertThat((double) graph.run(PolicyGraph.VALUE, new float[2], 1)[0])
                    .isCloseTo(2934.8, withinPercentage(7));
        }
    }

    @Test
    void onFiftyLumpyItemsItHalvesTheGuidesDistanceFromTheBestKnownLevels() {
        Policy costRate = Tuner.of(WeeklyModel.of(problem("d50-cv10-k150")), Effort.STANDARD, 1)
                .tune(PolicyNames.COST_RATE);
        TrainingOptions options = TrainingOptions.defaults()
                .withPreset(Preset.WEEKLY)
                .withSettings(LearningSettingsFile.parse("test", REFIT_ONLY));
        NetworkTraining training = new NetworkTraining(SmallProblem.TORCH, costRate, options);

        double[] levels = NetworkLevels.byValue(training.learn(step -> {}));

        double[] best = costRate.parameters().levels();
        assertThat(MathArrays.distance1(levels, best))
                .isLessThan(MathArrays.distance1(training.guide().orderUpTo(), best) / 2);
    }

    @Test
    void itLeavesGAsThePapersLossMadeIt() {
        assertThat(outputs(PolicyGraph.GRADIENT, 30)).isEqualTo(outputs(PolicyGraph.GRADIENT, 0));
        assertThat(outputs(PolicyGraph.VALUE, 30)).isNotEqualTo(outputs(PolicyGraph.VALUE, 0));
    }

    @Test
    void aRunStoppedDuringItResumesToTheSameNetwork(@TempDir Path folder) {
        Path checkpoint = folder.resolve("checkpoint");
        Learning learning = SmallProblem.learning("\"refitSteps\": 30,", 10, 1);
        AtomicInteger refitted = new AtomicInteger();
        assertThatThrownBy(() -> learning.run(checkpoint, step -> {
                    if (step == 10 && refitted.incrementAndGet() == 15) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);

        assertThat(learning.run(checkpoint, step -> {}).function().toOnnx())
                .isEqualTo(learning.run(null, step -> {}).function().toOnnx());
    }

    @Test
    void aWidthThatLeavesNoSharedUnitIsRefused() {
        assertThatThrownBy(() -> learning(SmallProblem.PROBLEM, SmallProblem.GUIDE, "{\"width\": 3}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("width is 3, but with refitSteps it must be above the 3 items");
    }

    private static float[] outputs(String output, int refitSteps) {
        LearnedNetworks learned = SmallProblem.learning("\"refitSteps\": " + refitSteps + ",", 10, 1)
                .run(null, step -> {});
        try (PolicyGraph graph = PolicyGraph.load(learned.function().toOnnx(), 3)) {
            return graph.run(output, new float[] {30, 15, 18, 4, -2, 9}, 2);
        }
    }

    private static Learning learning(Problem problem, GuidingHeuristic guide, String overrides) {
        Diffusion diffusion = Diffusion.of(problem);
        LearningSettings settings = Preset.WEEKLY.settings(
                diffusion, guide, OptionalDouble.empty(), LearningSettingsFile.parse("test", overrides));
        return new Learning(SmallProblem.TORCH, diffusion, guide, settings, 1);
    }

    private static Problem problem(String name) {
        return PaperProblem.select(List.of(name)).get(0).problem();
    }
}
