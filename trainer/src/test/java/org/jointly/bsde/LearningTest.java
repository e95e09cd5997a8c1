package org.jointly.bsde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearningTest {
    private static final int STEPS = 40;

    @TempDir
    Path folder;

    @Test
    void oneSeedGivesOneNetworkAndAnotherSeedAnother() {
        assertThat(graph(1, null)).isEqualTo(graph(1, null)).isNotEqualTo(graph(2, null));
    }

    @Test
    void theLiteralStepsFollowTheSameLoss() {
        Learning learning = SmallProblem.learning("", 5, 1);

        double tuned = learning.run(null, step -> {}).curve().get(4).loss();

        assertThat(learning.runLiterally(step -> {}).curve().get(4).loss()).isCloseTo(tuned, withinPercentage(0.1));
    }

    @Test
    void aStoppedRunResumesToTheSameNetwork() {
        Path checkpoint = stoppedRun();
        List<Integer> steps = new ArrayList<>();

        LearnedNetworks resumed = SmallProblem.learning("", STEPS, 1).run(checkpoint, steps::add);

        assertThat(steps.get(0)).isStrictlyBetween(0, STEPS);
        assertThat(resumed.function().toOnnx()).isEqualTo(graph(1, null));
        assertThat(resumed.curve()).hasSize(STEPS);
    }

    /** Release 1.0.0 wrote the file, after the first of this run's steps. */
    @Test
    void aCheckpointOfTheFirstReleaseResumes() throws IOException {
        Path checkpoint = folder.resolve("checkpoint");
        try (InputStream released = LearningTest.class.getResourceAsStream("/released/checkpoint.bin")) {
            Files.copy(released, checkpoint);
        }
        List<Integer> steps = new ArrayList<>();

        LearnedNetworks resumed = SmallProblem.learning("", STEPS, 1).run(checkpoint, steps::add);

        assertThat(steps.get(0)).isStrictlyBetween(0, STEPS);
        assertThat(resumed.curve()).hasSize(STEPS);
    }

    @Test
    void anotherRunsCheckpointIsRefusedAndKept() throws IOException {
        Path checkpoint = stoppedRun();
        byte[] saved = Files.readAllBytes(checkpoint);

        assertThatThrownBy(() -> graph(2, checkpoint))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("another problem, seed or settings");
        assertThat(checkpoint).hasBinaryContent(saved);
    }

    @Test
    void aDamagedCheckpointIsRefused() throws IOException {
        Path checkpoint = stoppedRun();
        byte[] bytes = Files.readAllBytes(checkpoint);
        bytes[bytes.length / 2] ^= 1;
        Files.write(checkpoint, bytes);

        assertThatThrownBy(() -> graph(1, checkpoint))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is damaged");
    }

    @Test
    void aDivergedRunStartsAgainMoreSlowly() {
        LearnedNetworks learned = withLearningRate(5).run(null, step -> {});

        assertThat(learned.restarts()).isPositive();
        assertThat(learned.curve()).hasSize(STEPS).allMatch(sample -> Double.isFinite(sample.loss()));
    }

    @Test
    void aRunThatKeepsDivergingGivesNoNetwork() {
        assertThatThrownBy(() -> withLearningRate(1e9).run(null, step -> {}))
                .isInstanceOf(TrainingException.class)
                .hasMessageContaining("diverged 3 times");
    }

    private Path stoppedRun() {
        Path checkpoint = folder.resolve("checkpoint");
        assertThatThrownBy(() -> SmallProblem.learning("", STEPS, 1).run(checkpoint, step -> {
                    if (step == STEPS / 2) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        return checkpoint;
    }

    private static Learning withLearningRate(double rate) {
        return SmallProblem.learning("\"learningRate\": [{\"from\": 0, \"value\": " + rate + "}],", STEPS, 1);
    }

    private static byte[] graph(long seed, Path checkpoint) {
        return SmallProblem.learning("", STEPS, seed)
                .run(checkpoint, step -> {})
                .function()
                .toOnnx();
    }
}
