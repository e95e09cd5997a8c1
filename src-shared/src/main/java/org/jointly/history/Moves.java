package org.jointly.history;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jointly.problem.InputException;
import org.jointly.tables.Field;
import org.jointly.tables.Header;
import org.jointly.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * Tells which rows of a list of sales or stock moves are demand, and how much. Only goods that reach a customer count,
 * less those that come back from one: picking, packing, supplier returns and count losses do not.
 */
final class Moves {
    private static final Set<String> SALES_VOUCHERS = Set.of("delivery note", "sales invoice", "pos invoice");
    private static final Set<String> NOT_DONE = Set.of(
            "cancel",
            "cancelled",
            "canceled",
            "void",
            "draft",
            "new",
            "waiting",
            "waiting another move",
            "waiting availability",
            "partially available",
            "available",
            "assigned");
    private static final Pattern CUSTOMER = Pattern.compile("(?i)customer|kunde|client|klant");

    /** A location's name, unlike its type, must be the customers' own: "WH/Customer returns" is ours. */
    private static final Pattern CUSTOMERS_LOCATION =
            Pattern.compile("(?i)(?:^|/)(?:customers?|kunden|clients|clientes|klanten)(?:/|$)");

    private final Table table;
    private final Header header;
    private final Map<String, String> unitBySku = new HashMap<>();
    private final boolean typed;
    private final boolean named;

    /** @param named whether the file's location names are Odoo's, and so tell customers from other places */
    Moves(Table table, boolean named) {
        this.table = table;
        this.header = table.header();
        this.typed = header.has(Columns.DESTINATION);
        this.named = named;
    }

    /** Whether the row goes to a place that Odoo names as the customers'. */
    static boolean namesCustomers(Table table) {
        return CUSTOMERS_LOCATION.matcher(table.text(Columns.TO)).find();
    }

    /** Why the current row is not demand, or null if it is. */
    @Nullable
    String notDemand() {
        if (NOT_DONE.contains(lower(Columns.STATUS)) || Columns.isYes(table.text(Columns.CANCELLED))) {
            return "cancelled or not done";
        }
        if (header.has(Columns.VOUCHER_TYPE) && !SALES_VOUCHERS.contains(lower(Columns.VOUCHER_TYPE))) {
            return "not a sale or a customer's return";
        }
        return direction() == 0 ? "not a move to or from a customer" : null;
    }

    /** The row's demand in stock units: negative for a return. */
    double quantity(String sku) {
        checkUnit(sku);
        double quantity;
        if (header.has(Columns.OUT_QUANTITY)) {
            quantity = Math.abs(table.number(Columns.OUT_QUANTITY, 0)) - table.number(Columns.IN_QUANTITY, 0);
        } else if (header.has(Columns.QUANTITY)) {
            quantity = table.number(Columns.QUANTITY);
        } else {
            quantity = -table.number(Columns.STOCK_CHANGE);
        }
        return direction() * quantity * Columns.conversionFactor(table);
    }

    /** 1 towards a customer, -1 from one, and 0 for any other move. */
    private int direction() {
        if (!typed && !named) {
            return 1;
        }
        boolean to = typed ? CUSTOMER.matcher(table.text(Columns.DESTINATION)).find() : namesCustomers(table);
        boolean from = header.has(Columns.SOURCE)
                ? CUSTOMER.matcher(table.text(Columns.SOURCE)).find()
                : CUSTOMERS_LOCATION.matcher(table.text(Columns.FROM)).find();
        return (to ? 1 : 0) - (from ? 1 : 0);
    }

    /** Adding boxes to pieces would go unnoticed, so it refuses the file rather than the row. */
    private void checkUnit(String sku) {
        String unit = lower(Columns.UNIT);
        if (unit.isEmpty() || !table.text(Columns.CONVERSION_FACTOR).isEmpty()) {
            return;
        }
        String first = unitBySku.putIfAbsent(sku, unit);
        if (first != null && !first.equals(unit)) {
            throw new InputException(table.place() + ": unit is " + Table.quoted(unit) + ", but earlier rows have "
                    + Table.quoted(first) + ". Export stock units or add a conversion_factor column. If the two are"
                    + " the same, pass --columns unit= to ignore the column.");
        }
    }

    private String lower(Field field) {
        return table.text(field).toLowerCase(Locale.ROOT);
    }
}
