package org.jointly.engine.run;

import java.time.Instant;
import org.jointly.history.BacktestResult;
import org.jspecify.annotations.Nullable;

/**
 * A group's latest back-test.
 *
 * @param progress from 0 to 1
 * @param failure null unless it failed
 * @param result null until it is done
 */
public record BacktestJob(
        String group,
        State state,
        double progress,
        Instant requestedAt,
        String requestedBy,
        @Nullable String failure,
        @Nullable BacktestResult result) {

    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED
    }
}
