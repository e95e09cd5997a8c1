package org.jointly.history;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.jointly.history.internal.TradingDays;
import org.jointly.history.internal.WeeklyTotals;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jspecify.annotations.Nullable;

/** Adds dated lines up into whole ISO weeks. Its memory grows with items and weeks, not with lines. */
public final class HistoryBuilder {
    private final List<String> skus;
    private final Set<String> wanted;
    private final ZoneId site;
    private final WeeklyTotals totals = new WeeklyTotals();
    private @Nullable LocalDate from;
    private @Nullable LocalDate until;

    HistoryBuilder(List<String> skus, ZoneId site) {
        this.skus = List.copyOf(skus);
        this.site = site;
        this.wanted = Set.copyOf(skus);
    }

    /** Adds a sale, or with a negative quantity a return. A line of another item only shows that the day is covered. */
    public HistoryBuilder add(String sku, LocalDate day, double quantity) {
        if (!(Math.abs(quantity) <= DemandHistory.LARGEST)) {
            throw new InputException("The quantity of sku " + sku + " on " + day + " is " + Numbers.plain(quantity)
                    + ", but must be a number within ±1e12. Correct the line.");
        }
        return put(sku, day, quantity);
    }

    public HistoryBuilder add(String sku, Instant moment, double quantity) {
        return add(sku, LocalDate.ofInstant(moment, site), quantity);
    }

    /** Takes the item's week as missing: its sales say nothing of its demand. */
    public HistoryBuilder markStockOut(String sku, LocalDate day) {
        return put(sku, day, Double.NaN);
    }

    /** Says that the lines cover every day from this one on. Otherwise they cover from the first of them. */
    public HistoryBuilder from(LocalDate first) {
        from = first;
        return this;
    }

    /** Says that the lines cover every day before this one. Otherwise they cover up to the last of them. */
    public HistoryBuilder until(LocalDate today) {
        until = today;
        return this;
    }

    /** The whole weeks covered, which may be none. */
    public DemandHistory build() {
        TradingDays.WeekSpan span = totals.days().span(from, until);
        double[][] sales = skus.stream().map(sku -> totals.weeks(sku, "", span)).toArray(double[][]::new);
        return new DemandHistory(TradingDays.monday(span.first()), span.end() - span.first(), skus, sales);
    }

    private HistoryBuilder put(String sku, LocalDate day, double quantity) {
        totals.days().see(day, wanted.contains(sku));
        if (wanted.contains(sku)) {
            totals.add(sku, "", day, quantity);
        }
        return this;
    }
}
