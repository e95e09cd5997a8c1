package org.jointly.engine.imports.internal;

import static java.time.DayOfWeek.MONDAY;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jointly.company.CompanySales;
import org.jointly.engine.group.internal.SalesLedger;
import org.jointly.history.DemandHistory;
import org.jointly.tables.Reading;
import org.jointly.tables.Reading.LeftOut;

/** Lays a sales file over each group's stored sales: by day at its two ends, and by week in between. */
final class SalesFeed {
    /** A sales file gives this many of its last days one by one, and its first seven. */
    private static final int LAST_DAYS = 70;

    private final CompanySales file;
    private final LocalDate today;
    private final Instant at;

    SalesFeed(CompanySales file, LocalDate today, Instant at) {
        this.file = file;
        this.today = today;
        this.at = at;
    }

    /** A reading leaves partial weeks out, but an import keeps their days. */
    static Reading withPartialWeeks(Reading read) {
        List<LeftOut> partial = read.leftOut().stream()
                .filter(rows -> rows.reason().startsWith("partial "))
                .toList();
        if (partial.isEmpty()) {
            return read;
        }
        return new Reading(
                        read.file(),
                        read.format(),
                        read.layout(),
                        read.headerRow(),
                        read.columns(),
                        read.rows(),
                        read.rowsUsed()
                                + partial.stream().mapToLong(LeftOut::rows).sum(),
                        read.leftOut().stream()
                                .filter(rows -> !partial.contains(rows))
                                .toList(),
                        read.notes(),
                        read.unused())
                .withNote("It starts or ends in mid-week. Such a week counts once imports have given all of it.");
    }

    /** Whether the file has a line at this warehouse, or does not tell warehouses apart. */
    boolean covers(String warehouse) {
        return warehouse.isEmpty()
                || file.warehouses().isEmpty()
                || file.warehouses().stream().anyMatch(warehouse::equalsIgnoreCase);
    }

    /** @param warehouse empty for all of the file's together */
    void addTo(SalesLedger ledger, List<String> skus, String warehouse) {
        if (skus.isEmpty()) {
            return;
        }
        if (file.days().isEmpty()) {
            addNothing(ledger, skus);
            return;
        }
        DemandHistory weeks = file.history(skus, warehouse).before(today);
        Set<String> named = new HashSet<>();
        NavigableMap<LocalDate, Map<String, Double>> lines = new TreeMap<>();
        file.days().forEach(day -> lines.put(day, new HashMap<>()));
        for (String sku : skus) {
            Map<LocalDate, Double> days = file.recentDays(sku, warehouse);
            days.forEach((day, sold) ->
                    lines.computeIfAbsent(day, key -> new HashMap<>()).put(sku, sold));
            if (!days.isEmpty() || Arrays.stream(weeks.netSales(sku)).anyMatch(sold -> sold != 0)) {
                named.add(sku);
            }
        }
        LocalDate first = start(ledger);
        if (first.isAfter(lines.firstKey())) {
            ledger.note(
                    file.reading().file() + " has a few lines from before " + first + ", on days for which it is not a"
                            + " full export. They are left out, and those days stay as they were.");
            weeks = from(weeks, first);
        }
        if (file.grain() != CompanySales.Grain.DAYS) {
            ledger.addWeeks(weeks, skus, named, at);
            return;
        }
        LocalDate byDay = lines.lastKey().minusDays(LAST_DAYS - 1).with(TemporalAdjusters.nextOrSame(MONDAY));
        if (first.isBefore(byDay)) {
            if (first.equals(lines.firstKey()) && ledger.hasDaysInWeekOf(first)) {
                LocalDate next = first.with(MONDAY).plusWeeks(1);
                ledger.addDays(first, next.minusDays(1), lines.headMap(next, false), skus, named, today, at);
                weeks = from(weeks, next);
            }
            weeks = weeks.before(byDay);
            ledger.addWeeks(weeks, skus, named, at);
            first = weeks.weeks() > 0 ? byDay : lines.ceilingKey(byDay);
        }
        ledger.addDays(first, lines.lastKey(), lines.tailMap(first, true), skus, named, today, at);
    }

    /** The export of a slow group alone may be empty. It has no dates, so it can stand only for the week just ended. */
    private void addNothing(SalesLedger ledger, List<String> skus) {
        LocalDate lastWeek = today.with(MONDAY).minusWeeks(1);
        if (file.reading().rows() == 0
                && ledger.end().equals(Optional.of(lastWeek))
                && !ledger.hasDaysInWeekOf(lastWeek)) {
            ledger.addDays(lastWeek, lastWeek.plusDays(6), new TreeMap<>(), skus, Set.of(), today, at);
            ledger.note(file.reading().file() + " has no rows, so nothing is taken as sold in the week of " + lastWeek
                    + ".");
        } else {
            ledger.note(file.reading().file() + " has no dated rows, so it adds no week.");
        }
    }

    /**
     * The first day that the file covers. A back-dated line does not make it cover the time since: that shows in days
     * with stored sales and no line, which outnumber the days with lines before them.
     */
    private LocalDate start(SalesLedger ledger) {
        NavigableSet<LocalDate> days = file.days();
        LocalDate start = days.first();
        int withLines = 0;
        int missed = 0;
        for (LocalDate day : days.first().datesUntil(days.last()).toList()) {
            LocalDate monday = day.with(MONDAY);
            if (days.contains(day)) {
                withLines++;
            } else if (file.grain() == CompanySales.Grain.DAYS
                    && ledger.hasSalesOn(
                            day, days.subSet(monday, monday.plusWeeks(1)).isEmpty())
                    && ++missed > withLines) {
                start = days.ceiling(day);
            }
        }
        return start;
    }

    /** The whole weeks from this day on. */
    private static DemandHistory from(DemandHistory weeks, LocalDate day) {
        return weeks.last((int) ChronoUnit.WEEKS.between(day, weeks.end()));
    }
}
