package org.jointly.history;

import java.util.List;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;

/**
 * How to replay a history.
 *
 * @param policies those to compare with {@code min-max}, which is always replayed. Empty means the six heuristics, and
 *     {@code exact} where it is quick
 * @param warmUpWeeks the first weeks, which only feed the first fit; 0 means 26, or 13 in a history under 39 weeks
 * @param refitWeeks weeks between refits of every policy but {@code neural}
 */
public record BacktestOptions(
        FitOptions fit, List<String> policies, int warmUpWeeks, int refitWeeks, int neuralRefitWeeks, long seed) {

    public static final int DEFAULT_REFIT_WEEKS = 4;
    public static final int DEFAULT_NEURAL_REFIT_WEEKS = 13;

    public BacktestOptions {
        policies = policies.stream().map(PolicyNames::require).distinct().toList();
        if (warmUpWeeks < 0) {
            throw new InputException("The warm-up is " + warmUpWeeks
                    + " weeks, but must not be negative. Give the weeks that the first fit may use.");
        }
        if (Math.min(refitWeeks, neuralRefitWeeks) < 1) {
            throw new InputException("The time between refits is " + Math.min(refitWeeks, neuralRefitWeeks)
                    + " weeks, but must be at least 1.");
        }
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
}
