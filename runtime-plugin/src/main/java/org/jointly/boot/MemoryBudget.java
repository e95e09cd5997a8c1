package org.jointly.boot;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * Makes uploads take turns, because many at once, each within its limit, would fill the heap. Shares are counted in
 * bytes of body: parsed, a body takes up to 25 times its size. Only what has wholly arrived asks for a share.
 */
public final class MemoryBudget {
    /** A body up to this size needs no share, so the usual decision never waits. */
    static final int SMALL = 64 << 10;

    static final int WHOLE = 4 << 20;

    /** Half of the requests that may be at work, so that the small ones always have the other half. */
    private static final int MOST_WAITING = 64;

    /** The one budget of the API, the console and the import folder. */
    public static final MemoryBudget SHARED = new MemoryBudget(Duration.ofMinutes(2), MOST_WAITING);

    /** A turn that did not come: status 503. */
    public static final class BusyException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        BusyException() {
            super("The server is busy with other large requests, and nothing was changed. Send this one again.");
        }
    }

    private final Semaphore free = new Semaphore(WHOLE, true);
    private final AtomicInteger waiting = new AtomicInteger();
    private final ThreadLocal<Integer> held = new ThreadLocal<>();
    private final Duration patience;
    private final int mostWaiting;

    MemoryBudget(Duration patience, int mostWaiting) {
        this.patience = patience;
        this.mostWaiting = mostWaiting;
    }

    /**
     * Does work that reads whole tables while no other upload is at work. A request that brings files has the budget
     * already; this is for files that were kept earlier. Calls may be nested.
     *
     * @throws BusyException if the turn did not come
     */
    public static <T> T alone(Supplier<T> work) {
        int before = SHARED.take(WHOLE);
        try {
            return work.get();
        } finally {
            SHARED.returnTo(before);
        }
    }

    /**
     * What a body needs.
     *
     * @param packed whether it is a zip or may hold one, and so may come to any size
     */
    public static int share(long size, boolean packed) {
        if (packed) {
            return WHOLE;
        }
        return size <= SMALL ? 0 : (int) Math.min(size, WHOLE);
    }

    /** Waits, in the order of arrival, until this thread has the share. Returns what it had, for {@link #returnTo}. */
    public int take(int share) {
        int before = held();
        if (share > before) {
            // Two that each kept a part while they waited for the rest would wait for each other.
            returnTo(0);
            await(share);
            held.set(share);
        }
        return before;
    }

    /** Gives back all that this thread has beyond {@code share}. */
    public void returnTo(int share) {
        int surplus = held() - share;
        if (surplus > 0) {
            free.release(surplus);
            held.set(share);
        }
        if (held() == 0) {
            held.remove();
        }
    }

    private int held() {
        Integer share = held.get();
        return share == null ? 0 : share;
    }

    private void await(int share) {
        try {
            if (waiting.incrementAndGet() > mostWaiting || !free.tryAcquire(share, patience.toMillis(), MILLISECONDS)) {
                throw new BusyException();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BusyException();
        } finally {
            waiting.decrementAndGet();
        }
    }
}
