package org.jointly.engine.decision;

import org.jointly.engine.port.PurchaseUnit;
import org.jointly.problem.ItemTerms;
import org.jspecify.annotations.Nullable;

/**
 * One item as a decision saw it. Quantities are in stock units.
 *
 * @param name empty when the group's data has none
 * @param onOrder as the ERP reported it
 * @param pending in earlier proposals that the ERP's figures do not include yet
 * @param orderUpTo the policy's target
 * @param quantity what the policy orders, or 0
 * @param unitCost before any price break, in the site's currency
 * @param weeklyDemand what the policy expects in each of the coming weeks
 */
public record ItemState(
        String sku,
        String name,
        double onHand,
        double onOrder,
        double reserved,
        double pending,
        double orderUpTo,
        double quantity,
        double unitCost,
        double weeklyDemand,
        ItemTerms terms,
        @Nullable PurchaseUnit purchaseUnit) {

    public double position() {
        return onHand + onOrder - reserved + pending;
    }
}
