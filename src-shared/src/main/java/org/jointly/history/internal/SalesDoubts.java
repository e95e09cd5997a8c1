package org.jointly.history.internal;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jointly.history.internal.ColumnProfile.ValueRows;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.Table;
import org.jspecify.annotations.Nullable;

/** Judges the unused columns of a sales file: a kind of movement, a status, a warehouse, or a second quantity. */
final class SalesDoubts {
    private static final Pattern KIND = Pattern.compile(
            "\\btyp|\\btipo|\\bkind\\b|art\\b(?<!part|start|chart|cart)|movement|\\bmvt|\\bbwa|bewegung"
                    + "|vorgang|mouvement|movim|direction|richtung|\\bsens\\b|operation|\\baction|\\breason|\\bsoort|rodzaj|\\bтип|in out");
    private static final Pattern UNDONE =
            Pattern.compile("cancel|\\bvoid|storn|annul|\\breturn|retour|refund|revers|devol|\\bcredit");
    private static final Pattern OTHER_MOVE = Pattern.compile(
            "\\b(?:receipt|received?|purchase|inbound|transfer|adjust\\w*"
                    + "|scrap\\w*|write off|expired|damaged|stock ?(?:take|count)|production|cancell?ed|void|quot(?:e|ation)|draft"
                    + "|\\w*eingang|zugang|umlagerung|inventur|storno|reception|entree|achat|entrada|compra|ontvangst|carico)$");

    /** Alone, "IN" is as likely a country or an invoice, and "PO" the customer's order. */
    private static final Pattern INWARD = Pattern.compile("\\b(?:in|po|grn?|rec|we)$");

    private static final Pattern OUTWARD = Pattern.compile("\\b(?:out|so|dn|gi|iss|wa)$");
    private static final Pattern SALE =
            Pattern.compile("^(?:|sales?|sold|invoice|sales invoice|order|sales order|shipment|delivery|issue"
                    + "|out|verkauf|rechnung|vente|venta|retail|wholesale|online|cash|standard|regular|normal)$");
    private static final Pattern RETURN =
            Pattern.compile("^(?:(?:sales |customer )?returns?|returned|refund(?:ed)?|credit ?(?:note|memo)?"
                    + "|gutschrift|retoure?|avoir)$");
    private static final Pattern UNIT =
            Pattern.compile("uom|(?<!business )\\bunit[ea]?\\b|einheit|unidad|eenheid|^(?:me|um|u m)$");
    private static final Pattern STOCK_OUT = Pattern.compile("stock ?out|out of stock|\\boos\\b");
    private static final Pattern YEAR_AND_NUMBER = Pattern.compile("^(?:19|20)\\d{2} ?\\d{2}$");

    /** Receipts come in lots, so their lines are several times those of sales. */
    private static final double APART = 3;

    private final Table table;
    private final boolean onlySales;
    private final UnusedColumns unused;

    /** @param onlySales whether the rows are already known to be moves to and from customers */
    SalesDoubts(Table table, boolean onlySales) {
        this.onlySales = onlySales;
        this.table = table;
        this.unused = new UnusedColumns(table, SalesDoubts::isHarmless);
    }

    /** Call for each row that counts, with its demand. */
    void see(String sku, double quantity) {
        unused.see(sku, quantity);
    }

    /** Call after the last row. */
    List<ColumnDoubt> doubts() {
        return unused.doubts(this::judge);
    }

    private static boolean isHarmless(ColumnProfile column) {
        boolean numbered = column.words.matches(".*(?:\\b(?:id|no|nr|code)|number|nummer|name)$")
                && !column.words.matches(".*(?:customer|kunde|client).*");
        boolean matters =
                column.titleHas(KIND) || column.titleHas(UnusedColumns.PLACE) || column.titleHas(UnusedColumns.STATUS);
        boolean document = column.words.matches(
                "(?:doc|document|voucher|transaction|ref|reference|beleg) ?(?:no|nr|number|nummer)");
        return (column.titleHas(UnusedColumns.DESCRIPTIVE)
                        || column.titleHas(UnusedColumns.NO_QUANTITY)
                        || column.words.matches(".*\\b(?:product|item) type"))
                && !(numbered && matters)
                && !document;
    }

    private @Nullable ColumnDoubt judge(ColumnProfile column) {
        if (column.titleHas(YEAR_AND_NUMBER) && column.isNumeric()) {
            return column.mayBe("be a week, whose header must be spelt as in 2026-W10");
        }
        if (!column.varies() || column.isDates()) {
            return null;
        }
        if (column.titleHas(UnusedColumns.PLACE)
                && column.variesWithinItem()
                && !table.header().has(KnownColumns.WAREHOUSE)) {
            return column.mayBe("name the warehouse", KnownColumns.WAREHOUSE);
        }
        if (column.titleHas(UNIT)
                && column.variesWithinItem()
                && !column.isNumeric()
                && !table.header().has(KnownColumns.UNIT)) {
            return column.mayBe("name each row's unit", KnownColumns.UNIT);
        }
        if (column.titleHas(STOCK_OUT) && !table.header().has(KnownColumns.STOCK_OUT)) {
            return column.mayBe("mark stock-outs", KnownColumns.STOCK_OUT);
        }
        if (column.titleHas(UNDONE) && !returnsAreNegative(column)) {
            return column.isNumeric() && column.numbers.stream().anyMatch(number -> Math.abs(number) > 1)
                    ? column.mayBe("be a quantity returned or cancelled", KnownColumns.RETURNED)
                    : column.maySelect("mark returns or cancelled sales", KnownColumns.CANCELLED);
        }
        return (!onlySales || column.titleHas(UnusedColumns.STATUS)) && tellsMoves(column)
                ? column.maySelect("tell sales from other movements")
                : null;
    }

    private boolean tellsMoves(ColumnProfile column) {
        Map<String, ValueRows> values = column.fewValues();
        if (values.size() < 2 || values.entrySet().stream().allMatch(SalesDoubts::isPlainlyDemand)) {
            return false;
        }
        boolean addsReturns = values.entrySet().stream()
                .anyMatch(value -> Vocabulary.says(RETURN, value.getKey()) && value.getValue().positive > 0);
        if (addsReturns
                || column.anyValueHas(OTHER_MOVE)
                || (column.anyValueHas(INWARD) && column.anyValueHas(OUTWARD))) {
            return true;
        }
        if (!column.variesWithinItem() || returnsAreNegative(column)) {
            return false;
        }
        if (column.titleHas(KIND) || column.titleHas(UnusedColumns.STATUS)) {
            return true;
        }
        return column.isFewWords(6) && (unused.isForeign(column) || standApart(values.values()));
    }

    private static boolean isPlainlyDemand(Map.Entry<String, ValueRows> value) {
        return Vocabulary.says(SALE, value.getKey())
                || Vocabulary.says(Vocabulary.DONE, value.getKey())
                || (Vocabulary.says(RETURN, value.getKey()) && value.getValue().positive == 0);
    }

    /** Whether the column only says what the signs do: one value has all the sales, and the rest a few returns. */
    private static boolean returnsAreNegative(ColumnProfile column) {
        Collection<ValueRows> values = column.fewValues().values();
        double sold = values.stream().mapToDouble(rows -> rows.positive).sum();
        double returned = values.stream().mapToDouble(rows -> rows.negative).sum();
        long sales = values.stream()
                .filter(rows -> rows.positive > 0)
                .mapToLong(rows -> rows.rows)
                .sum();
        long all = values.stream().mapToLong(rows -> rows.rows).sum();
        return values.size() == 2
                && 2 * sales > all
                && values.stream().filter(rows -> rows.positive > 0).count() == 1
                && returned > 0
                && returned < sold / 4;
    }

    private static boolean standApart(Collection<ValueRows> values) {
        double[] means = values.stream()
                .filter(rows -> rows.rows >= 2)
                .mapToDouble(rows -> (rows.positive - rows.negative) / rows.rows)
                .sorted()
                .toArray();
        return means.length >= 2 && means[means.length - 1] > 0 && means[means.length - 1] >= APART * means[0];
    }
}
