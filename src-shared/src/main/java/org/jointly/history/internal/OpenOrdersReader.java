package org.jointly.history.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jointly.problem.Numbers;
import org.jointly.tables.BadRowException;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.Header;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.Table;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** One pass over a file of purchase lines that have yet to arrive. */
public final class OpenOrdersReader {
    private static final Pattern NO_DATE_YET =
            Pattern.compile("(?i)t\\.?b\\.?[acd]\\.?|asap|unknown|unconfirmed|pending|offen|n/a|[-?]{1,3}");
    private static final int MOST_LINES = 1_000_000;
    private static final Pattern OPEN =
            Pattern.compile("^(?:open|ordered|confirmed|approved|released|sent|draft|pending|waiting"
                    + "|submitted|purchase|purchase order|rfq|rfq sent|to approve|to receive(?: and bill)?|in transit|shipped|available"
                    + "|partial(?:ly received)?|late|overdue|offen|bestellt)$");
    private static final Pattern OVER =
            Pattern.compile("^(?:closed|received|completed?|done|delivered|to bill|rejected|erledigt|geliefert)$");
    private static final Pattern ARRIVED =
            Pattern.compile("receiv|deliver|geliefert|erhalten|\\brecu|recib|remain|outstanding|\\boffen|\\bopen\\b");

    /**
     * What is still to come of one line, in stock units.
     *
     * @param warehouse empty if the row names none
     * @param due null if the row gives no date
     */
    public record PurchaseRow(
            String sku,
            String warehouse,
            double quantity,
            @Nullable LocalDate due) {}

    private OpenOrdersReader() {}

    public static Reading read(
            TableSource source,
            WantedItems items,
            ReadOptions options,
            Consumer<PurchaseRow> sink,
            Consumer<RowFault> faults) {
        try (Table table = TableKinds.open(source, TableKinds.OPEN_ORDERS, options)) {
            SkuMatcher codes = new SkuMatcher(items.skus());
            RowWarehouses warehouses = new RowWarehouses(table, source, options, false);
            RowUnits units = new RowUnits(table, items);
            StatusColumn status = new StatusColumn(table, OPEN, List.of(OVER, Vocabulary.CANCELLED));
            UnusedColumns unused = new UnusedColumns(table, column -> column.titleHas(UnusedColumns.NO_QUANTITY));
            double scale = HeaderUnit.of(table.header().title(KnownColumns.OPEN_QUANTITY))
                    .scale();
            for (int lines = 0; table.next(); lines++) {
                if (lines > MOST_LINES) {
                    throw table.bad(
                            "the file has more than a million lines, which is the limit", "Export only the open ones.");
                }
                String cell = table.code(table.header().column(KnownColumns.SKU));
                String sku = codes.match(cell);
                String padded = sku == null ? codes.butForZeros(cell) : null;
                String notKept = table.whyNotKept();
                if (padded != null) {
                    faults.accept(new RowFault(padded, "", "", SkuMatcher.lostZeros(table, padded)));
                }
                if (sku == null || notKept != null) {
                    table.leaveOut(notKept != null ? notKept : cell.isEmpty() ? "no sku" : "item not in the group");
                } else if (!warehouses.isWanted("")) {
                    table.leaveOut("another warehouse");
                } else if (!status.counts()) {
                    table.leaveOut("received or cancelled");
                } else {
                    try {
                        readLine(table, sku, warehouses.name(""), scale * units.toStockUnits(sku), sink);
                        unused.see(sku, 0);
                    } catch (BadRowException | UnreadableItemException fault) {
                        faults.accept(new RowFault(sku, "", warehouses.name(""), fault));
                        table.leaveOut("unreadable");
                    }
                }
            }
            List<ColumnDoubt> doubts = new ArrayList<>(
                    HeaderUnit.unlessStockUnits(table.header(), List.of(KnownColumns.OPEN_QUANTITY), false));
            doubts.addAll(status.doubts(faults));
            doubts.addAll(unused.doubts(column -> judge(table.header(), column)));
            table.stopOn(doubts);
            return table.reading("one row an order line");
        }
    }

    private static void readLine(Table table, String sku, String warehouse, double each, Consumer<PurchaseRow> sink) {
        table.checkShape();
        double ordered =
                AmountCells.notNegative(table, KnownColumns.OPEN_QUANTITY, "Give the units that are still to come.");
        // A header such as "Outstanding Quantity" has already taken off what came.
        boolean net = Vocabulary.says(ARRIVED, table.header().title(KnownColumns.OPEN_QUANTITY));
        double left = ordered
                - (net ? 0 : AmountCells.optional(table, KnownColumns.RECEIVED, "Give the units that have arrived."));
        LocalDate due = due(table);
        if (left * each > WeeklyTotals.LARGEST) {
            throw table.bad("the quantity is too large to be an order", "Give it in stock units.");
        }
        if (left > 0) {
            sink.accept(new PurchaseRow(sku, warehouse, Numbers.tidy(left * each), due));
        } else {
            table.leaveOut("nothing left to come");
        }
    }

    private static @Nullable LocalDate due(Table table) {
        String cell = table.text(KnownColumns.DUE);
        if (NO_DATE_YET.matcher(cell).matches()) {
            table.note("A line that is due " + Table.quoted(cell) + " counts as on order, with no date.");
            return null;
        }
        return cell.isEmpty() ? null : table.date(KnownColumns.DUE);
    }

    private static @Nullable ColumnDoubt judge(Header header, ColumnProfile column) {
        if (column.isNumeric() && column.titleHas(ARRIVED) && !header.has(KnownColumns.RECEIVED)) {
            return column.mayBe("tell how much has arrived", KnownColumns.RECEIVED, KnownColumns.OPEN_QUANTITY);
        }
        if (column.titleHas(UnusedColumns.PLACE) && column.varies() && !header.has(KnownColumns.WAREHOUSE)) {
            return column.mayBe("name the warehouse", KnownColumns.WAREHOUSE);
        }
        boolean status = column.titleHas(UnusedColumns.STATUS)
                && !column.titleHas(UnusedColumns.DESCRIPTIVE)
                && !header.has(KnownColumns.STATUS);
        return column.varies() && (status || column.anyValueHas(Vocabulary.CANCELLED))
                ? column.maySelect("tell which lines are still open", KnownColumns.STATUS)
                : null;
    }
}
