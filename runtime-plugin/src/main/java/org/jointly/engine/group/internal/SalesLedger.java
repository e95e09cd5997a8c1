package org.jointly.engine.group.internal;

import static java.time.DayOfWeek.MONDAY;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.group.internal.RecentSales.DayOfSales;
import org.jointly.history.DemandHistory;
import org.jointly.problem.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A group's stored sales while uploads are laid over them. An upload replaces the days that it covers, for the items
 * that it names, so nothing counts twice. A week enters the history once all of it is known. For one thread.
 */
public final class SalesLedger {
    /** Days between two uploads had no sales if that is at least this likely: one holiday is, two busy days are not. */
    private static final double CREDIBLE = 0.02;

    private final WeeklySales weeks;
    private final NavigableMap<LocalDate, DayOfSales> days = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();
    private Optional<Instant> uploadedAt;

    private SalesLedger(WeeklySales weeks, Optional<RecentSales> recent) {
        this.weeks = weeks;
        this.uploadedAt = recent.map(RecentSales::uploadedAt);
        recent.ifPresent(stored -> days.putAll(stored.days()));
    }

    public static SalesLedger empty() {
        return new SalesLedger(new WeeklySales(), Optional.empty());
    }

    public static SalesLedger of(GroupData data) {
        return new SalesLedger(
                data.part(GroupPart.DEMAND).map(WeeklySales::of).orElseGet(WeeklySales::new), data.recentSales());
    }

    /** Adds weekly totals. An item outside {@code named} keeps its known weeks, and sold nothing in the others. */
    public void addWeeks(DemandHistory totals, Collection<String> skus, Set<String> named, Instant at) {
        uploadedAt = Optional.of(at);
        if (totals.weeks() == 0) {
            return;
        }
        Map<String, double[]> rows = new HashMap<>();
        skus.forEach(sku -> rows.put(sku, totals.netSales(sku)));
        weeks.list(skus);
        for (int week = 0; week < totals.weeks(); week++) {
            int index = week;
            putWeek(totals.weekStart(week), skus, named, sku -> rows.getOrDefault(sku, new double[0])[index]);
        }
        days.subMap(totals.firstWeek(), totals.end()).clear();
    }

    /**
     * Adds the sales of every day from {@code first} to {@code last}.
     *
     * @param lines each of those days on which the file has a line, with what these items sold on it
     */
    public void addDays(
            LocalDate first,
            LocalDate last,
            Map<LocalDate, Map<String, Double>> lines,
            Collection<String> skus,
            Set<String> named,
            LocalDate today,
            Instant at) {
        uploadedAt = Optional.of(at);
        Set<LocalDate> keptByDay = new HashSet<>();
        days.keySet().forEach(day -> keptByDay.add(day.with(MONDAY)));
        first.datesUntil(last.plusDays(1)).forEach(day -> putDay(day, lines, named));

        LocalDate from = bridge(days.lowerKey(first), first)
                .map(gap -> gap.get(0).minusDays(1))
                .orElse(first);
        LocalDate to = Optional.ofNullable(days.higherKey(last))
                .flatMap(next -> bridge(last, next))
                .map(gap -> gap.get(gap.size() - 1))
                .orElse(last);
        weeks.list(skus);
        for (LocalDate monday = from.with(MONDAY); !monday.isAfter(to); monday = monday.plusWeeks(1)) {
            List<LocalDate> missing = RecentSales.uncovered(days, monday, monday.plusWeeks(1));
            // A week that is stored as a total can only be replaced by all of its days.
            boolean storedAsTotal = weeks.knows(monday) && !keptByDay.contains(monday);
            if (missing.isEmpty() || (!storedAsTotal && areIdle(missing, today))) {
                RecentSales week = new RecentSales(days.subMap(monday, true, monday.plusWeeks(1), false), at);
                LocalDate start = monday;
                putWeek(monday, skus, named, sku -> Numbers.tidyUnits(week.sold(sku, start, start.plusWeeks(1))));
            } else if (!weeks.knows(monday) && !days.lastKey().isAfter(monday.plusDays(6))) {
                notes.add("The week of " + monday + " is not complete. Its sales are kept until the rest arrive.");
            }
        }
        days.headMap(days.lastKey().with(MONDAY).minusWeeks(RecentSales.WEEKS)).clear();
    }

    /** Takes an item's sales over from the group that had it. */
    public void copy(String sku, SalesLedger from) {
        weeks.copy(sku, from.weeks);
        if (days.isEmpty()) {
            from.days.forEach((date, day) -> days.put(date, new DayOfSales(day.trading(), Map.of())));
        }
        days.replaceAll((date, day) -> {
            Double sold = from.days.getOrDefault(date, DayOfSales.IDLE).sold().get(sku);
            Map<String, Double> all = new HashMap<>(day.sold());
            all.compute(sku, (key, earlier) -> sold);
            return new DayOfSales(day.trading(), all);
        });
        uploadedAt = uploadedAt.or(() -> from.uploadedAt);
    }

    /** What the item sold from one day up to another, as far as is known. Weekly totals are spread over their days. */
    public double sold(String sku, LocalDate from, LocalDate until) {
        return until.isBefore(from)
                ? 0
                : from.datesUntil(until)
                        .mapToDouble(date -> Optional.ofNullable(days.get(date))
                                .map(day -> day.sold().getOrDefault(sku, 0.0))
                                .orElseGet(() -> hasDaysInWeekOf(date) ? 0 : weeks.get(sku, date.with(MONDAY)) / 7))
                        .filter(Double::isFinite)
                        .sum();
    }

    public boolean hasDaysInWeekOf(LocalDate day) {
        return !days.subMap(day.with(MONDAY), day.with(MONDAY).plusWeeks(1)).isEmpty();
    }

    /** Whether any sale is stored for this day. With {@code orItsWeek}, a weekly total counts where days are not kept. */
    public boolean hasSalesOn(LocalDate day, boolean orItsWeek) {
        DayOfSales stored = days.get(day);
        return stored == null
                ? orItsWeek && weeks.hasSales(day.with(MONDAY))
                : !stored.sold().isEmpty();
    }

    public void note(String assumption) {
        notes.add(assumption);
    }

    /** The Monday after the last whole week. */
    public Optional<LocalDate> end() {
        return weeks.end();
    }

    public DemandHistory history(List<String> skus) {
        return weeks.toPart().history(skus);
    }

    /** What had to be assumed, in sentences that are the same for every group that a file covers. */
    public List<String> notes() {
        return notes.stream().distinct().toList();
    }

    /** Stores the sales, under the lock of the group's row, and tells whether the weekly history changed. */
    public boolean write(Handle handle, String group) {
        uploadedAt.ifPresent(at -> GroupPart.RECENT_SALES.write(handle, group, new RecentSales(days, at)));
        return weeks.end().isPresent() && GroupPart.DEMAND.write(handle, group, weeks.toPart());
    }

    private void putDay(LocalDate date, Map<LocalDate, Map<String, Double>> lines, Set<String> named) {
        DayOfSales stored = days.getOrDefault(date, DayOfSales.IDLE);
        Map<String, Double> sold = new HashMap<>(stored.sold());
        sold.keySet().removeIf(named::contains);
        sold.putAll(lines.getOrDefault(date, Map.of()));
        days.put(date, new DayOfSales(stored.trading() || lines.containsKey(date), sold));
    }

    private void putWeek(LocalDate monday, Collection<String> skus, Set<String> named, ToDoubleFunction<String> sold) {
        weeks.end()
                .filter(monday::isAfter)
                .ifPresent(
                        end -> notes.add(
                                "The sales from " + end + " to " + monday.minusDays(1)
                                        + " are missing, in whole or in part, so those weeks are left out. Import them to close the gap."));
        boolean known = weeks.knows(monday);
        for (String sku : skus) {
            if (named.contains(sku) || !known) {
                weeks.put(sku, monday, sold.applyAsDouble(sku));
            }
        }
    }

    /** Takes the days between two uploads as idle, if there are any and that is credible, and returns them. */
    private Optional<List<LocalDate>> bridge(@Nullable LocalDate before, LocalDate after) {
        List<LocalDate> gap = before == null ? List.of() : RecentSales.uncovered(days, before, after);
        boolean holdsTotals = gap.stream()
                .map(day -> day.with(MONDAY))
                .anyMatch(monday -> weeks.knows(monday)
                        && days.subMap(monday, monday.plusWeeks(1)).isEmpty());
        if (gap.isEmpty() || holdsTotals) {
            return Optional.empty();
        }
        double chance = RecentSales.chanceOfNoLine(days, gap);
        if (chance < CREDIBLE) {
            return Optional.empty();
        }
        if (chance < RecentSales.LIKELY) {
            notes.add("No file has a sale between " + before + " and " + after + ", so none is counted there.");
        }
        gap.forEach(day -> days.put(day, DayOfSales.IDLE));
        return Optional.of(gap);
    }

    /** A day still to come is idle only if its weekday is known to be one on which the business is shut. */
    private boolean areIdle(List<LocalDate> missing, LocalDate today) {
        return RecentSales.chanceOfNoLine(days, missing) >= RecentSales.LIKELY
                && missing.stream()
                        .filter(day -> !day.isBefore(today))
                        .map(day -> RecentSales.lately(days, day.getDayOfWeek()))
                        .allMatch(alike -> alike.size() >= 2 && alike.stream().noneMatch(DayOfSales::trading));
    }
}
