package org.jointly.api.http;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** The bytes of large request bodies that may be at work together. Parsed, a body takes up to 25 times its size. */
final class BodyBudget {
    /** A body up to this size needs no share, so the usual decision never waits. */
    static final int SMALL = 64 << 10;

    static final int WHOLE = 4 << 20;

    private final Semaphore free = new Semaphore(WHOLE, true);
    private final Duration patience;

    BodyBudget(Duration patience) {
        this.patience = patience;
    }

    /**
     * What a body needs. A zip, or a large body of unknown length, may come to any size, so it needs the whole.
     *
     * @param start the body's first bytes, one more than {@link #SMALL} if it has them
     */
    static int share(byte[] start, @Nullable String contentLength) {
        if (start.length >= 2 && start[0] == 'P' && start[1] == 'K') {
            return WHOLE;
        }
        if (start.length <= SMALL) {
            return 0;
        }
        boolean known = contentLength != null && contentLength.matches("[0-9]{1,9}");
        return known ? Math.min(Integer.parseInt(contentLength), WHOLE) : WHOLE;
    }

    /** Waits for a share, in the order of arrival. False if none came in time. */
    boolean take(int share) {
        try {
            return free.tryAcquire(share, patience.toMillis(), MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    void giveBack(int share) {
        free.release(share);
    }
}
