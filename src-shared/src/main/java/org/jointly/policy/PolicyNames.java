package org.jointly.policy;

import java.util.List;
import java.util.stream.Stream;
import org.jointly.problem.InputException;

/** The names by which users choose a policy. */
public final class PolicyNames {
    public static final String NEURAL = "neural";
    public static final String COST_RATE = "cost-rate";
    public static final String PERIODIC = "periodic";
    public static final String AGGREGATE = "aggregate";
    public static final String HYBRID = "hybrid";
    public static final String CAN_ORDER = "can-order";
    public static final String INDEPENDENT = "independent";
    public static final String EXACT = "exact";
    public static final String MIN_MAX = "min-max";
    public static final String FORECAST = "forecast";
    public static final String COVER = "cover";

    /** {@code forecast} with the site's demand network in its blend. */
    public static final String NEURAL_FORECAST = "neural-forecast";

    /** The policies that every bundle holds, and that can be tuned with no trainer. */
    public static final List<String> HEURISTICS =
            List.of(COST_RATE, PERIODIC, AGGREGATE, HYBRID, CAN_ORDER, INDEPENDENT);

    /** The policies that decide on the plain forecast each week. No bundle holds them, and they need no tuning. */
    public static final List<String> ON_FORECAST = List.of(FORECAST, COVER);

    /** Those, and the one that needs a demand network. */
    public static final List<String> ON_ANY_FORECAST = List.of(FORECAST, COVER, NEURAL_FORECAST);

    /** The policies that take demand as steady, which are all that a bundle can hold. */
    public static final List<String> ALL =
            List.of(NEURAL, COST_RATE, PERIODIC, AGGREGATE, HYBRID, CAN_ORDER, INDEPENDENT, EXACT, MIN_MAX);

    private PolicyNames() {}

    /** Returns the name, or refuses it unless it is one of {@link #ALL}. */
    public static String require(String name) {
        if (ON_ANY_FORECAST.contains(name)) {
            throw new InputException("The policy " + name + " decides on a forecast, and is neither tuned nor kept in"
                    + " a bundle. Use it with plan or backtest, or choose from " + String.join(", ", ALL) + ".");
        }
        return requireAmong(ALL, name);
    }

    /** Returns the name, or refuses it unless it is one of {@link #ON_ANY_FORECAST} or {@link #ALL}. */
    public static String requireAny(String name) {
        return requireAmong(
                Stream.concat(ON_ANY_FORECAST.stream(), ALL.stream()).toList(), name);
    }

    private static String requireAmong(List<String> names, String name) {
        if (!names.contains(name)) {
            throw new InputException(
                    "There is no policy \"" + name + "\". Choose from " + String.join(", ", names) + ".");
        }
        return name;
    }
}
