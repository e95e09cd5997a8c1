package org.jointly.store;

import java.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * Adds to the audit trail, for the plugin and for workers. Call it inside the transaction of the change, so that both
 * are kept or neither.
 */
public final class AuditWriter {
    private final Database database;
    private final Clock clock;

    public AuditWriter(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public void record(String actor, String action, @Nullable String group, String detail) {
        if (actor.isBlank()) {
            throw new IllegalArgumentException("The change " + action + " names no actor");
        }
        database.update(handle -> handle.execute(
                "INSERT INTO audit_entry (logged_at, actor, action, group_id, detail) VALUES (?, ?, ?, ?, ?)",
                clock.instant(),
                actor,
                action,
                group,
                detail));
    }

    /** Adds nothing if the registry already held the bundle. */
    public void published(String actor, String group, Publication publication) {
        if (publication.created()) {
            record(
                    actor,
                    "model.published",
                    group,
                    "Version " + publication.version().number());
        }
    }

    /** Adds nothing if the roles are as they were. */
    public void rolesChanged(
            String actor, String action, @Nullable String group, Roles before, Roles after, String reason) {
        if (!after.equals(before)) {
            record(
                    actor,
                    action,
                    group,
                    ("From " + describe(before) + " to " + describe(after) + ". " + reason).strip());
        }
    }

    private static String describe(Roles roles) {
        return (roles.champion() == null ? "no champion" : "champion " + roles.champion())
                + (roles.challenger() == null ? "" : " with challenger " + roles.challenger());
    }
}
