package org.jointly.engine.run;

import java.time.Instant;
import org.jointly.backtest.ReplayedGroup;
import org.jspecify.annotations.Nullable;

/**
 * A group's latest back-test.
 *
 * @param progress from 0 to 1
 * @param failure null unless it failed
 * @param result null until it is done
 */
public record BacktestStatus(
        String group,
        Phase state,
        double progress,
        Instant requestedAt,
        String requestedBy,
        @Nullable String failure,
        @Nullable ReplayedGroup result) {

    public enum Phase {
        QUEUED,
        RUNNING,
        DONE,
        FAILED
    }
}
