package org.jointly.history;

import java.util.List;
import org.jointly.backtest.ReplayOptions;

/**
 * How to replay a history.
 *
 * @deprecated use {@link ReplayOptions}
 */
@Deprecated
public record BacktestOptions(
        FitOptions fit, List<String> policies, int warmUpWeeks, int refitWeeks, int neuralRefitWeeks, long seed) {

    public static final int DEFAULT_REFIT_WEEKS = 4;
    public static final int DEFAULT_NEURAL_REFIT_WEEKS = 13;

    public BacktestOptions {
        policies = new ReplayOptions(policies, warmUpWeeks, refitWeeks, neuralRefitWeeks, seed, false).policies();
    }

    public static BacktestOptions of(FitOptions fit) {
        return new BacktestOptions(fit, List.of(), 0, DEFAULT_REFIT_WEEKS, DEFAULT_NEURAL_REFIT_WEEKS, 1);
    }

    public BacktestOptions withPolicies(List<String> names) {
        return new BacktestOptions(fit, names, warmUpWeeks, refitWeeks, neuralRefitWeeks, seed);
    }

    public BacktestOptions withWarmUp(int weeks) {
        return new BacktestOptions(fit, policies, weeks, refitWeeks, neuralRefitWeeks, seed);
    }

    public BacktestOptions withRefit(int weeks, int neuralWeeks) {
        return new BacktestOptions(fit, policies, warmUpWeeks, weeks, neuralWeeks, seed);
    }

    public BacktestOptions withSeed(long value) {
        return new BacktestOptions(fit, policies, warmUpWeeks, refitWeeks, neuralRefitWeeks, value);
    }

    ReplayOptions moved() {
        return new ReplayOptions(policies, warmUpWeeks, refitWeeks, neuralRefitWeeks, seed, false);
    }
}
