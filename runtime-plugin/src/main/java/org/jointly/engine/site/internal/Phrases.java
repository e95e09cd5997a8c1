package org.jointly.engine.site.internal;

import java.util.List;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/** How the engine writes figures, lists and failures in its sentences. */
public final class Phrases {
    private static final int LISTED = 5;
    private static final int LONGEST_NOTE = 2000;

    private Phrases() {}

    /** Adds "what from 1 to 2" when the figure has changed. */
    public static void change(List<String> changes, String what, double before, double after) {
        if (before != after) {
            changes.add(what + " from " + Numbers.plain(before) + " to " + Numbers.plain(after));
        }
    }

    /** The first few, and how many more there are. */
    public static String some(List<String> names) {
        return names.size() <= LISTED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, LISTED)) + " and " + (names.size() - LISTED) + " more";
    }

    /** A failure's message, or its kind when it has none, fit to store. */
    public static String of(Throwable failure) {
        String message = failure.getMessage();
        return storable(
                message == null || message.isBlank() ? failure.getClass().getSimpleName() : message);
    }

    /** Text from another system, cut to what the database takes. */
    public static String storable(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_NOTE)).replace('\0', ' ');
    }

    /** A user's free text, trimmed, once it is known to fit in the database. */
    public static String typed(String field, String text) {
        if (text.length() > LONGEST_NOTE || text.indexOf('\0') >= 0) {
            throw new InputException(
                    "The " + field + " cannot be stored. Give plain text of at most " + LONGEST_NOTE + " characters.");
        }
        return text.strip();
    }
}
