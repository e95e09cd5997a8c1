package org.jointly.history;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.problem.Problem;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.Table;
import org.jointly.tables.TableSource;

/**
 * A stock file as it was read. One bad row refuses the whole file.
 *
 * @param levels one for each item, with its rows added up
 */
public record StockFile(List<StockLevel> levels, Reading reading) {
    /** Room for an export of a whole warehouse. */
    public static final int MOST_ITEMS = 200_000;

    private static final int LONGEST_CODE = 200;

    /** Odoo keeps the other side of every move as stock in these. */
    private static final Pattern NOT_OURS = Pattern.compile("(?i)(?:partners|partner locations|virtual locations)/");

    public StockFile {
        levels = List.copyOf(levels);
    }

    public static StockFile read(TableSource source, ReadOptions options) {
        try (Table table = Columns.open(source, Columns.STOCK, options)) {
            Warehouses warehouses = new Warehouses(table, options);
            Map<String, StockLevel> levels = new LinkedHashMap<>();
            while (table.next()) {
                table.checkShape();
                if (table.text(Columns.SKU).isEmpty() && table.isLastRow()) {
                    table.leaveOut("last row, with no sku");
                } else if (NOT_OURS.matcher(table.text(Columns.LOCATION)).lookingAt()) {
                    table.leaveOut("not a location of ours");
                } else if (warehouses.keepRow()) {
                    addRow(table, levels);
                }
            }
            if (levels.isEmpty()) {
                throw new InputException(
                        source.name() + " has no rows of stock. Give one for each item." + warehouses.hint());
            }
            warehouses.noteIfSeveral();
            return new StockFile(new ArrayList<>(levels.values()), table.reading("one or more rows an item"));
        }
    }

    /** The same file with the group's codes spelt as in {@code skus}. Levels that then share a code are added up. */
    public StockFile speltAs(List<String> skus) {
        Codes codes = new Codes(skus);
        Map<String, StockLevel> respelt = new LinkedHashMap<>();
        for (StockLevel level : levels) {
            String sku = codes.match(level.sku());
            add(sku == null ? level.sku() : sku, level.onHand(), level.onOrder(), level.reserved(), respelt);
        }
        return new StockFile(new ArrayList<>(respelt.values()), reading);
    }

    /** As {@link #speltAs}, but without the items outside {@code skus}, for an export that covers several groups. */
    public StockFile only(List<String> skus) {
        Set<String> wanted = Set.copyOf(skus);
        return new StockFile(
                speltAs(skus).levels.stream()
                        .filter(level -> wanted.contains(level.sku()))
                        .toList(),
                reading);
    }

    /**
     * The inventory positions in the order of the problem's items.
     *
     * @throws InputException if the file has an item that the problem lacks, or lacks one that it has
     */
    public double[] positions(Problem problem) {
        try {
            return StockLevel.positions(levels, problem.skus());
        } catch (InputException e) {
            String hint = reading.notes().contains(Table.ENCODING_GUESSED) ? " " + Table.ENCODING_GUESSED : "";
            throw new InputException(e.getMessage() + hint, e).at(reading.file());
        }
    }

    private static void addRow(Table table, Map<String, StockLevel> levels) {
        String sku = Codes.code(table.code(table.header().column(Columns.SKU)));
        if (sku.isEmpty() || sku.length() > LONGEST_CODE) {
            throw table.bad("sku is " + Table.quoted(sku), "Give every row its item's code.");
        }
        double onHand = table.number(Columns.ON_HAND);
        double onOrder = Math.max(0, table.number(Columns.ON_ORDER, 0)) + table.number(Columns.REQUESTED, 0);
        double reserved = table.number(Columns.RESERVED, 0);
        if (reserved < 0) {
            throw table.bad(
                    "reserved is " + table.text(Columns.RESERVED) + ", but must be 0 or more",
                    "Give the units promised to customers.");
        }
        double factor = Columns.conversionFactor(table);
        if (levels.containsKey(sku)) {
            table.note("The rows of an item that has several are added up.");
        }
        try {
            add(sku, onHand, onOrder * factor, reserved, levels);
        } catch (InputException e) {
            throw e.at(table.place());
        }
        if (levels.size() > MOST_ITEMS) {
            throw table.bad(
                    String.format(Locale.ROOT, "the file has more than %,d items, which is the limit", MOST_ITEMS),
                    "Export only the group's items.");
        }
    }

    private static void add(
            String sku, double onHand, double onOrder, double reserved, Map<String, StockLevel> levels) {
        StockLevel earlier = levels.getOrDefault(sku, new StockLevel(sku, 0, 0, 0));
        levels.put(
                sku,
                new StockLevel(
                        sku,
                        Numbers.tidy(earlier.onHand() + onHand),
                        Numbers.tidy(earlier.onOrder() + onOrder),
                        Numbers.tidy(earlier.reserved() + reserved)));
    }
}
