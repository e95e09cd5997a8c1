package org.jointly.history.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jointly.history.DemandHistory;
import org.jointly.tables.Reading;
import org.jspecify.annotations.Nullable;

/** The whole weeks that a sales file covers, and each item's sales in them. */
public final class SalesWeeks {
    private final WeeklyTotals totals;
    private final TradingDays.WeekSpan span;
    private final NavigableMap<YearMonth, LocalDate> months = new TreeMap<>();
    private final boolean monthly;

    /** @param monthly whether each day with lines stands for its month */
    SalesWeeks(WeeklyTotals totals, boolean monthly, @Nullable LocalDate today) {
        this.totals = totals;
        this.monthly = monthly;
        this.span = monthly ? spanOfMonths(today) : totals.days().span(null, null);
    }

    public WeeklyTotals totals() {
        return totals;
    }

    public boolean monthly() {
        return monthly;
    }

    /** The history at one warehouse, or at all of them if its name is empty. */
    public DemandHistory history(List<String> skus, String warehouse) {
        double[][] sales = skus.stream()
                .map(sku -> monthly ? spread(sku, warehouse) : totals.weeks(sku, warehouse, span))
                .toArray(double[][]::new);
        return DemandHistory.of(TradingDays.monday(span.first()), skus, sales);
    }

    /** The lines outside the whole weeks, by reason. */
    List<Reading.LeftOut> leftOut() {
        return span.leftOut();
    }

    private TradingDays.WeekSpan spanOfMonths(@Nullable LocalDate today) {
        List<Reading.LeftOut> leftOut = new ArrayList<>();
        for (LocalDate day : totals.days().all()) {
            if (today == null || !YearMonth.from(day).atEndOfMonth().isAfter(today)) {
                months.put(YearMonth.from(day), day);
            } else if (totals.days().wantedLines(day) > 0) {
                leftOut.add(new Reading.LeftOut(
                        "month not yet over",
                        totals.days().wantedLines(day),
                        List.of(YearMonth.from(day).toString())));
            }
        }
        if (months.isEmpty()) {
            return new TradingDays.WeekSpan(0, 0, leftOut);
        }
        int end = TradingDays.week(months.lastKey().atEndOfMonth().plusDays(1));
        int first = TradingDays.week(months.firstKey().atDay(7));
        return new TradingDays.WeekSpan(Math.max(first, end - TradingDays.MOST_WEEKS), end, leftOut);
    }

    private double[] spread(String sku, String warehouse) {
        if (months.isEmpty()) {
            return new double[0];
        }
        YearMonth first = months.firstKey();
        double[] byMonth = new double[(int) first.until(months.lastKey(), ChronoUnit.MONTHS) + 1];
        months.forEach((month, day) -> byMonth[(int) first.until(month, ChronoUnit.MONTHS)] =
                totals.week(sku, warehouse, TradingDays.week(day)));
        return MonthlySpread.weeks(sku, first, byMonth, span);
    }
}
