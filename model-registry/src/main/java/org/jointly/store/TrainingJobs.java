package org.jointly.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.problem.ProblemFile;
import org.jointly.store.TrainingJob.State;

/** The queue that the plugin fills and workers empty through {@link TrainingLeases}. Each network has one open job at most. */
public final class TrainingJobs {
    private static final String SELECT = "SELECT id, group_id, requested_at, requested_by, state, attempts, worker, "
            + "version, message, stage, progress, lease_until FROM training_job ";

    private final Database database;
    private final Clock clock;

    public TrainingJobs(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Queues a job, or returns the group's open one. One that has not started yet takes the newer problem. */
    public TrainingJob enqueue(String group, Problem problem, String actor) {
        return enqueue(RegistryRows.group(group), ProblemFile.toJson(problem), actor);
    }

    /** Queues a job for the site's demand network, or returns its open one. It trains on the sales of the day that it starts. */
    public TrainingJob enqueueDemand(String actor) {
        return enqueue(DemandRegistry.SITE, "", actor);
    }

    private TrainingJob enqueue(String group, String json, String actor) {
        return database.transaction(handle -> {
            int added = handle.execute("""
                    INSERT INTO training_job (group_id, open_group, problem, requested_at, requested_by, state, attempts, message)
                    VALUES (?, ?, ?, ?, ?, 'WAITING', 0, '') ON CONFLICT DO NOTHING""", group, group, json, clock.instant(), actor);
            TrainingJob job = latest(group).orElseThrow();
            if (added == 0) {
                handle.execute(
                        "UPDATE training_job SET problem = ? WHERE id = ? AND state = 'WAITING'", json, job.id());
            }
            return job;
        });
    }

    public TrainingJob get(long id) {
        return database.read(handle -> handle.select(SELECT + "WHERE id = ?", id)
                        .map(TrainingJobs::toJob)
                        .findOne())
                .orElseThrow(() -> new MissingException(
                        "There is no training job " + id + ". Take its number from the list of jobs."));
    }

    public Optional<TrainingJob> latest(String group) {
        return database.read(handle -> handle.select(SELECT + "WHERE group_id = ? ORDER BY id DESC LIMIT 1", group)
                .map(TrainingJobs::toJob)
                .findOne());
    }

    /** Newest first. */
    public List<TrainingJob> list(int offset, int limit) {
        return database.read(handle -> handle.select(SELECT + "ORDER BY id DESC LIMIT ? OFFSET ?", limit, offset)
                .map(TrainingJobs::toJob)
                .list());
    }

    public int count() {
        return count("SELECT COUNT(*) FROM training_job");
    }

    /** The jobs that are waiting or running. */
    public int openCount() {
        return count("SELECT COUNT(open_group) FROM training_job");
    }

    /** What a group's job trains for. */
    public Problem problem(TrainingJob job) {
        if (job.trainsDemand()) {
            throw new InputException("Job " + job.id()
                    + " trains the demand network, which has no problem file. Read the site's sales instead.");
        }
        return ProblemFile.parse(
                database.read(handle -> handle.select("SELECT problem FROM training_job WHERE id = ?", job.id())
                        .mapTo(String.class)
                        .one()));
    }

    private int count(String query) {
        return database.read(
                handle -> handle.createQuery(query).mapTo(Integer.class).one());
    }

    private static TrainingJob toJob(ResultSet row, StatementContext unused) throws SQLException {
        return new TrainingJob(
                row.getLong("id"),
                row.getString("group_id"),
                RegistryRows.instant(row, "requested_at"),
                row.getString("requested_by"),
                State.valueOf(row.getString("state")),
                row.getInt("attempts"),
                row.getString("worker"),
                row.getObject("version", Integer.class),
                row.getString("message"),
                row.getString("stage"),
                row.getDouble("progress"),
                row.getObject("lease_until") == null ? null : RegistryRows.instant(row, "lease_until"));
    }
}
