package org.jointly.store;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jointly.bundle.Bundle;
import org.jointly.problem.Problem;

/**
 * Takes the groups' training jobs from the database one at a time, publishes each result, and promotes it if the cost gate
 * allows. Any number of workers can share a database. When one misses four heartbeats, another starts its job again.
 */
public final class TrainingWorker implements AutoCloseable {
    private final WorkerLoop loop;
    private final Thread thread;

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
        loop = new WorkerLoop(
                new DatabaseJobs(
                        database,
                        name,
                        problem -> progress -> trainer.apply(problem).toBytes()),
                heartbeat,
                report);
        thread = new Thread(this::work, "jointly-worker");
    }

    public synchronized void start() {
        if (thread.getState() == Thread.State.NEW) {
            thread.start();
        }
    }

    /** Stops taking jobs. One that is running is interrupted and left for another worker. */
    @Override
    public synchronized void close() {
        loop.close();
    }

    private void work() {
        try {
            loop.run(false);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
