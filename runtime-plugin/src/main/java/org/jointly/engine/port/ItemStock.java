package org.jointly.engine.port;

import java.time.LocalDate;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What the ERP holds of one item, in stock units.
 *
 * @param onOrder still to be received; a negative figure, left by receiving more than was ordered, counts as zero
 * @param firstDue the earliest due date among the open orders, if known
 * @param lastDue the latest due date among the open orders, if known
 */
public record ItemStock(
        String sku,
        double onHand,
        double onOrder,
        double reserved,
        @Nullable LocalDate firstDue,
        @Nullable LocalDate lastDue) {

    public ItemStock {
        if (sku == null || sku.isBlank()) {
            throw new InputException("A stock level has no sku. Name the item that it is for.");
        }
        requireFinite(sku, "on hand", onHand);
        requireFinite(sku, "on order", onOrder);
        requireFinite(sku, "reserved", reserved);
        if (reserved < 0) {
            throw new InputException("Stock of " + sku + ": reserved is " + reserved
                    + ", but cannot be negative. Give the quantity promised to customers.");
        }
        onOrder = Math.max(0, onOrder);
    }

    public static ItemStock of(String sku, double onHand, double onOrder, double reserved) {
        return new ItemStock(sku, onHand, onOrder, reserved, null, null);
    }

    /** On hand plus on order less reserved. It may be negative. */
    public double position() {
        return onHand + onOrder - reserved;
    }

    private static void requireFinite(String sku, String field, double value) {
        if (!Double.isFinite(value)) {
            throw new InputException(
                    "Stock of " + sku + ": " + field + " is " + value + ". Give a finite number of stock units.");
        }
    }
}
