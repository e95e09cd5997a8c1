package org.jointly.history;

import java.util.function.DoubleConsumer;
import org.jointly.backtest.GroupBacktest;
import org.jointly.backtest.GroupToReplay;
import org.jointly.policy.Policy;
import org.jointly.problem.Problem;

/**
 * Replays a group's history under several policies.
 *
 * @deprecated use {@link GroupBacktest}
 */
@Deprecated
public final class Backtest {
    /** Supplies {@code neural}. */
    @FunctionalInterface
    public interface NeuralTrainer {
        Policy train(Problem problem);
    }

    private Backtest() {}

    public static BacktestResult run(
            Catalogue catalogue, DemandHistory history, BacktestOptions options, DoubleConsumer progress) {
        return BacktestResult.of(
                GroupBacktest.run(GroupToReplay.of(catalogue, history, options.fit()), options.moved(), progress));
    }

    public static BacktestResult run(
            Catalogue catalogue,
            DemandHistory history,
            BacktestOptions options,
            DoubleConsumer progress,
            NeuralTrainer trainer) {
        return BacktestResult.of(GroupBacktest.run(
                GroupToReplay.of(catalogue, history, options.fit()), options.moved(), progress, trainer::train));
    }
}
