package org.jointly.engine.port;

import org.jointly.problem.OrderTerms;
import org.jspecify.annotations.Nullable;

/**
 * The items that one supplier delivers to one warehouse.
 *
 * @param warehouse the ERP's code for the warehouse, given back in each order
 * @param supplier the ERP's code for the supplier, given back in each order
 * @param name what planners call the group
 * @param orderCost the cost of placing one order, or null for the site's default
 */
public record ErpGroup(
        String warehouse,
        String supplier,
        String name,
        @Nullable Double orderCost,
        OrderTerms terms) {
    public static ErpGroup of(String warehouse, String supplier, String name) {
        return new ErpGroup(warehouse, supplier, name, null, OrderTerms.NONE);
    }
}
