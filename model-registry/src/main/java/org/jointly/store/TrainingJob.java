package org.jointly.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A request that a worker train a network for a group.
 *
 * @param attempts how often a worker has started on it
 * @param worker the last worker to start on it
 * @param version the model version that it published
 * @param message how it ended, or why its last attempt failed
 */
public record TrainingJob(
        long id,
        String group,
        Instant requestedAt,
        String requestedBy,
        State state,
        int attempts,
        @Nullable String worker,
        @Nullable Integer version,
        String message) {
    /** The names are stored. */
    public enum State {
        WAITING,
        RUNNING,
        DONE,
        FAILED
    }
}
