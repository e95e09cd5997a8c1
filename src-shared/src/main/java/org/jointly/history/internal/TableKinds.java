package org.jointly.history.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.problem.InputException;
import org.jointly.tables.Field;
import org.jointly.tables.Header;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Table;
import org.jointly.tables.TableKind;
import org.jointly.tables.TableSource;

/** The fields that each kind of file may have, and those that it must. */
public final class TableKinds {
    /** A header of this many dates makes a table wide even when its first column has no title. */
    private static final int UNTITLED_WIDE = 4;

    public static final TableKind ITEMS = new TableKind(
            "items",
            List.of(
                    KnownColumns.SKU,
                    KnownColumns.UNIT_COST,
                    KnownColumns.OTHER_COST,
                    KnownColumns.PRICE_PER,
                    KnownColumns.HOLDING_RATE,
                    KnownColumns.HOLDING_COST,
                    KnownColumns.BACKLOG_COST,
                    KnownColumns.LOST_SALE_COST,
                    KnownColumns.SERVICE_LEVEL,
                    KnownColumns.DESCRIPTION,
                    KnownColumns.SUPPLIER,
                    KnownColumns.WAREHOUSE,
                    KnownColumns.UNIT,
                    KnownColumns.PURCHASE_UNIT,
                    KnownColumns.CONVERSION_FACTOR,
                    KnownColumns.LEAD_TIME_WEEKS,
                    KnownColumns.LEAD_TIME_DAYS,
                    KnownColumns.LEAD_TIME_MONTHS,
                    KnownColumns.PACK_SIZE,
                    KnownColumns.MIN_ORDER,
                    KnownColumns.MIN_PURCHASE,
                    KnownColumns.WEIGHT,
                    KnownColumns.VOLUME,
                    KnownColumns.MIN_LEVEL,
                    KnownColumns.MAX_LEVEL,
                    KnownColumns.REORDER_QUANTITY,
                    KnownColumns.ACTIVE,
                    KnownColumns.ARCHIVED,
                    KnownColumns.END_OF_LIFE,
                    KnownColumns.STOCKED,
                    KnownColumns.PURCHASABLE,
                    KnownColumns.STATUS,
                    TermColumns.SELLING_PRICE,
                    TermColumns.LOST_SALES,
                    TermColumns.FILL_RATE,
                    TermColumns.LINE_COST,
                    TermColumns.PRICE_BREAKS,
                    TermColumns.SPREAD_WEEKS,
                    TermColumns.SPREAD_DAYS,
                    TermColumns.SHELF_LIFE_WEEKS,
                    TermColumns.SHELF_LIFE_DAYS,
                    TermColumns.SHELF_LIFE_MONTHS,
                    TermColumns.CURRENCY,
                    TermColumns.EXCHANGE_RATE),
            header -> header.has(KnownColumns.SKU)
                    && (header.has(KnownColumns.UNIT_COST)
                            || (header.has(KnownColumns.HOLDING_COST) && header.has(KnownColumns.LOST_SALE_COST))),
            "sku and unit_cost");

    public static final TableKind DEMAND = new TableKind(
            "demand",
            List.of(
                    KnownColumns.SKU,
                    KnownColumns.DATE,
                    KnownColumns.QUANTITY,
                    KnownColumns.STOCK_QUANTITY,
                    KnownColumns.RETURNED,
                    KnownColumns.OUT_QUANTITY,
                    KnownColumns.IN_QUANTITY,
                    KnownColumns.STOCK_CHANGE,
                    KnownColumns.STOCK_OUT,
                    KnownColumns.UNIT,
                    KnownColumns.CONVERSION_FACTOR,
                    KnownColumns.STATUS,
                    KnownColumns.CANCELLED,
                    KnownColumns.VOUCHER_TYPE,
                    KnownColumns.DESTINATION,
                    KnownColumns.SOURCE,
                    KnownColumns.TO,
                    KnownColumns.FROM,
                    KnownColumns.WAREHOUSE),
            header -> isLong(header) || isWide(header),
            "sku, date and quantity, or sku and one column a week");

    public static final TableKind STOCK = new TableKind(
            "stock",
            List.of(
                    KnownColumns.SKU,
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
                    KnownColumns.PROJECTED,
                    KnownColumns.UNIT,
                    KnownColumns.CONVERSION_FACTOR,
                    KnownColumns.STATUS,
                    KnownColumns.EXPIRY,
                    KnownColumns.WAREHOUSE,
                    KnownColumns.LOCATION),
            header -> header.has(KnownColumns.SKU) && header.has(KnownColumns.ON_HAND),
            "sku and on_hand");

    public static final TableKind SUPPLIERS = new TableKind(
            "suppliers",
            List.of(
                    KnownColumns.SUPPLIER_NAME,
                    KnownColumns.ORDER_COST,
                    KnownColumns.MIN_ORDER_VALUE,
                    KnownColumns.MAX_WEIGHT,
                    KnownColumns.MAX_VOLUME,
                    KnownColumns.MAX_UNITS,
                    KnownColumns.LEAD_TIME_WEEKS,
                    KnownColumns.LEAD_TIME_DAYS,
                    KnownColumns.LEAD_TIME_MONTHS,
                    KnownColumns.WAREHOUSE,
                    TermColumns.FILL_RATE,
                    TermColumns.LINE_COST,
                    TermColumns.SPREAD_WEEKS,
                    TermColumns.SPREAD_DAYS,
                    TermColumns.FREIGHT,
                    TermColumns.FREE_FREIGHT,
                    TermColumns.ORDER_EVERY,
                    TermColumns.ORDER_WEEK,
                    TermColumns.CLOSURES,
                    TermColumns.CLOSED_FROM,
                    TermColumns.CLOSED_UNTIL,
                    TermColumns.CURRENCY,
                    TermColumns.EXCHANGE_RATE),
            header -> header.has(KnownColumns.SUPPLIER_NAME)
                    && Stream.of(
                                    KnownColumns.ORDER_COST,
                                    KnownColumns.MIN_ORDER_VALUE,
                                    KnownColumns.LEAD_TIME_WEEKS,
                                    KnownColumns.LEAD_TIME_DAYS,
                                    TermColumns.FILL_RATE,
                                    TermColumns.LINE_COST,
                                    TermColumns.FREIGHT,
                                    TermColumns.ORDER_EVERY,
                                    TermColumns.CLOSURES,
                                    TermColumns.CLOSED_FROM,
                                    TermColumns.EXCHANGE_RATE)
                            .anyMatch(header::has),
            "supplier and order_cost");

    public static final TableKind OPEN_ORDERS = new TableKind(
            "orders",
            List.of(
                    KnownColumns.SKU,
                    KnownColumns.OPEN_QUANTITY,
                    KnownColumns.DUE,
                    KnownColumns.RECEIVED,
                    KnownColumns.UNIT,
                    KnownColumns.CONVERSION_FACTOR,
                    KnownColumns.STATUS,
                    KnownColumns.WAREHOUSE),
            header -> header.has(KnownColumns.SKU)
                    && header.has(KnownColumns.OPEN_QUANTITY)
                    && header.has(KnownColumns.DUE),
            "sku, quantity and due");

    public static final TableKind KITS = new TableKind(
            "kits",
            List.of(KnownColumns.PART, KnownColumns.KIT, KnownColumns.PART_QUANTITY),
            header -> header.has(KnownColumns.KIT)
                    && header.has(KnownColumns.PART)
                    && header.has(KnownColumns.PART_QUANTITY),
            "kit, sku and quantity");

    private static final List<TableKind> ALL =
            List.of(ITEMS, DEMAND, STOCK, SUPPLIERS, OPEN_ORDERS, KITS, EventColumns.KIND);

    private TableKinds() {}

    /** Opens a table, having checked that every field in {@code --columns} exists in some kind of file. */
    public static Table open(TableSource source, TableKind kind, ReadOptions options) {
        Set<String> known = new HashSet<>();
        for (TableKind each : ALL) {
            for (Field field : each.fields()) {
                known.add(Header.key(field.name()));
                known.add(Header.key(each.name() + field.name()));
            }
        }
        for (String field : options.namedFields()) {
            if (!known.contains(Header.key(field))) {
                throw new InputException("--columns names the field " + Table.quoted(field)
                        + ", which no file has. Write field=header. The fields of the " + kind.name() + " file are "
                        + kind.fields().stream().map(Field::name).collect(Collectors.joining(", ")) + ".");
            }
        }
        return Table.open(source, kind, options);
    }

    /** One row a sale. */
    static boolean isLong(Header header) {
        return header.has(KnownColumns.SKU)
                && header.has(KnownColumns.DATE)
                && Stream.of(
                                KnownColumns.QUANTITY,
                                KnownColumns.STOCK_QUANTITY,
                                KnownColumns.OUT_QUANTITY,
                                KnownColumns.STOCK_CHANGE)
                        .anyMatch(header::has);
    }

    /** One row an item, one column a month, week or day. */
    static boolean isWide(Header header) {
        int periods =
                Math.max(header.dateColumns().length, header.monthColumns().size());
        if (header.has(KnownColumns.SKU)) {
            return periods >= 2;
        }
        return header.titles().size() > UNTITLED_WIDE && header.titles().get(0).isEmpty() && periods >= UNTITLED_WIDE;
    }

    /** {@link #DEMAND}, which may also be turned on its side: one row a week, and one column for each item. */
    static TableKind demandOf(SkuMatcher codes) {
        Predicate<Header> turned = header -> header.has(KnownColumns.DATE)
                && !header.has(KnownColumns.SKU)
                && header.titles().stream().anyMatch(title -> codes.match(title) != null);
        return new TableKind(DEMAND.name(), DEMAND.fields(), DEMAND.complete().or(turned), DEMAND.needs());
    }
}
