package org.jointly.engine.notification;

import java.util.Optional;
import org.jointly.engine.notification.internal.ChannelTable;
import org.jointly.engine.notification.internal.DigestQueue;
import org.jointly.engine.notification.internal.Digests;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Site;
import org.jointly.store.Database;

/**
 * The e-mail and the webhook that follow each run, both off until they are set. A run knows nothing of them: {@link
 * #sendDue} finds the runs that have ended. Public API.
 */
public final class Notifications {
    private final Database database;
    private final Site site;
    private final AuditTrail audit;
    private final ChannelTable channels;
    private final DigestQueue queue;

    public Notifications(Database database, Site site, AuditTrail audit, Digests digests) {
        this.database = database;
        this.site = site;
        this.audit = audit;
        this.channels = new ChannelTable(database);
        this.queue = new DigestQueue(database, site, audit, channels, digests);
    }

    public Optional<MailSettings> mail() {
        return channels.mail();
    }

    public Optional<WebhookSettings> webhook() {
        return channels.webhook();
    }

    public void setMail(MailSettings settings, String actor) {
        set(Channel.MAIL, settings, "", actor);
    }

    /** The secret is kept, unless there is none or a new one is asked for. */
    public WebhookSettings setWebhook(String url, boolean newSecret, String actor) {
        Optional<WebhookSettings> kept =
                webhook().filter(stored -> !newSecret).map(stored -> new WebhookSettings(url, stored.secret()));
        WebhookSettings settings = kept.orElseGet(() -> WebhookSettings.withNewSecret(url));
        set(Channel.WEBHOOK, settings, kept.isEmpty() ? ", with a new secret" : "", actor);
        return settings;
    }

    /** Forgets the channel's settings, and drops the digests that wait for it. */
    public void switchOff(Channel channel, String actor) {
        database.update(handle -> {
            if (channels.remove(channel)) {
                queue.drop(channel);
                audit.record(actor, "notification.switched-off", null, ChannelTable.title(channel));
            }
        });
    }

    /**
     * Sends this week's figures as a test, once and on the calling thread.
     *
     * @return why it did not arrive, or empty if it did
     * @throws org.jointly.problem.InputException if the channel is off
     */
    public Optional<String> sendTest(Channel channel, DigestSender sender, String actor) {
        Optional<String> failure = queue.sendTest(channel, sender);
        audit.record(
                actor,
                "notification.tested",
                null,
                ChannelTable.title(channel) + ". " + failure.orElse("It was accepted."));
        return failure;
    }

    /**
     * Queues a digest for each run that has ended, and makes one attempt at each whose turn has come. Any node may call it at any time.
     *
     * @return how many arrived
     */
    public int sendDue(DigestSender sender) {
        return queue.sendDue(sender);
    }

    /** The newest first. They are kept for 90 days. */
    public Page<Notification> list(int offset, int limit) {
        return queue.list(offset, limit);
    }

    private void set(Channel channel, Object settings, String remark, String actor) {
        database.update(handle -> {
            if (channels.write(channel, settings, site.now())) {
                queue.hurry(channel);
                audit.record(
                        actor, "notification.changed", null, ChannelTable.title(channel) + ". " + settings + remark);
            }
        });
    }
}
