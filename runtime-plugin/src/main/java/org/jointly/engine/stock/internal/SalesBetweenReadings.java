package org.jointly.engine.stock.internal;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupPart;
import org.jointly.engine.site.Week;
import org.jointly.history.DemandHistory;

/**
 * What an item sold between two readings of its stock: by day where the days are stored, by week where the weeks are,
 * and otherwise estimated from its typical demand. For one thread.
 */
final class SalesBetweenReadings {
    /** An estimate is taken to be right within this many standard deviations. */
    private static final double DEVIATIONS = 3;

    private static final int TYPICAL_WEEKS = 26;

    /** A reading between these times may hold any part of that day's sales. */
    private static final LocalTime OPENING = LocalTime.of(8, 0);

    private static final LocalTime CLOSING = LocalTime.of(20, 0);

    private final GroupData data;
    private final Week week;

    /** Weekly totals from {@code week} on are not whole yet, and are not used. */
    SalesBetweenReadings(GroupData data, Week week) {
        this.data = data;
        this.week = week;
    }

    /** An item with no history is taken to sell {@code expected} a week. */
    UnitRange of(String sku, Instant from, Instant until, double expected) {
        if (!from.isBefore(until)) {
            return new UnitRange(0, 0, 0, false);
        }
        ZoneId zone = data.settings().schedule().zone();
        LocalDateTime start = LocalDateTime.ofInstant(from, zone);
        LocalDateTime end = LocalDateTime.ofInstant(until, zone);
        ItemSales sales = new ItemSales(sku, expected);
        UnitRange sold = sales.onDays(firstDayAfter(start), firstDayAfter(end));
        return new UnitRange(
                sold.low() - sales.unsureDay(start, false) - sales.unsureDay(end, true),
                sold.likely(),
                sold.high() + sales.unsureDay(start, true) + sales.unsureDay(end, false),
                sold.estimated());
    }

    /** A morning's reading is taken to come before the day's sales, and an afternoon's after them. */
    private static LocalDate firstDayAfter(LocalDateTime reading) {
        return reading.toLocalDate().plusDays(isAfternoon(reading) ? 1 : 0);
    }

    private static boolean isAfternoon(LocalDateTime reading) {
        return !reading.toLocalTime().isBefore(LocalTime.NOON);
    }

    private final class ItemSales {
        private final Map<LocalDate, Double> days = new HashMap<>();
        private final Map<LocalDate, Double> weeks = new HashMap<>();
        private final double mean;
        private final double variance;

        ItemSales(String sku, double expected) {
            data.recentSales()
                    .ifPresent(recent -> recent.days()
                            .forEach((date, day) -> days.put(date, day.sold().getOrDefault(sku, 0.0))));
            days.values().removeIf(sold -> sold.isNaN());
            List<Double> known = new ArrayList<>();
            data.part(GroupPart.DEMAND).ifPresent(stored -> {
                DemandHistory history = stored.history(List.of(sku)).before(week.monday());
                double[] totals = history.netSales(sku);
                for (int i = 0; i < totals.length; i++) {
                    if (!Double.isNaN(totals[i])) {
                        weeks.put(history.weekStart(i), totals[i]);
                        known.add(totals[i]);
                    }
                }
            });
            double[] lately = known.stream()
                    .skip(Math.max(0, known.size() - TYPICAL_WEEKS))
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            mean = lately.length == 0 ? expected : Math.max(0, StatUtils.mean(lately));
            variance = Math.max(mean, lately.length == 0 ? 0 : StatUtils.variance(lately));
        }

        UnitRange onDays(LocalDate from, LocalDate until) {
            double certain = 0;
            double guessed = 0;
            double spread = 0;
            for (LocalDate monday = from.with(DayOfWeek.MONDAY); monday.isBefore(until); monday = monday.plusWeeks(1)) {
                double byDay = 0;
                int missing = 0;
                int wanted = 0;
                for (LocalDate day = monday; day.isBefore(monday.plusWeeks(1)); day = day.plusDays(1)) {
                    boolean between = !day.isBefore(from) && day.isBefore(until);
                    Double sold = days.get(day);
                    if (sold == null) {
                        missing++;
                        wanted += between ? 1 : 0;
                    } else {
                        byDay += sold;
                        certain += between ? sold : 0;
                    }
                }
                Double total = weeks.get(monday);
                if (total == null) {
                    guessed += mean * wanted / 7;
                    spread += variance * wanted / 7;
                } else if (wanted == missing) {
                    certain += missing == 0 ? 0 : total - byDay;
                } else if (total != byDay) {
                    double share = wanted / (double) missing;
                    guessed += (total - byDay) * share;
                    spread += variance * missing / 7 * share * (1 - share);
                }
            }
            double margin = DEVIATIONS * Math.sqrt(spread);
            return new UnitRange(
                    certain + Math.max(Math.min(0, guessed), guessed - margin),
                    certain + guessed,
                    certain + guessed + margin,
                    spread > 0);
        }

        /** The day's sales, if the reading was made during its opening hours and in that half of it. */
        double unsureDay(LocalDateTime reading, boolean afternoon) {
            LocalTime time = reading.toLocalTime();
            return time.isAfter(OPENING) && time.isBefore(CLOSING) && isAfternoon(reading) == afternoon
                    ? Math.abs(days.getOrDefault(reading.toLocalDate(), mean / 7))
                    : 0;
        }
    }
}
