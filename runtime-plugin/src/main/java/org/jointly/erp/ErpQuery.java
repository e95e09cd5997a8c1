package org.jointly.erp;

import java.util.List;
import java.util.Locale;

/** The queries that describe an ERP, and the columns that each may return. */
enum ErpQuery {
    GROUPS(true, "warehouse supplier", "warehouse_name supplier_name"),
    ORDER_TERMS(
            false,
            "",
            "order_cost min_value max_weight max_volume max_units freight free_freight_from currency exchange_rate"
                    + " warehouse_reference supplier_reference"),
    ITEMS(
            true,
            "sku unit_cost",
            "name holding_cost backlog_cost lead_time_days pack_size min_order weight volume min_level max_level"
                    + " unit purchase_unit units_per_purchase_unit currency exchange_rate warning"),
    PRICE_BREAKS(false, "sku min_quantity unit_cost", ""),
    STOCK(true, "sku on_hand", "reserved on_order"),
    OPEN_ORDERS(false, "sku quantity", "due"),
    DEMAND(true, "sku sold_at quantity", ""),
    RECEIPTS(false, "order_name sku ordered_at received_at", "due"),
    PROMOTIONS(false, "sku first_day", "last_day"),
    STOCK_OUTS(false, "sku first_day", "last_day"),
    WARNINGS(false, "sku warning", ""),
    LEFT_OUT(false, "sku warning", ""),
    KNOWN_ORDERS(false, "order_key", "");

    private final boolean required;
    private final String requiredColumns;
    private final String optionalColumns;

    ErpQuery(boolean required, String requiredColumns, String optionalColumns) {
        this.required = required;
        this.requiredColumns = requiredColumns;
        this.optionalColumns = optionalColumns;
    }

    /** Its name in a file of queries. */
    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean required() {
        return required;
    }

    /** The first release had no such query, so a file of that time may use its name for a shared subquery. */
    boolean mayNameASubquery() {
        return this == PRICE_BREAKS
                || this == RECEIPTS
                || this == PROMOTIONS
                || this == STOCK_OUTS
                || this == WARNINGS
                || this == LEFT_OUT;
    }

    List<String> requiredColumns() {
        return words(requiredColumns);
    }

    List<String> columns() {
        return words((requiredColumns + " " + optionalColumns).strip());
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }
}
