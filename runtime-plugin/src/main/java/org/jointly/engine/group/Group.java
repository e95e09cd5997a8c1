package org.jointly.engine.group;

import java.time.Instant;
import org.jointly.engine.site.Week;
import org.jspecify.annotations.Nullable;

/**
 * The items that share one order cost at one warehouse.
 *
 * @param archived left out of runs, by a user or because the ERP no longer lists it
 * @param revision to send back with a change of costs and terms, which is refused if someone else came first
 * @param choice null until a planner has chosen a policy
 * @param snoozedUntil the first week in which orders are proposed again
 * @param stockAt when its stock figures were read, or null if it has none
 */
public record Group(
        String id,
        Details details,
        Origin origin,
        boolean archived,
        int revision,
        @Nullable Choice choice,
        @Nullable Week snoozedUntil,
        @Nullable Instant stockAt) {

    public enum Origin {
        /** Found in the ERP, and read from it at each run. */
        ERP,
        /** Made by an upload or by publishing a model. */
        PUSHED
    }

    /**
     * The latest switch of policy.
     *
     * @param policy null leaves it to the engine
     * @param previous what an undo returns to, null again meaning the engine's own pick
     */
    public record Choice(@Nullable String policy, @Nullable String previous, String reason, String by, Instant at) {}

    public String name() {
        return details.name();
    }

    /** The policy that a planner chose, or null when the engine picks. */
    public @Nullable String chosenPolicy() {
        return choice == null ? null : choice.policy();
    }

    public boolean snoozedIn(Week week) {
        return snoozedUntil != null && week.isBefore(snoozedUntil);
    }
}
