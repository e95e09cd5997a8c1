package org.jointly.engine.forecast.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.forecast.DemandReplay;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.StoredJson;

/** The server's replays of the demand network. Each version has at least one, from its publication. */
public final class ReplayTable {
    private ReplayTable() {}

    /** It takes the place of any that would serve from the same week or a later one. */
    public static void write(Handle handle, int version, DemandReplay replay) {
        LocalDate from = replay.servesFrom().monday();
        handle.execute("DELETE FROM demand_replay WHERE version = ? AND serves_from >= ?", version, from);
        handle.execute(
                "INSERT INTO demand_replay (version, serves_from, replayed_at, content) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                version,
                from,
                replay.at(),
                StoredJson.text(replay));
    }

    /** The newest first. */
    public static List<DemandReplay> latest(Handle handle, int version, int limit) {
        return handle.select(
                        "SELECT content FROM demand_replay WHERE version = ? ORDER BY serves_from DESC LIMIT ?",
                        version,
                        limit)
                .mapTo(String.class)
                .map(json -> StoredJson.parse(json, DemandReplay.class))
                .list();
    }

    /** Empty for a week before the version was published. */
    static Optional<DemandReplay> serving(Handle handle, int version, Week week) {
        return handle.select(
                        "SELECT content FROM demand_replay WHERE version = ? AND serves_from <= ? ORDER BY serves_from DESC LIMIT 1",
                        version,
                        week.monday())
                .mapTo(String.class)
                .findOne()
                .map(json -> StoredJson.parse(json, DemandReplay.class));
    }
}
