package org.jointly.history.internal;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.Field;
import org.jointly.tables.Header;
import org.jointly.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * Judges the unused columns of a stock file. Any quantity beside the stock may be on order or reserved, so it needs a
 * reason to pass: a header that says what else it is, or values that follow from the columns read.
 */
final class StockDoubts {
    private static final Pattern COMING =
            Pattern.compile("on (?:\\w+ )?order|ordered|purch|\\bpos?\\b|transit|incoming|inbound"
                    + "|expected|due in|to receive|bestell|zulauf|unterwegs|command|pedido|entra|ordinat|inkomend");
    private static final Pattern PROMISED =
            Pattern.compile("reserv|alloc|commit|sales order|\\bso\\b|back ?order|outgoing|outbound"
                    + "|picked|promised|auftrag|ruckstand|sortant|saliente|uitgaand|prenotat|uscita|saida");
    private static final Pattern BLOCKED =
            Pattern.compile("damag|defe[ck]t|expired|quarant|block|sperr|scrap|reject|\\bhold\\b");
    private static final Pattern OTHER_FIGURE =
            Pattern.compile("\\bmin|\\bmax|reorder|safety|melde|mindest|sicherheit|level|target"
                    + "|\\bpack|\\bmoq|lead|\\bdays|\\bweeks|\\bage\\b|cover|turn|sold|usage|demand|opening|counted|difference|volum"
                    + "|\\b(?:in|out) qty|\\blot\\b|batch|serial|charge|planned qty|^(?:vendors|lieferanten) ");
    private static final Pattern FOLLOWS =
            Pattern.compile("availab|free|verfug|disponib|forecast|project|prognos|shortage");
    private static final Pattern EXPIRY = Pattern.compile(
            "expir|use by|best before|\\b(?:mhd|bbd|dlc|exp)\\b|verfall|haltbar|caduc" + "|scaden|peremp|validade");
    private static final Pattern OTHER_DATE =
            Pattern.compile("count|next|due|\\beta\\b|expected|deliver|receipt|arriv|schedul|inventur");
    private static final Pattern NAME = Pattern.compile("name|descr|categor|bezeichn");
    private static final double LARGEST_QUANTITY = 1e7;

    private final Table table;
    private final LocalDate today;
    private final UnusedColumns unused;

    /** By column, the figures of a row that it has equalled in every row so far. */
    private final Map<Integer, BitSet> repeats = new HashMap<>();

    private boolean wholeUnits = true;

    StockDoubts(Table table, LocalDate today) {
        this.table = table;
        this.today = today;
        this.unused = new UnusedColumns(table, column -> false);
    }

    /** Call for each row that counts, with its figures as the file gives them. */
    void see(String item, double onHand, double onOrder, double reserved) {
        unused.see(item, onHand);
        wholeUnits &= onHand == Math.rint(onHand);
        double[] figures = {
            onHand, onHand - reserved, Math.max(0, onHand - reserved), onHand + onOrder, onHand + onOrder - reserved
        };
        for (ColumnProfile column : unused.profiles()) {
            BitSet equal = repeats.computeIfAbsent(
                    column.column, key -> BitSet.valueOf(new long[] {(1L << figures.length) - 1}));
            double number = equal.isEmpty() ? Double.NaN : Table.roughNumber(table.text(column.column));
            for (int i = 0; i < figures.length; i++) {
                equal.set(i, equal.get(i) && Math.abs(number - figures[i]) < 1e-6);
            }
        }
    }

    /** Call after the last row. */
    List<ColumnDoubt> doubts() {
        return unused.doubts(this::judge);
    }

    private @Nullable ColumnDoubt judge(ColumnProfile column) {
        if (column.titleHas(UnusedColumns.PLACE)
                && !column.titleHas(OTHER_FIGURE)
                && column.variesWithinItem()
                && !table.header().has(KnownColumns.WAREHOUSE)
                && !column.titleHas(UnusedColumns.NO_QUANTITY)
                && !column.words.contains("bin")) {
            return column.mayBe("name the warehouse", KnownColumns.WAREHOUSE);
        }
        if (column.isDates()) {
            boolean expires =
                    column.titleHas(EXPIRY) || (column.hasDateAfter(today.plusDays(1)) && !column.titleHas(OTHER_DATE));
            if (expires && !table.header().has(KnownColumns.EXPIRY)) {
                return column.mayBe("tell when the stock expires", KnownColumns.EXPIRY);
            }
            boolean snapshots = column.variesWithinItem()
                    && column.words.matches("(?:stock |snapshot )?date|datum|as of.*|week|day");
            return snapshots ? column.maySelect("mean that the file holds the stock of several days") : null;
        }
        return column.isNumeric() && !column.titleHas(UnusedColumns.STATUS) ? quantity(column) : status(column);
    }

    private @Nullable ColumnDoubt quantity(ColumnProfile column) {
        Header header = table.header();
        Field coming = header.has(KnownColumns.ON_ORDER) ? KnownColumns.IN_TRANSIT : KnownColumns.ON_ORDER;
        Field promised = header.has(KnownColumns.RESERVED) ? KnownColumns.MORE_RESERVED : KnownColumns.RESERVED;
        if (column.titleHas(UnusedColumns.NO_QUANTITY) || column.words.matches(".*\\b(?:no|nr|number|code)$")) {
            return null;
        }
        if (column.titleHas(PROMISED)) {
            return column.mayBe("be a quantity reserved", promised);
        }
        if (column.titleHas(BLOCKED)) {
            return column.mayBe("be a quantity that cannot be sold", KnownColumns.UNUSABLE);
        }
        if (column.titleHas(OTHER_FIGURE)) {
            return null;
        }
        if (column.titleHas(COMING)) {
            return column.mayBe("be a quantity on order", coming);
        }
        boolean follows = !repeats.getOrDefault(column.column, new BitSet()).isEmpty()
                || (column.titleHas(FOLLOWS)
                        && (header.has(KnownColumns.RESERVED) || header.has(KnownColumns.AVAILABLE)));
        boolean unlikeTheStock = column.numbers.stream()
                .anyMatch(
                        number -> Math.abs(number) >= LARGEST_QUANTITY || (wholeUnits && number != Math.rint(number)));
        if (follows || unlikeTheStock || column.titleHas(UnusedColumns.DESCRIPTIVE) || column.title.isEmpty()) {
            return null;
        }
        return column.mayBe("be a quantity on order or reserved", coming, promised, KnownColumns.AVAILABLE);
    }

    private @Nullable ColumnDoubt status(ColumnProfile column) {
        boolean described = UnusedColumns.isDescribed(column);
        Set<String> values = column.fewValues().keySet();
        boolean allUsable = !values.isEmpty()
                && values.stream().allMatch(value -> value.isEmpty() || Vocabulary.says(Vocabulary.USABLE, value));
        boolean byHeader = (column.titleHas(UnusedColumns.STATUS) || column.titleHas(BLOCKED)) && column.varies();
        if ((column.anyValueHas(Vocabulary.UNUSABLE) && !column.titleHas(NAME)) || (byHeader && !allUsable)) {
            return column.maySelect("tell which stock can be sold", KnownColumns.STATUS);
        }
        boolean splitsItems =
                column.variesWithinItem() && column.isFewWords(8) && !column.titleHas(UnusedColumns.PLACE);
        return splitsItems && !described && !allUsable && !column.titleHas(OTHER_FIGURE)
                ? column.maySelect("name the warehouse, or tell which stock can be sold", KnownColumns.WAREHOUSE)
                : null;
    }
}
