package org.jointly.tables;

import java.time.YearMonth;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A month without a day: 2026-03, 202603, 2026M03, 03/2026, March 2026 or Mar-26. */
final class MonthSpelling {
    private static final int MAX_LENGTH = 20;
    private static final Pattern YEAR_FIRST = Pattern.compile("(?<year>\\d{4})(?:[-/. ]?[mM]?)(?<month>\\d{2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(?<month>\\d{1,2})[-/.](?<year>\\d{4})");
    private static final Pattern NAME_FIRST = Pattern.compile("(?<month>\\p{L}{3,})[-/.,' ]*(?<year>\\d{4}|\\d{2})");
    private static final Pattern NAME_LAST = Pattern.compile("(?<year>\\d{4})[-/., ]*(?<month>\\p{L}{3,})\\.?");

    private MonthSpelling() {}

    static @Nullable YearMonth of(String text) {
        if (text.length() > MAX_LENGTH) {
            return null;
        }
        for (Pattern spelling : List.of(YEAR_FIRST, YEAR_LAST, NAME_FIRST, NAME_LAST)) {
            Matcher match = spelling.matcher(text);
            if (match.matches()) {
                String name = match.group("month");
                int month = Character.isDigit(name.charAt(0)) ? Integer.parseInt(name) : DateSpelling.monthNamed(name);
                int year = Integer.parseInt(match.group("year"))
                        + (match.group("year").length() == 2 ? 2000 : 0);
                return month >= 1 && month <= 12 && year >= 1970 && year <= 2100 ? YearMonth.of(year, month) : null;
            }
        }
        return null;
    }
}
