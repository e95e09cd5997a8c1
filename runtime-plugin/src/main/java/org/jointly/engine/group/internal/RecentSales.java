package org.jointly.engine.group.internal;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A group's sales of the last few weeks by day, the week in progress included, so that uploads can meet in mid-week.
 *
 * @param days those that an upload has covered. Empty when the sales came as weekly totals
 * @param uploadedAt the time of the latest upload of sales, of any kind
 */
public record RecentSales(NavigableMap<LocalDate, DayOfSales> days, Instant uploadedAt) {
    static final int WEEKS = 10;

    /** Days beyond the last line count as covered if they are at least this likely to have had no line. */
    static final double LIKELY = 0.15;

    /**
     * One covered day.
     *
     * @param trading whether the file had any line on it, of this group or another
     * @param sold net of returns, for the items that had a line. NaN marks a stock-out
     */
    public record DayOfSales(boolean trading, Map<String, Double> sold) {
        static final DayOfSales IDLE = new DayOfSales(false, Map.of());
    }

    public static RecentSales withNoDays(Instant uploadedAt) {
        return new RecentSales(new TreeMap<>(), uploadedAt);
    }

    /** Net sales on the covered days from {@code from} up to but without {@code until}. NaN after a stock-out. */
    public double sold(String sku, LocalDate from, LocalDate until) {
        return until.isBefore(from)
                ? 0
                : days.subMap(from, until).values().stream()
                        .mapToDouble(day -> day.sold().getOrDefault(sku, 0.0))
                        .sum();
    }

    /** Whether {@link #sold} is the whole of that span: each day is covered, or is one on which little is ever sold. */
    public boolean covers(LocalDate from, LocalDate until) {
        return !days.isEmpty()
                && !from.isBefore(days.firstKey().with(DayOfWeek.MONDAY))
                && chanceOfNoLine(days, uncovered(days, from, until)) >= LIKELY;
    }

    static List<LocalDate> uncovered(Map<LocalDate, DayOfSales> days, LocalDate from, LocalDate until) {
        return until.isBefore(from)
                ? List.of()
                : from.datesUntil(until).filter(day -> !days.containsKey(day)).toList();
    }

    /** The chance that none of {@code dates} has a line, judged by how often their weekdays have lately had one. */
    static double chanceOfNoLine(NavigableMap<LocalDate, DayOfSales> days, List<LocalDate> dates) {
        double chance = 1;
        for (LocalDate date : dates) {
            List<DayOfSales> alike = lately(days, date.getDayOfWeek());
            chance *= 1 - alike.stream().filter(DayOfSales::trading).count() / (alike.size() + 1.0);
        }
        return chance;
    }

    /** The covered days of the last {@link #WEEKS} weeks that fall on this weekday. */
    static List<DayOfSales> lately(NavigableMap<LocalDate, DayOfSales> days, DayOfWeek weekday) {
        return days.tailMap(days.lastKey().minusWeeks(WEEKS), false).entrySet().stream()
                .filter(day -> day.getKey().getDayOfWeek() == weekday)
                .map(Map.Entry::getValue)
                .toList();
    }
}
