package org.jointly.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A quick subset of the benchmark, held to the same limits as the full table. */
class PublishedCostsTest {
    @TempDir
    Path work;

    private final List<String> progress = new ArrayList<>();

    @Test
    void exactMatchesTheKnownOptimumOfEveryTwoItemProblem() {
        List<PolicyBenchmark.Result> results = run("d2", List.of(PolicyNames.EXACT));

        assertThat(results)
                .hasSize(7)
                .allSatisfy(result -> assertThat(result.excess()).isCloseTo(0, within(5e-5)));
    }

    @Test
    void tunedHeuristicsMatchOrBeatThePublishedCosts() {
        List<PolicyBenchmark.Result> results = run("d12-cv05-k100-p50", PolicyNames.HEURISTICS);

        assertThat(results).hasSize(6);
        for (PolicyBenchmark.Result result : results) {
            boolean costRate = result.policy().equals(PolicyNames.COST_RATE);
            assertThat(result.excess()).as(result.policy()).isBetween(-0.01, costRate ? 0.001 : 0.003);
            assertThat(result.stdError() / result.cost()).as(result.policy()).isLessThan(costRate ? 3e-4 : 1e-3);
            if (result.simulatorGap() != null) {
                assertThat(result.simulatorGap()).as(result.policy()).isBetween(-3.0, 3.0);
            }
        }
    }

    @Test
    void theAuthorsParametersGiveTheAuthorsCosts() {
        BenchmarkReport report = AuthorsStudy.run(PaperProblem.select(List.of("d2", "d12")), 200, 1, folder());

        assertThat(report.results())
                .isNotEmpty()
                .allSatisfy(result ->
                        assertThat(((AuthorsStudy.Result) result).gap()).isBetween(-3.0, 3.0));
    }

    @Test
    void aStoppedRunMeasuresOnlyWhatIsMissingOrDamaged() throws IOException {
        List<String> exact = List.of(PolicyNames.EXACT);
        List<PolicyBenchmark.Result> first = run("d2-base", exact);
        progress.clear();

        assertThat(run("d2-base", exact)).isEqualTo(first);
        assertThat(progress).isEmpty();

        Files.writeString(work.resolve("d2-base.exact.seed1.json"), "{\"problem\":");
        assertThat(run("d2-base", exact)).isEqualTo(first);
        assertThat(progress).anyMatch(line -> line.contains("is damaged"));
    }

    @Test
    void anUnknownProblemIsRefusedWithTheChoices() {
        assertThatThrownBy(() -> PaperProblem.select(List.of("d13")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("\"d13\"", "d2-base");
    }

    private List<PolicyBenchmark.Result> run(String problems, List<String> policies) {
        return PolicyBenchmark.run(PaperProblem.select(List.of(problems)), policies, 1, folder()).results().stream()
                .map(PolicyBenchmark.Result.class::cast)
                .toList();
    }

    private ResultFolder folder() {
        return new ResultFolder(work, false, progress::add);
    }
}
