package org.jointly.cli;

import java.util.List;
import java.util.function.Consumer;
import org.jointly.backtest.GroupBacktest;
import org.jointly.bundle.LoadedModel;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.Problem;
import org.jointly.simulation.Effort;
import org.jointly.training.BundleTraining;
import org.jointly.training.TrainingOptions;
import org.jointly.training.TrainingProgress;
import org.jspecify.annotations.Nullable;

/** Trains the networks of a back-test or a plan one after another. Each decides from its exported graph, as in a weekly run. */
final class SuccessiveNetworks implements GroupBacktest.NetworkSupplier, AutoCloseable {
    private final TrainingOptions options;
    private final Consumer<String> progress;
    private @Nullable LoadedModel current;
    private int trained;

    /** @param minutes for each network's steps, or null for as many steps as {@code train} takes */
    SuccessiveNetworks(long seed, @Nullable Double minutes, Consumer<String> progress) {
        // The heuristics that it is compared with are tuned at this effort too.
        TrainingOptions quick = TrainingOptions.defaults()
                .withPolicies(List.of(PolicyNames.NEURAL))
                .withSeed(seed)
                .withEffort(Effort.QUICK);
        this.options = minutes == null ? quick : quick.withMinutes(minutes);
        this.progress = progress;
    }

    @Override
    public Policy train(Problem problem) {
        close();
        progress.accept("Training network " + ++trained + ".");
        current = LoadedModel.of(
                BundleTraining.run(problem, options, TrainingProgress.NONE).bundle());
        return current.policy(PolicyNames.NEURAL);
    }

    @Override
    public void close() {
        if (current != null) {
            current.close();
            current = null;
        }
    }
}
