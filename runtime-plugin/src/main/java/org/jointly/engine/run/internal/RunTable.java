package org.jointly.engine.run.internal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.run.Run;
import org.jointly.engine.run.RunResult;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.PagedQuery;
import org.jointly.engine.site.internal.TimeColumns;
import org.jointly.store.Database;
import org.jointly.store.MissingException;
import org.jspecify.annotations.Nullable;

/** The runs and their groups. These rows say what is left to do, so any node can take a run up at any point. */
public final class RunTable {
    private static final int BATCH_SIZE = 20;
    private static final Duration RETRY_AFTER = Duration.ofMinutes(5);

    /** The proposals stay for good; a run's own list of results does not. */
    private static final Duration KEPT = Duration.ofDays(90);

    public record Batch(long run, int number) {}

    private final Database database;

    public RunTable(Database database) {
        this.database = database;
    }

    /** Empty if that start of the schedule already has its run. */
    Optional<Long> insert(Week week, @Nullable Week scheduledWeek, boolean dryRun, String actor, Instant now) {
        return database.transaction(handle -> {
            String old = " IN (SELECT id FROM weekly_run WHERE finished_at < ?)";
            handle.execute("DELETE FROM run_group WHERE run_id" + old, now.minus(KEPT));
            handle.execute("DELETE FROM weekly_run WHERE finished_at < ?", now.minus(KEPT));
            return handle.createUpdate("INSERT INTO weekly_run (week, scheduled_week, dry_run, started_by, started_at)"
                            + " VALUES (:week, :scheduled, :dry, :actor, :now) ON CONFLICT DO NOTHING")
                    .bind("week", week.monday())
                    .bindByType("scheduled", scheduledWeek == null ? null : scheduledWeek.monday(), LocalDate.class)
                    .bind("dry", dryRun)
                    .bind("actor", actor)
                    .bind("now", now)
                    .executeAndReturnGeneratedKeys("id")
                    .mapTo(Long.class)
                    .findOne();
        });
    }

    boolean serves(Week scheduledWeek) {
        return !ids("scheduled_week = ?", scheduledWeek.monday()).isEmpty();
    }

    public Run get(long id) {
        return database.read(handle -> handle.select("SELECT * FROM weekly_run WHERE id = ?", id)
                .map((row, context) -> run(handle, row))
                .findOne()
                .orElseThrow(() ->
                        new MissingException("There is no run " + id + ". Take its number from the list of runs.")));
    }

    public Page<Run> list(int offset, int limit) {
        return database.read(handle -> PagedQuery.of("weekly_run")
                .page(handle, "*", "id DESC", (row, context) -> run(handle, row), offset, limit));
    }

    public Page<RunResult> results(long run, int offset, int limit) {
        return database.read(handle -> PagedQuery.of("run_group")
                .equal("run_id", run)
                .where("outcome IS NOT NULL")
                .page(
                        handle,
                        "*",
                        "CASE WHEN outcome IN ('FAILED', 'ERP_UNAVAILABLE') THEN 0 ELSE 1 END, order_value DESC, group_id",
                        (row, context) -> new RunResult(
                                row.getString("group_id"),
                                RunResult.Outcome.valueOf(row.getString("outcome")),
                                row.getObject("proposal_id", Long.class),
                                row.getString("policy"),
                                row.getDouble("order_value"),
                                row.getString("reason")),
                        offset,
                        limit));
    }

    List<Long> unfinished() {
        return ids("finished_at IS NULL");
    }

    boolean isListed(long run) {
        return !ids("id = ? AND listed", run).isEmpty();
    }

    void reopenGroups(long run) {
        database.update(handle -> handle.execute("UPDATE run_group SET outcome = NULL WHERE run_id = ?", run));
    }

    /** Gives the run each active group that it does not have yet. */
    void listGroups(long run, @Nullable String failure) {
        database.update(handle -> {
            if (handle.execute(
                            "UPDATE weekly_run SET listed = TRUE, failure = ? WHERE id = ? AND NOT listed",
                            failure,
                            run)
                    == 0) {
                return;
            }
            Set<String> known = handle.select("SELECT group_id FROM run_group WHERE run_id = ?", run)
                    .mapTo(String.class)
                    .set();
            List<String> groups = handle.select("SELECT id FROM item_group WHERE " + GroupTable.ACTIVE + " ORDER BY id")
                    .mapTo(String.class)
                    .filter(group -> !known.contains(group))
                    .list();
            PreparedBatch rows =
                    handle.prepareBatch("INSERT INTO run_group (run_id, group_id, batch) VALUES (?, ?, ?)");
            for (int i = 0; i < groups.size(); i++) {
                rows.add(run, groups.get(i), (known.size() + i) / BATCH_SIZE);
            }
            rows.execute();
        });
    }

    List<Batch> openBatches(long run) {
        return database.read(handle -> handle.select(
                        "SELECT DISTINCT batch FROM run_group WHERE run_id = ? AND outcome IS NULL ORDER BY batch", run)
                .map((row, context) -> new Batch(run, row.getInt("batch")))
                .list());
    }

    List<String> openGroups(Batch batch) {
        return database.read(handle -> handle.select(
                        "SELECT group_id FROM run_group WHERE run_id = ? AND batch = ? AND outcome IS NULL"
                                + " ORDER BY group_id",
                        batch.run(),
                        batch.number())
                .mapTo(String.class)
                .list());
    }

    /** Stores results, and ends the run if they were its last. Under the run's lock, so that someone sees the last. */
    void record(long run, List<RunResult> results, Instant now) {
        database.update(handle -> {
            handle.select("SELECT id FROM weekly_run WHERE id = ? FOR UPDATE", run)
                    .mapTo(Long.class)
                    .list();
            for (RunResult result : results) {
                handle.createUpdate(
                                "UPDATE run_group SET outcome = :outcome, proposal_id = :proposal, policy = :policy,"
                                        + " order_value = :value, reason = :reason WHERE run_id = :run AND group_id = :group")
                        .bind("outcome", result.outcome())
                        .bind("proposal", result.proposalId())
                        .bind("policy", result.policy())
                        .bind("value", result.value())
                        .bind("reason", result.reason())
                        .bind("run", run)
                        .bind("group", result.group())
                        .execute();
            }
            if (!has(handle, run, "outcome IS NULL")) {
                boolean unread = has(handle, run, "outcome = 'ERP_UNAVAILABLE'");
                handle.execute(
                        "UPDATE weekly_run SET finished_at = ? WHERE id = ? AND listed AND finished_at IS NULL",
                        now,
                        run);
                handle.execute(
                        "UPDATE weekly_run SET retry_at = ? WHERE id = ? AND listed AND NOT dry_run"
                                + " AND (failure IS NOT NULL OR ?)",
                        now.plus(RETRY_AFTER),
                        run,
                        unread);
            }
        });
    }

    /** Reopens the runs that the ERP let down, for the groups it let down. A later run or a new week ends the tries. */
    void reopenDue(Week thisWeek, Instant now) {
        for (long run : ids("retry_at <= ?", now)) {
            database.update(handle -> {
                int reopened = handle.execute(
                        "UPDATE weekly_run SET finished_at = NULL, listed = FALSE WHERE id = ? AND retry_at <= ?"
                                + " AND week = ? AND id = (SELECT MAX(id) FROM weekly_run WHERE NOT dry_run)",
                        run,
                        now,
                        thisWeek.monday());
                handle.execute("UPDATE weekly_run SET retry_at = NULL WHERE id = ? AND retry_at <= ?", run, now);
                if (reopened == 1) {
                    handle.execute(
                            "UPDATE run_group SET outcome = NULL WHERE run_id = ? AND outcome = 'ERP_UNAVAILABLE'",
                            run);
                }
            });
        }
    }

    private List<Long> ids(String condition, Object... values) {
        return database.read(
                handle -> handle.select("SELECT id FROM weekly_run WHERE " + condition + " ORDER BY id", values)
                        .mapTo(Long.class)
                        .list());
    }

    private static boolean has(Handle handle, long run, String condition) {
        return handle.select("SELECT 1 FROM run_group WHERE run_id = ? AND " + condition + " LIMIT 1", run)
                .mapTo(Integer.class)
                .findOne()
                .isPresent();
    }

    /** The run without its counts, which take a pass over its groups. */
    Run heading(long id) {
        return database.read(handle -> handle.select("SELECT * FROM weekly_run WHERE id = ?", id)
                .map((row, context) -> run(row, new Run.Progress(0, 0, 0, 0, 0)))
                .one());
    }

    private static Run run(Handle handle, ResultSet row) throws SQLException {
        Run.Progress progress = handle.select("""
                        SELECT COUNT(*), COUNT(outcome), COUNT(*) FILTER (WHERE outcome = 'ORDER'),
                            COUNT(*) FILTER (WHERE outcome IN ('FAILED', 'ERP_UNAVAILABLE')),
                            SUM(order_value) FILTER (WHERE outcome = 'ORDER')
                        FROM run_group WHERE run_id = ?""", row.getLong("id"))
                .map((sums, context) -> new Run.Progress(
                        sums.getInt(1), sums.getInt(2), sums.getInt(3), sums.getInt(4), sums.getDouble(5)))
                .one();
        return run(row, progress);
    }

    private static Run run(ResultSet row, Run.Progress progress) throws SQLException {
        return new Run(
                row.getLong("id"),
                TimeColumns.week(row, "week"),
                row.getObject("scheduled_week") != null,
                row.getBoolean("dry_run"),
                row.getString("started_by"),
                TimeColumns.instant(row, "started_at"),
                TimeColumns.instantOrNull(row, "finished_at"),
                TimeColumns.instantOrNull(row, "retry_at"),
                row.getString("failure"),
                progress);
    }
}
