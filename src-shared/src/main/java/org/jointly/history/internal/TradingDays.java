package org.jointly.history.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jointly.problem.InputException;
import org.jointly.tables.Reading;
import org.jspecify.annotations.Nullable;

/**
 * The days on which there are lines, from which follows the span of whole weeks. A week at either end is partial if it
 * lacks a weekday on which the site usually trades. So a file that ends on a Friday is complete for a shop that is shut
 * at weekends, and a file of weekly totals always is.
 */
public final class TradingDays {
    /** Ten years. Older weeks are left out. */
    static final int MOST_WEEKS = 522;

    /** The weeks, next to an end, that show the usual trading days. No later line can change the first week. */
    private static final int USUAL_WEEKS = 8;

    /** A few lines this many days from all the others have a mistyped year. */
    private static final int STRAY_GAP = 270;

    private static final double STRAY_SHARE = 0.02;
    private static final LocalDate WEEK_ZERO = LocalDate.of(1970, 1, 5);

    /** Weeks {@code first} up to but without {@code end}. */
    public record WeekSpan(int first, int end, List<Reading.LeftOut> leftOut) {}

    private static final class DayLines {
        long all;
        long ofGroup;
    }

    private final Map<LocalDate, DayLines> linesByDay = new HashMap<>();

    static int week(LocalDate day) {
        return (int) Math.floorDiv(day.toEpochDay() - WEEK_ZERO.toEpochDay(), 7L);
    }

    public static LocalDate monday(int week) {
        return WEEK_ZERO.plusWeeks(week);
    }

    public void see(LocalDate day, boolean ofGroup) {
        if (day.getYear() < 1900 || day.getYear() > 2200) {
            throw new InputException("A line is dated " + day + ", but must be from 1900 to 2200. Correct its year.");
        }
        DayLines lines = linesByDay.computeIfAbsent(day, key -> new DayLines());
        lines.all++;
        lines.ofGroup += ofGroup ? 1 : 0;
    }

    /** Every day with a line, in order. */
    public NavigableSet<LocalDate> all() {
        return new TreeSet<>(linesByDay.keySet());
    }

    long wantedLines(LocalDate day) {
        DayLines lines = linesByDay.get(day);
        return lines == null ? 0 : lines.ofGroup;
    }

    /**
     * Whether the lines fall on one day a month: the same day of three or more months, or else, as the last working day
     * does, a day that moves a little over six or more months in a row.
     */
    boolean looksMonthly() {
        List<LocalDate> days = List.copyOf(all());
        if (days.size() < 3 || days.stream().map(YearMonth::from).distinct().count() < days.size()) {
            return false;
        }
        if (days.stream().map(LocalDate::getDayOfMonth).distinct().count() == 1
                || days.stream().allMatch(day -> day.getDayOfMonth() == day.lengthOfMonth())) {
            return true;
        }
        long[] gaps = IntStream.range(1, days.size())
                .mapToLong(i -> ChronoUnit.DAYS.between(days.get(i - 1), days.get(i)))
                .toArray();
        return days.size() >= 6
                && Arrays.stream(gaps).allMatch(gap -> gap >= 26 && gap <= 35)
                && Arrays.stream(gaps).anyMatch(gap -> gap != 28);
    }

    /** For lines that {@link #looksMonthly look monthly}: whether they fall in every third month at most. */
    boolean looksQuarterly() {
        return linesByDay.size() >= 3
                && linesByDay.keySet().stream()
                                .map(day -> day.getMonthValue() % 3)
                                .distinct()
                                .count()
                        == 1;
    }

    public WeekSpan span(@Nullable LocalDate from, @Nullable LocalDate until) {
        NavigableMap<LocalDate, DayLines> days = new TreeMap<>(linesByDay);
        List<Reading.LeftOut> leftOut = new ArrayList<>();
        if (until != null) {
            days.tailMap(until, true).clear();
        } else {
            dropStrays(days.descendingMap(), leftOut);
        }
        if (from != null) {
            days.headMap(from, false).clear();
        } else {
            dropStrays(days, leftOut);
        }
        if (days.isEmpty() && (from == null || until == null)) {
            int week = until != null ? week(until) : from != null ? week(from) : 0;
            return new WeekSpan(week, week, leftOut);
        }
        int start = from != null ? week(from.plusDays(6)) : week(days.firstKey()) + (startsLate(days) ? 1 : 0);
        int end = until != null ? week(until) : week(days.lastKey()) + (endsEarly(days) ? 0 : 1);
        start = Math.min(start, end);
        int first = Math.max(start, end - MOST_WEEKS);
        report(days.headMap(monday(start), false), "partial first week", leftOut);
        report(days.subMap(monday(start), true, monday(first), false), "over ten years old", leftOut);
        report(days.tailMap(monday(end), true), "partial last week", leftOut);
        return new WeekSpan(first, end, leftOut);
    }

    private static boolean startsLate(NavigableMap<LocalDate, DayLines> days) {
        LocalDate first = days.firstKey();
        return usualDays(days.headMap(monday(week(first) + USUAL_WEEKS), false)).stream()
                .anyMatch(usual -> usual.compareTo(first.getDayOfWeek()) < 0);
    }

    private static boolean endsEarly(NavigableMap<LocalDate, DayLines> days) {
        LocalDate last = days.lastKey();
        return usualDays(days.tailMap(monday(week(last) - USUAL_WEEKS), true)).stream()
                .anyMatch(usual -> usual.compareTo(last.getDayOfWeek()) > 0);
    }

    /** One odd Saturday does not make a trading day, unless lines are so few that every one counts. */
    private static List<DayOfWeek> usualDays(Map<LocalDate, DayLines> days) {
        long total = days.values().stream().mapToLong(lines -> lines.all).sum();
        Map<DayOfWeek, Long> byWeekday = new TreeMap<>();
        days.forEach((day, lines) -> byWeekday.merge(day.getDayOfWeek(), lines.all, Long::sum));
        byWeekday.values().removeIf(lines -> lines < STRAY_SHARE * total);
        return List.copyOf(byWeekday.keySet());
    }

    /** Removes the days at the start of {@code days} that hold few lines and lie far from the rest. */
    private static void dropStrays(NavigableMap<LocalDate, DayLines> days, List<Reading.LeftOut> leftOut) {
        long total = days.values().stream().mapToLong(lines -> lines.all).sum();
        double allowed = total < 20 ? 0 : Math.max(1, STRAY_SHARE * total);
        long passed = 0;
        LocalDate previous = null;
        LocalDate lastStray = null;
        for (Map.Entry<LocalDate, DayLines> day : days.entrySet()) {
            if (passed > allowed) {
                break;
            }
            if (previous != null && Math.abs(day.getKey().toEpochDay() - previous.toEpochDay()) > STRAY_GAP) {
                lastStray = previous;
            }
            passed += day.getValue().all;
            previous = day.getKey();
        }
        if (lastStray != null) {
            NavigableMap<LocalDate, DayLines> strays = days.headMap(lastStray, true);
            report(strays, "dated far from all the others", leftOut);
            strays.clear();
        }
    }

    private static void report(NavigableMap<LocalDate, DayLines> days, String reason, List<Reading.LeftOut> leftOut) {
        long lines = days.values().stream().mapToLong(day -> day.ofGroup).sum();
        if (lines > 0) {
            String dates = days.size() == 1 ? days.firstKey().toString() : days.firstKey() + " to " + days.lastKey();
            leftOut.add(new Reading.LeftOut(reason, lines, List.of(dates)));
        }
    }
}
