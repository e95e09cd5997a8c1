package org.jointly.engine.notification.internal;

import java.time.Instant;
import java.util.Optional;
import org.jointly.engine.notification.Channel;
import org.jointly.engine.notification.MailSettings;
import org.jointly.engine.notification.WebhookSettings;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.store.Database;

/** The settings of the channels that are switched on. */
public final class ChannelTable {
    private final Database database;

    public ChannelTable(Database database) {
        this.database = database;
    }

    public static String title(Channel channel) {
        return channel == Channel.MAIL ? "E-mail" : "Webhook";
    }

    public Optional<MailSettings> mail() {
        return stored(Channel.MAIL).map(json -> StoredJson.parse(json, MailSettings.class));
    }

    public Optional<WebhookSettings> webhook() {
        return stored(Channel.WEBHOOK).map(json -> StoredJson.parse(json, WebhookSettings.class));
    }

    /** Tells whether anything changed. */
    public boolean write(Channel channel, Object settings, Instant now) {
        String json = StoredJson.text(settings);
        return database.transaction(handle -> handle.execute(
                                "INSERT INTO notification_channel (channel, settings, since) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                                channel,
                                json,
                                now)
                        + handle.execute(
                                "UPDATE notification_channel SET settings = ? WHERE channel = ? AND settings <> ?",
                                json,
                                channel,
                                json)
                > 0);
    }

    /** Tells whether it was on. */
    public boolean remove(Channel channel) {
        return database.transaction(
                handle -> handle.execute("DELETE FROM notification_channel WHERE channel = ?", channel) > 0);
    }

    private Optional<String> stored(Channel channel) {
        return database.read(
                handle -> handle.select("SELECT settings FROM notification_channel WHERE channel = ?", channel)
                        .mapTo(String.class)
                        .findOne());
    }
}
