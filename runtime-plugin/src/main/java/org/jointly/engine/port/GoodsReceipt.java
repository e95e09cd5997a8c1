package org.jointly.engine.port;

import java.time.LocalDate;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Goods that came from the group's supplier, whoever ordered them. Lead times are learned from these.
 *
 * @param order the ERP's name for the purchase order. Lines with one name count as one delivery
 * @param due when the goods were expected, or null for the order's date plus the item's lead time
 */
public record GoodsReceipt(
        String order,
        String sku,
        LocalDate ordered,
        @Nullable LocalDate due,
        LocalDate received) {
    public GoodsReceipt {
        if (order == null || sku == null || ordered == null || received == null) {
            throw new InputException("A receipt of " + sku + " on order " + order
                    + " is incomplete. Give its order, its item, and the days when it was ordered and received.");
        }
    }
}
