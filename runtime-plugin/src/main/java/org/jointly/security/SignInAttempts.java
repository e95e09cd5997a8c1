package org.jointly.security;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jointly.store.Database;

/**
 * Slows guessing. After a few free tries, the wait before the next one doubles with each failure.
 *
 * <p>An attempt counts as failed from before the password is checked until it is known to be right, so guesses sent
 * all at once, or to several nodes, gain nothing.
 */
final class SignInAttempts {
    private static final Duration MEMORY = Duration.ofHours(1);

    /** What is being counted, with its allowance. */
    record Subject(String key, int free, Duration longestWait) {
        static Subject name(String name) {
            return new Subject(Secrets.digest("name " + Users.key(name)), 5, Duration.ofMinutes(5));
        }

        /** A whole office may share one address, so it gets more tries and shorter waits than a name. */
        static Subject address(String address) {
            return new Subject(Secrets.digest("address " + address), 20, Duration.ofMinutes(1));
        }

        Duration waitAfter(int failures) {
            if (failures < free) {
                return Duration.ZERO;
            }
            return Duration.ofSeconds(Math.min(2L << Math.min(failures - free, 20), longestWait.toSeconds()));
        }
    }

    private final Database database;
    private final Clock clock;

    SignInAttempts(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Counts an attempt and returns zero, or counts nothing and returns how long the caller must still wait. */
    Duration begin(List<Subject> subjects) {
        Instant now = clock.instant();
        database.update(h -> h.createUpdate("DELETE FROM access_attempt WHERE last_at < :old")
                .bind("old", now.minus(MEMORY))
                .execute());
        return database.transaction(h -> {
            for (Subject subject : subjects) {
                Instant allowed = nextAllowed(h, subject, now);
                if (allowed.isAfter(now)) {
                    return Duration.between(now, allowed);
                }
            }
            for (Subject subject : subjects) {
                h.createUpdate("UPDATE access_attempt SET failures = failures + 1, last_at = :now WHERE subject = :key")
                        .bind("now", now)
                        .bind("key", subject.key())
                        .execute();
            }
            return Duration.ZERO;
        });
    }

    /** Forgets all failures of a subject. */
    void clear(Subject subject) {
        database.update(h -> h.execute("DELETE FROM access_attempt WHERE subject = ?", subject.key()));
    }

    /** Takes back one attempt, so that one good account cannot be used to wipe an address's guesses at others. */
    void takeBack(Subject subject) {
        database.update(h -> h.execute(
                "UPDATE access_attempt SET failures = failures - 1 WHERE subject = ? AND failures > 0", subject.key()));
    }

    private static Instant nextAllowed(Handle handle, Subject subject, Instant now) {
        handle.createUpdate("INSERT INTO access_attempt VALUES (:key, 0, :now) ON CONFLICT DO NOTHING")
                .bind("key", subject.key())
                .bind("now", now)
                .execute();
        return handle.select("SELECT * FROM access_attempt WHERE subject = ? FOR UPDATE", subject.key())
                .map((row, context) -> {
                    Duration wait = subject.waitAfter(row.getInt("failures"));
                    Instant last =
                            row.getObject("last_at", OffsetDateTime.class).toInstant();
                    return wait.isZero() ? now : last.plus(wait);
                })
                .findOne()
                .orElse(now);
    }
}
