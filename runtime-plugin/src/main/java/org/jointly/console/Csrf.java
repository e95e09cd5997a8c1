package org.jointly.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import org.jointly.internal.digest.Sha256;

/**
 * Guards forms against cross-site requests. A form's token is a hash of a secret cookie, so any node can check it
 * with no stored state, and a page never holds the cookie itself.
 */
final class Csrf {
    static final String FIELD = "csrf";
    private static final SecureRandom RANDOM = new SecureRandom();

    private Csrf() {}

    static String newSecret() {
        byte[] secret = new byte[24];
        RANDOM.nextBytes(secret);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
    }

    static String token(String secret) {
        byte[] hash = Sha256.newDigest().digest(("form:" + secret).getBytes(UTF_8));
        return Base64.getUrlEncoder().withoutPadding().encodeToString(hash);
    }

    static boolean matches(String secret, Form form) {
        return MessageDigest.isEqual(
                token(secret).getBytes(UTF_8), form.text(FIELD).getBytes(UTF_8));
    }

    /** Whether the browser itself says that another origin sent this request. */
    static boolean comesFromElsewhere(Request request) {
        return request.header("sec-fetch-site")
                .filter(site -> !site.equals("same-origin") && !site.equals("none"))
                .isPresent();
    }
}
