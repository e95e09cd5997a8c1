package org.jointly.history.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointly.problem.OrderTerms;
import org.jointly.tables.BadRowException;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.Field;
import org.jointly.tables.Header;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.Table;
import org.jointly.tables.TableSource;
import org.jointly.terms.SupplierQuote;
import org.jspecify.annotations.Nullable;

/** One pass over a suppliers file. */
public final class SuppliersReader {
    private static final int MOST_SUPPLIERS = 100_000;
    private static final Pattern TERM =
            Pattern.compile("\\bmin|\\bmax|mindest|freight|fracht|shipping|carriage|franco|\\bmov\\b"
                    + "|order(?:ing)? (?:cost|fee)|bestellkosten|capacity");

    /** Takes one supplier's row. A term is 0, and the order cost null, where the row gives none. */
    public interface SupplierSink {
        void add(
                String supplier,
                String warehouse,
                @Nullable Double orderCost,
                OrderTerms terms,
                int leadTimeWeeks,
                SupplierQuote quote);
    }

    private SuppliersReader() {}

    public static Reading read(TableSource source, ReadOptions options, SupplierSink sink, Consumer<RowFault> faults) {
        try (Table table = TableKinds.open(source, TableKinds.SUPPLIERS, options)) {
            QuoteCells quotes = new QuoteCells(table);
            quotes.takeColumnsWithUnits(false);
            LeadTimes leadTimes = new LeadTimes(table);
            UnusedColumns unused = new UnusedColumns(table, column -> false);
            Map<String, List<Object>> seen = new HashMap<>();
            while (table.next()) {
                String supplier = table.code(table.header().column(KnownColumns.SUPPLIER_NAME));
                String warehouse = table.text(KnownColumns.WAREHOUSE);
                String notKept = table.whyNotKept();
                if (supplier.isEmpty() || notKept != null) {
                    table.leaveOut(notKept != null ? notKept : "no supplier");
                    continue;
                }
                try {
                    table.checkShape();
                    Double orderCost = table.text(KnownColumns.ORDER_COST).isEmpty()
                            ? null
                            : AmountCells.notNegative(
                                    table,
                                    KnownColumns.ORDER_COST,
                                    "Give the cost of placing one order, whatever its size.");
                    OrderTerms terms = terms(table);
                    int weeks = leadTimes.weeks();
                    SupplierQuote quote = quotes.supplier();
                    List<Object> figures = List.of(Optional.ofNullable(orderCost), terms, weeks, quote);
                    List<Object> earlier =
                            seen.putIfAbsent((supplier + "\n" + warehouse).toLowerCase(Locale.ROOT), figures);
                    if (earlier == null) {
                        unused.see(supplier, 0);
                        sink.add(supplier, warehouse, orderCost, terms, weeks, quote);
                    } else if (earlier.equals(figures)) {
                        table.leaveOut("same as an earlier row");
                    } else {
                        throw table.bad(
                                "the supplier is listed twice, with different figures", "Keep one row for each.");
                    }
                } catch (BadRowException fault) {
                    faults.accept(new RowFault("", supplier, warehouse, fault));
                    table.leaveOut(fault);
                }
                if (seen.size() > MOST_SUPPLIERS) {
                    throw table.bad(
                            "the file has more than 100,000 suppliers, which is the limit", "List only those in use.");
                }
            }
            table.stopOn(unused.doubts(column -> judge(table.header(), column)));
            return table.reading("one row a supplier");
        }
    }

    private static OrderTerms terms(Table table) {
        return new OrderTerms(
                AmountCells.optional(table, KnownColumns.MIN_ORDER_VALUE, "Give the least that an order may be worth."),
                AmountCells.optional(table, KnownColumns.MAX_WEIGHT, "Give the most that an order may weigh."),
                AmountCells.optional(table, KnownColumns.MAX_VOLUME, "Give the most room that an order may take."),
                AmountCells.optional(table, KnownColumns.MAX_UNITS, "Give the most stock units in an order."));
    }

    private static @Nullable ColumnDoubt judge(Header header, ColumnProfile column) {
        if (!column.isAmounts()) {
            return null;
        }
        if (column.titleHas(TERM)) {
            Field[] open = Stream.of(
                            KnownColumns.ORDER_COST,
                            KnownColumns.MIN_ORDER_VALUE,
                            KnownColumns.MAX_WEIGHT,
                            KnownColumns.MAX_VOLUME,
                            KnownColumns.MAX_UNITS,
                            TermColumns.FREIGHT,
                            TermColumns.FREE_FREIGHT)
                    .filter(field -> !header.has(field))
                    .toArray(Field[]::new);
            return column.mayBe("be a term of the supplier's orders", open);
        }
        boolean leadTime = column.titleHas(LeadTimes.STEMS) && !column.titleHas(UnusedColumns.NO_QUANTITY);
        return leadTime && !LeadTimes.isMapped(header) ? LeadTimes.doubt(column) : null;
    }
}
