package org.jointly.engine.group;

import org.jointly.engine.site.Words;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.problem.OrderTerms;
import org.jspecify.annotations.Nullable;

/**
 * What the ERP or an upload says about a group as a whole, before any planner's edits.
 *
 * @param warehouse the ERP's code, or empty
 * @param supplier the ERP's code, or empty
 * @param orderCost null takes that of the group's model, or else the site's default
 * @param terms null takes those of the group's model, or else none
 */
public record Details(
        String name,
        String warehouse,
        String supplier,
        @Nullable Double orderCost,
        @Nullable OrderTerms terms) {

    public Details {
        Words.typed("group's name", name);
        Words.typed("warehouse", warehouse);
        Words.typed("supplier", supplier);
        if (name.isBlank()) {
            throw new InputException("The group's name is empty. Give it the name that planners know it by.");
        }
    }

    public static Details named(String name) {
        return new Details(name, "", "", null, null);
    }

    public Details withOrderCost(double cost) {
        return new Details(name, warehouse, supplier, cost, terms);
    }

    public Details withTerms(OrderTerms changed) {
        return new Details(name, warehouse, supplier, orderCost, changed);
    }

    /** Not checked on construction, so that a bad cost in the ERP fails its own group and not the listing of all. */
    void requireValidOrderCost() {
        if (orderCost != null && !(orderCost > 0 && Double.isFinite(orderCost))) {
            throw new InputException("The order cost is " + Numbers.plain(orderCost)
                    + ", but must be above 0. Give the cost of placing one order, whatever its size.");
        }
    }
}
