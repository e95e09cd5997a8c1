package org.jointly.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jointly.benchmark.NeuralBenchmark.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NeuralBenchmarkTest {
    @Test
    void onTheTwoItemBaseCaseTheNetworkLearnsTheValueAndMatchesTheOptimum(@TempDir Path work) {
        List<PaperProblem> problem = PaperProblem.select(List.of("d2-base"));
        List<String> measured = new ArrayList<>();

        BenchmarkReport report = NeuralBenchmark.run(problem, 1, new ResultFolder(work, false, measured::add));

        Result result = (Result) report.results().get(0);
        assertThat(result.neural().cost()).isCloseTo(2934.83, withinPercentage(0.15));
        assertThat(result.uncalibrated().cost()).isCloseTo(2934.83, withinPercentage(1.5));
        assertThat(result.valueError().mean()).isLessThan(result.valueError().untrainedMean() / 3);
        assertThat(report.markdown()).contains("| d2-base | 2,934.8 |", "| d2-base | 34, 21 |");

        assertThat(NeuralBenchmark.run(problem, 1, new ResultFolder(work, false, measured::add)))
                .isEqualTo(report);
        assertThat(measured).hasSize(1);
    }

    @Test
    void onLumpyDemandTheWeeklyPresetNeedsNoCalibrationAndAnUntrainedNetworkDoes(@TempDir Path work) {
        BenchmarkReport report = UncalibratedStudy.run(
                PaperProblem.select(List.of("d2-cv10")), 1, new ResultFolder(work, false, message -> {}));

        UncalibratedStudy.Result result =
                (UncalibratedStudy.Result) report.results().get(0);
        assertThat(result.network().cost()).isCloseTo(3214.3, withinPercentage(1.5));
        assertThat(result.untrained().cost()).isGreaterThan(1.015 * 3214.3);
        assertThat(report.markdown()).contains("| d2-cv10 | 3,214.3 |");
    }
}
