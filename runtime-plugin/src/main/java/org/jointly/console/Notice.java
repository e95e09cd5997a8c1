package org.jointly.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.Optional;

/** A message at the top of a page. It crosses a redirect in a cookie, so that any node can show it. */
record Notice(Tone tone, String text) {
    /** Keeps the cookie under 4 kB in any script. */
    private static final int LONGEST = 900;

    static Notice good(String text) {
        return new Notice(Tone.GOOD, text);
    }

    static Notice warning(String text) {
        return new Notice(Tone.WARN, text);
    }

    String toCookie() {
        String plain = tone.name() + ":" + Figures.shorten(text, LONGEST);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(plain.getBytes(UTF_8));
    }

    static Optional<Notice> ofCookie(String value) {
        try {
            String[] parts = new String(Base64.getUrlDecoder().decode(value), UTF_8).split(":", 2);
            return parts.length == 2 ? Optional.of(new Notice(Tone.valueOf(parts[0]), parts[1])) : Optional.empty();
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
