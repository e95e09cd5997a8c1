package org.jointly.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jointly.bsde.Torch;
import org.jointly.bundle.Bundle;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Problem;
import org.jointly.problem.ProblemFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrainCommandTest {
    private static final Problem PAIR = Problem.of(
            "<b>pair</b>",
            20,
            0.05,
            List.of(Item.of("<i>a", 0.1, 2, 50, Demand.poisson(40)), Item.of("b&c", 0.4, 2, 50, Demand.poisson(20))));

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private Path problem;
    private Path bundle;

    @BeforeEach
    void writeProblem() throws IOException {
        problem = Files.writeString(folder.resolve("problem.json"), ProblemFile.toJson(PAIR));
        bundle = folder.resolve("model.zip");
    }

    @Test
    void itWritesABundleAndAReportThatStandsAlone() throws IOException {
        Path report = folder.resolve("report.html");

        assertThat(train("--policies", "neural,exact", "--report", report.toString(), "--json"))
                .isZero();

        assertThat(Bundle.read(bundle).manifest().names()).containsExactly("neural", "cost-rate", "exact");
        assertThat(new ObjectMapper().readTree(out.toString()).path("policies").findValuesAsText("name"))
                .containsExactly("neural", "cost-rate", "exact");
        assertThat(err.toString()).containsPattern("Learning +100%");
        assertThat(Files.readString(report))
                .contains(
                        "aria-label=\"Loss\"",
                        "Violating paths",
                        "Where neural and exact order",
                        "<path class=\"both\"")
                .contains("&lt;b&gt;pair", "Position of &lt;i&gt;a", "Position of b&amp;c")
                .doesNotContain("<b>", "<script", "src=", "href=", "url(", "NaN");
    }

    @Test
    void oneSeedGivesOneModel() {
        assertThat(train("--policies", "neural", "--seed", "4")).isZero();
        Bundle first = Bundle.read(bundle);
        assertThat(train("--policies", "neural", "--seed", "4")).isZero();
        Bundle second = Bundle.read(bundle);

        assertThat(second.network().orElseThrow()).isEqualTo(first.network().orElseThrow());
        assertThat(second.manifest().policies()).isEqualTo(first.manifest().policies());
    }

    @Test
    void theWeeklyPresetTakesLeadTimesPacksAndAnItemThatNeverSells() throws IOException {
        List<Item> items = List.of(
                Item.of("late", 0.1, 2, 50, Demand.poisson(400)).withTerms(new ItemTerms(3, 6, 0, 0, 0)),
                Item.of("idle", 0.4, 2, 50, Demand.poisson(0)));
        Files.writeString(problem, ProblemFile.toJson(Problem.of("awkward", 20, 0.05, items)));

        assertThat(train("--policies", "neural", "--preset", "weekly", "--json"))
                .isZero();

        JsonNode policies = new ObjectMapper().readTree(out.toString()).path("policies");
        List<JsonNode> costs = policies.findValues("cost");
        assertThat(costs.get(0).doubleValue()).isCloseTo(costs.get(1).doubleValue(), withinPercentage(1));
    }

    @Test
    void withoutNeuralNoNetworkIsTrained() throws IOException {
        Path report = folder.resolve("report.html");

        assertThat(train("--policies", "periodic", "--report", report.toString()))
                .isZero();

        assertThat(Bundle.read(bundle).network()).isEmpty();
        assertThat(Files.readString(report)).contains("periodic", "No network was trained");
    }

    @Test
    void withoutAGpuAutoSaysThatItUsesTheCpuAndCudaIsRefused() {
        assumeTrue(Torch.on(Torch.Choice.AUTO).deviceType().equals("cpu"), "This machine has a GPU");

        assertThat(train("--device", "cuda")).isEqualTo(2);
        assertThat(err.toString()).contains("finds no CUDA device", "--device cpu");
        assertThat(bundle).doesNotExist();

        assertThat(train("--device", "auto", "--policies", "neural")).isZero();
        assertThat(err.toString()).contains("Training on the CPU (no CUDA device was found).");
    }

    @Test
    void aDivergedRunLeavesTheOldBundle() throws IOException {
        Files.writeString(bundle, "old");
        Path settings =
                Files.writeString(folder.resolve("wild.json"), "{\"learningRate\": [{\"from\": 0, \"value\": 1e9}]}");

        assertThat(train("--policies", "neural", "--settings", settings.toString()))
                .isEqualTo(1);

        assertThat(err.toString()).contains("Training diverged").doesNotContain("Exception");
        assertThat(bundle).hasContent("old");
    }

    @ParameterizedTest
    @CsvSource({
        "--policies, nueral, nueral",
        "--settings, missing.json, Cannot read the settings file",
        "--report, problem.json, is named twice",
        "--checkpoint, nowhere/run.bin, cannot be written"
    })
    void badInputIsRefusedBeforeAnyTraining(String flag, String value, String message) {
        assertThat(train(
                        flag,
                        flag.equals("--policies")
                                ? value
                                : folder.resolve(value).toString()))
                .isEqualTo(2);

        assertThat(err.toString()).contains(message).doesNotContain("Tuning");
        assertThat(bundle).doesNotExist();
    }

    private int train(String... flags) {
        Stream<String> usual = Stream.of(
                "train", problem.toString(), "--out", bundle.toString(), "--effort", "quick", "--minutes", "0.003");
        return Jointly.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(usual, Stream.of(flags)).toArray(String[]::new));
    }
}
