package org.jointly.tables;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a cell means as a date under each order of day, month and year: null where it makes no sense. A spelling that
 * does not depend on the order, such as 2026-03-04 or 4 March 2026, has the same date under all three.
 *
 * @param numeric the matched text when the order matters, otherwise empty
 * @param time with {@code offset}, present only when the cell names a moment rather than the site's own time
 */
record DateSpelling(
        @Nullable LocalDate dmy,
        @Nullable LocalDate mdy,
        @Nullable LocalDate ymd,
        String numeric,
        @Nullable LocalTime time,
        @Nullable ZoneOffset offset) {

    private static final int MAX_LENGTH = 64;
    private static final int FIRST_YEAR = 1970;
    private static final int LAST_YEAR = 2100;
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    private static final Pattern TIME =
            Pattern.compile("(?:t|,? +(?:at +)?)(\\d{1,2}):(\\d{2})(?::\\d{2}(?:[.,]\\d+)?)? *(?:([ap])\\.?m\\.?)? *"
                    + "(?:(z|utc|gmt)|(?:utc|gmt)?([-+]\\d{2}(?::?\\d{2})?))?$");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-/.]|年) ?(\\d{1,2})(?:[-/.]|月) ?(\\d{1,2})[.日]?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d{2})(\\d{2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/.] ?(\\d{1,2})[-/.] ?(\\d{4}|\\d{2})\\.?");
    private static final String WEEK = "(?:w|wk|week|kw|cw|s|sem|semaine)[-. ]*(?<week>\\d{1,2})";
    private static final Pattern WEEK_LAST = Pattern.compile("(?<year>\\d{4})[-/_ ]*" + WEEK + "(?:-?([1-7]))?");
    private static final Pattern WEEK_FIRST = Pattern.compile(WEEK + "[-/_,. ]+(?<year>\\d{4})");
    private static final Pattern SERIAL = Pattern.compile("([2-7]\\d{4})(?:[.,]\\d+)?");
    private static final Pattern WEEKDAY = Pattern.compile("^\\p{L}{2,}\\.?,? +");
    private static final Pattern TOKEN = Pattern.compile("(\\d+)(?:st|nd|rd|th|er)?|\\p{L}+");
    private static final Map<String, Integer> MONTHS = monthNames();

    /** The spelling of a cell, or null if it is no date between 1970 and 2100. */
    static @Nullable DateSpelling of(String cell) {
        if (cell.length() < 5 || cell.length() > MAX_LENGTH) {
            return null;
        }
        String text = cell.toLowerCase(Locale.ROOT).replace('\u00a0', ' ').replace('\u202f', ' ');
        Matcher clock = TIME.matcher(text);
        if (text.indexOf(':') < 0 || !clock.find()) {
            return ofDay(text);
        }
        DateSpelling day = ofDay(text.substring(0, clock.start()));
        if (day == null || (clock.group(4) == null && clock.group(5) == null)) {
            return day;
        }
        try {
            int hour = number(clock, 1);
            if (clock.group(3) != null) {
                hour = hour % 12 + (clock.group(3).equals("p") ? 12 : 0);
            }
            ZoneOffset offset = clock.group(5) == null ? ZoneOffset.UTC : ZoneOffset.of(clock.group(5));
            return new DateSpelling(
                    day.dmy, day.mdy, day.ymd, day.numeric, LocalTime.of(hour, number(clock, 2)), offset);
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** The month, from 1 to 12, with this name or short name. 0 if there is none. */
    static int monthNamed(String name) {
        return MONTHS.getOrDefault(Header.key(name), 0);
    }

    /** The day in the site's zone, or as written when there is none. */
    @Nullable
    LocalDate under(DateOrder order, @Nullable ZoneId site) {
        LocalDate day = switch (order) {
            case DMY -> dmy;
            case MDY -> mdy;
            case YMD -> ymd;
        };
        if (day == null || site == null || time == null || offset == null) {
            return day;
        }
        return day.atTime(time).atOffset(offset).atZoneSameInstant(site).toLocalDate();
    }

    /** Day first or month first, when only one of the two makes a date of this. */
    @Nullable
    DateOrder proves() {
        if ((dmy == null) == (mdy == null)) {
            return null;
        }
        return mdy == null ? DateOrder.DMY : DateOrder.MDY;
    }

    private static @Nullable DateSpelling ofDay(String text) {
        DateSpelling plain = ofDigits(text);
        if (plain != null) {
            return plain;
        }
        Matcher match = WEEK_LAST.matcher(text);
        if (match.matches()) {
            return fixed(isoWeek(match, match.group(3) == null ? 1 : number(match, 3)));
        }
        if (match.usePattern(WEEK_FIRST).matches()) {
            return fixed(isoWeek(match, 1));
        }
        DateSpelling afterWeekday = ofDigits(WEEKDAY.matcher(text).replaceFirst(""));
        return afterWeekday != null ? afterWeekday : fixed(withMonthName(text));
    }

    private static @Nullable DateSpelling ofDigits(String text) {
        Matcher match = YEAR_FIRST.matcher(text);
        if (match.matches() || match.usePattern(COMPACT).matches()) {
            return fixed(date(number(match, 1), number(match, 2), number(match, 3)));
        }
        if (match.usePattern(YEAR_LAST).matches()) {
            int first = number(match, 1);
            int second = number(match, 2);
            int third = number(match, 3);
            boolean shortYear = match.group(3).length() == 2;
            int year = shortYear ? century(third) : third;
            LocalDate dmy = date(year, second, first);
            LocalDate mdy = date(year, first, second);
            LocalDate ymd = shortYear ? date(century(first), second, third) : null;
            return dmy == null && mdy == null && ymd == null ? null : new DateSpelling(dmy, mdy, ymd, text, null, null);
        }
        if (match.usePattern(SERIAL).matches()) {
            // A spreadsheet's count of days, from a cell that lost its date format.
            LocalDate day = SERIAL_ZERO.plusDays(number(match, 1));
            return fixed(date(day.getYear(), day.getMonthValue(), day.getDayOfMonth()));
        }
        return null;
    }

    /** 4 March 2026, Wed, Mar 4th, 2026, 04-Mar-26 or 2026-Mar-04. */
    private static @Nullable LocalDate withMonthName(String text) {
        List<String> numbers = new ArrayList<>();
        int month = 0;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group(1) != null) {
                numbers.add(token.group(1));
            } else {
                // The last name wins: "mar" is also a weekday in French, Italian and Spanish.
                month = MONTHS.getOrDefault(Header.key(token.group()), month);
            }
        }
        if (month == 0 || numbers.size() != 2) {
            return null;
        }
        boolean yearFirst = numbers.get(0).length() == 4;
        String year = numbers.get(yearFirst ? 0 : 1);
        String day = numbers.get(yearFirst ? 1 : 0);
        if (day.length() > 2 || (year.length() != 2 && year.length() != 4)) {
            return null;
        }
        int written = Integer.parseInt(year);
        return date(year.length() == 2 ? century(written) : written, month, Integer.parseInt(day));
    }

    private static @Nullable LocalDate isoWeek(Matcher match, int weekday) {
        int week = Integer.parseInt(match.group("week"));
        LocalDate inFirstWeek = date(Integer.parseInt(match.group("year")), 1, 4);
        if (inFirstWeek == null
                || !inFirstWeek.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR).isValidValue(week)) {
            return null;
        }
        return inFirstWeek.plusWeeks(week - 1L).with(ChronoField.DAY_OF_WEEK, weekday);
    }

    private static @Nullable LocalDate date(int year, int month, int day) {
        boolean valid = year >= FIRST_YEAR
                && year <= LAST_YEAR
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= LocalDate.of(year, month, 1).lengthOfMonth();
        return valid ? LocalDate.of(year, month, day) : null;
    }

    private static @Nullable DateSpelling fixed(@Nullable LocalDate day) {
        return day == null ? null : new DateSpelling(day, day, day, "", null, null);
    }

    private static int century(int twoDigits) {
        return twoDigits + (twoDigits < FIRST_YEAR % 100 ? 2000 : 1900);
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }

    private static Map<String, Integer> monthNames() {
        Map<String, Integer> months = new HashMap<>(Map.of("sept", 9, "mrz", 3));
        for (String language : List.of("en", "de", "fr", "es", "it", "nl", "pt")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                    months.putIfAbsent(Header.key(name), month.getValue());
                }
            }
        }
        return Map.copyOf(months);
    }
}
