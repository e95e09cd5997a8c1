package org.jointly.policy;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One week's decision for a group, with its reasons.
 *
 * @param lines what to order; no zero lines
 * @param value of the lines, at unit cost
 * @param testValue what the policy's test measured, to be read against {@code threshold}
 * @param due whether the test called for an order. Full shelves or the supplier's terms can still leave it empty
 * @param guard why a guard decided in place of the test, if one did
 * @param reason one sentence for a planner
 * @param notes how the supplier's terms bent the order
 */
public record Decision(
        String policy,
        boolean order,
        List<Line> lines,
        double value,
        double testValue,
        double threshold,
        boolean due,
        @Nullable String guard,
        String reason,
        List<String> notes) {

    public Decision {
        lines = List.copyOf(lines);
        notes = List.copyOf(notes);
    }

    /** One item to order. All figures are in stock units. */
    public record Line(String sku, double quantity, double position, double orderUpTo) {}
}
