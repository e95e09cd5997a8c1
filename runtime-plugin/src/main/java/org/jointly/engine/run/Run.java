package org.jointly.engine.run;

import java.time.Instant;
import org.jointly.engine.site.Week;
import org.jspecify.annotations.Nullable;

/**
 * One pass over every group.
 *
 * @param scheduled whether the schedule started it
 * @param dryRun whether it makes no proposals
 * @param finishedAt null while it is in progress
 * @param retryAt when the groups that failed for want of the ERP are tried again, or null
 * @param failure why the ERP's groups could not be listed, or null. The groups known from before are run all the same
 */
public record Run(
        long id,
        Week week,
        boolean scheduled,
        boolean dryRun,
        String startedBy,
        Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable Instant retryAt,
        @Nullable String failure,
        Progress progress) {

    /**
     * Counts of groups. All are 0 until the groups have been listed.
     *
     * @param done decided or failed
     * @param value of the orders
     */
    public record Progress(int groups, int done, int orders, int failed, double value) {}

    public boolean finished() {
        return finishedAt != null;
    }
}
