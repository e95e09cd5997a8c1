package org.jointly.engine.group;

import org.jointly.engine.site.internal.Phrases;
import org.jointly.problem.InputException;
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
        Phrases.typed("group's name", name);
        Phrases.typed("warehouse", warehouse);
        Phrases.typed("supplier", supplier);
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
}
