package org.jointly.history.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jointly.history.DemandFile;
import org.jointly.history.DemandHistory;
import org.jointly.history.internal.DoubledDays.DoubledSpan;
import org.jointly.problem.InputException;
import org.jointly.tables.BadRowException;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.Field;
import org.jointly.tables.Header;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.Table;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** One pass over a sales file, in any of its three layouts. */
public final class SalesReader {
    /** Above this share of the rows, unreadable ones refuse a group's file, or hold an item of a company. */
    private static final double UNREADABLE_SHARE = 0.05;

    /** With this many unreadable rows, and more of them than of good ones, reading on is pointless. */
    private static final int HOPELESS = 1_000;

    private static final Set<String> STOCK_OUT_MARKS =
            Set.of("na", "n/a", "#n/a", "oos", "stockout", "stock-out", "stock out", "out of stock");
    private static final List<Field> QUANTITIES = List.of(
            KnownColumns.OUT_QUANTITY, KnownColumns.STOCK_QUANTITY, KnownColumns.QUANTITY, KnownColumns.STOCK_CHANGE);

    /**
     * What a company's file holds.
     *
     * @param warehouses all that it names for sales, of any item
     * @param held the items whose demand cannot be trusted
     * @param skipped the first fault of each other item that lost a few rows
     */
    public record SalesRows(
            SalesWeeks weeks,
            List<String> warehouses,
            List<RowFault> held,
            List<RowFault> skipped,
            @Nullable DoubledSpan doubled,
            Reading reading) {}

    private final TableSource source;
    private final Table table;
    private final Header header;
    private final WantedItems items;
    private final ReadOptions options;
    private final boolean company;
    private final MisspeltCodes codes;
    private final BookedSales ledger;
    private final RowUnits units;
    private final Set<String> warehousesSeen = new LinkedHashSet<>();
    private final Map<String, RowFault> held = new LinkedHashMap<>();
    private final Map<String, RowFault> skipped = new LinkedHashMap<>();
    private final Map<String, Long> unreadableBySku = new HashMap<>();
    private @Nullable BadRowException firstFault;
    private String warehouseHint = "";
    private boolean spelledAsMonths;
    private boolean signed;
    private long unreadable;
    private long used;
    private long withCode;
    private long withoutCode;

    private SalesReader(TableSource source, Table table, WantedItems items, ReadOptions options, boolean company) {
        this.source = source;
        this.table = table;
        this.header = table.header();
        this.items = items;
        this.options = options;
        this.company = company;
        codes = new MisspeltCodes(items.skus(), items.kits(), table.encodingGuessed());
        ledger = new BookedSales(table, items, options.today());
        units = new RowUnits(table, items);
    }

    /** The sales of one group, with its warehouses added together. */
    public static DemandFile readGroup(TableSource source, WantedItems items, ReadOptions options) {
        try (Table table = open(source, items, options)) {
            SalesReader reader = new SalesReader(source, table, items, options, false);
            SalesRows rows = reader.read();
            if (reader.used == 0) {
                throw new InputException(source.name() + " has no sales of the group's items. Check that both files use"
                        + " the same codes." + reader.warehouseHint + firstLeftOut(rows.reading()));
            }
            DemandHistory history = rows.weeks().history(items.skus(), "");
            if (history.weeks() == 0) {
                throw new InputException(
                        source.name() + " covers no whole week. Export a longer period, ideally a year.");
            }
            return new DemandFile(history, rows.reading());
        }
    }

    /** A company's sales, by warehouse. They may cover no whole week, and hold no wanted item. */
    public static SalesRows readCompany(TableSource source, WantedItems items, ReadOptions options) {
        try (Table table = open(source, items, options)) {
            return new SalesReader(source, table, items, options, true).read();
        }
    }

    private static Table open(TableSource source, WantedItems items, ReadOptions options) {
        return TableKinds.open(source, TableKinds.demandOf(new SkuMatcher(items.skus())), options);
    }

    private SalesRows read() {
        boolean isLong = TableKinds.isLong(header);
        String layout = isLong ? readLong() : TableKinds.isWide(header) ? readWide() : readTurned();
        if (firstFault != null && unreadable > (company ? 0.5 : UNREADABLE_SHARE) * (used + unreadable)) {
            throw tooManyFaults(firstFault);
        }
        SkuMatcher.checkCodesAreRepeated(source, withCode, withoutCode);
        codes.misspelt(source.name()).forEach(this::hold);
        ledger.checkSigns(source.name(), signed);
        SalesWeeks weeks = ledger.close(source.name(), spelledAsMonths);
        unreadableBySku.forEach((sku, count) -> {
            long lines = weeks.totals().lines(sku).values().stream()
                    .mapToLong(Long::longValue)
                    .sum();
            RowFault first = skipped.get(sku);
            if (company && first != null && count > UNREADABLE_SHARE * (lines + count)) {
                hold(first);
            }
        });
        skipped.keySet().removeAll(held.keySet());
        DoubledSpan doubled = ledger.noteDoubledDays();
        codes.partlyMisspelt().ifPresent(table::note);
        Reading reading = table.reading(
                weeks.monthly() ? layout.replace("a week", "a month").replace("a sale", "a month") : layout);
        if (isLong) {
            reading = reading.without(weeks.leftOut());
        } else {
            for (Reading.LeftOut dated : weeks.leftOut()) {
                reading = reading.withNote(
                        "Left out, " + dated.reason() + ": " + String.join("", dated.examples()) + ".");
            }
        }
        return new SalesRows(
                weeks,
                List.copyOf(warehousesSeen),
                List.copyOf(held.values()),
                List.copyOf(skipped.values()),
                doubled,
                reading);
    }

    private String readLong() {
        CustomerMoves moves = new CustomerMoves(table, () -> open(source, items, options));
        boolean hasPlaces = moves.hasPlaces();
        RowWarehouses warehouses = new RowWarehouses(table, source, options, hasPlaces);
        Field quantity = QUANTITIES.stream().filter(header::has).findFirst().orElseThrow();
        double scale = HeaderUnit.of(header.title(quantity)).scale();
        SalesDoubts unused = new SalesDoubts(table, moves.knowsCustomers());
        spelledAsMonths = datesAreMonths();
        signed = (quantity.equals(KnownColumns.STOCK_CHANGE) || header.has(KnownColumns.IN_QUANTITY))
                && !moves.tellsSales();
        while (table.next()) {
            String notDemand = moves.notDemand();
            String place = hasPlaces && notDemand == null ? moves.place() : "";
            String sku = wantedItem(warehouses, place, notDemand == null, table.text(quantity));
            if (sku == null) {
                ledger.cover(notDemand == null ? dayOrNull() : null);
            } else if (notDemand != null) {
                table.leaveOut(notDemand);
            } else {
                String warehouse = company ? warehouses.name(place) : "";
                guarded(sku, true, () -> readLine(sku, warehouse, quantity, scale * moves.direction(), unused));
            }
        }
        List<ColumnDoubt> doubts = new ArrayList<>(HeaderUnit.unlessStockUnits(header, List.of(quantity), true));
        doubts.addAll(moves.doubts(company ? this::hold : null));
        doubts.addAll(unused.doubts());
        finish(warehouses, doubts);
        return "one row a sale";
    }

    private void readLine(String sku, String warehouse, Field field, double scale, SalesDoubts unused) {
        table.checkShape();
        if (saysYes(KnownColumns.CANCELLED)) {
            table.leaveOut("cancelled or not done");
            return;
        }
        LocalDate day = day();
        if (ledger.isFuture(day)) {
            table.leaveOut("dated in the future");
            return;
        }
        if (saysYes(KnownColumns.STOCK_OUT) || isStockOutMark(table.text(field))) {
            ledger.add(sku, warehouse, day, Double.NaN);
        } else {
            double each = field.equals(KnownColumns.STOCK_QUANTITY) ? 1 : units.toStockUnits(sku);
            double quantity = (lineQuantity(field) - Math.abs(table.number(KnownColumns.RETURNED, 0))) * scale * each;
            quantity = table.isListedAsReturn() ? -Math.abs(quantity) : quantity;
            ledger.add(sku, warehouse, day, quantity);
            unused.see(sku, quantity);
        }
        used++;
    }

    private double lineQuantity(Field field) {
        if (field.equals(KnownColumns.OUT_QUANTITY)) {
            return Math.abs(table.number(field, 0)) - table.number(KnownColumns.IN_QUANTITY, 0);
        }
        return field.equals(KnownColumns.STOCK_CHANGE) ? -table.number(field) : table.number(field);
    }

    /** Leaving out a row with an unknown word would take the word as "no sale", so it is more than a bad row. */
    private boolean saysYes(Field field) {
        try {
            return Boolean.TRUE.equals(Vocabulary.yesOrNo(table, field));
        } catch (BadRowException unknown) {
            throw new UnreadableItemException(unknown.getMessage());
        }
    }

    /** A wide table has few rows, each a whole item's history, so a fault in one cannot be passed over. */
    private String readWide() {
        PeriodColumns periods = PeriodColumns.of(table, source.name());
        spelledAsMonths = periods.months();
        periods.days().forEach(ledger::cover);
        periods.days().stream()
                .filter(ledger::isFuture)
                .min(Comparator.naturalOrder())
                .ifPresent(day -> table.note("The columns from " + day + " on are in the future, and are left out."));
        // Beside the weeks, a status or a cancellation describes the item and not its sales.
        Stream.of(
                        KnownColumns.STATUS,
                        KnownColumns.CANCELLED,
                        KnownColumns.STOCK_OUT,
                        KnownColumns.QUANTITY,
                        KnownColumns.DATE)
                .forEach(header::release);
        RowWarehouses warehouses = new RowWarehouses(table, source, options, false);
        SalesDoubts unused = new SalesDoubts(table, false);
        while (table.next()) {
            String notKept = table.whyNotKept();
            String sku = wantedItem(
                    warehouses,
                    "",
                    notKept == null,
                    table.text(periods.columns().get(0)));
            if (sku != null && notKept != null) {
                table.leaveOut(notKept);
            } else if (sku != null) {
                guarded(
                        sku,
                        false,
                        () -> unused.see(sku, readPeriods(sku, company ? warehouses.name("") : "", periods)));
            }
        }
        finish(warehouses, unused.doubts());
        return "one column a week";
    }

    /** Returns the row's total. */
    private double readPeriods(String sku, String warehouse, PeriodColumns periods) {
        table.checkShape();
        double each = units.toStockUnits(sku) * (table.isListedAsReturn() ? -1 : 1);
        double total = 0;
        for (int i = 0; i < periods.columns().size(); i++) {
            if (!ledger.isFuture(periods.days().get(i))) {
                double quantity = cell(periods.columns().get(i)) * each;
                ledger.add(sku, warehouse, periods.days().get(i), quantity);
                total += Double.isNaN(quantity) ? 0 : quantity;
            }
        }
        used++;
        return total;
    }

    private String readTurned() {
        Map<String, Integer> columnBySku = new LinkedHashMap<>();
        for (int column = 0; column < header.titles().size(); column++) {
            String title = header.titles().get(column);
            String sku = codes.match(title);
            if (sku != null && columnBySku.put(sku, column) != null) {
                throw new InputException(source.name() + ", column " + (column + 1) + ": " + Table.quoted(title)
                        + " is there twice. Keep one column an item.");
            }
        }
        columnBySku.values().forEach(header::useAsData);
        RowWarehouses warehouses = new RowWarehouses(table, source, options, false);
        spelledAsMonths = datesAreMonths();
        while (table.next()) {
            table.checkShape();
            LocalDate day = day();
            String notKept = table.whyNotKept();
            if (ledger.isFuture(day) || notKept != null || !warehouses.isWanted("")) {
                table.leaveOut(
                        notKept != null ? notKept : ledger.isFuture(day) ? "dated in the future" : "another warehouse");
                continue;
            }
            String warehouse = company ? warehouses.name("") : "";
            see(warehouse);
            columnBySku.forEach((sku, column) -> {
                try {
                    ledger.add(sku, warehouse, day, cell(column));
                } catch (BadRowException fault) {
                    hold(new RowFault(sku, "", "", fault));
                }
            });
            used++;
        }
        finish(warehouses, List.of());
        return "one column an item";
    }

    /** One total of a wide table, where an empty cell is 0. */
    private double cell(int column) {
        String cell = table.text(column);
        return isStockOutMark(cell)
                ? Double.NaN
                : cell.isEmpty() ? 0 : table.number(column, header.titles().get(column));
    }

    private void finish(RowWarehouses warehouses, List<ColumnDoubt> doubts) {
        table.stopOn(doubts);
        warehouseHint = warehouses.hint();
        if (!company) {
            warehouses.noteIfSeveral();
        } else if (warehousesSeen.isEmpty() && !warehouseHint.isEmpty()) {
            throw new InputException(source.name() + " has no sales of that warehouse." + warehouseHint);
        }
    }

    /** The row's item or kit, or null if the row has been left out as not wanted. */
    private @Nullable String wantedItem(RowWarehouses warehouses, String place, boolean isDemand, String quantity) {
        String cell = table.code(Math.max(0, header.column(KnownColumns.SKU)));
        withCode += cell.isEmpty() ? 0 : 1;
        withoutCode += cell.isEmpty() && !quantity.isEmpty() && !table.isLastRow() ? 1 : 0;
        boolean here = !isDemand || warehouses.isWanted(place);
        if (company && isDemand && here) {
            see(warehouses.name(place));
        }
        String sku = codes.match(cell);
        if (sku == null || !here) {
            table.leaveOut(sku != null ? "another warehouse" : cell.isEmpty() ? "no sku" : "item not in the group");
            return null;
        }
        return sku;
    }

    private void see(String warehouse) {
        if (!warehouse.isEmpty() && warehousesSeen.size() < HOPELESS) {
            warehousesSeen.add(warehouse);
        }
    }

    /** @param oneOfMany whether the row is one line among an item's many, which can be left out */
    private void guarded(String sku, boolean oneOfMany, Runnable row) {
        try {
            row.run();
        } catch (BadRowException fault) {
            table.leaveOut(fault);
            firstFault = firstFault == null ? fault : firstFault;
            if (++unreadable >= HOPELESS && unreadable > used) {
                throw tooManyFaults(firstFault);
            }
            if (oneOfMany) {
                skipped.putIfAbsent(sku, new RowFault(sku, "", "", fault));
                unreadableBySku.merge(sku, 1L, Long::sum);
                ledger.cover(dayOrNull());
            } else {
                hold(new RowFault(sku, "", "", fault));
            }
        } catch (UnreadableItemException fault) {
            hold(new RowFault(sku, "", "", fault));
            table.leaveOut("unreadable");
        }
    }

    private void hold(RowFault fault) {
        if (!company) {
            throw fault.cause();
        }
        Map<String, Double> parts = items.parts(fault.sku());
        for (String sku : parts == null ? Set.of(fault.sku()) : parts.keySet()) {
            held.putIfAbsent(sku, new RowFault(sku, "", "", fault.cause()));
        }
    }

    /** A header that says "week" makes 2026-03 a week number, which is refused as unclear. */
    private boolean datesAreMonths() {
        int column = header.column(KnownColumns.DATE);
        List<String> dates = table.firstRows().stream()
                .map(row -> row.get(column))
                .filter(text -> !text.isEmpty())
                .toList();
        return HeaderUnit.of(header.title(KnownColumns.DATE)).days() != 7
                && dates.stream().filter(text -> Table.month(text) != null).count() > 0.8 * dates.size();
    }

    private LocalDate day() {
        YearMonth month = spelledAsMonths ? Table.month(table.text(KnownColumns.DATE)) : null;
        if (spelledAsMonths && month == null) {
            throw table.bad(
                    "date is " + Table.quoted(table.text(KnownColumns.DATE)) + ", but the other rows give a month",
                    "Give one such as 2026-03.");
        }
        return month != null ? month.atDay(1) : table.date(KnownColumns.DATE);
    }

    private @Nullable LocalDate dayOrNull() {
        YearMonth month = spelledAsMonths ? Table.month(table.text(KnownColumns.DATE)) : null;
        return month != null ? month.atDay(1) : spelledAsMonths ? null : table.dateOrNull(KnownColumns.DATE);
    }

    private static String firstLeftOut(Reading reading) {
        return reading.leftOut().stream()
                .findFirst()
                .map(rows -> " Left out as \"" + rows.reason() + "\": " + String.join("; ", rows.examples()) + ".")
                .orElse("");
    }

    private InputException tooManyFaults(BadRowException first) {
        String others = unreadable == 1 ? "" : " At least " + (unreadable - 1) + " more cannot be read either.";
        return new InputException(first.getMessage() + others, first);
    }

    private static boolean isStockOutMark(String cell) {
        return !cell.isEmpty()
                && !Character.isDigit(cell.charAt(0))
                && STOCK_OUT_MARKS.contains(cell.toLowerCase(Locale.ROOT));
    }
}
