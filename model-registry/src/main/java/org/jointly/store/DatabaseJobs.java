package org.jointly.store;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.jointly.problem.Problem;

/** The groups' jobs, straight from the database. The demand network's need a server, which reads the sales and judges the result. Not public API. */
public final class DatabaseJobs implements JobSource {
    private final Database database;
    private final TrainingJobs jobs;
    private final TrainingLeases leases;
    private final String worker;
    private final Function<Problem, BundleWork> trainer;

    public DatabaseJobs(Database database, String worker, Function<Problem, BundleWork> trainer) {
        this.database = database;
        this.jobs = new TrainingJobs(database, Clock.systemUTC());
        this.leases = new TrainingLeases(database, Clock.systemUTC());
        this.worker = worker;
        this.trainer = trainer;
    }

    @Override
    public Optional<TrainingJob> take(Duration lease) {
        return leases.take(worker, lease, false);
    }

    @Override
    public BundleWork prepare(TrainingJob job) {
        return trainer.apply(jobs.problem(job));
    }

    @Override
    public void renew(TrainingJob job, Duration lease, String stage, double progress) {
        leases.renew(job.id(), job.attempts(), lease, stage, progress);
    }

    @Override
    public TrainingJob finish(TrainingJob job, byte[] bundle) {
        return leases.finishGroup(job.id(), job.attempts(), bundle);
    }

    @Override
    public TrainingJob fail(TrainingJob job, String message, boolean again) {
        return leases.fail(job.id(), job.attempts(), message, again);
    }

    @Override
    public int openCount() {
        return database.read(handle -> handle.select("SELECT COUNT(*) FROM training_job WHERE open_group <> ''")
                .mapTo(Integer.class)
                .one());
    }
}
