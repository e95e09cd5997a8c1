package org.jointly.store;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Which worker has which job. A worker holds a job for as long as it keeps reporting, and each call names its attempt, so
 * one that was taken over can change nothing. Not public API.
 */
public final class TrainingLeases {
    /** A job that kills its workers, by exhausting their memory for example, must not do so for ever. */
    private static final int MAX_ATTEMPTS = 5;

    private static final String FREE = "open_group IS NOT NULL AND (lease_until IS NULL OR lease_until < :now)";

    /**
     * What became of a job's bundle.
     *
     * @param refusal why it was not promoted, or null if it was
     */
    public record Delivered(int version, @Nullable String refusal) {}

    private final Database database;
    private final Clock clock;
    private final TrainingJobs jobs;
    private final ModelRegistry registry;
    private final AuditWriter audit;

    public TrainingLeases(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.jobs = new TrainingJobs(database, clock);
        this.registry = new ModelRegistry(database, clock);
        this.audit = new AuditWriter(database, clock);
    }

    /**
     * Starts an attempt at the oldest job that waits, or whose lease has ended.
     *
     * @param alsoDemand whether the worker can train the demand network, which then comes first
     */
    public Optional<TrainingJob> take(String worker, Duration lease, boolean alsoDemand) {
        while (true) {
            Optional<Long> next = database.read(handle -> handle.createQuery("SELECT id FROM training_job WHERE " + FREE
                            + (alsoDemand ? "" : " AND group_id <> ''") + " ORDER BY group_id <> '', id LIMIT 1")
                    .bind("now", clock.instant())
                    .mapTo(Long.class)
                    .findOne());
            if (next.isEmpty()) {
                return Optional.empty();
            }
            Optional<TrainingJob> started = database.transaction(handle -> start(handle, next.get(), worker, lease));
            if (started.isPresent()) {
                return started;
            }
        }
    }

    /** Records progress and extends the lease. */
    public TrainingJob renew(long id, int attempt, Duration lease, String stage, double progress) {
        return database.transaction(handle -> {
            hold(handle, id, attempt);
            handle.execute(
                    "UPDATE training_job SET lease_until = ?, stage = ?, progress = ? WHERE id = ?",
                    clock.instant().plus(lease),
                    stage,
                    progress,
                    id);
            return jobs.get(id);
        });
    }

    /** Ends an attempt. With {@code again}, the job waits for another unless it has had its last. */
    public TrainingJob fail(long id, int attempt, String message, boolean again) {
        return database.transaction(handle -> {
            TrainingJob job = hold(handle, id, attempt);
            return again && attempt < MAX_ATTEMPTS
                    ? settle(handle, job, TrainingJob.State.WAITING, null, message)
                    : settle(handle, job, TrainingJob.State.FAILED, null, again ? givenUp(message) : message);
        });
    }

    /** Ends a job that has not ended yet. Its worker stops at its next report. */
    public TrainingJob cancel(long id, String actor) {
        return database.transaction(handle -> {
            TrainingJob job = lock(handle, id);
            if (job.hasEnded()) {
                return job;
            }
            audit.record(actor, "training.cancelled", job.trainsDemand() ? null : job.group(), "Job " + id);
            return settle(handle, job, TrainingJob.State.FAILED, null, "Cancelled by " + actor + ".");
        });
    }

    /** Publishes a group's bundle, and promotes it if the cost gate allows. */
    public TrainingJob finishGroup(long id, int attempt, byte[] bundle) {
        return finish(id, attempt, (job, champion) -> {
            String actor = "worker " + job.worker();
            Publication publication = registry.publish(job.group(), bundle, actor);
            audit.published(actor, job.group(), publication);
            int number = publication.version().number();
            try {
                String reason = "Training requested by " + job.requestedBy();
                Roles before = registry.roles(job.group());
                Roles after = registry.promote(job.group(), number, champion.orElse(null), false, actor, reason);
                audit.rolesChanged(actor, "model.promoted", job.group(), before, after, reason);
                return new Delivered(number, null);
            } catch (ConflictException e) {
                return new Delivered(number, e.getMessage());
            }
        });
    }

    /**
     * The version, its promotion and the job's end are one transaction, so a kill cannot publish a job twice. An attempt
     * that has already finished changes nothing, so a lost answer can be asked for again.
     *
     * @param publish takes the job, and the champion as the attempt began
     */
    public TrainingJob finish(long id, int attempt, BiFunction<TrainingJob, Optional<Integer>, Delivered> publish) {
        return database.transaction(handle -> {
            TrainingJob job = lock(handle, id);
            if (job.state() == TrainingJob.State.DONE && job.attempts() == attempt) {
                return job;
            }
            hold(handle, id, attempt);
            Delivered result = publish.apply(
                    job,
                    handle.select(
                                    "SELECT champion_at_start FROM training_job WHERE id = ? AND champion_at_start IS NOT NULL",
                                    id)
                            .mapTo(Integer.class)
                            .findOne());
            return settle(
                    handle,
                    job,
                    TrainingJob.State.DONE,
                    result.version(),
                    "Version " + result.version()
                            + (result.refusal() == null
                                    ? " became the champion."
                                    : " became the challenger. " + result.refusal()));
        });
    }

    private Optional<TrainingJob> start(Handle handle, long id, String worker, Duration lease) {
        TrainingJob job = lock(handle, id);
        Instant now = clock.instant();
        if (job.hasEnded() || (job.leaseUntil() != null && !job.leaseUntil().isBefore(now))) {
            return Optional.empty();
        }
        String message = job.state() == TrainingJob.State.RUNNING
                ? "Worker " + job.worker() + " stopped reporting."
                : job.message();
        if (job.attempts() >= MAX_ATTEMPTS) {
            settle(handle, job, TrainingJob.State.FAILED, null, givenUp(message));
            return Optional.empty();
        }
        handle.createUpdate("""
                UPDATE training_job SET state = 'RUNNING', attempts = attempts + 1, worker = :worker, message = :message,
                    lease_until = :until, stage = '', progress = 0, champion_at_start = :champion
                WHERE id = :id""")
                .bind("worker", worker)
                .bind("message", message)
                .bind("until", now.plus(lease))
                .bind("champion", registry.roles(job.group()).champion())
                .bind("id", id)
                .execute();
        return Optional.of(jobs.get(id));
    }

    private TrainingJob hold(Handle handle, long id, int attempt) {
        TrainingJob job = lock(handle, id);
        if (job.state() != TrainingJob.State.RUNNING || job.attempts() != attempt) {
            throw new ConflictException(("Attempt " + attempt + " at job " + id + " is no longer running. "
                            + (job.state() == TrainingJob.State.RUNNING
                                    ? "Worker " + job.worker() + " has the job."
                                    : job.message()))
                    .strip());
        }
        return job;
    }

    private TrainingJob lock(Handle handle, long id) {
        handle.select("SELECT id FROM training_job WHERE id = ? FOR UPDATE", id)
                .mapTo(Long.class)
                .list();
        return jobs.get(id);
    }

    private TrainingJob settle(
            Handle handle, TrainingJob job, TrainingJob.State state, @Nullable Integer version, String message) {
        handle.createUpdate("""
                UPDATE training_job SET state = :state, open_group = :open, version = :version, message = :message,
                    lease_until = NULL, stage = '', progress = 0
                WHERE id = :id""")
                .bind("state", state.name())
                .bind("open", state == TrainingJob.State.WAITING ? job.group() : null)
                .bind("version", version)
                .bind("message", message)
                .bind("id", job.id())
                .execute();
        return jobs.get(job.id());
    }

    private static String givenUp(String message) {
        return ("Given up after " + MAX_ATTEMPTS + " attempts. " + message).strip();
    }
}
