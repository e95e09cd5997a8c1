package org.jointly.engine.proposal;

import java.time.Instant;
import java.time.LocalDate;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.site.Week;
import org.jspecify.annotations.Nullable;

/**
 * A group's decision for one week, without its lines.
 *
 * @param key the order's key in the ERP
 * @param revision to send back with a change, which is refused if someone else came first
 * @param policy null when the week failed
 * @param reason why now, why not yet, or why it failed
 * @param value of the order as it stands, edits included
 * @param note what the planner wrote with the latest change
 * @param touched whether it was approved or a planner changed it, so that a rerun leaves it alone
 * @param delivery null unless it was approved
 * @param follows for an urgent order, the approved proposal of its week; otherwise null
 */
public record Proposal(
        long id,
        String key,
        String group,
        Week week,
        Status status,
        int revision,
        @Nullable String policy,
        @Nullable Integer modelVersion,
        @Nullable Fallback fallback,
        boolean staleStock,
        String reason,
        double value,
        int lineCount,
        String note,
        boolean touched,
        Instant createdAt,
        Instant changedAt,
        String changedBy,
        @Nullable Delivery delivery,
        @Nullable Long follows) {

    /** The week's own proposal. */
    public Proposal(
            long id,
            String key,
            String group,
            Week week,
            Status status,
            int revision,
            @Nullable String policy,
            @Nullable Integer modelVersion,
            @Nullable Fallback fallback,
            boolean staleStock,
            String reason,
            double value,
            int lineCount,
            String note,
            boolean touched,
            Instant createdAt,
            Instant changedAt,
            String changedBy,
            @Nullable Delivery delivery) {
        this(
                id,
                key,
                group,
                week,
                status,
                revision,
                policy,
                modelVersion,
                fallback,
                staleStock,
                reason,
                value,
                lineCount,
                note,
                touched,
                createdAt,
                changedAt,
                changedBy,
                delivery,
                null);
    }

    /** Whether a planner raised it on top of the week's approved order. */
    public boolean urgent() {
        return follows != null;
    }

    /**
     * How far an approved order has come.
     *
     * @param failure why the latest attempt failed, until one succeeds
     * @param reference the ERP's name for the order
     */
    public record Delivery(
            LocalDate approvedOn,
            int attempts,
            @Nullable Instant nextAttemptAt,
            @Nullable String failure,
            @Nullable Instant deliveredAt,
            @Nullable String reference) {}
}
