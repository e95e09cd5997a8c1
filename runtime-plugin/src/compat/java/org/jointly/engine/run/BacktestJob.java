package org.jointly.engine.run;

import java.time.Instant;
import org.jointly.backtest.ReplayedGroup;
import org.jointly.history.BacktestResult;
import org.jspecify.annotations.Nullable;

/**
 * A group's latest back-test.
 *
 * @deprecated use {@link BacktestStatus}
 */
@Deprecated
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

    static BacktestJob of(BacktestStatus status) {
        ReplayedGroup result = status.result();
        return new BacktestJob(
                status.group(),
                State.valueOf(status.state().name()),
                status.progress(),
                status.requestedAt(),
                status.requestedBy(),
                status.failure(),
                result == null ? null : BacktestResult.of(result));
    }
}
