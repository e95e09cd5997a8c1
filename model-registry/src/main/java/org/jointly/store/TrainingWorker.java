package org.jointly.store;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jointly.bundle.Bundle;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.store.TrainingJob.State;

/**
 * Takes training jobs one at a time, publishes each result, and promotes it if the cost gate allows. Any number of
 * workers can share a database. When one misses four heartbeats, another starts its job again.
 */
public final class TrainingWorker implements AutoCloseable {
    /** A job that kills its workers, by exhausting their memory for example, must not do so for ever. */
    static final int MAX_ATTEMPTS = 5;

    private static final int MISSED_HEARTBEATS = 4;

    private final Database database;
    private final TrainingJobs jobs;
    private final ModelRegistry registry;
    private final AuditWriter audit;
    private final String name;
    private final Function<Problem, Bundle> trainer;
    private final Consumer<String> report;
    private final Scheduler scheduler;

    /**
     * A worker that waits for {@link #start}.
     *
     * @param heartbeat how often it looks for jobs, and shows that it is alive
     * @param report receives a sentence when a job starts or ends
     */
    public TrainingWorker(
            Database database,
            String name,
            Duration heartbeat,
            Function<Problem, Bundle> trainer,
            Consumer<String> report) {
        this.database = database;
        this.jobs = new TrainingJobs(database, Clock.systemUTC());
        this.registry = new ModelRegistry(database, Clock.systemUTC());
        this.audit = new AuditWriter(database, Clock.systemUTC());
        this.name = name;
        this.trainer = trainer;
        this.report = report;
        this.scheduler = Scheduler.create(
                        database.dataSource(),
                        Tasks.oneTime(TrainingJobs.TASK)
                                .onFailure(new FailureHandler.OnFailureRetryLater<>(heartbeat))
                                .execute((task, context) -> jobs.start(Long.parseLong(task.getId()), name)
                                        .ifPresent(this::attempt)))
                .tableName(TrainingJobs.TASK_TABLE)
                .schedulerName(new SchedulerName.Fixed(name))
                .threads(1)
                .pollingInterval(heartbeat)
                .heartbeatInterval(heartbeat)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(2))
                .build();
    }

    public void start() {
        scheduler.start();
    }

    /** Stops taking jobs. One that is running is interrupted and left for another worker. */
    @Override
    public synchronized void close() {
        if (!scheduler.getSchedulerState().isShuttingDown()) {
            scheduler.stop();
        }
    }

    private void attempt(TrainingJob job) {
        if (job.attempts() > MAX_ATTEMPTS) {
            end(job, State.FAILED, ("Given up after " + MAX_ATTEMPTS + " attempts. " + job.message()).strip());
            return;
        }
        report.accept("Training " + job.group() + " (job " + job.id() + ", attempt " + job.attempts() + ")");
        try {
            Integer champion = registry.roles(job.group()).champion();
            byte[] bundle = trainer.apply(jobs.problem(job)).toBytes();
            report.accept(job.group() + ": " + publish(job, bundle, Optional.ofNullable(champion)));
        } catch (InputException e) {
            end(job, State.FAILED, e.getMessage());
        } catch (RuntimeException e) {
            boolean stopped =
                    Thread.interrupted() || scheduler.getSchedulerState().isShuttingDown();
            end(job, State.WAITING, stopped ? "Its worker was stopped." : "The last attempt failed: " + e);
            throw e;
        }
    }

    /** The version, its promotion and the job's end are one transaction, so a kill cannot publish a job twice. */
    private String publish(TrainingJob job, byte[] bundle, Optional<Integer> championAtStart) {
        return database.transaction(handle -> {
            if (!jobs.settle(job, State.DONE, null, "")) {
                return "Another worker has taken the job over.";
            }
            String actor = "worker " + name;
            Publication publication = registry.publish(job.group(), bundle, actor);
            audit.published(actor, job.group(), publication);
            int number = publication.version().number();
            String outcome = "Version " + number + " is the champion.";
            try {
                String reason = "Training requested by " + job.requestedBy();
                Roles before = registry.roles(job.group());
                Roles after = registry.promote(job.group(), number, championAtStart.orElse(null), false, actor, reason);
                audit.rolesChanged(actor, "model.promoted", job.group(), before, after, reason);
            } catch (ConflictException e) {
                outcome = "Version " + number + " is the challenger. " + e.getMessage();
            }
            jobs.settle(job, State.DONE, number, outcome);
            return outcome;
        });
    }

    private void end(TrainingJob job, State state, String message) {
        jobs.settle(job, state, null, message);
        report.accept(job.group() + ": " + message);
    }
}
