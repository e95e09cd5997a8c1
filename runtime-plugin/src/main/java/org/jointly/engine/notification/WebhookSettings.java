package org.jointly.engine.notification;

import java.net.URI;
import java.net.URISyntaxException;
import java.security.SecureRandom;
import java.util.Base64;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.problem.InputException;

/**
 * Where digests are posted, and what signs them.
 *
 * @param secret as Standard Webhooks writes one: {@code whsec_}, then the key in Base64
 */
public record WebhookSettings(String url, String secret) {
    private static final String PREFIX = "whsec_";
    private static final int KEY_BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    public WebhookSettings {
        url = webAddress("webhook's address", url);
    }

    static WebhookSettings withNewSecret(String url) {
        byte[] key = new byte[KEY_BYTES];
        RANDOM.nextBytes(key);
        return new WebhookSettings(url, PREFIX + Base64.getEncoder().encodeToString(key));
    }

    public byte[] key() {
        return Base64.getDecoder().decode(secret.substring(PREFIX.length()));
    }

    /** The host alone, because the rest of the address may be a secret too. */
    @Override
    public String toString() {
        return "To " + URI.create(url).getAuthority();
    }

    static String webAddress(String what, String text) {
        String address = Phrases.typed(what, text);
        String refusal = "The " + what
                + " cannot be used. Give one such as https://example.com/jointly, with no user name or password in it.";
        try {
            URI uri = new URI(address);
            boolean web = "https".equals(uri.getScheme()) || "http".equals(uri.getScheme());
            if (!web || uri.getHost() == null || uri.getUserInfo() != null || uri.getPort() > 0xFFFF) {
                throw new InputException(refusal);
            }
            return address;
        } catch (URISyntaxException e) {
            throw new InputException(refusal, e);
        }
    }
}
