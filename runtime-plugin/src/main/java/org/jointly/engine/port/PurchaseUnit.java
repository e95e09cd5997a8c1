package org.jointly.engine.port;

import org.jspecify.annotations.Nullable;

/**
 * The unit that a supplier sells an item in.
 *
 * @param stockUnits how many stock units it holds: 6 for a box of six
 * @param stockUnit the stock unit's name, such as "kg". It is empty or null if that is not known
 */
public record PurchaseUnit(
        String name, double stockUnits, @Nullable String stockUnit) {
    public PurchaseUnit(String name, double stockUnits) {
        this(name, stockUnits, null);
    }
}
