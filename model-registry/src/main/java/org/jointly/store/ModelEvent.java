package org.jointly.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A line of the registry's append-only log.
 *
 * @param version the version that took a role; null when a challenger was only withdrawn
 * @param previousVersion the version that had the role before
 */
public record ModelEvent(
        long id,
        String group,
        Instant at,
        String actor,
        Action action,
        @Nullable Integer version,
        @Nullable Integer previousVersion,
        String reason) {
    /** The names are stored. */
    public enum Action {
        PUBLISHED,
        PROMOTED,
        /** Promoted over the cost gate's objection. */
        FORCED,
        ROLLED_BACK,
        CHALLENGER_SET
    }
}
