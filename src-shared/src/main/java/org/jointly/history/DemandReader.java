package org.jointly.history;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jointly.problem.InputException;
import org.jointly.tables.BadRowException;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.Table;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** One pass over a demand file. */
final class DemandReader {
    /** Above this share of the group's rows, unreadable ones refuse the file. */
    private static final double UNREADABLE_SHARE = 0.05;

    /** With this many unreadable rows, and more of them than of good ones, reading on is pointless. */
    private static final int HOPELESS = 1_000;

    private static final Set<String> STOCK_OUT_MARKS =
            Set.of("na", "n/a", "#n/a", "oos", "stockout", "stock-out", "stock out", "out of stock");

    private final TableSource source;
    private final Table table;
    private final ReadOptions options;
    private final CodesSeen codes;
    private final int skuColumn;
    private final HistoryBuilder builder;
    private final Warehouses warehouses;
    private @Nullable BadRowException firstFault;
    private long unreadable;
    private long used;
    private long returns;

    DemandReader(TableSource source, Table table, List<String> skus, ReadOptions options) {
        this.source = source;
        this.table = table;
        this.options = options;
        codes = new CodesSeen(skus, table.encodingGuessed());
        skuColumn = Math.max(0, table.header().column(Columns.SKU));
        // The table has already put each date into the site's zone.
        builder = DemandHistory.builder(skus, ZoneOffset.UTC);
        warehouses = new Warehouses(table, options);
    }

    DemandFile read() {
        boolean isLong = Columns.isLong(table.header());
        boolean isWide = !isLong && Columns.isWide(table.header());
        if (isLong) {
            readLong();
        } else if (isWide) {
            readWide();
        } else {
            readTurned();
        }
        warehouses.noteIfSeveral();
        DemandHistory history = checkedHistory();
        Reading rows = table.reading(isLong ? "one row a sale" : isWide ? "one column a week" : "one column an item");
        List<Reading.LeftOut> leftOut = new ArrayList<>(rows.leftOut());
        List<String> notes = new ArrayList<>(rows.notes());
        long outside = 0;
        for (Reading.LeftOut dated : builder.leftOut()) {
            if (isLong) {
                leftOut.add(dated);
                outside += dated.rows();
            } else {
                notes.add("Left out, " + dated.reason() + ": " + String.join("", dated.examples()) + ".");
            }
        }
        return new DemandFile(
                history,
                new Reading(
                        rows.file(),
                        rows.format(),
                        rows.layout(),
                        rows.headerRow(),
                        rows.columns(),
                        rows.rows(),
                        rows.rowsUsed() - outside,
                        leftOut,
                        notes));
    }

    private void readLong() {
        Moves moves = new Moves(table, namesCustomers());
        while (table.next()) {
            try {
                String sku = groupsItem();
                if (sku != null) {
                    readLine(sku, moves);
                } else if (moves.notDemand() == null) {
                    coverDay();
                }
            } catch (BadRowException fault) {
                leaveOut(fault);
                coverDay();
            }
        }
    }

    private void readLine(String sku, Moves moves) {
        String notDemand = moves.notDemand();
        if (notDemand != null) {
            table.leaveOut(notDemand);
            return;
        }
        LocalDate day = table.date(Columns.DATE);

        if (Columns.isYes(table.text(Columns.STOCK_OUT)) || isStockOutMark(table.text(Columns.QUANTITY))) {
            markStockOut(sku, day);
        } else {
            add(sku, day, moves.quantity(sku));
        }
        used++;
    }

    /** A sale that is left out still shows that the export covers its day, which matters to a slow group. */
    private void coverDay() {
        LocalDate day = table.dateOrNull(Columns.DATE);
        if (day != null) {
            builder.cover(day);
        }
    }

    /** A wide table has few rows, each a whole item's history, so a fault in one refuses the file. */
    private void readWide() {
        int[] columns = table.header().dateColumns();
        List<LocalDate> days =
                Arrays.stream(columns).mapToObj(table::dateOfColumn).toList();
        checkWeekColumns(columns, days);
        days.forEach(builder::cover);
        while (table.next()) {
            String sku = groupsItem();
            for (int i = 0; sku != null && i < columns.length; i++) {
                readCell(sku, days.get(i), columns[i]);
            }
            used += sku == null ? 0 : 1;
        }
    }

    private void readTurned() {
        List<@Nullable String> skuOfColumn = new ArrayList<>();
        for (String title : table.header().titles()) {
            String sku = codes.match(title);
            if (sku != null && skuOfColumn.contains(sku)) {
                throw new InputException(source.name() + ", column " + (skuOfColumn.size() + 1) + ": "
                        + Table.quoted(title) + " is there twice. Keep one column an item.");
            }
            skuOfColumn.add(sku);
        }
        while (table.next()) {
            table.checkShape();
            LocalDate day = table.date(Columns.DATE);
            for (int column = 0; column < skuOfColumn.size(); column++) {
                String sku = skuOfColumn.get(column);
                if (sku != null) {
                    readCell(sku, day, column);
                }
            }
            used++;
        }
    }

    /** One total of a wide table, where an empty cell is 0. */
    private void readCell(String sku, LocalDate day, int column) {
        String cell = table.text(column);
        if (isStockOutMark(cell)) {
            markStockOut(sku, day);
        } else {
            add(
                    sku,
                    day,
                    cell.isEmpty()
                            ? 0
                            : table.number(column, table.header().titles().get(column)));
        }
    }

    /** A column that is doubled, or not understood, would silently change a week. */
    private void checkWeekColumns(int[] columns, List<LocalDate> days) {
        List<String> titles = table.header().titles();
        Set<LocalDate> seen = new HashSet<>();
        for (int i = 0; i < columns.length; i++) {
            if (!seen.add(days.get(i))) {
                throw new InputException(source.name() + ", column " + (columns[i] + 1) + ": "
                        + Table.quoted(titles.get(columns[i])) + " is there twice. Keep one column a week.");
            }
            boolean gap = i > 0 && Math.abs(TradingDays.week(days.get(i)) - TradingDays.week(days.get(i - 1))) > 1;
            if (gap && columns[i] > columns[i - 1] + 1) {
                throw new InputException(source.name() + ", column " + columns[i] + ": the header "
                        + Table.quoted(titles.get(columns[i] - 1))
                        + " stands among the weeks, but is no date. Give one such as 2026-W10 or 2026-03-02.");
            }
        }
    }

    /** The row's item, or null if the row has been left out as not the group's. */
    private @Nullable String groupsItem() {
        String cell = table.code(skuColumn);
        String sku = codes.match(cell);
        if (sku == null) {
            table.leaveOut(cell.isEmpty() ? "no sku" : "item not in the group");
            return null;
        }
        table.checkShape();
        return warehouses.keepRow() ? sku : null;
    }

    /** Looks ahead for a destination named as Odoo names the customers' location. */
    private boolean namesCustomers() {
        if (table.header().has(Columns.DESTINATION) || !table.header().has(Columns.TO)) {
            return false;
        }
        try (Table ahead = Columns.open(source, Columns.DEMAND, options)) {
            while (ahead.next()) {
                if (Moves.namesCustomers(ahead)) {
                    return true;
                }
            }
        }
        table.note("No destination is named as the customers', so every row counts as a sale.");
        return false;
    }

    private void add(String sku, LocalDate day, double quantity) {
        if (Math.abs(quantity) > DemandHistory.LARGEST) {
            throw table.bad("the quantity is beyond 1e12", "Give it in stock units.");
        }
        returns += quantity < 0 ? 1 : 0;
        try {
            builder.add(sku, day, quantity);
        } catch (InputException e) {
            throw e.at(table.place());
        }
    }

    private void markStockOut(String sku, LocalDate day) {
        builder.markStockOut(sku, day);
        table.note("Weeks marked as stock-outs are taken as missing.");
    }

    private void leaveOut(BadRowException fault) {
        table.leaveOut(fault);
        firstFault = firstFault == null ? fault : firstFault;
        if (++unreadable >= HOPELESS && unreadable > used) {
            throw tooManyFaults(firstFault);
        }
    }

    private DemandHistory checkedHistory() {
        if (firstFault != null && unreadable > UNREADABLE_SHARE * (used + unreadable)) {
            throw tooManyFaults(firstFault);
        }
        codes.checkNoneIsMisspelt(source.name());
        if (used == 0) {
            throw new InputException(source.name() + " has no sales of the group's items. Check that both files use"
                    + " the same codes." + warehouses.hint() + leftOutInWords());
        }
        if (builder.looksMonthly()) {
            throw new InputException(source.name() + " holds monthly totals, which do not show how weeks vary."
                    + " Export the sales lines, or totals by day or week.");
        }
        DemandHistory history = builder.build();
        if (history.weeks() == 0) {
            throw new InputException(source.name() + " covers no whole week. Export a longer period, ideally a year.");
        }
        if (returns > 0 && history.skus().stream().allMatch(sku -> !hasSales(history.netSales(sku)))) {
            throw new InputException(source.name() + " has returns but no week of sales. If it lists stock moves, with"
                    + " sales below 0, map its quantity as in --columns \"stock_change=Your header\".");
        }
        if (returns > 0) {
            table.note(String.format(Locale.ROOT, "Returns netted against sales: %,d.", returns));
        }
        return history;
    }

    private String leftOutInWords() {
        return table.reading("").leftOut().stream()
                .findFirst()
                .map(rows -> " Left out as \"" + rows.reason() + "\": " + String.join("; ", rows.examples()) + ".")
                .orElse("");
    }

    private InputException tooManyFaults(BadRowException first) {
        String others = unreadable == 1 ? "" : " At least " + (unreadable - 1) + " more cannot be read either.";
        return new InputException(first.getMessage() + others, first);
    }

    private static boolean hasSales(double[] weeks) {
        return Arrays.stream(weeks).anyMatch(week -> week > 0);
    }

    private static boolean isStockOutMark(String cell) {
        return STOCK_OUT_MARKS.contains(cell.toLowerCase(Locale.ROOT));
    }
}
