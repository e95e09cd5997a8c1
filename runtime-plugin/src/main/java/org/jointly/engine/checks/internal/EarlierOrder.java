package org.jointly.engine.checks.internal;

import java.util.Map;

/**
 * An approved order of an earlier week.
 *
 * @param quantities by sku, for every item that the group then had
 * @param unitCosts by sku, as they were then
 */
public record EarlierOrder(Map<String, Double> quantities, Map<String, Double> unitCosts) {
    /** How many of a group's orders show what is usual. */
    public static final int COMPARED = 8;

    double quantity(String sku) {
        return quantities.getOrDefault(sku, 0.0);
    }
}
