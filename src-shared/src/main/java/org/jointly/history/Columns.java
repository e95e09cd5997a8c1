package org.jointly.history;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jointly.problem.InputException;
import org.jointly.tables.Field;
import org.jointly.tables.Header;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Table;
import org.jointly.tables.TableKind;
import org.jointly.tables.TableSource;

/** The columns of the items, demand and stock files, with the headers that ERPs and people give them. */
final class Columns {
    static final Field SKU = Field.text(
                    "sku",
                    "item code|stock code|product code|internal reference|product/internal reference|default code"
                            + "|item no|item number|item id|part no|part number|article number|article no"
                            + "|artikelnummer|artikel nr|material|product id|item|product|product variant|article"
                            + "|artikel|produkt|produit|producto|artículo|référence interne|part|code|row labels")
            .inSeveralFiles();
    static final Field WAREHOUSE =
            Field.text("warehouse", "warehouse name|lager|entrepôt|almacén").inSeveralFiles();
    static final Field CONVERSION_FACTOR =
            Field.number("conversion_factor", "uom conversion factor").inSeveralFiles();

    static final Field DESCRIPTION = Field.text("description", "item name|product name|name|bezeichnung|désignation");
    static final Field UNIT_COST = Field.number(
            "unit_cost", "cost|purchase price|cost price|standard price|last purchase rate|valuation rate|unit price");
    static final Field HOLDING_COST = Field.number("holding_cost", "holding|carrying cost");
    static final Field HOLDING_RATE =
            Field.number("holding_rate", "holding %|holding cost %|holding rate %|holding percent|carrying rate");
    static final Field BACKLOG_COST = Field.number("backlog_cost", "backlog|backorder cost|shortage cost");
    static final Field SERVICE_LEVEL = Field.number("service_level", "service level %");
    static final Field LEAD_TIME_WEEKS = Field.number("lead_time_weeks", "lead time in weeks|lead weeks");
    static final Field LEAD_TIME_DAYS =
            Field.number("lead_time_days", "lead time in days|delivery lead time|vendors/delivery lead time");
    static final Field PACK_SIZE = Field.number("pack_size", "pack|case size|order multiple|multiple quantity");
    static final Field MIN_ORDER = Field.number(
            "min_order", "moq|minimum order|min order qty|minimum order qty|min order quantity|minimum order quantity");
    static final Field WEIGHT = Field.number("weight", "weight per unit|unit weight");
    static final Field VOLUME = Field.number("volume", "volume per unit|unit volume");
    static final Field MIN_LEVEL =
            Field.number("min_level", "min|reorder point|reorder level|min quantity|min qty|min stock");
    static final Field MAX_LEVEL = Field.number("max_level", "max|order up to|max quantity|max qty|max stock");
    static final Field REORDER_QUANTITY = Field.number("reorder_quantity", "reorder qty");
    static final Field ACTIVE = Field.text("active", "enabled");
    static final Field ARCHIVED = Field.text("archived", "disabled|discontinued");

    static final Field DATE = Field.text(
            "date",
            "invoice date|posting date|date done|effective date|movement date|ship date|delivery date|sale date"
                    + "|sales date|transaction date|order date|date scheduled|week start|week starting|week ending"
                    + "|iso week|datum|fecha|data|timestamp|date time|week|day|period");
    static final Field QUANTITY = Field.number(
            "quantity",
            "qty|quantity done|done|quantity sold|qty sold|units sold|units|demand|menge|quantité|cantidad|aantal"
                    + "|sold");
    static final Field OUT_QUANTITY = Field.number("out_quantity", "out qty");
    static final Field IN_QUANTITY = Field.number("in_quantity", "in qty");
    static final Field STOCK_CHANGE = Field.number("stock_change", "qty change");
    static final Field STOCK_OUT = Field.text("stockout", "out of stock|stocked out|oos");
    static final Field UNIT = Field.text("unit", "unit of measure|uom|stock uom");
    static final Field STATUS = Field.text("status", "state");
    static final Field CANCELLED = Field.text("cancelled", "is cancelled");
    static final Field VOUCHER_TYPE = Field.text("voucher_type", "voucher type");
    static final Field DESTINATION =
            Field.text("destination_type", "destination location type|destination location/location type");
    static final Field SOURCE = Field.text("source_type", "source location type|source location/location type");
    static final Field TO = Field.text("destination_location", "to");
    static final Field FROM = Field.text("source_location", "from");

    static final Field ON_HAND = Field.number(
            "on_hand",
            "actual qty|quantity on hand|on hand quantity|qty on hand|on hand qty|inventoried quantity|in stock|stock"
                    + "|balance qty|quantity|qty|bestand|menge|quantité|cantidad");
    static final Field ON_ORDER =
            Field.number("on_order", "ordered qty|qty on order|quantity on order|incoming|incoming quantity|bestellt");
    static final Field REQUESTED = Field.number("requested", "requested qty");
    static final Field RESERVED =
            Field.number("reserved", "reserved qty|reserved quantity|outgoing|allocated|committed|reserviert");
    static final Field LOCATION = Field.text("location", "stock location");

    private static final Set<String> YES =
            Set.of("1", "1.0", "true", "t", "yes", "y", "x", "wahr", "ja", "vrai", "oui", "sí", "stockout");
    private static final Set<String> NO = Set.of("0", "0.0", "false", "f", "no", "n", "falsch", "nein", "faux", "non");

    /** A header of this many dates makes a table wide even when its first column has no title. */
    private static final int UNTITLED_WIDE = 4;

    static final TableKind ITEMS = new TableKind(
            "items",
            List.of(
                    SKU,
                    UNIT_COST,
                    HOLDING_RATE,
                    HOLDING_COST,
                    BACKLOG_COST,
                    SERVICE_LEVEL,
                    DESCRIPTION,
                    LEAD_TIME_WEEKS,
                    LEAD_TIME_DAYS,
                    PACK_SIZE,
                    MIN_ORDER,
                    WEIGHT,
                    VOLUME,
                    MIN_LEVEL,
                    MAX_LEVEL,
                    REORDER_QUANTITY,
                    ACTIVE,
                    ARCHIVED),
            header -> header.has(SKU) && header.has(UNIT_COST),
            "sku and unit_cost");

    static final TableKind DEMAND = new TableKind(
            "demand",
            List.of(
                    SKU,
                    DATE,
                    QUANTITY,
                    OUT_QUANTITY,
                    IN_QUANTITY,
                    STOCK_CHANGE,
                    STOCK_OUT,
                    UNIT,
                    CONVERSION_FACTOR,
                    STATUS,
                    CANCELLED,
                    VOUCHER_TYPE,
                    DESTINATION,
                    SOURCE,
                    TO,
                    FROM,
                    WAREHOUSE),
            header -> isLong(header) || isWide(header),
            "sku, date and quantity, or sku and one column a week");

    static final TableKind STOCK = new TableKind(
            "stock",
            List.of(SKU, ON_HAND, ON_ORDER, REQUESTED, RESERVED, CONVERSION_FACTOR, WAREHOUSE, LOCATION),
            header -> header.has(SKU) && header.has(ON_HAND),
            "sku and on_hand");

    private Columns() {}

    /** Opens a table, having checked that every field in {@code --columns} exists in some kind of file. */
    static Table open(TableSource source, TableKind kind, ReadOptions options) {
        Set<String> known = new HashSet<>();
        for (TableKind each : List.of(ITEMS, DEMAND, STOCK)) {
            for (Field field : each.fields()) {
                known.add(Header.key(field.name()));
                known.add(Header.key(each.name() + field.name()));
            }
        }
        for (String field : options.columns().keySet()) {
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
        return header.has(SKU)
                && header.has(DATE)
                && (header.has(QUANTITY) || header.has(OUT_QUANTITY) || header.has(STOCK_CHANGE));
    }

    /** {@link #DEMAND}, which may also be turned on its side: one row a week, and one column for each item. */
    static TableKind demandOf(Codes codes) {
        Predicate<Header> turned = header -> header.has(DATE)
                && !header.has(SKU)
                && header.titles().stream().anyMatch(title -> codes.match(title) != null);
        return new TableKind(DEMAND.name(), DEMAND.fields(), DEMAND.complete().or(turned), DEMAND.needs());
    }

    /** One row an item, one column a week or day. */
    static boolean isWide(Header header) {
        if (header.has(SKU)) {
            return header.dateColumns().length >= 2;
        }
        return header.titles().size() > UNTITLED_WIDE
                && header.titles().get(0).isEmpty()
                && header.dateColumns().length >= UNTITLED_WIDE;
    }

    /** The stock units in one of the row's own units, such as a box. */
    static double conversionFactor(Table table) {
        double factor = table.number(CONVERSION_FACTOR, 1);
        if (factor <= 0) {
            throw table.bad(
                    "conversion_factor is " + table.text(CONVERSION_FACTOR) + ", but must be above 0",
                    "Give the stock units in one of the row's units.");
        }
        return factor;
    }

    /** Whether a cell says yes, in the ways that ERPs and spreadsheets do. */
    static boolean isYes(String cell) {
        return YES.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** An empty cell says neither yes nor no. */
    static boolean isNo(String cell) {
        return NO.contains(cell.toLowerCase(Locale.ROOT));
    }
}
