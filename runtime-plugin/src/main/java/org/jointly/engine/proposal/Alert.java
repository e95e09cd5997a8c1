package org.jointly.engine.proposal;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something about a group that a planner should look at.
 *
 * @param proposalId the proposal that it concerns, which may be an earlier week's
 * @param check the check that raised it, such as {@code stray-sale}: set for the kinds HELD, WARNING and NOTE
 * @param code to send back when accepting it, or null if it cannot be accepted. It changes with the alert's cause
 * @param accepted null unless a planner has accepted it
 */
public record Alert(
        Kind kind,
        String reason,
        @Nullable Long proposalId,
        @Nullable String check,
        @Nullable String code,
        @Nullable Acceptance accepted) {

    public Alert(Kind kind, String reason, @Nullable Long proposalId) {
        this(kind, reason, proposalId, null, null, null);
    }

    /** Later releases may add kinds. */
    public enum Kind {
        /** The latest run could not decide. */
        FAILED,
        /** An approved order has not reached the ERP. */
        UNDELIVERED,
        /** The champion cannot be used. Having no network at all is no alert. */
        FALLBACK,
        DRIFTED,
        STALE_STOCK,
        /** An earlier week's proposal still waits for approval. If a planner edited it, it counts as on order meanwhile. */
        WAITING,
        /** An earlier order is late, unacknowledged or unexplained. */
        OPEN_ORDER,
        /** Automatic approval and delivery wait for an administrator. */
        PAUSED,
        /** A check doubts the decision, so nothing is approved automatically. */
        HELD,
        /** A check found something to look at. The order may still be approved automatically. */
        WARNING,
        /** A check found something worth knowing. It does not make the group an exception. */
        NOTE
    }

    /** Who accepted an alert, when and why. */
    public record Acceptance(String by, Instant at, String note) {}
}
