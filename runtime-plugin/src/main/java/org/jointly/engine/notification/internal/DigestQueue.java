package org.jointly.engine.notification.internal;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jointly.engine.notification.Channel;
import org.jointly.engine.notification.DigestSender;
import org.jointly.engine.notification.Notification;
import org.jointly.engine.notification.RunDigest;
import org.jointly.engine.notification.RunDigest.Outcome;
import org.jointly.engine.run.Run;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.internal.PagedQuery;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.engine.site.internal.TimeColumns;
import org.jointly.problem.InputException;
import org.jointly.store.Database;
import org.jointly.store.DatabaseUnavailableException;

/**
 * Gets each run's digest out at least once. An attempt first claims its row, so two nodes do not both send it.
 *
 * <p>A run that cannot reach the ERP ends anew every few minutes. It is reported again only when its outcome is better.
 */
public final class DigestQueue {
    private static final System.Logger LOG = System.getLogger(DigestQueue.class.getName());

    /** In minutes, after each failed attempt but the last. */
    private static final List<Integer> WAITS = List.of(1, 5, 30, 120, 360, 960);

    private static final Duration CLAIM = Duration.ofMinutes(10);
    private static final Duration STALLED_AFTER = Duration.ofHours(2);
    private static final Duration NEWS_FOR = Duration.ofDays(7);
    private static final Duration KEPT = Duration.ofDays(90);

    /** A run and a channel, with the lowest severity that was queued for them so far: the highest integer if none was. */
    private record Unreported(long run, Channel channel, int reported) {}

    private record Due(Channel channel, RunDigest digest, int attempts) {}

    private final Database database;
    private final Site site;
    private final AuditTrail audit;
    private final ChannelTable channels;
    private final Digests digests;

    public DigestQueue(Database database, Site site, AuditTrail audit, ChannelTable channels, Digests digests) {
        this.database = database;
        this.site = site;
        this.audit = audit;
        this.channels = channels;
        this.digests = digests;
    }

    public int sendDue(DigestSender sender) {
        unreported().forEach(this::queue);
        List<Due> due = database.read(handle -> handle.select(
                        "SELECT channel, digest, attempts FROM notification WHERE next_attempt_at <= ? ORDER BY queued_at",
                        site.now())
                .map((row, context) -> new Due(
                        Channel.valueOf(row.getString("channel")),
                        StoredJson.parse(row.getString("digest"), RunDigest.class),
                        row.getInt("attempts")))
                .list());
        int arrived = 0;
        for (Due next : due) {
            if (claim(next) && attempt(next, sender)) {
                arrived++;
            }
        }
        return arrived;
    }

    public Optional<String> sendTest(Channel channel, DigestSender sender) {
        if ((channel == Channel.MAIL ? channels.mail() : channels.webhook()).isEmpty()) {
            throw new InputException(
                    ChannelTable.title(channel) + " is switched off. Save its settings, then send a test.");
        }
        return send(channel, digests.of(null), sender);
    }

    /** Ends the wait of the channel's digests whose last attempt failed. */
    public void hurry(Channel channel) {
        database.update(handle -> handle.execute(
                "UPDATE notification SET next_attempt_at = ? WHERE channel = ? AND next_attempt_at IS NOT NULL AND failure IS NOT NULL",
                site.now(),
                channel));
    }

    public void drop(Channel channel) {
        database.update(handle -> handle.execute(
                "UPDATE notification SET next_attempt_at = NULL, failure = 'It was switched off.' WHERE channel = ? AND next_attempt_at IS NOT NULL",
                channel));
    }

    public Page<Notification> list(int offset, int limit) {
        return database.read(handle -> PagedQuery.of("notification")
                .page(
                        handle,
                        "*",
                        "queued_at DESC, run_id DESC, severity, channel",
                        (row, context) -> new Notification(
                                row.getString("message_id"),
                                row.getLong("run_id"),
                                Channel.valueOf(row.getString("channel")),
                                StoredJson.parse(row.getString("digest"), RunDigest.class)
                                        .outcome(),
                                TimeColumns.instant(row, "queued_at"),
                                row.getInt("attempts"),
                                TimeColumns.instantOrNull(row, "next_attempt_at"),
                                TimeColumns.instantOrNull(row, "sent_at"),
                                row.getString("failure")),
                        offset,
                        limit));
    }

    private List<Unreported> unreported() {
        Instant now = site.now();
        return database.read(handle -> handle.select(
                        """
                        SELECT r.id, c.channel, COALESCE(MIN(n.severity), ?) AS reported
                        FROM notification_channel c
                        JOIN weekly_run r ON NOT r.dry_run AND r.started_at > ?
                            AND (r.finished_at >= c.since OR r.finished_at IS NULL AND r.started_at <= ?)
                        LEFT JOIN notification n ON n.run_id = r.id AND n.channel = c.channel
                        GROUP BY r.id, c.channel ORDER BY r.id, c.channel""", Integer.MAX_VALUE, now.minus(NEWS_FOR), now.minus(STALLED_AFTER))
                .map((row, context) -> new Unreported(row.getLong(1), Channel.valueOf(row.getString(2)), row.getInt(3)))
                .filter(run -> run.reported() > severity(Outcome.FINISHED))
                .list());
    }

    private void queue(Unreported unreported) {
        Run run = digests.run(unreported.run());
        Instant now = site.now();
        boolean beingTriedAgain =
                !run.finished() && run.startedAt().plus(STALLED_AFTER).isAfter(now);
        int severity = severity(Digests.outcome(run));
        if (beingTriedAgain || severity >= unreported.reported()) {
            return;
        }
        RunDigest digest = digests.of(run);
        database.update(handle -> {
            handle.execute("DELETE FROM notification WHERE queued_at < ?", now.minus(KEPT));
            handle.execute(
                    "UPDATE notification SET next_attempt_at = NULL, failure = 'A later digest of the run took its place.'"
                            + " WHERE run_id = ? AND channel = ? AND severity > ? AND next_attempt_at IS NOT NULL",
                    run.id(),
                    unreported.channel(),
                    severity);
            handle.execute(
                    "INSERT INTO notification (run_id, channel, severity, message_id, digest, queued_at, next_attempt_at)"
                            + " VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                    run.id(),
                    unreported.channel(),
                    severity,
                    digest.id(),
                    digest.json(),
                    now,
                    now);
        });
    }

    /** It is stored, so a new outcome must not move the others. */
    private static int severity(Outcome outcome) {
        return switch (outcome) {
            case FINISHED, TEST -> 0;
            case PARTLY_FAILED -> 1;
            case FAILED -> 2;
            case STALLED -> 3;
        };
    }

    private boolean claim(Due due) {
        return database.transaction(handle -> handle.execute(
                        "UPDATE notification SET attempts = attempts + 1, next_attempt_at = ?, failure = NULL"
                                + " WHERE message_id = ? AND attempts = ? AND next_attempt_at IS NOT NULL",
                        site.now().plus(CLAIM),
                        due.digest().id(),
                        due.attempts())
                == 1);
    }

    private boolean attempt(Due due, DigestSender sender) {
        String id = due.digest().id();
        Optional<String> failure = send(due.channel(), due.digest(), sender);
        String what =
                ChannelTable.title(due.channel()) + " for run " + due.digest().runId();
        failure.ifPresent(why -> LOG.log(Level.WARNING, "{0} was not sent. {1}", what, why));
        database.update(handle -> {
            if (failure.isEmpty()) {
                handle.execute(
                        "UPDATE notification SET sent_at = ?, next_attempt_at = NULL, failure = NULL WHERE message_id = ?",
                        site.now(),
                        id);
            } else if (due.attempts() < WAITS.size()) {
                handle.execute(
                        "UPDATE notification SET next_attempt_at = ?, failure = ? WHERE message_id = ? AND next_attempt_at IS NOT NULL",
                        site.now().plus(Duration.ofMinutes(WAITS.get(due.attempts()))),
                        failure.get(),
                        id);
            } else {
                handle.execute(
                        "UPDATE notification SET next_attempt_at = NULL, failure = ? WHERE message_id = ?",
                        failure.get(),
                        id);
                audit.record(AuditTrail.ENGINE, "notification.given-up", null, what + ". " + failure.get());
            }
        });
        return failure.isEmpty();
    }

    /** Why it did not arrive, or empty. A server that has no Jakarta Mail gives a linkage error. */
    private Optional<String> send(Channel channel, RunDigest digest, DigestSender sender) {
        try {
            switch (channel) {
                case MAIL -> sender.mail(channels.mail().orElseThrow(DigestQueue::switchedOff), digest);
                case WEBHOOK -> sender.post(channels.webhook().orElseThrow(DigestQueue::switchedOff), digest);
            }
            return Optional.empty();
        } catch (DatabaseUnavailableException e) {
            throw e;
        } catch (IOException e) {
            return Optional.of(Phrases.of(e));
        } catch (RuntimeException | LinkageError e) {
            LOG.log(Level.ERROR, "A digest could not be sent", e);
            return Optional.of("An unexpected error stopped it; the server's log has the details. " + Phrases.of(e));
        }
    }

    private static IOException switchedOff() {
        return new IOException("It was switched off.");
    }
}
