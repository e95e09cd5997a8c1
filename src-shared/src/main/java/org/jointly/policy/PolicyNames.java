package org.jointly.policy;

import java.util.List;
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

    /** The policies that every bundle holds, and that can be tuned with no trainer. */
    public static final List<String> HEURISTICS =
            List.of(COST_RATE, PERIODIC, AGGREGATE, HYBRID, CAN_ORDER, INDEPENDENT);

    public static final List<String> ALL =
            List.of(NEURAL, COST_RATE, PERIODIC, AGGREGATE, HYBRID, CAN_ORDER, INDEPENDENT, EXACT, MIN_MAX);

    private PolicyNames() {}

    /** Returns the name, or refuses it if no policy has it. */
    public static String require(String name) {
        if (!ALL.contains(name)) {
            throw new InputException(
                    "There is no policy \"" + name + "\". Choose from " + String.join(", ", ALL) + ".");
        }
        return name;
    }
}
