package org.jointly.engine.proposal;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.proposal.internal.PauseSwitch;
import org.jointly.engine.proposal.internal.WeekListRows;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.store.Database;

/**
 * Pauses and resumes the site's automatic approval and delivery. Runs and planners go on meanwhile, and what planners
 * approve is kept back. Public API.
 */
public final class Pauses {
    private final Database database;
    private final PauseSwitch pauseSwitch;
    private final Site site;
    private final AuditTrail audit;

    public Pauses(Database database, PauseSwitch pauseSwitch, Site site, AuditTrail audit) {
        this.database = database;
        this.pauseSwitch = pauseSwitch;
        this.site = site;
        this.audit = audit;
    }

    public Optional<Pause> current() {
        return pauseSwitch.current();
    }

    /** Starts a pause, unless one is in force, and returns the one that is. */
    public Pause pause(String reason, String actor) {
        String why = Phrases.typed("reason", reason);
        return pauseSwitch.start(Pause.Cause.ADMINISTRATOR, (actor + " paused them. " + why).strip(), actor);
    }

    /**
     * Ends the pause, and takes the clock to be right. Proposals of weeks still to come are set aside, so that those
     * weeks can be decided. Approved ones stay as they are, and count as on order. With no pause, nothing changes.
     */
    public void resume(String actor) {
        database.update(handle -> {
            if (pauseSwitch.end(handle)) {
                int groups = forgetTheFuture(handle, actor);
                audit.record(
                        actor,
                        "orders.resumed",
                        null,
                        groups == 0 ? "" : "Groups whose proposals for weeks still to come were set aside: " + groups);
            }
        });
    }

    private int forgetTheFuture(Handle handle, String actor) {
        Instant now = site.now();
        LocalDate monday = site.thisWeek().monday();
        List<String> groups = handle.select(
                        "SELECT DISTINCT group_id FROM proposal WHERE live_week > ? ORDER BY group_id", monday)
                .mapTo(String.class)
                .list();
        for (String group : groups) {
            GroupTable.lock(handle, group);
            handle.execute(
                    "UPDATE proposal SET status = 'SUPERSEDED', revision = revision + 1, changed_at = ?, changed_by = ?"
                            + " WHERE group_id = ? AND live_week > ? AND approved_on IS NULL",
                    now,
                    actor,
                    group,
                    monday);
            handle.execute("UPDATE proposal SET live_week = NULL WHERE group_id = ? AND live_week > ?", group, monday);
            handle.execute(
                    "UPDATE item_group SET proposal_id = NULL, status = NULL, order_value = 0, urgency = 0 WHERE id = ?",
                    group);
            WeekListRows.refresh(handle, group);
        }
        handle.execute("UPDATE proposal SET next_attempt_at = ? WHERE status = 'APPROVED' AND NOT claimed", now);
        handle.execute(
                "UPDATE weekly_run SET scheduled_week = NULL, retry_at = NULL, finished_at = COALESCE(finished_at, ?)"
                        + " WHERE week > ?",
                now,
                monday);
        if (site.scheduledSince().isAfter(now)) {
            handle.execute("UPDATE setting SET content = ? WHERE name = 'scheduled-since'", StoredJson.text(now));
        }
        return groups.size();
    }
}
