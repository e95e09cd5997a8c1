package org.jointly.history.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/** Adds dated lines up into ISO weeks, by item and warehouse. Its memory grows with items and weeks, not with lines. */
public final class WeeklyTotals {
    /** No item sells this many units in a week. */
    public static final double LARGEST = 1e12;

    /** The latest days, which are also kept one by one. */
    private static final int RECENT_DAYS = 70;

    /** Weeks are kept in pages, so that one mistyped year costs little. */
    private static final int PAGE_WEEKS = 32;

    private static final int MOST_PAGES = 64;
    private static final int MOST_SERIES = 100_000;

    /** The totals of a few days at one end of a file, in a ring whose slots each keep the day nearest that end. */
    private static final class EdgeDays {
        final int towards;
        final int[] days;
        final double[] totals;

        /** @param towards 1 for the last days, and -1 for the first */
        EdgeDays(int count, int towards) {
            this.towards = towards;
            days = new int[count];
            totals = new double[count];
        }

        void add(int day, double quantity) {
            int slot = Math.floorMod(day, days.length);
            if (day == days[slot]) {
                totals[slot] += quantity;
            } else if (days[slot] == 0 || (day - days[slot]) * towards > 0) {
                days[slot] = day;
                totals[slot] = quantity;
            }
        }

        void addAll(EdgeDays other) {
            IntStream.range(0, days.length)
                    .filter(slot -> other.days[slot] != 0)
                    .forEach(slot -> add(other.days[slot], other.totals[slot]));
        }

        void copy(LocalDate end, Map<LocalDate, Double> to) {
            for (int slot = 0; slot < days.length; slot++) {
                if (days[slot] != 0 && Math.abs(end.toEpochDay() - days[slot]) < days.length) {
                    to.put(LocalDate.ofEpochDay(days[slot]), totals[slot]);
                }
            }
        }
    }

    /** One item's sales at one warehouse. */
    private static final class ItemSeries {
        final Map<Integer, double[]> pages = new HashMap<>();
        final EdgeDays first = new EdgeDays(7, -1);
        final EdgeDays last = new EdgeDays(RECENT_DAYS, 1);
        long lines;

        /** The page last written, which in a file sorted by date is nearly always the next one too. */
        double[] page = new double[0];

        int pageNumber = Integer.MIN_VALUE;

        double week(int week) {
            double[] page = pages.get(Math.floorDiv(week, PAGE_WEEKS));
            return page == null ? 0 : page[Math.floorMod(week, PAGE_WEEKS)];
        }
    }

    private final Map<String, Map<String, ItemSeries>> bySku = new HashMap<>();

    /** The same series, found in one step for each line. */
    private final Map<String, Map<String, ItemSeries>> byWarehouse = new HashMap<>();

    private final Set<Integer> pages = new HashSet<>();
    private final TradingDays days = new TradingDays();
    private int series;
    private int firstDay = Integer.MAX_VALUE;
    private int lastDay = Integer.MIN_VALUE;

    /** Adds a line, whose quantity is negative for a return and NaN for a stock-out. */
    public void add(String sku, String warehouse, LocalDate day, double quantity) {
        ItemSeries own = series(sku, warehouse);
        int week = TradingDays.week(day);
        int number = Math.floorDiv(week, PAGE_WEEKS);
        if (number != own.pageNumber) {
            own.page = own.pages.computeIfAbsent(number, key -> newPage(number, day));
            own.pageNumber = number;
        }
        own.page[Math.floorMod(week, PAGE_WEEKS)] += quantity;
        int epochDay = (int) day.toEpochDay();
        firstDay = Math.min(firstDay, epochDay);
        lastDay = Math.max(lastDay, epochDay);
        if (epochDay < firstDay + 7) {
            own.first.add(epochDay, quantity);
        }
        if (epochDay > lastDay - RECENT_DAYS) {
            own.last.add(epochDay, quantity);
        }
        own.lines++;
    }

    /** The days with lines. The caller tells it of each. */
    public TradingDays days() {
        return days;
    }

    /** The lines of an item at each of its warehouses. */
    public Map<String, Long> lines(String sku) {
        Map<String, Long> lines = new LinkedHashMap<>();
        bySku.getOrDefault(sku, Map.of()).forEach((warehouse, own) -> lines.put(warehouse, own.lines));
        return lines;
    }

    /** One week's total. Here and below, an empty warehouse stands for all of them. */
    public double week(String sku, String warehouse, int week) {
        double total = 0;
        for (ItemSeries own : matching(sku, warehouse)) {
            total += own.week(week);
        }
        return Numbers.tidyUnits(total);
    }

    public double[] weeks(String sku, String warehouse, TradingDays.WeekSpan span) {
        double[] weeks = new double[span.end() - span.first()];
        for (ItemSeries own : matching(sku, warehouse)) {
            for (int week = 0; week < weeks.length; week++) {
                weeks[week] += own.week(span.first() + week);
            }
        }
        Arrays.setAll(weeks, week -> Numbers.tidyUnits(weeks[week]));
        return weeks;
    }

    /** The days with a line of the item, among the 7 from {@code first} and the 70 up to {@code last}. */
    public NavigableMap<LocalDate, Double> edgeDays(String sku, String warehouse, LocalDate first, LocalDate last) {
        NavigableMap<LocalDate, Double> recent = new TreeMap<>();
        for (ItemSeries own : matching(sku, warehouse)) {
            Map<LocalDate, Double> edges = new HashMap<>();
            own.first.copy(first, edges);
            own.last.copy(last, edges);
            edges.forEach((day, total) -> recent.merge(day, total, Double::sum));
        }
        recent.replaceAll((day, total) -> Numbers.tidyUnits(total));
        return recent;
    }

    /** Gives an item's lines that name no warehouse to this one. */
    void placeUnnamed(String sku, String warehouse) {
        ItemSeries unnamed = bySku.getOrDefault(sku, new HashMap<>()).remove("");
        if (unnamed == null) {
            return;
        }
        ItemSeries own = series(sku, warehouse);
        unnamed.pages.forEach((number, page) -> own.pages.merge(number, page, (mine, other) -> {
            Arrays.setAll(mine, week -> mine[week] + other[week]);
            return mine;
        }));
        own.first.addAll(unnamed.first);
        own.last.addAll(unnamed.last);
        own.lines += unnamed.lines;
    }

    private Collection<ItemSeries> matching(String sku, String warehouse) {
        Map<String, ItemSeries> own = bySku.getOrDefault(sku, Map.of());
        ItemSeries one = own.get(warehouse);
        return warehouse.isEmpty() ? own.values() : one == null ? List.of() : List.of(one);
    }

    private ItemSeries series(String sku, String warehouse) {
        Map<String, ItemSeries> own = byWarehouse.computeIfAbsent(warehouse, key -> new HashMap<>());
        ItemSeries found = own.get(sku);
        if (found == null) {
            if (++series > MOST_SERIES) {
                throw new InputException("There are more than 100,000 pairs of item and warehouse, which is the limit."
                        + " Check the warehouse column, or read one warehouse with --warehouse.");
            }
            found = new ItemSeries();
            own.put(sku, found);
            bySku.computeIfAbsent(sku, key -> new LinkedHashMap<>(4)).put(warehouse, found);
        }
        return found;
    }

    private double[] newPage(int number, LocalDate day) {
        pages.add(number);
        if (pages.size() > MOST_PAGES) {
            throw new InputException("With " + day + " the dates are spread over about 40 years, which is the limit."
                    + " Check that they are read rightly, or export a shorter period.");
        }
        return new double[PAGE_WEEKS];
    }
}
