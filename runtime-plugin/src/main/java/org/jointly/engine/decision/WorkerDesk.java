package org.jointly.engine.decision;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jointly.engine.forecast.DemandNetworks;
import org.jointly.engine.forecast.internal.SitePatterns;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.forecast.SiteSales;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.problem.Problem;
import org.jointly.store.TrainingJob;
import org.jointly.store.TrainingJobs;
import org.jointly.store.TrainingLeases;

/**
 * What a worker asks of a server: a job, the data for it, and a place for progress and the result. A call that names an
 * attempt which has lost its job throws {@link org.jointly.store.ConflictException}. Not public API.
 */
public final class WorkerDesk {
    private static final int LONGEST_LEASE_SECONDS = 86_400;
    private static final int LONGEST_NAME = 100;

    /** The server's own replay of a bundle must not cost the worker its job. */
    private static final Duration JUDGING = Duration.ofMinutes(5);

    private final TrainingJobs jobs;
    private final TrainingLeases leases;
    private final DemandNetworks demand;
    private final SitePatterns patterns;
    private final Site site;
    private final Consumer<String> trained;

    /** One at a time, because a bundle near its limit needs much of a small heap. */
    private final Object checks = new Object();

    /** Tells {@code trained} of each group whose job has published a bundle. */
    public WorkerDesk(
            TrainingJobs jobs,
            TrainingLeases leases,
            DemandNetworks demand,
            SitePatterns patterns,
            Site site,
            Consumer<String> trained) {
        this.jobs = jobs;
        this.leases = leases;
        this.demand = demand;
        this.patterns = patterns;
        this.site = site;
        this.trained = trained;
    }

    public Optional<TrainingJob> take(String worker, int leaseSeconds) {
        if (worker.isBlank()) {
            throw new InputException("worker is empty. Give the worker a name, for the log.");
        }
        return leases.take(name("worker", worker), lease(leaseSeconds), true);
    }

    public int openCount() {
        return jobs.openCount();
    }

    public Problem problem(long job) {
        return jobs.problem(jobs.get(job));
    }

    /** The sample that the demand network learns from, and is judged on. */
    public SiteSales sales() {
        Week week = site.thisWeek();
        return SiteSales.of(patterns.sample(week), week.monday());
    }

    public TrainingJob renew(long job, int attempt, int leaseSeconds, String stage, double progress) {
        if (!(progress >= 0 && progress <= 1)) {
            throw new InputException("progress is " + Numbers.plain(progress)
                    + ", but must be from 0 to 1. Give the share of the stage that is done.");
        }
        return leases.renew(job, attempt, lease(leaseSeconds), name("stage", stage), progress);
    }

    public TrainingJob fail(long job, int attempt, String message, boolean again) {
        return leases.fail(job, attempt, Phrases.storable(message), again);
    }

    public TrainingJob cancel(long job, String actor) {
        return leases.cancel(job, actor);
    }

    /** Publishes the bundle, and promotes it if its gate allows. */
    public TrainingJob finish(long id, int attempt, byte[] bundle) {
        TrainingJob job = jobs.get(id);
        if (job.state() == TrainingJob.State.DONE && job.attempts() == attempt) {
            return job;
        }
        leases.renew(id, attempt, JUDGING, "Judging", 0);
        if (job.trainsDemand()) {
            return demand.finish(leases, id, attempt, bundle);
        }
        TrainingJob done;
        synchronized (checks) {
            done = leases.finishGroup(id, attempt, bundle);
        }
        trained.accept(job.group());
        return done;
    }

    private static Duration lease(int seconds) {
        if (seconds < 1 || seconds > LONGEST_LEASE_SECONDS) {
            throw new InputException("leaseSeconds is " + seconds + ", but must be from 1 to " + LONGEST_LEASE_SECONDS
                    + ". Give four of the worker's heartbeats.");
        }
        return Duration.ofSeconds(seconds);
    }

    private static String name(String field, String text) {
        if (text.length() > LONGEST_NAME || text.chars().anyMatch(Character::isISOControl)) {
            throw new InputException(
                    field + " must be at most " + LONGEST_NAME + " characters on one line. Shorten it.");
        }
        return text;
    }
}
