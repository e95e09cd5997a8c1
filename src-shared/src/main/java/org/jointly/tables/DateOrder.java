package org.jointly.tables;

import java.util.Locale;
import org.jointly.problem.InputException;

/** The order of day, month and year in a date such as 03/04/26. */
public enum DateOrder {
    DMY,
    MDY,
    YMD;

    /** Reads {@code dmy}, {@code mdy} or {@code ymd}, in any letter case. */
    public static DateOrder parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "dmy" -> DMY;
            case "mdy" -> MDY;
            case "ymd" -> YMD;
            default -> throw new InputException("--date-order is \"" + text + "\", but must be dmy, mdy or ymd.");
        };
    }
}
