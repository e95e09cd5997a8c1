package org.jointly.notify;

import java.io.IOException;
import java.time.Duration;
import org.jointly.engine.notification.DigestSender;
import org.jointly.engine.notification.MailSettings;
import org.jointly.engine.notification.RunDigest;
import org.jointly.engine.notification.WebhookSettings;
import org.jointly.engine.site.Site;

/**
 * Sends to the real mail server and receiver.
 *
 * @param patience for the connection, and for each answer
 */
public record NetworkSender(Site site, Duration patience) implements DigestSender {
    public NetworkSender(Site site) {
        this(site, Duration.ofSeconds(15));
    }

    @Override
    public void mail(MailSettings settings, RunDigest digest) throws IOException {
        DigestLetter letter = new DigestLetter(
                digest, settings.consoleUrl(), site.settings().schedule().zone());
        Smtp.send(settings, letter, patience);
    }

    @Override
    public void post(WebhookSettings settings, RunDigest digest) throws IOException {
        SignedPost.send(settings, digest, site.now(), patience);
    }

    /** The words of the first cause, which names the trouble where its wrappers repeat the address. */
    static String cause(Throwable failure) {
        Throwable first = failure;
        while (first.getCause() != null) {
            first = first.getCause();
        }
        String message = first.getMessage();
        return message == null || message.isBlank() ? first.getClass().getSimpleName() : message.strip();
    }
}
