package org.jointly.history;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.tables.Reading;
import org.jspecify.annotations.Nullable;

/** Adds dated lines up into whole ISO weeks. Its memory grows with items and weeks, not with lines. */
public final class HistoryBuilder {
    /** Weeks are kept in pages, so that one mistyped year costs little. */
    private static final int PAGE_WEEKS = 32;

    private static final int MOST_PAGES = 64;

    private final List<String> skus;
    private final ZoneId site;
    private final Map<String, Map<Integer, double[]>> pagesBySku = new HashMap<>();
    private final Set<Integer> pages = new HashSet<>();
    private final TradingDays days = new TradingDays();
    private @Nullable LocalDate from;
    private @Nullable LocalDate until;

    HistoryBuilder(List<String> skus, ZoneId site) {
        this.skus = List.copyOf(skus);
        this.site = site;
        skus.forEach(sku -> pagesBySku.put(sku, new HashMap<>()));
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
        TradingDays.Span span = days.span(from, until);
        int weeks = span.end() - span.first();
        double[][] sales = new double[skus.size()][weeks];
        for (int i = 0; i < sales.length; i++) {
            Map<Integer, double[]> own = pagesBySku.getOrDefault(skus.get(i), Map.of());
            for (int week = span.first(); week < span.end(); week++) {
                double[] page = own.get(Math.floorDiv(week, PAGE_WEEKS));
                sales[i][week - span.first()] =
                        page == null ? 0 : Numbers.tidyUnits(page[Math.floorMod(week, PAGE_WEEKS)]);
            }
        }
        return new DemandHistory(TradingDays.monday(span.first()), weeks, skus, sales);
    }

    /** Counts a day as covered, as a line of another item does. */
    void cover(LocalDate day) {
        days.see(day, false);
    }

    boolean looksMonthly() {
        return days.looksMonthly();
    }

    /** The group's lines that {@link #build} leaves out, by reason. */
    List<Reading.LeftOut> leftOut() {
        return days.span(from, until).leftOut();
    }

    private HistoryBuilder put(String sku, LocalDate day, double quantity) {
        Map<Integer, double[]> own = pagesBySku.get(sku);
        days.see(day, own != null);
        if (own != null) {
            int week = TradingDays.week(day);
            int number = Math.floorDiv(week, PAGE_WEEKS);
            double[] page = own.get(number);
            if (page == null) {
                page = newPage(number, day);
                own.put(number, page);
            }
            page[Math.floorMod(week, PAGE_WEEKS)] += quantity;
        }
        return this;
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
