package org.jointly.history;

import java.util.Set;
import java.util.TreeSet;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Table;
import org.jspecify.annotations.Nullable;

/** Keeps the rows of the warehouse that the user named, or says so when several warehouses are added together. */
final class Warehouses {
    private static final int NAMED = 5;

    private final Table table;
    private final @Nullable String wanted;
    private final Set<String> seen = new TreeSet<>();

    Warehouses(Table table, ReadOptions options) {
        this.table = table;
        this.wanted = options.warehouse();
    }

    /** Whether the current row counts. If not, it has been left out. */
    boolean keepRow() {
        String name = table.text(Columns.WAREHOUSE);
        if (!name.isEmpty() && seen.size() < NAMED) {
            seen.add(name);
        }
        if (wanted == null || isWanted(wanted, name)) {
            return true;
        }
        table.leaveOut("another warehouse");
        return false;
    }

    /** Call after the last row. */
    void noteIfSeveral() {
        if (wanted == null && seen.size() > 1) {
            table.note("Several warehouses are added together, among them " + names() + ". Pass --warehouse for one.");
        }
    }

    /** A sentence for the message when no row is left. */
    String hint() {
        return wanted == null || seen.isEmpty() ? "" : " Check --warehouse: the file has " + names() + ".";
    }

    private boolean isWanted(String warehouse, String name) {
        if (table.header().has(Columns.WAREHOUSE)) {
            return name.equalsIgnoreCase(warehouse);
        }
        // Odoo has no such column, but starts each location with the warehouse: WH/Stock/Shelf 1.
        String location = table.text(Columns.LOCATION);
        String from = table.text(Columns.FROM);
        String to = table.text(Columns.TO);
        return (location.isEmpty() && from.isEmpty())
                || isInside(location, warehouse)
                || isInside(from, warehouse)
                || isInside(to, warehouse);
    }

    private static boolean isInside(String location, String warehouse) {
        return (location + "/").regionMatches(true, 0, warehouse + "/", 0, warehouse.length() + 1);
    }

    private String names() {
        return String.join(", ", seen.stream().map(Table::quoted).toList());
    }
}
