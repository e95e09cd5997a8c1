package org.jointly.bsde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jointly.benchmark.PaperProblem;
import org.jointly.onnx.Layer;
import org.jointly.onnx.PolicyGraph;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresetTest {
    @ParameterizedTest
    @CsvSource({
        "d2-base, 5, 100, 2500, 25000, 0.1, 1e-3",
        "d12-cv05-k100-p50, 3, 1000, 5000, 40000, 0.1, 5e-4",
        "d12-cv10-k100-p50, 3, 1000, 5000, 40000, 0.1, 2e-4",
        "d50-poisson-k50, 4, 1000, 5000, 40000, 0.01, 2e-4"
    })
    void thePaperPresetHasThePapersSizesAndSchedules(
            String problem, int layers, int width, int paths, int steps, double costScale, double rateAt7000) {
        LearningSettings settings = paper(diffusion(problem), "{}");

        assertThat(List.of(
                        settings.layers(), settings.width(), settings.paths(), settings.intervals(), settings.steps()))
                .containsExactly(layers, width, paths, 100, steps);
        assertThat(settings.costScale()).isEqualTo(costScale);
        assertThat(ScheduleStage.valueAt(settings.learningRate(), 7_000)).isEqualTo(rateAt7000);
        assertThat(ScheduleStage.valueAt(settings.penalty(), 2_499)).isEqualTo(1);
        assertThat(ScheduleStage.valueAt(settings.penalty(), 2_500)).isEqualTo(10);
    }

    @Test
    void thePapersNetworksTakeAFewStepsAndExport() {
        Diffusion diffusion = diffusion("d12-cv05-k100-p50");
        LearningSettings settings = paper(diffusion, "{\"steps\": 3, \"paths\": 8}");

        LearnedNetworks learned =
                new Learning(SmallProblem.TORCH, diffusion, guide(diffusion), settings, 1).run(null, step -> {});

        assertThat(learned.curve()).hasSize(3);
        assertThat(learned.function().gradient()).extracting(Layer::outputs).containsExactly(1_000, 1_000, 1_000, 12);
        try (PolicyGraph graph = PolicyGraph.load(learned.function().toOnnx(), 12)) {
            assertThat(graph.run(PolicyGraph.NO_ACTION, new float[12], 1)).hasSize(1);
        }
    }

    @Test
    void moreMinutesGiveMoreStepsAndStretchTheSchedules() {
        LearningSettings one = withMinutes(1);
        LearningSettings four = withMinutes(4);

        assertThat(four.steps()).isCloseTo(4 * one.steps(), within(4));
        assertThat(ScheduleStage.valueAt(four.penalty(), four.steps() / 3))
                .isEqualTo(ScheduleStage.valueAt(one.penalty(), one.steps() / 3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"step\": 3} | there is no setting \"step\"",
                "{\"width\": 2.5} | width is 2.5, but must be a whole number",
                "{\"width\": 0} | width is 0, but must be from 1 to 1024",
                "{\"horizon\": -1} | horizon is -1.0, but must be above 0",
                "{\"penalty\": [{\"from\": 5, \"value\": 1}]} | the first from 0",
                "[] | one JSON object",
                "{ | not valid JSON"
            })
    void aBadSettingIsNamedWithItsFile(String json, String message) {
        assertThatThrownBy(() -> paper(SmallProblem.DIFFUSION, json))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mine.json")
                .hasMessageContaining(message);
    }

    private static LearningSettings withMinutes(double minutes) {
        return Preset.DEFAULT.settings(
                SmallProblem.DIFFUSION, SmallProblem.GUIDE, OptionalDouble.of(minutes), LearningSettingsFile.NONE);
    }

    private static LearningSettings paper(Diffusion diffusion, String overrides) {
        return Preset.PAPER.settings(
                diffusion,
                guide(diffusion),
                OptionalDouble.empty(),
                LearningSettingsFile.parse("mine.json", overrides));
    }

    private static Diffusion diffusion(String problem) {
        return Diffusion.of(PaperProblem.select(List.of(problem)).get(0).problem());
    }

    private static GuidingHeuristic guide(Diffusion diffusion) {
        return new GuidingHeuristic(
                Arrays.stream(diffusion.mean()).map(mean -> mean * 0.7).toArray(), 2, 800);
    }
}
