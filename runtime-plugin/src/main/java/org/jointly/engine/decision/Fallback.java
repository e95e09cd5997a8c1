package org.jointly.engine.decision;

/**
 * Why the policy that should have decided did not. Then a policy on a forecast did or, failing that, the cheapest heuristic.
 *
 * @param reason a sentence for the planner
 */
public record Fallback(Cause cause, String reason) {
    public enum Cause {
        /** No model is promoted, the champion holds no network, or the demand network has no weight. Every new group starts like this. */
        MISSING,
        /** The champion cannot be loaded. */
        DAMAGED,
        /** The network failed on this stock, or gave a number that is not finite. */
        NON_FINITE,
        /** Demand has moved away from what the champion was trained on. */
        DRIFTED,
        /** The champion was trained for other items, costs or terms. */
        MISMATCHED,
        /** The policy that a planner chose cannot be made for the group as it is now. */
        CHOICE_UNAVAILABLE,
        /** The forecast, or the plan on it, could not be made. */
        FORECAST_FAILED,
        /** The demand network gave a wild forecast, or its latest replay failed. */
        UNTRUSTED
    }
}
