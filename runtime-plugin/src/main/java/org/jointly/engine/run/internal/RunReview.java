package org.jointly.engine.run.internal;

import org.jointly.engine.decision.Training;
import org.jointly.store.Database;

/** Has the networks reviewed once after each run, when no other is under way, so that a replay never holds up a proposal. */
public final class RunReview {
    private final Database database;
    private final Training training;
    private volatile long reviewed;

    public RunReview(Database database, Training training) {
        this.database = database;
        this.training = training;
    }

    void afterRuns() {
        long last =
                database.read(handle -> handle.select("SELECT COALESCE(MAX(id), 0) FROM weekly_run WHERE NOT dry_run"
                                + " AND NOT EXISTS (SELECT 1 FROM weekly_run WHERE finished_at IS NULL)")
                        .mapTo(Long.class)
                        .one());
        if (last > reviewed) {
            reviewed = last; // A review that fails waits for the next run, and not for the next heartbeat.
            training.review();
        }
    }
}
