package org.jointly.backtest;

import java.util.List;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;

/**
 * How to replay a history.
 *
 * @param policies those to compare with {@code min-max}, which is always replayed. Empty means {@code forecast} and
 *     {@code cover} for a site. For one group it means the six heuristics, and {@code exact} where it is quick
 * @param warmUpWeeks the first weeks, which only feed the first fit; 0 means 26, or 13 in a history under 39 weeks
 * @param refitWeeks weeks between refits of every steady policy but {@code neural}
 * @param alsoOnForecast whether one group's default policies are joined by {@code forecast} and {@code cover}, and by the
 *     networks that the back-test is given
 */
public record ReplayOptions(
        List<String> policies,
        int warmUpWeeks,
        int refitWeeks,
        int neuralRefitWeeks,
        long seed,
        boolean alsoOnForecast) {

    public static final int DEFAULT_REFIT_WEEKS = 4;
    public static final int DEFAULT_NEURAL_REFIT_WEEKS = 13;
    public static final ReplayOptions DEFAULT =
            new ReplayOptions(List.of(), 0, DEFAULT_REFIT_WEEKS, DEFAULT_NEURAL_REFIT_WEEKS, 1, false);

    private static final int WARM_UP_WEEKS = 26;
    private static final int SHORT_WARM_UP_WEEKS = 13;
    private static final int FEWEST_WEEKS_REPLAYED = 4;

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

    public ReplayOptions withPolicies(List<String> names) {
        return new ReplayOptions(names, warmUpWeeks, refitWeeks, neuralRefitWeeks, seed, alsoOnForecast);
    }

    public ReplayOptions withWarmUp(int weeks) {
        return new ReplayOptions(policies, weeks, refitWeeks, neuralRefitWeeks, seed, alsoOnForecast);
    }

    public ReplayOptions withRefit(int weeks, int neuralWeeks) {
        return new ReplayOptions(policies, warmUpWeeks, weeks, neuralWeeks, seed, alsoOnForecast);
    }

    public ReplayOptions withSeed(long value) {
        return new ReplayOptions(policies, warmUpWeeks, refitWeeks, neuralRefitWeeks, value, alsoOnForecast);
    }

    public ReplayOptions withAlsoOnForecast(boolean joined) {
        return new ReplayOptions(policies, warmUpWeeks, refitWeeks, neuralRefitWeeks, seed, joined);
    }

    /** The weeks of warm-up in a history of this length, which is refused if too few are left to replay. */
    int warmUpIn(int historyWeeks) {
        int usual = historyWeeks >= WARM_UP_WEEKS + SHORT_WARM_UP_WEEKS ? WARM_UP_WEEKS : SHORT_WARM_UP_WEEKS;
        int weeks = warmUpWeeks > 0 ? warmUpWeeks : usual;
        if (historyWeeks - FEWEST_WEEKS_REPLAYED < weeks) {
            throw new InputException("The history has " + historyWeeks + " whole weeks, but a back-test needs "
                    + weeks + " to warm up and " + FEWEST_WEEKS_REPLAYED + " to replay. Give a longer history, or a"
                    + " shorter --warm-up.");
        }
        return weeks;
    }
}
