package org.jointly.engine.run.internal;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Priority;
import com.github.kagkarlsson.scheduler.task.TaskInstanceId;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jointly.engine.proposal.internal.Courier;
import org.jointly.store.Database;

/**
 * The threads that nodes share work through, by db-scheduler.
 *
 * <p>Its tasks hold no state of their own: each reads what is left to do from the engine's tables, and can be repeated.
 * A task whose node stops sending heartbeats is taken over. The tasks are timed by the system clock, and what is due is
 * judged by the engine's.
 */
public final class BackgroundWork implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(BackgroundWork.class.getName());
    private static final int MISSED_HEARTBEATS = 4;

    /** The work that one node at a time looks for, at each heartbeat and when it is woken. */
    public enum Duty {
        RUNS("plan-runs"),
        DELIVERY("deliver-orders"),
        BACKTESTS("run-backtests");

        private final String task;

        Duty(String task) {
            this.task = task;
        }
    }

    private final Database database;
    private final RunSteps runs;
    private final BacktestQueue backtests;
    private final RunReview review;
    private final Courier courier;
    private final OneTimeTask<Void> batches;
    private final Scheduler scheduler;
    private final Duration heartbeat;

    /** Outside the scheduler, which may give every turn at delivery to another node. */
    private final ScheduledExecutorService claims;

    private final Set<Duty> woken = ConcurrentHashMap.newKeySet();
    private volatile boolean stopping;

    public BackgroundWork(
            Database database,
            RunSteps runs,
            BacktestQueue backtests,
            RunReview review,
            Courier courier,
            int threads,
            ThreadFactory threadFactory,
            Duration heartbeat) {
        this.database = database;
        this.runs = runs;
        this.backtests = backtests;
        this.review = review;
        this.courier = courier;
        this.heartbeat = heartbeat;
        this.claims = Executors.newSingleThreadScheduledExecutor(threadFactory);
        this.batches = Tasks.oneTime("decide-groups")
                .onFailure(new FailureHandler.OnFailureRetryLater<>(heartbeat))
                .execute((task, context) -> runs.work(batch(task.getId()), () -> stopping));
        List<RecurringTask<Void>> duties = Stream.of(Duty.values())
                .map(duty ->
                        Tasks.recurring(duty.task, FixedDelay.of(heartbeat)).execute((task, context) -> perform(duty)))
                .toList();
        // One more than asked for, so that a long back-test or a slow ERP leaves a run its threads.
        int poolSize = threads + 1;
        this.scheduler = Scheduler.create(database.dataSource(), batches)
                .startTasks(duties)
                .schedulerName(new SchedulerName.Fixed("node-" + UUID.randomUUID()))
                .threads(poolSize)
                .executorService(Executors.newFixedThreadPool(poolSize, threadFactory))
                .enablePriority()
                .commitWhenAutocommitDisabled(true)
                .jdbcCustomization(
                        database.isPostgres()
                                ? new PostgreSqlJdbcCustomization(false, false)
                                : new DefaultJdbcCustomization(false))
                .pollingInterval(heartbeat.dividedBy(5))
                .heartbeatInterval(heartbeat)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(20))
                .build();
    }

    public void start() {
        if (!database.isPostgres()) {
            // One process owns an H2 file, so there is no need to wait for the one before to miss its heartbeats.
            database.update(handle -> handle.execute("DELETE FROM scheduled_tasks"));
            courier.dropClaims();
        }
        scheduler.start();
        long millis = heartbeat.toMillis();
        var unused = claims.scheduleWithFixedDelay(this::renewClaims, millis, millis, TimeUnit.MILLISECONDS);
    }

    /** Brings a duty's next turn forward. If that fails, the turn still comes within a heartbeat. */
    public void wake(Duty duty) {
        if (!woken.add(duty)) {
            return;
        }
        try {
            scheduler.reschedule(TaskInstanceId.of(duty.task, RecurringTask.INSTANCE), Instant.now());
            scheduler.triggerCheckForDueExecutions();
        } catch (RuntimeException busy) {
            LOG.log(Level.TRACE, "Duty " + duty + " is being done already", busy);
        }
    }

    /** Work in hand ends after its present group or order. The rest is left for the next start, or another node. */
    @Override
    public void close() {
        stopping = true;
        scheduler.stop();
        claims.shutdown();
    }

    private void renewClaims() {
        try {
            courier.renewClaims();
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "The claims on orders that are on their way could not be renewed", e);
        }
    }

    private void perform(Duty duty) {
        do {
            woken.remove(duty);
            switch (duty) {
                case RUNS -> runs.due().forEach(this::queue);
                case DELIVERY -> courier.deliverDue(() -> stopping);
                case BACKTESTS -> {
                    backtests.drain(() -> stopping);
                    review.afterRuns();
                }
            }
        } while (woken.contains(duty) && !stopping);
    }

    private void queue(long run) {
        List<RunTable.Batch> open = runs.plan(run);
        Set<String> queued = database.read(handle -> handle.select(
                        "SELECT task_instance FROM scheduled_tasks WHERE task_name = ?", batches.getName())
                .mapTo(String.class)
                .set());
        for (RunTable.Batch batch : open) {
            String id = batch.run() + "/" + batch.number();
            if (!queued.contains(id)) {
                scheduler.scheduleIfNotExists(
                        batches.instanceBuilder(id).priority(Priority.LOW).build(), Instant.now());
            }
        }
        scheduler.triggerCheckForDueExecutions();
    }

    private static RunTable.Batch batch(String id) {
        int slash = id.indexOf('/');
        return new RunTable.Batch(Long.parseLong(id.substring(0, slash)), Integer.parseInt(id.substring(slash + 1)));
    }
}
