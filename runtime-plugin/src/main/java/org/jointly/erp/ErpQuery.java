package org.jointly.erp;

import java.util.List;
import java.util.Locale;

/** The queries that describe an ERP, and the columns that each may return. */
enum ErpQuery {
    GROUPS(true, "warehouse supplier", "warehouse_name supplier_name"),
    ORDER_TERMS(false, "", "order_cost min_value max_weight max_volume max_units"),
    ITEMS(
            true,
            "sku unit_cost",
            "name holding_cost backlog_cost lead_time_days pack_size min_order weight volume min_level max_level"
                    + " purchase_unit units_per_purchase_unit warning"),
    STOCK(true, "sku on_hand", "reserved on_order"),
    OPEN_ORDERS(false, "sku quantity", "due"),
    DEMAND(true, "sku sold_at quantity", ""),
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
