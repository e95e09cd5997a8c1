package org.jointly.training;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.jointly.bsde.LearningSettingsFile;
import org.jointly.bsde.Preset;
import org.jointly.bsde.Torch;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.simulation.Effort;
import org.jspecify.annotations.Nullable;

/**
 * What to train, and how.
 *
 * @param policies empty for the network, the six heuristics, and {@code exact} where it is quick
 * @param effort spent on tuning, calibration and scoring
 * @param minutes about how long the network's steps should take on one core; empty for the preset's own steps
 * @param checkpoint the file that training saves to and resumes from
 */
public record TrainingOptions(
        List<String> policies,
        long seed,
        Effort effort,
        OptionalDouble minutes,
        Preset preset,
        LearningSettingsFile settings,
        Torch.Choice device,
        @Nullable Path checkpoint) {
    public static final long DEFAULT_SEED = 1;

    private static final int MOST_MINUTES = 100_000;

    public TrainingOptions {
        policies = policies.stream()
                .map(String::strip)
                .map(PolicyNames::require)
                .distinct()
                .toList();
        if (minutes.isPresent() && !(minutes.getAsDouble() > 0 && minutes.getAsDouble() <= MOST_MINUTES)) {
            throw new InputException("--minutes is " + minutes.getAsDouble() + ", but must be above 0 and at most "
                    + MOST_MINUTES + ". Give about how long the network should train.");
        }
    }

    public static TrainingOptions defaults() {
        return new TrainingOptions(
                List.of(),
                DEFAULT_SEED,
                Effort.STANDARD,
                OptionalDouble.empty(),
                Preset.DEFAULT,
                LearningSettingsFile.NONE,
                Torch.Choice.AUTO,
                null);
    }

    public TrainingOptions withPolicies(List<String> policies) {
        return new TrainingOptions(policies, seed, effort, minutes, preset, settings, device, checkpoint);
    }

    public TrainingOptions withSeed(long seed) {
        return new TrainingOptions(policies, seed, effort, minutes, preset, settings, device, checkpoint);
    }

    public TrainingOptions withEffort(Effort effort) {
        return new TrainingOptions(policies, seed, effort, minutes, preset, settings, device, checkpoint);
    }

    public TrainingOptions withMinutes(double minutes) {
        return new TrainingOptions(
                policies, seed, effort, OptionalDouble.of(minutes), preset, settings, device, checkpoint);
    }

    public TrainingOptions withPreset(Preset preset) {
        return new TrainingOptions(policies, seed, effort, minutes, preset, settings, device, checkpoint);
    }

    public TrainingOptions withSettings(LearningSettingsFile settings) {
        return new TrainingOptions(policies, seed, effort, minutes, preset, settings, device, checkpoint);
    }
}
