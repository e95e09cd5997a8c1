package org.jointly.engine.run;

import org.jspecify.annotations.Nullable;

/**
 * What a run did for one group.
 *
 * @param proposalId null in a dry run
 * @param policy null when it failed
 */
public record RunResult(
        String group,
        Outcome outcome,
        @Nullable Long proposalId,
        @Nullable String policy,
        double value,
        String reason) {

    public enum Outcome {
        ORDER,
        NO_ORDER,
        /** The week's order stays rejected or snoozed. */
        SET_ASIDE,
        /** The group's data allow no decision. */
        FAILED,
        /** The ERP could not be read. The run tries again by itself. */
        ERP_UNAVAILABLE
    }
}
