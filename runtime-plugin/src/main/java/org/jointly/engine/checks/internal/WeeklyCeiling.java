package org.jointly.engine.checks.internal;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jointly.checks.Finding;
import org.jointly.engine.site.Week;
import org.jointly.problem.Numbers;

/** The most that the site approves automatically in one week. */
public final class WeeklyCeiling {
    /** Sums of money carry binary rounding, which must not hold an order that fits exactly. */
    private static final double ROUNDING = 1e-6;

    private WeeklyCeiling() {}

    /**
     * Counts an order towards its week, or says why it does not fit. Call it in the transaction that approves the
     * order, so that both happen once or not at all. Orders count with no ceiling too, since one may be set mid-week.
     *
     * @param ceiling 0 for none
     */
    public static Optional<Finding> charge(Handle handle, Week week, double value, double ceiling) {
        handle.execute(
                "INSERT INTO automatic_approval (week, order_value) VALUES (?, 0) ON CONFLICT DO NOTHING",
                week.monday());
        int charged = handle.execute(
                "UPDATE automatic_approval SET order_value = order_value + ? WHERE week = ? AND order_value <= ?",
                value,
                week.monday(),
                ceiling == 0 ? Double.MAX_VALUE : ceiling - value + ROUNDING);
        if (charged == 1) {
            return Optional.empty();
        }
        return Optional.of(Finding.held(
                "weekly-ceiling",
                "Orders worth " + Numbers.money(used(handle, week)) + " were approved automatically this week, and"
                        + " this one would pass the ceiling of " + Numbers.money(ceiling)
                        + ". Approve it yourself, or have the ceiling raised and run again.",
                List.of()));
    }

    /** The value approved automatically in a week. */
    public static double used(Handle handle, Week week) {
        return handle.select("SELECT order_value FROM automatic_approval WHERE week = ?", week.monday())
                .mapTo(Double.class)
                .findOne()
                .orElse(0.0);
    }
}
