package org.jointly.engine.projection.internal;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jointly.problem.Numbers;

/** Days, spans and estimates, as the sentences for buyers have them. */
public final class BuyerWords {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

    private BuyerWords() {}

    public static String day(LocalDate day) {
        return DAY.format(day);
    }

    public static String weeks(int count) {
        return count == 0 ? "under a week" : count == 1 ? "1 week" : count + " weeks";
    }

    /** Whole units, unless there is less than one. */
    public static String about(double units) {
        return Math.abs(units) < 1
                ? Numbers.plain(GroupProjection.rounded(units))
                : String.format(Locale.ROOT, "%,.0f", units);
    }
}
