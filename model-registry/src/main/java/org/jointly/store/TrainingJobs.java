package org.jointly.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;
import org.jointly.problem.Problem;
import org.jointly.problem.ProblemFile;
import org.jointly.store.TrainingJob.State;
import org.jspecify.annotations.Nullable;

/** The queue that the plugin fills and {@link TrainingWorker}s empty. A group has one open job at most. */
public final class TrainingJobs {
    static final String TASK_TABLE = "training_tasks";
    static final String TASK = "train";

    private static final String SELECT = "SELECT id, group_id, requested_at, requested_by, state, attempts, worker, "
            + "version, message FROM training_job ";

    private final Database database;
    private final Clock clock;

    public TrainingJobs(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Queues a job, or returns the group's open one. One that has not started yet takes the newer problem. */
    public TrainingJob enqueue(String group, Problem problem, String actor) {
        RegistryRows.group(group);
        String json = ProblemFile.toJson(problem);
        return database.transaction(handle -> {
            int added = handle.execute("""
                    INSERT INTO training_job (group_id, open_group, problem, requested_at, requested_by, state, attempts, message)
                    VALUES (?, ?, ?, ?, ?, 'WAITING', 0, '') ON CONFLICT DO NOTHING""", group, group, json, clock.instant(), actor);
            TrainingJob job = latest(group).orElseThrow();
            if (added == 0) {
                handle.execute(
                        "UPDATE training_job SET problem = ? WHERE id = ? AND state = 'WAITING'", json, job.id());
            } else {
                // db-scheduler's client would write in a transaction of its own, and a crash could part the two rows.
                handle.execute(
                        "INSERT INTO " + TASK_TABLE + " (task_name, task_instance, execution_time, picked, version) "
                                + "VALUES (?, ?, CURRENT_TIMESTAMP, FALSE, 1)",
                        TASK,
                        Long.toString(job.id()));
            }
            return job;
        });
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

    /** Starts another attempt, unless the job has ended. Any earlier attempt can no longer {@link #settle} it. */
    Optional<TrainingJob> start(long id, String worker) {
        return database.transaction(handle -> {
            int started = handle.execute("""
                    UPDATE training_job SET state = 'RUNNING', attempts = attempts + 1, worker = ?
                    WHERE id = ? AND open_group IS NOT NULL""", worker, id);
            return started == 0
                    ? Optional.empty()
                    : handle.select(SELECT + "WHERE id = ?", id)
                            .map(TrainingJobs::toJob)
                            .findOne();
        });
    }

    Problem problem(TrainingJob job) {
        return ProblemFile.parse(
                database.read(handle -> handle.select("SELECT problem FROM training_job WHERE id = ?", job.id())
                        .mapTo(String.class)
                        .one()));
    }

    /** Records how an attempt ended, and returns false if another worker has taken the job over since. */
    boolean settle(TrainingJob attempt, State state, @Nullable Integer version, String message) {
        return database.transaction(handle -> handle.createUpdate("""
                                UPDATE training_job SET state = :state, open_group = :open, version = :version, message = :message
                                WHERE id = :id AND attempts = :attempts""")
                        .bind("state", state.name())
                        .bind("open", state == State.WAITING ? attempt.group() : null)
                        .bind("version", version)
                        .bind("message", message)
                        .bind("id", attempt.id())
                        .bind("attempts", attempt.attempts())
                        .execute()
                == 1);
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
                row.getString("message"));
    }
}
