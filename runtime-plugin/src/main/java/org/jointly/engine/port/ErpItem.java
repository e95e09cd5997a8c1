package org.jointly.engine.port;

import org.jointly.problem.ItemTerms;
import org.jspecify.annotations.Nullable;

/**
 * An item that the ERP buys. Every cost and quantity is per stock unit.
 *
 * @param holdingCost per unit and year, or null for the site's percentage of the unit cost
 * @param backlogCost per unit and year, or null to derive it from the site's service level
 * @param terms with the lead time in whole weeks: see {@link #weeksOf}
 * @param min the ERP's own reorder point, if it has one
 * @param max the ERP's own target level, if it has one
 * @param purchaseUnit what the supplier sells it in, or null for the stock unit
 */
public record ErpItem(
        String sku,
        String name,
        double unitCost,
        @Nullable Double holdingCost,
        @Nullable Double backlogCost,
        ItemTerms terms,
        @Nullable Double min,
        @Nullable Double max,
        @Nullable PurchaseUnit purchaseUnit) {

    public static ErpItem of(String sku, String name, double unitCost, ItemTerms terms) {
        return new ErpItem(sku, name, unitCost, null, null, terms, null, null, null);
    }

    /** A lead time in days as whole weeks, rounded up so that goods are never expected too soon. */
    public static int weeksOf(double days) {
        return (int) Math.ceil(days / 7);
    }
}
