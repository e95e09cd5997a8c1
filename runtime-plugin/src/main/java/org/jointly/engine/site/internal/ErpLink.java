package org.jointly.engine.site.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.engine.site.Site;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Calls one side of the ERP with a time limit.
 *
 * <p>After a few slow failures in a row it refuses calls for a while, so that a hanging ERP costs a run a few time-outs
 * and not one a group. A late call is left to end by itself: interrupting database I/O can close the ERP's file.
 */
public final class ErpLink implements AutoCloseable {
    private static final int SLOW_FAILURES_BEFORE_PAUSE = 3;
    private static final Duration SLOW = Duration.ofSeconds(5);
    private static final Duration PAUSE = Duration.ofMinutes(2);

    private final Site site;
    private final ExecutorService callers;
    private int slowFailures;
    private Instant pausedUntil = Instant.MIN;
    private @Nullable String fault;

    public ErpLink(Site site, ThreadFactory threads) {
        this.site = site;
        this.callers = Executors.newCachedThreadPool(threads);
    }

    /**
     * Makes the call on another thread, and waits for it.
     *
     * @throws InputException as the adapter threw it
     * @throws ErpUnavailableException for any other failure, or when the time is up
     */
    public <T> T call(Supplier<T> work) {
        refuseWhilePaused();
        int seconds = site.settings().erpTimeoutSeconds();
        Instant start = site.now();
        Future<T> answer = callers.submit(work::get);
        try {
            T result = answer.get(seconds, TimeUnit.SECONDS);
            answered();
            return result;
        } catch (TimeoutException e) {
            answer.cancel(false);
            throw failed("The ERP did not answer within " + seconds + " seconds.", e, true);
        } catch (ExecutionException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            if (cause instanceof InputException refusal) {
                answered();
                throw refusal;
            }
            String message = cause instanceof ErpUnavailableException
                    ? Phrases.of(cause)
                    : "The call to the ERP failed: " + Phrases.of(cause);
            throw failed(message, cause, site.now().isAfter(start.plus(SLOW)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ErpUnavailableException("Jointly stopped while it was waiting for the ERP.", e);
        }
    }

    /** Why the latest call failed, or empty if the ERP answered it. */
    public synchronized Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    /** Ends a pause, because someone has asked for another try. */
    public synchronized void resume() {
        slowFailures = 0;
        pausedUntil = Instant.MIN;
    }

    @Override
    public void close() {
        callers.shutdown();
    }

    private synchronized void refuseWhilePaused() {
        if (site.now().isBefore(pausedUntil)) {
            throw new ErpUnavailableException(String.valueOf(fault), null);
        }
    }

    private synchronized void answered() {
        fault = null;
        resume();
    }

    private synchronized ErpUnavailableException failed(String message, Throwable cause, boolean slow) {
        fault = message;
        if (slow && ++slowFailures >= SLOW_FAILURES_BEFORE_PAUSE) {
            pausedUntil = site.now().plus(PAUSE);
        }
        return new ErpUnavailableException(message, cause);
    }
}
