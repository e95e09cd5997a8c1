package org.jointly.notify;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.jointly.engine.Engine;
import org.jointly.store.DatabaseUnavailableException;

/** Looks for digests to send, on a thread of its own: a mail server that hangs holds up no run and no order. */
public final class Notifier implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Notifier.class.getName());
    private static final int STOP_SECONDS = 5;

    private final Engine engine;
    private final Duration every;
    private final ScheduledExecutorService thread;

    public Notifier(Engine engine, ThreadFactory threads, Duration every) {
        this.engine = engine;
        this.every = every;
        this.thread = Executors.newSingleThreadScheduledExecutor(threads);
    }

    public void start() {
        var unused =
                thread.scheduleWithFixedDelay(this::look, every.toMillis(), every.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** The thread is not interrupted, as it may be in the database. A digest that is cut off is sent after the next start. */
    @Override
    public void close() {
        thread.shutdown();
        try {
            var unused = thread.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Anything that escaped would end the looking for good. */
    private void look() {
        try {
            engine.notifications().sendDue(new NetworkSender(engine.site()));
        } catch (DatabaseUnavailableException e) {
            LOG.log(Level.DEBUG, "Digests wait for the database", e);
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.log(Level.WARNING, "Digests could not be looked for", e);
        }
    }
}
