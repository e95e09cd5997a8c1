package org.jointly.history.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jointly.history.StockFile;
import org.jointly.history.StockLevel;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.tables.BadRowException;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.Field;
import org.jointly.tables.Header;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.Table;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** One pass over a stock file. */
public final class StockReader {
    private static final int LONGEST_CODE = 200;

    /** Odoo keeps the other side of every move as stock in these. */
    private static final Pattern NOT_OURS =
            Pattern.compile("(?i)(?:partner\\p{L}*|partner locations|partenaires|[^/]*virtu[ae]l[^/]*)/"
                    + "|(?:customers|vendors|suppliers|kunden|lieferanten|inventory adjustment)$");

    private static final List<Field> QUANTITIES = List.of(
            KnownColumns.ON_HAND,
            KnownColumns.ON_ORDER,
            KnownColumns.REQUESTED,
            KnownColumns.PLANNED,
            KnownColumns.IN_TRANSIT,
            KnownColumns.RESERVED,
            KnownColumns.MORE_RESERVED,
            KnownColumns.FOR_PRODUCTION,
            KnownColumns.FOR_PLAN,
            KnownColumns.FOR_SUBCONTRACT,
            KnownColumns.FOR_TILL,
            KnownColumns.UNUSABLE,
            KnownColumns.AVAILABLE,
            KnownColumns.PROJECTED);

    /**
     * An item at one place. Both names are empty where the file does not tell.
     *
     * @param warehouse from the warehouse column
     * @param place the start of the location, which may be the warehouse under another name
     */
    public record StockPlace(String sku, String warehouse, String place) {}

    /**
     * What the file holds, with the rows of one item and place added up.
     *
     * @param others where the items are that were not asked for, by code in lower case
     */
    public record StockRows(
            Map<StockPlace, StockLevel> levels,
            Set<StockPlace> places,
            Map<String, Set<StockPlace>> others,
            Reading reading) {}

    private final TableSource source;
    private final Table table;
    private final Header header;
    private final LocalDate today;
    private final @Nullable SkuMatcher wanted;
    private final Consumer<RowFault> faults;
    private final boolean byPlace;
    private final RowWarehouses warehouses;
    private final RowUnits units;
    private final StatusColumn status;
    private final StockDoubts unused;
    private final Map<String, Double> scales = new HashMap<>();
    private final Map<StockPlace, StockLevel> levels = new LinkedHashMap<>();
    private final Set<StockPlace> places = new LinkedHashSet<>();
    private final Map<String, RowFault> nearMisses = new LinkedHashMap<>();
    private final Map<StockPlace, Integer> lastRows = new HashMap<>();
    private final Set<String> listedTwice = new LinkedHashSet<>();
    private final Map<String, Set<StockPlace>> others = new HashMap<>();
    private long withCode;
    private long withoutCode;

    private StockReader(
            TableSource source,
            Table table,
            @Nullable WantedItems items,
            ReadOptions options,
            @Nullable Consumer<RowFault> faults) {
        this.source = source;
        this.table = table;
        this.header = table.header();
        this.today = Vocabulary.today(options);
        this.wanted = items == null ? null : new SkuMatcher(items.skus());
        this.byPlace = faults != null;
        this.faults = faults != null ? faults : RowFault.REFUSE;
        if (header.has(KnownColumns.RESERVED) && !header.isNamed(KnownColumns.AVAILABLE)) {
            header.release(KnownColumns.AVAILABLE);
        }
        // Only beside ERPNext's projected quantity is it sure to be goods that will come.
        if (!header.has(KnownColumns.PROJECTED) && !header.isNamed(KnownColumns.PLANNED)) {
            header.release(KnownColumns.PLANNED);
        }
        if (header.has(KnownColumns.RESERVED)
                && header.has(KnownColumns.ON_ORDER)
                && !header.isNamed(KnownColumns.PROJECTED)) {
            header.release(KnownColumns.PROJECTED);
        }
        warehouses = new RowWarehouses(table, source, options, header.has(KnownColumns.LOCATION));
        units = new RowUnits(table, items != null ? items : WantedItems.of(List.of(), List.of()));
        status = new StatusColumn(table, Vocabulary.USABLE, List.of(Vocabulary.UNUSABLE));
        unused = new StockDoubts(table, today);
        QUANTITIES.forEach(field ->
                scales.put(field.name(), HeaderUnit.of(header.title(field)).scale()));
    }

    /**
     * The stock of one group, with an item's places added up. A bad row of a wanted item refuses the file.
     *
     * @param items null to take every row
     */
    public static StockFile readGroup(TableSource source, @Nullable WantedItems items, ReadOptions options) {
        try (Table table = TableKinds.open(source, TableKinds.STOCK, options)) {
            StockRows rows = new StockReader(source, table, items, options, null).read();
            return new StockFile(new ArrayList<>(rows.levels().values()), rows.reading());
        }
    }

    /** A company's stock, by item and place. */
    public static StockRows readCompany(
            TableSource source, WantedItems items, ReadOptions options, Consumer<RowFault> faults) {
        try (Table table = TableKinds.open(source, TableKinds.STOCK, options)) {
            return new StockReader(source, table, items, options, faults).read();
        }
    }

    private StockRows read() {
        boolean anyOfWarehouse = false;
        while (table.next()) {
            String code = SkuMatcher.code(table.code(header.column(KnownColumns.SKU)));
            String location = table.text(KnownColumns.LOCATION);
            if (code.isEmpty()) {
                withoutCode += table.text(KnownColumns.ON_HAND).isEmpty() || table.isLastRow() ? 0 : 1;
                table.leaveOut("no sku");
            } else if (NOT_OURS.matcher(location).lookingAt()) {
                table.leaveOut("not a location of ours");
            } else if (!warehouses.isWanted(location)) {
                table.leaveOut("another warehouse");
            } else {
                anyOfWarehouse = true;
                withCode++;
                readRow(code, location);
            }
        }
        List<ColumnDoubt> doubts = new ArrayList<>(HeaderUnit.unlessStockUnits(header, QUANTITIES, false));
        doubts.addAll(byPlace ? status.doubts(faults) : status.doubts());
        doubts.addAll(unused.doubts());
        table.stopOn(doubts);
        if (!anyOfWarehouse) {
            throw new InputException(
                    source.name() + " has no rows of stock. Give one for each item." + warehouses.hint());
        }
        levels.keySet().forEach(place -> nearMisses.remove(place.sku()));
        nearMisses.values().forEach(faults);
        noteRepeatedRows();
        SkuMatcher.checkCodesAreRepeated(source, withCode, withoutCode);
        if (!byPlace) {
            warehouses.noteIfSeveral();
        }
        return new StockRows(levels, places, others, table.reading("one or more rows an item"));
    }

    private void readRow(String code, String location) {
        // A place for scrap or quarantine is no warehouse to plan for.
        String names = location + " " + table.text(KnownColumns.WAREHOUSE);
        boolean apart = !names.isBlank() && Vocabulary.says(Vocabulary.UNUSABLE, names);
        // The cells of a row that is out of line may name anything.
        boolean placed = byPlace && !apart && linesUp();
        String warehouse = placed && header.has(KnownColumns.WAREHOUSE) ? warehouses.name(location) : "";
        String place = placed ? RowWarehouses.ofPlace(location) : "";
        if (places.size() < StockFile.MOST_ITEMS) {
            places.add(new StockPlace("", warehouse, place));
        }
        String sku = wanted == null ? code : wanted.match(code);
        if (sku == null) {
            String padded = wanted == null ? null : wanted.butForZeros(code);
            if (padded != null) {
                nearMisses.putIfAbsent(padded, new RowFault(padded, "", "", SkuMatcher.lostZeros(table, padded)));
            }
            if (placed && others.size() < StockFile.MOST_ITEMS) {
                others.computeIfAbsent(code.toLowerCase(Locale.ROOT), key -> new LinkedHashSet<>())
                        .add(new StockPlace("", warehouse, place));
            }
            table.leaveOut("item not in the group");
            return;
        }
        try {
            table.checkShape();
            if (sku.length() > LONGEST_CODE) {
                throw table.bad("sku is " + Table.quoted(sku), "Give every row its item's code.");
            }
            String unusable = apart ? "cannot be sold" : whyUnusable();
            StockPlace key = new StockPlace(sku, warehouse, place);
            if (unusable != null) {
                table.leaveOut(unusable);
            } else if (levels.containsKey(key)) {
                table.note("The rows of an item that has several are added up.");
            }
            if (unusable == null && repeatsLastRow(key) && table.number(KnownColumns.ON_HAND) != 0) {
                listedTwice.add(sku);
            }
            levels.merge(key, unusable != null ? unusableLevel(sku) : level(sku, warehouse), StockLevel::plus);
        } catch (BadRowException | UnreadableItemException fault) {
            faults.accept(new RowFault(sku, "", warehouse.isEmpty() ? place : warehouse, fault));
            table.leaveOut("unreadable");
        }
        if (levels.size() > StockFile.MOST_ITEMS) {
            throw table.bad(
                    String.format(
                            Locale.ROOT, "the file has more than %,d items, which is the limit", StockFile.MOST_ITEMS),
                    "Export only the group's items.");
        }
    }

    private boolean repeatsLastRow(StockPlace key) {
        Integer row = IntStream.range(0, header.titles().size())
                .mapToObj(table::text)
                .toList()
                .hashCode();
        return row.equals(lastRows.put(key, row));
    }

    private void noteRepeatedRows() {
        if (!listedTwice.isEmpty()) {
            table.note(
                    "The same row is there twice for " + listedTwice.iterator().next()
                            + (listedTwice.size() > 1 ? " and " + (listedTwice.size() - 1) + " more" : "")
                            + ", and counts twice. Remove it if it is a copy.");
        }
    }

    private boolean linesUp() {
        try {
            table.checkShape();
            return true;
        } catch (BadRowException shifted) {
            return false;
        }
    }

    private @Nullable String whyUnusable() {
        String notKept = table.whyNotKept();
        if (notKept != null) {
            return notKept;
        }
        if (!status.counts()) {
            return "cannot be sold";
        }
        String expiry = table.text(KnownColumns.EXPIRY);
        boolean expires = !expiry.isEmpty() && !Vocabulary.meansNever(expiry);
        YearMonth month = expires ? Table.month(expiry) : null;
        return expires && (month != null ? month.atEndOfMonth() : table.date(KnownColumns.EXPIRY)).isBefore(today)
                ? "expired"
                : null;
    }

    /** The goods on the shelf do not count, but what the row has on order will still come. */
    private StockLevel unusableLevel(String sku) {
        return checked(sku, 0, Math.max(0, quantity(KnownColumns.ON_ORDER)) * RowUnits.givenFactor(table), 0);
    }

    private StockLevel level(String sku, String warehouse) {
        double onHand = AmountCells.scaled(
                table.number(KnownColumns.ON_HAND), scales.getOrDefault(KnownColumns.ON_HAND.name(), 1.0));
        double onOrder = Math.max(0, quantity(KnownColumns.ON_ORDER))
                + quantity(KnownColumns.REQUESTED)
                + quantity(KnownColumns.PLANNED)
                + Math.max(0, quantity(KnownColumns.IN_TRANSIT));
        double reserved = notNegative(KnownColumns.RESERVED)
                + notNegative(KnownColumns.MORE_RESERVED)
                + notNegative(KnownColumns.FOR_PRODUCTION)
                + notNegative(KnownColumns.FOR_PLAN)
                + notNegative(KnownColumns.FOR_SUBCONTRACT)
                + notNegative(KnownColumns.FOR_TILL);
        unused.see(sku + "\n" + warehouse, onHand, onOrder, reserved);
        onOrder *= RowUnits.givenFactor(table);
        onHand -= notNegative(KnownColumns.UNUSABLE);
        if (!table.text(KnownColumns.AVAILABLE).isEmpty()) {
            double available = quantity(KnownColumns.AVAILABLE);
            if (available > Math.max(0, onHand) && header.has(KnownColumns.ON_ORDER)) {
                throw table.bad(
                        "available is " + table.text(KnownColumns.AVAILABLE) + ", which is more than is on hand",
                        "If it includes what is on order, pass --columns \"projected="
                                + header.title(KnownColumns.AVAILABLE) + "\".");
            }
            reserved = Math.max(reserved, onHand - available);
            onOrder += Math.max(0, available - Math.max(0, onHand));
        }
        if (!table.text(KnownColumns.PROJECTED).isEmpty()) {
            double rest = quantity(KnownColumns.PROJECTED) - (onHand + onOrder - reserved);
            onOrder += Math.max(0, rest);
            reserved += Math.max(0, -rest);
        }
        // Beside a conversion factor, the unit is that of the orders.
        double each = header.has(KnownColumns.CONVERSION_FACTOR) ? 1 : units.toStockUnits(sku);
        return checked(sku, onHand * each, onOrder * each, reserved * each);
    }

    private StockLevel checked(String sku, double onHand, double onOrder, double reserved) {
        if (!(Math.abs(onHand) + Math.abs(onOrder) + reserved <= AmountCells.LARGEST)) {
            throw table.bad("the stock must be a number within ±1e15", "Give it in stock units.");
        }
        return new StockLevel(sku, Numbers.tidy(onHand), Numbers.tidy(onOrder), Numbers.tidy(reserved));
    }

    private double notNegative(Field field) {
        double value = quantity(field);
        if (value < 0) {
            throw AmountCells.outOfRange(
                    table,
                    field,
                    "0 or more",
                    field.equals(KnownColumns.UNUSABLE)
                            ? "Give the units that cannot be sold."
                            : "Give the units promised to customers.");
        }
        return value;
    }

    private double quantity(Field field) {
        return AmountCells.scaled(table.number(field, 0), scales.getOrDefault(field.name(), 1.0));
    }
}
