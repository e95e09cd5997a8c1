package org.jointly.tables;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A header on two rows, with years above week numbers or month names, as pivot tables have it. */
final class StackedHeader {
    private static final Pattern YEAR = Pattern.compile("(?:19|20)\\d{2}");
    private static final Pattern WEEK = Pattern.compile("(?i)(w|wk|week|woche|kw|cw|s|sem\\p{L}*)?[-. ]*(\\d{1,2})");

    private StackedHeader() {}

    /** The two rows as one, or null if they are no such header. A year stands for the empty cells to its right. */
    static @Nullable RawRow join(RawRow upper, RawRow lower) {
        String[] titles = new String[Math.max(upper.size(), lower.size())];
        String year = "";
        int periods = 0;
        boolean surelyWeeksOrMonths = false;
        for (int column = 0; column < titles.length; column++) {
            String above = upper.text(column);
            String below = lower.text(column);
            year = YEAR.matcher(above).matches() ? above : above.isEmpty() ? year : "";
            Matcher week = WEEK.matcher(below);
            if (!year.isEmpty() && week.matches()) {
                int number = Integer.parseInt(week.group(2));
                titles[column] = String.format(Locale.ROOT, "%s-W%02d", year, number);
                surelyWeeksOrMonths |= week.group(1) != null || (number > 12 && follows(lower, column, number));
                periods++;
            } else if (!year.isEmpty() && DateSpelling.monthNamed(below) > 0) {
                titles[column] = below + " " + year;
                surelyWeeksOrMonths = true;
                periods++;
            } else {
                titles[column] = above.isEmpty() || (!below.isEmpty() && !year.isEmpty()) ? below : above;
            }
        }
        return periods >= 2 && surelyWeeksOrMonths ? new RawRow(lower.number(), titles) : null;
    }

    /** Bare numbers are weeks if they count up. Otherwise the row may be an item's yearly totals. */
    private static boolean follows(RawRow row, int column, int number) {
        return row.text(column - 1).equals(String.valueOf(number - 1))
                && row.text(column - 2).equals(String.valueOf(number - 2));
    }
}
