package org.jointly.history.internal;

import java.text.Normalizer;
import java.util.Comparator;

/** Compares the names of suppliers and warehouses as people type them: case, width and a closing full stop may differ. */
public final class TypedNames {
    public static final Comparator<String> ORDER =
            Comparator.comparing(TypedNames::plain, String.CASE_INSENSITIVE_ORDER);

    private TypedNames() {}

    public static boolean same(String one, String other) {
        return ORDER.compare(one, other) == 0;
    }

    private static String plain(String name) {
        String narrow = Normalizer.normalize(name, Normalizer.Form.NFKC);
        return narrow.length() > 1 && narrow.endsWith(".") ? narrow.substring(0, narrow.length() - 1) : narrow;
    }
}
