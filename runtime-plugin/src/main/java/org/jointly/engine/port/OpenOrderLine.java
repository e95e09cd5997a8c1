package org.jointly.engine.port;

import java.time.LocalDate;
import org.jointly.problem.InputException;

/**
 * Goods that are ordered and not yet received.
 *
 * @param quantity in stock units
 * @param due when they are expected; in the past if they are late
 */
public record OpenOrderLine(String sku, double quantity, LocalDate due) {
    public OpenOrderLine {
        if (sku == null || sku.isBlank() || due == null) {
            throw new InputException("An open order has no sku or no due date. Give both for every line.");
        }
        if (!(quantity >= 0 && quantity <= 1e12)) {
            throw new InputException("The open order of " + sku + " is for " + quantity
                    + ", but must be from 0 to 1e12. Give the stock units that are still to come.");
        }
    }
}
