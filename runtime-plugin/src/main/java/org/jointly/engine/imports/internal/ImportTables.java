package org.jointly.engine.imports.internal;

import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.imports.ImportEntry;
import org.jointly.engine.imports.ImportReport;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.internal.PagedQuery;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.engine.site.internal.TimeColumns;
import org.jointly.store.MissingException;
import org.jspecify.annotations.Nullable;

/** What the company import remembers, and its log. */
public final class ImportTables {
    private static final int ENTRIES_KEPT = 200;

    /** The memory, and how many times it has been written. */
    record RevisedMemory(CompanyMemory memory, long revision) {}

    private ImportTables() {}

    /** The newest first. */
    public static Page<ImportEntry> log(Handle handle, int offset, int limit) {
        return PagedQuery.of("import_log")
                .page(
                        handle,
                        "id, imported_at, actor, summary, report IS NULL AS refused",
                        "id DESC",
                        (row, context) -> new ImportEntry(
                                row.getLong("id"),
                                TimeColumns.instant(row, "imported_at"),
                                row.getString("actor"),
                                row.getBoolean("refused"),
                                row.getString("summary")),
                        offset,
                        limit);
    }

    public static ImportReport report(Handle handle, long id) {
        return handle.select("SELECT report FROM import_log WHERE id = ? AND report IS NOT NULL", id)
                .map((row, context) -> StoredJson.unpack(row.getBytes("report"), ImportReport.class))
                .findOne()
                .orElseThrow(() -> new MissingException(
                        "There is no report of import " + id + ". Take its number from the list of imports."));
    }

    static void record(Handle handle, Instant at, String actor, String summary, @Nullable ImportReport report) {
        long id = handle.createUpdate("INSERT INTO import_log (imported_at, actor, summary) VALUES (?, ?, ?)")
                .bind(0, at)
                .bind(1, actor)
                .bind(2, summary)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(Long.class)
                .one();
        if (report != null) {
            handle.execute("UPDATE import_log SET report = ? WHERE id = ?", StoredJson.pack(report), id);
        }
        handle.execute("DELETE FROM import_log WHERE id <= ?", id - ENTRIES_KEPT);
    }

    static RevisedMemory memory(Handle handle) {
        return handle.select("SELECT revision, content FROM import_memory")
                .map((row, context) -> new RevisedMemory(
                        Optional.ofNullable(row.getBytes("content"))
                                .map(packed -> StoredJson.unpack(packed, CompanyMemory.class))
                                .orElse(CompanyMemory.NONE),
                        row.getLong("revision")))
                .findOne()
                .orElse(new RevisedMemory(CompanyMemory.NONE, 0));
    }

    /** Makes imports take turns, on every node. Take it before the lock of any group. */
    static RevisedMemory lock(Handle handle) {
        handle.execute("INSERT INTO import_memory (id, revision) VALUES (1, 0) ON CONFLICT DO NOTHING");
        handle.execute("UPDATE import_memory SET revision = revision");
        return memory(handle);
    }

    /** A fault changes nothing that a reading of files rests on, so the revision stays. */
    static void rememberFault(Handle handle, CompanyMemory memory) {
        handle.execute("UPDATE import_memory SET content = ?", StoredJson.pack(memory));
    }

    static void remember(Handle handle, CompanyMemory memory) {
        handle.execute("UPDATE import_memory SET revision = revision + 1, content = ?", StoredJson.pack(memory));
    }
}
