package org.jointly.engine.notification;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.StoredJson;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended, and what it left for planners. The lists hold the first 20 of their kind.
 *
 * @param id the same on every attempt to send it
 * @param runId null in a test
 * @param failure why the ERP's groups or the import folder could not be read, or null
 * @param retryAt when the run tries again by itself, or null
 * @param paused why automatic approval and delivery are paused, or null
 * @param exceptionGroups how many groups need a look, the failed ones included
 * @param exceptions those of them that did not fail
 * @param orders those that wait for approval
 */
public record RunDigest(
        String id,
        Outcome outcome,
        Instant at,
        @Nullable Long runId,
        Week week,
        @Nullable String failure,
        @Nullable Instant retryAt,
        @Nullable String paused,
        long groups,
        long failedGroups,
        long exceptionGroups,
        Orders toApprove,
        Orders approved,
        List<Entry> failures,
        List<Entry> exceptions,
        List<Entry> orders) {

    /** Later releases may add some. */
    public enum Outcome {
        FINISHED,
        /** Some groups got no decision. */
        PARTLY_FAILED,
        /** No group got a decision, or the run could not read its data. */
        FAILED,
        /** It began two hours ago or more, and has not ended. */
        STALLED,
        /** An administrator asked for it, and no run is meant. */
        TEST;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** A number of orders, and their value in the site's currency. */
    public record Orders(long count, double value) {}

    /** One group, with its proposal's value. */
    public record Entry(String group, String name, @Nullable Long proposalId, double value, String reason) {}

    public RunDigest {
        failures = List.copyOf(failures);
        exceptions = List.copyOf(exceptions);
        orders = List.copyOf(orders);
    }

    /** The webhook's body. */
    public String json() {
        return StoredJson.text(this);
    }
}
