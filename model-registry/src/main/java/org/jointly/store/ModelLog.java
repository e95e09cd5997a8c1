package org.jointly.store;

import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jointly.store.ModelEvent.Action;
import org.jspecify.annotations.Nullable;

/** One group's lines in the table {@code model_log}, which is only ever added to. */
record ModelLog(Handle handle, Clock clock, String group) {
    void add(Action action, @Nullable Integer version, @Nullable Integer previous, String actor, String reason) {
        handle.createUpdate("""
                        INSERT INTO model_log (group_id, logged_at, actor, action, version, previous_version, reason)
                        VALUES (:group, :at, :actor, :action, :version, :previous, :reason)""")
                .bind("group", group)
                .bind("at", clock.instant())
                .bind("actor", actor)
                .bind("action", action.name())
                .bind("version", version)
                .bind("previous", previous)
                .bind("reason", RegistryRows.reason(reason))
                .execute();
    }

    List<ModelEvent> newestFirst(int offset, int limit) {
        return handle.select(
                        "SELECT * FROM model_log WHERE group_id = ? ORDER BY id DESC LIMIT ? OFFSET ?",
                        group,
                        limit,
                        offset)
                .map((row, context) -> new ModelEvent(
                        row.getLong("id"),
                        group,
                        RegistryRows.instant(row, "logged_at"),
                        row.getString("actor"),
                        Action.valueOf(row.getString("action")),
                        row.getObject("version", Integer.class),
                        row.getObject("previous_version", Integer.class),
                        row.getString("reason")))
                .list();
    }

    /** The champion before the present one. Each rollback undoes one promotion, so a second goes further back. */
    Optional<Integer> formerChampion() {
        Deque<Integer> champions = new ArrayDeque<>();
        List<ModelEvent> events = newestFirst(0, Integer.MAX_VALUE);
        for (int i = events.size() - 1; i >= 0; i--) {
            ModelEvent event = events.get(i);
            switch (event.action()) {
                case PROMOTED, FORCED -> champions.push(Objects.requireNonNull(event.version()));
                case ROLLED_BACK -> champions.pop();
                case PUBLISHED, CHALLENGER_SET -> {}
            }
        }
        return champions.stream().skip(1).findFirst();
    }
}
