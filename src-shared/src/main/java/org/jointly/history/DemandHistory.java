package org.jointly.history;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jointly.history.internal.WeeklyTotals;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A group's sales by item and ISO week, with no gaps. Immutable.
 *
 * <p>It keeps each week's sales less that week's returns, which may be negative, and nets a surplus of returns against
 * earlier weeks only in {@link #demand}. So {@link #before} gives exactly what was known at the time.
 */
public final class DemandHistory {
    /** A return cancels sales up to this many weeks old. */
    static final int RETURN_WEEKS = 13;

    static final double LARGEST = WeeklyTotals.LARGEST;

    private final LocalDate firstWeek;
    private final int weeks;
    private final List<String> skus;
    private final double[][] sales;
    private final Map<String, Integer> index = new HashMap<>();

    /** Takes over the arrays. */
    DemandHistory(LocalDate firstWeek, int weeks, List<String> skus, double[][] sales) {
        this.firstWeek = firstWeek;
        this.weeks = weeks;
        this.skus = List.copyOf(skus);
        this.sales = sales;
        for (int i = 0; i < sales.length; i++) {
            if (index.put(skus.get(i), i) != null) {
                throw new InputException("The history has sku " + skus.get(i) + " twice. Add its weeks together.");
            }
            for (int week = 0; week < weeks; week++) {
                if (Math.abs(sales[i][week]) > LARGEST) {
                    throw new InputException("The demand for sku " + skus.get(i) + " in the week of " + weekStart(week)
                            + " is " + Numbers.plain(sales[i][week]) + ", but must be within ±1e12. Check its lines.");
                }
            }
        }
    }

    /**
     * From weekly totals.
     *
     * @param netSales by item, then week: NaN for a stock-out, and negative where returns exceed sales
     */
    public static DemandHistory of(LocalDate firstMonday, List<String> skus, double[][] netSales) {
        if (firstMonday.getDayOfWeek() != DayOfWeek.MONDAY) {
            throw new InputException("The history starts on " + firstMonday + ", but a week starts on a Monday.");
        }
        int weeks = netSales.length == 0 ? 0 : netSales[0].length;
        if (netSales.length != skus.size() || Arrays.stream(netSales).anyMatch(row -> row.length != weeks)) {
            throw new InputException("The history must have one row for each item, all with the same weeks.");
        }
        return new DemandHistory(
                firstMonday,
                weeks,
                skus,
                Arrays.stream(netSales).map(double[]::clone).toArray(double[][]::new));
    }

    /** From dated lines. Moments are put into the days of {@code site}. */
    public static HistoryBuilder builder(List<String> skus, ZoneId site) {
        return new HistoryBuilder(skus, site);
    }

    /** The Monday of the first week. */
    public LocalDate firstWeek() {
        return firstWeek;
    }

    public int weeks() {
        return weeks;
    }

    public LocalDate weekStart(int week) {
        return firstWeek.plusWeeks(week);
    }

    /** The Monday after the last week. */
    public LocalDate end() {
        return weekStart(weeks);
    }

    public List<String> skus() {
        return skus;
    }

    /** Each week's sales less its returns: NaN for a stock-out, and all 0 for an item that the history lacks. */
    public double[] netSales(String sku) {
        Integer item = index.get(sku);
        return item == null ? new double[weeks] : sales[item].clone();
    }

    /** As {@link #netSales}, but never negative: a surplus of returns cancels the sales before it, latest first. */
    public double[] demand(String sku) {
        double[] demand = netSales(sku);
        for (int week = 0; week < weeks; week++) {
            if (demand[week] < 0) {
                double returned = -demand[week];
                demand[week] = 0;
                for (int earlier = week - 1; earlier >= Math.max(0, week - RETURN_WEEKS); earlier--) {
                    if (demand[earlier] > 0 && returned > 0) {
                        double cancelled = Math.min(demand[earlier], returned);
                        demand[earlier] = Numbers.tidyUnits(demand[earlier] - cancelled);
                        returned -= cancelled;
                    }
                }
            }
        }
        return demand;
    }

    /** The weeks that are over by the start of {@code date}. */
    public DemandHistory before(LocalDate date) {
        return slice(0, (int) Math.max(0, Math.min(weeks, ChronoUnit.WEEKS.between(firstWeek, date))));
    }

    /** The latest weeks, at most this many. */
    public DemandHistory last(int count) {
        return slice(Math.max(0, weeks - Math.max(0, count)), weeks);
    }

    private DemandHistory slice(int from, int to) {
        double[][] part = Arrays.stream(sales)
                .map(row -> Arrays.copyOfRange(row, from, to))
                .toArray(double[][]::new);
        return new DemandHistory(weekStart(from), to - from, skus, part);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DemandHistory that
                && firstWeek.equals(that.firstWeek)
                && skus.equals(that.skus)
                && Arrays.deepEquals(sales, that.sales);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * firstWeek.hashCode() + skus.hashCode()) + Arrays.deepHashCode(sales);
    }

    @Override
    public String toString() {
        return skus.size() + " items over " + weeks + " weeks from " + firstWeek;
    }
}
