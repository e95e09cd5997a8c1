package org.jointly.api.http;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A body that is moving between a client and the server, with the time that it has left. It starts with {@link
 * #PATIENCE}, and each {@link #SLOWEST} bytes earn one more second, up to that again. So a silence ends it, and so does a
 * drip, whatever came before. Times are those of {@link System#nanoTime}.
 *
 * <p>It belongs to the thread that made it, and is cut off by interrupting that thread. No interrupt comes after {@link
 * #end}, so none can reach the database, whose file it would close.
 */
final class Transfer {
    static final Duration PATIENCE = Duration.ofSeconds(20);
    static final Duration LONGEST = Duration.ofHours(1);

    /** In bytes a second. */
    static final int SLOWEST = 1024;

    /** Why the server ends a transfer. */
    enum Cutoff {
        BROKEN(400, "The request was cut short, and nothing was changed. Send it again."),
        TOO_SLOW(
                408,
                "The request arrived too slowly, and nothing was changed. Send it again: at least 1 KB a second,"
                        + " with no pause of 20 seconds, and all of it within an hour."),
        TOO_MANY(
                429,
                "Too many slow requests are open, so this one was dropped and nothing was changed."
                        + " Send it again, with fewer at a time."),
        NO_ROOM(503, "The server has no room for this upload just now, and nothing was changed. Send it again later.");

        private final int status;
        private final String message;

        Cutoff(int status, String message) {
            this.status = status;
            this.message = message;
        }

        Refusal refusal() {
            return Refusal.of(status, message);
        }
    }

    private final String client;
    private final long began;
    private final Thread mover = Thread.currentThread();
    private volatile long deadline;
    private volatile long size;
    private @Nullable Cutoff cutoff;
    private boolean ended;

    Transfer(String client, long now) {
        this.client = client;
        this.began = now;
        this.deadline = now + PATIENCE.toNanos();
    }

    /** Any thread may call this. */
    synchronized void cutOff(Cutoff reason) {
        if (!ended) {
            cutoff = cutoff == null ? reason : cutoff;
            mover.interrupt();
        }
    }

    synchronized Optional<Cutoff> cutoff() {
        return Optional.ofNullable(cutoff);
    }

    /** Its own thread calls this, however it ended. */
    synchronized void end() {
        ended = true;
        if (cutoff != null) {
            Thread.interrupted();
        }
    }

    /** The bytes that it keeps, in memory and on the disk. */
    long size() {
        return size;
    }

    void keeps(long bytes) {
        size = bytes;
    }

    String client() {
        return client;
    }

    void moved(int bytes, long now) {
        deadline = now + Math.min(deadline - now + bytes * 1_000_000_000L / SLOWEST, PATIENCE.toNanos());
    }

    /** How much of its patience it has used up. */
    Duration lag(long now) {
        return PATIENCE.minusNanos(deadline - now);
    }

    Duration age(long now) {
        return Duration.ofNanos(now - began);
    }

    boolean isOverdue(long now) {
        return lag(now).compareTo(PATIENCE) > 0 || age(now).compareTo(LONGEST) > 0;
    }
}
