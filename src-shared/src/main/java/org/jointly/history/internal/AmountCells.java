package org.jointly.history.internal;

import org.jointly.problem.Numbers;
import org.jointly.tables.BadRowException;
import org.jointly.tables.Field;
import org.jointly.tables.Table;

/** Reads a row's costs and terms, each within its range. */
final class AmountCells {
    static final double LARGEST = 1e15;

    private AmountCells() {}

    static double positive(Table table, Field field, String remedy) {
        double value = table.number(field);
        if (value <= 0) {
            throw outOfRange(table, field, "above 0", remedy);
        }
        return notNegative(table, field, remedy);
    }

    static double notNegative(Table table, Field field, String remedy) {
        double value = table.number(field);
        if (value < 0) {
            throw outOfRange(table, field, "0 or more", remedy);
        }
        if (value > LARGEST || (value > 0 && value < 1e-6 && field.equals(KnownColumns.PACK_SIZE))) {
            throw outOfRange(table, field, "from 0.000001 to 1e15", remedy);
        }
        return value;
    }

    /** 0 where the cell is empty. */
    static double optional(Table table, Field field, String remedy) {
        return table.text(field).isEmpty() ? 0 : notNegative(table, field, remedy);
    }

    /** A product with a header's scale, which must leave a plain number exactly as it is. */
    static double scaled(double value, double scale) {
        return scale == 1 ? value : Numbers.tidy(value * scale);
    }

    static BadRowException outOfRange(Table table, Field field, String rule, String remedy) {
        return table.bad(field.name() + " is " + table.text(field) + ", but must be " + rule, remedy);
    }
}
