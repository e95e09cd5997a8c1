package org.jointly.tables;

import java.util.Locale;
import org.jointly.problem.InputException;

/** The mark before the decimals of a number. The other of the two then separates thousands. */
public enum DecimalMark {
    POINT,
    COMMA;

    /** Reads {@code point} or {@code comma}, or the mark itself. */
    public static DecimalMark parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> POINT;
            case "comma", "," -> COMMA;
            default -> throw new InputException("--decimal is \"" + text + "\", but must be point or comma.");
        };
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
