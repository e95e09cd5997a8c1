package org.jointly.engine.proposal;

import org.jspecify.annotations.Nullable;

/**
 * Something about a group that a planner should look at.
 *
 * @param proposalId the proposal that it concerns, which may be an earlier week's
 */
public record Alert(Kind kind, String reason, @Nullable Long proposalId) {
    /** The most urgent first. */
    public enum Kind {
        /** The latest run could not decide. */
        FAILED,
        /** An approved order has not reached the ERP. */
        UNDELIVERED,
        /** The champion cannot be used. Having no network at all is no alert. */
        FALLBACK,
        DRIFTED,
        STALE_STOCK,
        /** An earlier week's proposal still waits for approval, and counts as on order meanwhile. */
        WAITING
    }
}
