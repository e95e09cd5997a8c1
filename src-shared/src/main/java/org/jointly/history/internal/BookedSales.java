package org.jointly.history.internal;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jointly.history.internal.DoubledDays.DoubledSpan;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.tables.Table;
import org.jspecify.annotations.Nullable;

/** Takes the quantities of a sales file, in any layout, and books them to items, warehouses and weeks. */
final class BookedSales {
    private final Table table;
    private final WantedItems items;
    private final @Nullable LocalDate today;
    private final WeeklyTotals totals = new WeeklyTotals();
    private final DoubledDays doubled = new DoubledDays();
    private double sold;
    private double returned;
    private long lines;
    private long returns;

    BookedSales(Table table, WantedItems items, @Nullable LocalDate today) {
        this.table = table;
        this.items = items;
        this.today = today;
    }

    boolean isFuture(LocalDate day) {
        return today != null && day.isAfter(today);
    }

    /** A line that is left out still shows that the export covers its day, which matters to a slow group. */
    void cover(@Nullable LocalDate day) {
        if (day != null && !isFuture(day)) {
            totals.days().see(day, false);
        }
    }

    /** Adds a line, whose quantity is negative for a return and NaN for a stock-out. */
    void add(String code, String warehouse, LocalDate day, double quantity) {
        if (Math.abs(quantity) > WeeklyTotals.LARGEST) {
            throw table.bad(
                    "the quantity is too large to be a sale", "Give it in stock units, and not a barcode or a value.");
        }
        if (Double.isNaN(quantity)) {
            table.note("Weeks marked as stock-outs are taken as missing.");
        } else if (quantity != 0) {
            lines++;
            doubled.see(code, warehouse, day, quantity);
            returns += quantity < 0 ? 1 : 0;
            sold += Math.max(0, quantity);
            returned -= Math.min(0, quantity);
        }
        Map<String, Double> parts = items.parts(code);
        try {
            totals.days().see(day, true);
            if (parts == null) {
                totals.add(code, warehouse, day, quantity);
            } else {
                table.note("The sale of a kit counts as a sale of its parts.");
                parts.forEach((sku, each) -> totals.add(sku, warehouse, day, quantity * each));
            }
        } catch (InputException e) {
            throw e.at(table.place());
        }
    }

    /**
     * Refuses a list of all stock movements, whose receipts would pass as sales or as returns.
     *
     * @param signed whether the file gives changes of stock, and nothing tells its sales from its receipts
     */
    void checkSigns(String file, boolean signed) {
        boolean mostlyNegative = returns > 0 && (sold == 0 || (lines >= 8 && 2 * returns > lines));
        if (mostlyNegative && !signed) {
            throw new InputException(
                    file + " has " + (sold == 0 ? "returns but no week of sales" : "more returns than sales")
                            + ". If it lists stock moves, with sales below 0, map its quantity as in"
                            + " --columns \"stock_change=Your header\".");
        }
        if (signed && returned > sold / 2) {
            throw new InputException(file + " adds " + Numbers.plain(returned) + " units to stock and takes "
                    + Numbers.plain(sold)
                    + " out, so it seems to hold receipts, which would pass as returns. Export sales"
                    + " alone, or choose them by a column, as in --columns \"keep:Type=Sale\".");
        }
        if (returns > 0) {
            table.note(String.format(Locale.ROOT, "Returns netted against sales: %,d.", returns));
        }
    }

    /** @param spelledAsMonths whether the file names months rather than days */
    SalesWeeks close(String file, boolean spelledAsMonths) {
        placeUnnamed();
        boolean monthly = spelledAsMonths || totals.days().looksMonthly();
        if (monthly && totals.days().looksQuarterly()) {
            throw new InputException(file + " holds totals of quarters or years, which say too little about weeks."
                    + " Export the sales lines, or totals by day, week or month.");
        }
        if (monthly) {
            table.note("The file holds monthly totals. Each is scattered over its month's weeks as chance would, and"
                    + " more unevenly the more the item's months vary. So the weeks are assumed: a pattern within the"
                    + " month is lost, and sales lines would give a better safety stock.");
        }
        return new SalesWeeks(totals, monthly, today);
    }

    /** The days on which every line is there twice, if any. The reading gets a note of them. */
    @Nullable
    DoubledSpan noteDoubledDays() {
        DoubledSpan span = doubled.span().orElse(null);
        if (span != null) {
            table.note(span.message());
        }
        return span;
    }

    /** Lines with no warehouse, among lines with one, go to their item's busiest. */
    private void placeUnnamed() {
        Map<String, Long> overall = new LinkedHashMap<>();
        items.skus().forEach(sku -> totals.lines(sku).forEach((name, count) -> overall.merge(name, count, Long::sum)));
        if (overall.remove("") == null || overall.isEmpty()) {
            return;
        }
        table.note("Rows that name no warehouse count for the one where their item sells most often.");
        for (String sku : items.skus()) {
            Map<String, Long> own = totals.lines(sku);
            own.remove("");
            Map<String, Long> guide = own.isEmpty() ? overall : own;
            totals.placeUnnamed(
                    sku,
                    Collections.max(guide.entrySet(), Map.Entry.comparingByValue())
                            .getKey());
        }
    }
}
