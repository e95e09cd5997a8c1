package org.jointly.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.TestBundles;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.store.TrainingJob.State;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TrainingWorkerTest {
    private static final Duration HEARTBEAT = Duration.ofMillis(500);

    private TestDatabase test;
    private TrainingJobs jobs;
    private ModelRegistry registry;

    @AfterEach
    void remove() {
        if (test != null) {
            test.close();
        }
    }

    @Test
    void groupHasOneOpenJobWhichTrainsOnItsLatestProblem() throws Exception {
        open(TestDatabase.create());
        TrainingJob first = jobs.enqueue("a", TestBundles.PROBLEM.withName("older"), "ana");
        assertThat(jobs.enqueue("a", TestBundles.PROBLEM, "ben").id()).isEqualTo(first.id());

        work(problem -> TestBundles.withNetwork(problem.equals(TestBundles.PROBLEM) ? 990 : 2000));

        assertThat(jobs.list(0, 10)).singleElement().returns(State.DONE, TrainingJob::state);
        assertThat(registry.roles("a")).isEqualTo(new Roles(1, null));
        assertThat(auditTrail())
                .containsExactly(
                        "worker survivor, model.published: Version 1",
                        "worker survivor, model.promoted: From no champion with challenger 1 to champion 1. Training requested by ana");
        assertThat(jobs.enqueue("a", TestBundles.PROBLEM, "ana").id()).isGreaterThan(first.id());
    }

    @Test
    void costlyNetworkStaysTheChallenger() throws Exception {
        open(TestDatabase.create());
        jobs.enqueue("a", TestBundles.PROBLEM, "ana");

        work(problem -> TestBundles.withNetwork(1100));

        assertThat(registry.roles("a")).isEqualTo(new Roles(null, 1));
        assertThat(jobs.latest("a").orElseThrow().message()).contains("10.00% more");
        assertThat(auditTrail()).containsExactly("worker survivor, model.published: Version 1");
    }

    @Test
    void refusedProblemFailsAtOnceAndACrashIsTriedFiveTimes() throws Exception {
        open(TestDatabase.create());
        jobs.enqueue("refused", TestBundles.PROBLEM.withName("refused"), "ana");
        jobs.enqueue("crashing", TestBundles.PROBLEM, "ana");
        AtomicInteger crashes = new AtomicInteger();

        work(problem -> {
            throw problem.name().equals("refused")
                    ? new InputException("No item has demand.")
                    : new IllegalStateException("crash " + crashes.incrementAndGet());
        });

        assertThat(jobs.list(0, 10)).extracting(TrainingJob::state).containsExactly(State.FAILED, State.FAILED);
        assertThat(jobs.latest("refused").orElseThrow())
                .returns(1, TrainingJob::attempts)
                .returns("No item has demand.", TrainingJob::message);
        assertThat(jobs.latest("crashing").orElseThrow().message()).endsWith("crash 5");
    }

    @Test
    void attemptThatWasTakenOverCannotEndTheJob() {
        open(TestDatabase.create());
        long id = jobs.enqueue("a", TestBundles.PROBLEM, "ana").id();
        TrainingLeases now = new TrainingLeases(test.database(), Clock.systemUTC());
        TrainingLeases later =
                new TrainingLeases(test.database(), Clock.offset(Clock.systemUTC(), Duration.ofHours(2)));
        byte[] bundle = TestBundles.withNetwork(990).toBytes();
        Duration hour = Duration.ofHours(1);
        assertThat(now.take("slow", hour, true)).isPresent();
        assertThat(now.take("second", hour, true)).isEmpty();
        later.renew(id, 1, hour, "Tuning", 0.5);
        assertThat(later.take("second", hour, true)).isEmpty();
        now.renew(id, 1, hour, "Tuning", 0.6);

        assertThat(later.take("second", hour, true).orElseThrow().message())
                .isEqualTo("Worker slow stopped reporting.");

        assertThatThrownBy(() -> now.finishGroup(id, 1, bundle)).hasMessageContaining("Worker second has the job");
        assertThatThrownBy(() -> now.renew(id, 1, hour, "", 0)).isInstanceOf(ConflictException.class);
        assertThat(later.finishGroup(id, 2, bundle)).isEqualTo(later.finishGroup(id, 2, bundle));
        assertThat(registry.versionCount("a")).isEqualTo(1);
        assertThat(later.take("third", hour, true)).isEmpty();
    }

    @Test
    void cancelledJobStopsTrainingAndAStoppedWorkerGivesItsJobBack() throws Exception {
        open(TestDatabase.create());
        jobs.enqueueDemand("ana");
        long first = jobs.enqueue("a", TestBundles.PROBLEM, "ana").id();
        long second = jobs.enqueue("b", TestBundles.PROBLEM, "ana").id();
        JobSource endless = new DatabaseJobs(test.database(), "w", problem -> progress -> {
            while (true) {
                progress.accept("Learning", 0.25);
                LockSupport.parkNanos(10_000_000);
            }
        });
        FutureTask<Boolean> ended;
        try (WorkerLoop loop = new WorkerLoop(endless, HEARTBEAT, line -> {})) {
            ended = new FutureTask<>(() -> {
                loop.run(false);
                return true;
            });
            new Thread(ended).start();
            Waiting.until("progress shows", () -> jobs.get(first).progress() == 0.25);
            new TrainingLeases(test.database(), Clock.systemUTC()).cancel(first, "ben");
            Waiting.until(
                    "the next job computes", () -> jobs.get(second).stage().equals("Learning"));
        }

        assertThat(ended.get()).isTrue();
        assertThat(jobs.list(0, 3))
                .extracting(TrainingJob::state, TrainingJob::message)
                .containsExactly(
                        tuple(State.WAITING, "Its worker was stopped."),
                        tuple(State.FAILED, "Cancelled by ben."),
                        tuple(State.WAITING, ""));
    }

    @Test
    void killedWorkersJobIsTakenOver() throws Exception {
        open(TestDatabase.postgres());
        jobs.enqueue("a", TestBundles.PROBLEM, "ana");
        Process doomed = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        StuckWorker.class.getName(),
                        test.url(),
                        test.user(),
                        test.password())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            Waiting.until("the job runs", () -> jobs.latest("a").orElseThrow().state() == State.RUNNING);
        } finally {
            doomed.destroyForcibly().waitFor();
        }

        work(problem -> TestBundles.withNetwork(990));

        assertThat(jobs.latest("a").orElseThrow())
                .returns(State.DONE, TrainingJob::state)
                .returns(2, TrainingJob::attempts)
                .returns("survivor", TrainingJob::worker);
        assertThat(registry.versionCount("a")).isEqualTo(1);
        assertThat(registry.roles("a").champion()).isEqualTo(1);
    }

    private List<String> auditTrail() {
        return test.database()
                .read(handle -> handle.createQuery(
                                "SELECT actor || ', ' || action || ': ' || detail FROM audit_entry WHERE group_id = 'a' ORDER BY id")
                        .mapTo(String.class)
                        .list());
    }

    private void open(TestDatabase database) {
        test = database;
        jobs = new TrainingJobs(test.database(), Clock.systemUTC());
        registry = new ModelRegistry(test.database(), Clock.systemUTC());
    }

    private void work(Function<Problem, Bundle> trainer) throws InterruptedException {
        try (TrainingWorker worker = new TrainingWorker(test.database(), "survivor", HEARTBEAT, trainer, line -> {})) {
            worker.start();
            Waiting.until("no job is open", () -> jobs.openCount() == 0);
        }
    }

    /** A process whose training never ends. */
    static final class StuckWorker {
        private StuckWorker() {}

        public static void main(String[] args) {
            Function<Problem, Bundle> endless = problem -> {
                while (true) {
                    LockSupport.park();
                }
            };
            new TrainingWorker(Database.open(args[0], args[1], args[2]), "doomed", HEARTBEAT, endless, line -> {})
                    .start();
        }
    }
}
