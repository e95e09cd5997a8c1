package org.jointly.company;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import org.jointly.history.DemandHistory;
import org.jointly.history.KitPart;
import org.jointly.history.ListedItem;
import org.jointly.history.internal.DoubledDays.DoubledSpan;
import org.jointly.history.internal.RowFault;
import org.jointly.history.internal.SalesReader;
import org.jointly.history.internal.SalesReader.SalesRows;
import org.jointly.history.internal.TypedNames;
import org.jointly.history.internal.WantedItems;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** A sales file by item and warehouse. In its methods, an empty warehouse stands for all of them together. */
public final class CompanySales {
    /** What one line of the file stands for. */
    public enum Grain {
        DAYS,
        WEEKS,
        MONTHS
    }

    private final SalesRows rows;
    private final NavigableSet<LocalDate> days;
    private final @Nullable LocalDate today;

    private CompanySales(SalesRows rows, @Nullable LocalDate today) {
        this.rows = rows;
        this.days = Collections.unmodifiableNavigableSet(
                rows.weeks().totals().days().all());
        this.today = today;
    }

    /** Reads a file that may cover no whole week, and hold no sale of these items. */
    public static CompanySales read(
            TableSource source, List<ListedItem> items, List<KitPart> kits, ReadOptions options) {
        return new CompanySales(SalesReader.readCompany(source, WantedItems.of(items, kits), options), options.today());
    }

    public Reading reading() {
        return rows.reading();
    }

    /** Those that the file names, for any item. None if it has no such column. */
    public List<String> warehouses() {
        return rows.warehouses();
    }

    /** Why each of some items' sales cannot be trusted, by code. */
    public Map<String, String> unreadable() {
        Map<String, String> reasons = new LinkedHashMap<>();
        rows.held().forEach(fault -> reasons.put(fault.sku(), fault.cause().getMessage()));
        return reasons;
    }

    /** The reading's note on days of the file's last year whose sales are all listed twice, if there are any. */
    public Optional<String> doubled() {
        return Optional.ofNullable(rows.doubled())
                .filter(span -> span.last().isAfter(days.last().minusYears(1)))
                .map(DoubledSpan::message);
    }

    /** Every day with a line of any item, up to today. */
    public NavigableSet<LocalDate> days() {
        return days;
    }

    /** Lines that all fall on one day of the week, in two or more weeks, are taken as weekly totals. */
    public Grain grain() {
        if (rows.weeks().monthly()) {
            return Grain.MONTHS;
        }
        boolean oneWeekday =
                days.stream().map(LocalDate::getDayOfWeek).distinct().count() == 1;
        return oneWeekday && days.size() > 1 ? Grain.WEEKS : Grain.DAYS;
    }

    /** The whole weeks. Today's week is among them only from Friday on. */
    public DemandHistory history(List<String> skus, String warehouse) {
        DemandHistory history = rows.weeks().history(skus, spelt(warehouse));
        return today != null && today.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) < 0 && !skus.isEmpty()
                ? history.before(today)
                : history;
    }

    /** An item's net sales on the file's first 7 days and its last 70: NaN for a stock-out, and no entry for no line. */
    public NavigableMap<LocalDate, Double> recentDays(String sku, String warehouse) {
        return days.isEmpty()
                ? new TreeMap<>()
                : rows.weeks().totals().edgeDays(sku, spelt(warehouse), days.first(), days.last());
    }

    Map<String, Long> lines(String sku) {
        return rows.weeks().totals().lines(sku);
    }

    List<RowFault> skipped() {
        return rows.skipped();
    }

    private String spelt(String warehouse) {
        return warehouses().stream()
                .filter(name -> TypedNames.same(warehouse, name))
                .findFirst()
                .orElse(warehouses().isEmpty() ? "" : warehouse);
    }
}
