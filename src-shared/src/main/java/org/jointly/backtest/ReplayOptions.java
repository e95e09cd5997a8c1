package org.jointly.backtest;

import java.util.List;
import org.jointly.history.FitOptions;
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
public record ReplayOptions(
        FitOptions fit, List<String> policies, int warmUpWeeks, int refitWeeks, int neuralRefitWeeks, long seed) {

    public static final int DEFAULT_REFIT_WEEKS = 4;
    public static final int DEFAULT_NEURAL_REFIT_WEEKS = 13;

    public ReplayOptions {
        policies = policies.stream().map(PolicyNames::requireAny).distinct().toList();
        if (warmUpWeeks < 0) {
            throw new InputException("The warm-up is " + warmUpWeeks
                    + " weeks, but must not be negative. Give the weeks that the first fit may use.");
        }
        if (Math.min(refitWeeks, neuralRefitWeeks) < 1) {
            throw new InputException("The time between refits is " + Math.min(refitWeeks, neuralRefitWeeks)
                    + " weeks, but must be at least 1.");
        }
    }

    public static ReplayOptions of(FitOptions fit) {
        return new ReplayOptions(fit, List.of(), 0, DEFAULT_REFIT_WEEKS, DEFAULT_NEURAL_REFIT_WEEKS, 1);
    }

    public ReplayOptions withPolicies(List<String> names) {
        return new ReplayOptions(fit, names, warmUpWeeks, refitWeeks, neuralRefitWeeks, seed);
    }

    public ReplayOptions withWarmUp(int weeks) {
        return new ReplayOptions(fit, policies, weeks, refitWeeks, neuralRefitWeeks, seed);
    }

    public ReplayOptions withRefit(int weeks, int neuralWeeks) {
        return new ReplayOptions(fit, policies, warmUpWeeks, weeks, neuralWeeks, seed);
    }

    public ReplayOptions withSeed(long value) {
        return new ReplayOptions(fit, policies, warmUpWeeks, refitWeeks, neuralRefitWeeks, value);
    }
}
