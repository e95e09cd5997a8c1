package org.jointly.engine.site;

import java.time.Clock;
import org.jointly.engine.site.internal.PagedQuery;
import org.jointly.engine.site.internal.TimeColumns;
import org.jointly.store.AuditWriter;
import org.jointly.store.Database;
import org.jspecify.annotations.Nullable;

/** Every change, with who made it. Public API. */
public final class AuditTrail {
    /** The actor of what the engine does by itself. */
    public static final String ENGINE = "jointly";

    private final Database database;
    private final AuditWriter writer;

    public AuditTrail(Database database, Clock clock) {
        this.database = database;
        this.writer = new AuditWriter(database, clock);
    }

    /** Adds an entry. Call it inside the transaction of the change, so that both are kept or neither. */
    public void record(String actor, String action, @Nullable String group, String detail) {
        writer.record(actor, action, group, detail);
    }

    /**
     * The newest first.
     *
     * @param group null for every group and the site
     * @param search words that the actor, action, group or detail must hold; empty for all
     */
    public Page<AuditEntry> list(@Nullable String group, String search, int offset, int limit) {
        return database.read(handle -> PagedQuery.of("audit_entry")
                .equal("group_id", group)
                .matching("actor || ' ' || action || ' ' || COALESCE(group_id, '') || ' ' || detail", search)
                .page(
                        handle,
                        "*",
                        "id DESC",
                        (row, context) -> new AuditEntry(
                                row.getLong("id"),
                                TimeColumns.instant(row, "logged_at"),
                                row.getString("actor"),
                                row.getString("action"),
                                row.getString("group_id"),
                                row.getString("detail")),
                        offset,
                        limit));
    }
}
