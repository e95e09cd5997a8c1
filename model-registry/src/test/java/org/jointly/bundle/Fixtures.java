package org.jointly.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Files that version 1 wrote from generated data. Every later release must open them, so they are never remade. */
public final class Fixtures {
    private Fixtures() {}

    public static byte[] bytes(String name) {
        try (InputStream in = Fixtures.class.getResourceAsStream("/version-1/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
