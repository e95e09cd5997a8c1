package org.jointly.engine.notification;

import java.io.IOException;

/** Carries a digest away. Each call ends within a minute or two, and a failure's message is fit for an administrator. */
public interface DigestSender {
    void mail(MailSettings settings, RunDigest digest) throws IOException;

    void post(WebhookSettings settings, RunDigest digest) throws IOException;
}
