package org.jointly.engine.checks.internal;

import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.site.internal.StoredJson;

/** Stores each proposal's {@link CheckRecord}. A failed week has none, nor has a proposal of release 1.0.0. */
public final class CheckTable {
    private CheckTable() {}

    public static CheckRecord of(Handle handle, long proposalId) {
        return handle.select("SELECT content FROM proposal_check WHERE proposal_id = ?", proposalId)
                .map((row, context) -> StoredJson.unpack(row.getBytes("content"), CheckRecord.class))
                .findOne()
                .orElse(CheckRecord.NONE);
    }

    /** The group's latest proposal that has a record. */
    public static Optional<Long> latestId(Handle handle, String group) {
        return handle.select("SELECT MAX(proposal_id) FROM proposal_check WHERE group_id = ?", group)
                .mapTo(Long.class)
                .findOne();
    }

    public static CheckRecord latest(Handle handle, String group) {
        return latestId(handle, group).map(id -> of(handle, id)).orElse(CheckRecord.NONE);
    }

    /** Call it under the group's lock. */
    public static void write(Handle handle, String group, long proposalId, CheckRecord checks) {
        byte[] content = StoredJson.pack(checks);
        if (handle.execute("UPDATE proposal_check SET content = ? WHERE proposal_id = ?", content, proposalId) == 0) {
            handle.execute(
                    "INSERT INTO proposal_check (content, proposal_id, group_id) VALUES (?, ?, ?)",
                    content,
                    proposalId,
                    group);
        }
    }
}
