package org.jointly.history.internal;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.regex.Pattern;

/** Compares the names of suppliers and warehouses as people type them: case, width and the marks in "Acme, S.A." may differ. */
public final class TypedNames {
    public static final Comparator<String> ORDER =
            Comparator.comparing(TypedNames::plain, String.CASE_INSENSITIVE_ORDER);

    /** Those in a code such as 1.2 or A.1 tell names apart, and stay. */
    private static final Pattern IDLE_MARKS = Pattern.compile("(?<=\\p{L})[.,](?!\\d)|(?<=.)\\.$");

    private TypedNames() {}

    public static boolean same(String one, String other) {
        return ORDER.compare(one, other) == 0;
    }

    private static String plain(String name) {
        String narrow = Normalizer.normalize(name, Normalizer.Form.NFKC);
        return narrow.indexOf('.') < 0 && narrow.indexOf(',') < 0
                ? narrow
                : IDLE_MARKS.matcher(narrow).replaceAll("");
    }
}
