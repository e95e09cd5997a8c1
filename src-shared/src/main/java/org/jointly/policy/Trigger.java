package org.jointly.policy;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The part of a policy that says when to order. Safe for several threads. */
public interface Trigger {

    /** Sets {@link Batch#due} for every row in use. */
    void test(Batch batch);

    /** The same test on one state, with what it measured. */
    Reading read(Stock stock);

    /** See {@link Policy#knownCost}. */
    default OptionalDouble knownCost() {
        return OptionalDouble.empty();
    }

    /**
     * What a test found.
     *
     * @param guard why a guard decided in place of the test, if one did
     * @param phrase the finding in a planner's words, to follow "Order now: " or "No order yet: "
     */
    record Reading(
            boolean due,
            double value,
            double threshold,
            @Nullable String guard,
            String phrase) {}
}
