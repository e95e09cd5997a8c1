package org.jointly.store;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jointly.problem.InputException;

/**
 * Trains a source's jobs one at a time, and outlasts the source's outages. The computing has a thread of its own, so that
 * the lease is renewed meanwhile and a stop never interrupts a call to the source. Not public API.
 */
public final class WorkerLoop implements AutoCloseable {
    private static final int HEARTBEATS_A_LEASE = 4;

    /** A finished bundle is offered this often to a source that is away. */
    private static final int OFFERS = 40;

    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(3);
    private static final long GLANCE_MILLIS = 100;
    private static final long STOP_SECONDS = 5;
    private static final int LONGEST_MESSAGE = 1000;

    private record StageDone(String stage, double share) {}

    private final JobSource source;
    private final Duration heartbeat;
    private final Duration lease;
    private final Consumer<String> report;
    private final CountDownLatch stop = new CountDownLatch(1);
    private final ReentrantLock running = new ReentrantLock();
    private final ExecutorService computing = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "jointly-training");
        thread.setDaemon(true);
        return thread;
    });

    private String lastOutage = "";

    /** @param report receives a sentence when a job starts or ends, or the source is away */
    public WorkerLoop(JobSource source, Duration heartbeat, Consumer<String> report) {
        this.source = source;
        this.heartbeat = heartbeat;
        this.lease = heartbeat.multipliedBy(HEARTBEATS_A_LEASE);
        this.report = report;
    }

    /**
     * Works until it is closed or, if asked, until no job is open.
     *
     * @throws InputException if the source refuses the worker itself
     */
    public void run(boolean untilIdle) throws InterruptedException {

        running.lock();
        try {
            while (!stopped()) {
                try {
                    Optional<TrainingJob> job = source.take(lease);
                    lastOutage = "";
                    if (job.isPresent()) {
                        TrainingJob after = attempt(job.get());
                        report.accept("Job " + after.id() + ": " + after.message());

                        if (after.hasEnded()) {
                            continue;
                        }
                    } else if (untilIdle && source.openCount() == 0) {
                        break;
                    }
                } catch (ConflictException lost) {
                    report.accept(Objects.requireNonNull(lost.getMessage()));
                } catch (InputException refused) {
                    throw refused;
                } catch (RuntimeException e) {
                    noteOutage(e);
                }
                pause();
            }

        } finally {
            running.unlock();
        }
    }

    /** Stops taking jobs. One that is running is given back, for another worker. */
    @Override
    public void close() {
        stop.countDown();
        try {
            if (running.tryLock(STOP_SECONDS, TimeUnit.SECONDS)) {
                running.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        computing.shutdownNow();
    }

    private TrainingJob attempt(TrainingJob job) throws InterruptedException {
        report.accept("Training " + job.subject() + " (job " + job.id() + ", attempt " + job.attempts() + ")");
        Throwable failure;
        try {
            return deliver(job, train(job));
        } catch (ConflictException lost) {
            throw lost;
        } catch (ExecutionException e) {
            failure = Objects.requireNonNullElse(e.getCause(), e);
        } catch (RuntimeException e) {
            failure = e;
        }
        if (stopped()) {
            return source.fail(job, "Its worker was stopped.", true);
        }
        boolean again = !(failure instanceof InputException);
        String message = (again ? "The last attempt failed: " : "") + describe(failure);
        return source.fail(job, message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)), again);
    }

    private byte[] train(TrainingJob job) throws InterruptedException, ExecutionException {
        JobSource.BundleWork work = source.prepare(job);
        AtomicReference<StageDone> done = new AtomicReference<>(new StageDone("Starting", 0));
        Future<byte[]> bundle = computing.submit(() -> work.train((stage, share) -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            done.set(new StageDone(stage, share));
        }));
        try {
            long due = System.nanoTime();
            while (!stopped()) {
                if (System.nanoTime() - due >= 0) {
                    renew(job, Objects.requireNonNull(done.get()));
                    due = System.nanoTime() + Math.min(heartbeat.toNanos(), LONGEST_SILENCE.toNanos());
                }
                try {
                    return bundle.get(GLANCE_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException notYet) {
                    // The lease and the stop are looked at again.
                }
            }
            throw new CancellationException();
        } finally {
            bundle.cancel(true);
        }
    }

    private void renew(TrainingJob job, StageDone done) {
        try {
            source.renew(job, lease, done.stage(), done.share());
            lastOutage = "";
        } catch (InputException refused) {
            throw refused;
        } catch (RuntimeException e) {
            noteOutage(e);
        }
    }

    private TrainingJob deliver(TrainingJob job, byte[] bundle) throws InterruptedException {
        for (int offer = 1; ; offer++) {
            try {
                return source.finish(job, bundle);
            } catch (InputException refused) {
                throw refused;
            } catch (RuntimeException e) {
                if (offer == OFFERS || stopped()) {
                    throw e;
                }
                noteOutage(e);
            }
            pause();
        }
    }

    private void noteOutage(RuntimeException failure) {
        String outage = describe(failure);
        if (!outage.equals(lastOutage)) {
            report.accept(outage + " The worker keeps trying.");
        }
        lastOutage = outage;
    }

    private void pause() throws InterruptedException {
        var unused = stop.await(heartbeat.toMillis(), TimeUnit.MILLISECONDS);
    }

    private boolean stopped() {
        return stop.getCount() == 0;
    }

    private static String describe(Throwable failure) {
        Throwable fault =
                failure instanceof UncheckedIOException && failure.getCause() != null ? failure.getCause() : failure;
        String message = fault.getMessage();
        return message == null || fault instanceof Error ? fault.toString() : message.replace('\0', ' ');
    }
}
