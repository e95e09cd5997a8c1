package org.jointly.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A request that a worker train a network, for a group or for the site's demand.
 *
 * @param group empty for the demand network
 * @param attempts how often a worker has started on it
 * @param worker the last worker to start on it
 * @param version the model version that it published
 * @param message how it ended, or why its last attempt failed
 * @param stage what its worker last said that it was doing, while it runs
 * @param progress the share of that stage that is done, from 0 to 1
 * @param leaseUntil when another worker may take it over, unless its own reports again. Null unless it runs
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
        String message,
        String stage,
        double progress,
        @Nullable Instant leaseUntil) {

    /** The names are stored. */
    public enum State {
        WAITING,
        RUNNING,
        DONE,
        FAILED
    }

    /** With no progress and no lease. */
    public TrainingJob(
            long id,
            String group,
            Instant requestedAt,
            String requestedBy,
            State state,
            int attempts,
            @Nullable String worker,
            @Nullable Integer version,
            String message) {
        this(id, group, requestedAt, requestedBy, state, attempts, worker, version, message, "", 0, null);
    }

    public boolean trainsDemand() {
        return group.equals(DemandRegistry.SITE);
    }

    public boolean hasEnded() {
        return state == State.DONE || state == State.FAILED;
    }

    /** What it trains, for a sentence. */
    public String subject() {
        return RegistryRows.subject(group);
    }
}
