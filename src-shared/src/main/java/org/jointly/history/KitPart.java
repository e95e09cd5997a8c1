package org.jointly.history;

import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;

/** One line of a kit's parts: each {@code kit} that is sold takes {@code quantity} stock units of {@code sku}. */
public record KitPart(String kit, String sku, double quantity) {
    public KitPart {
        if (!(quantity > 0 && quantity <= 1e9)) {
            throw new InputException("Kit " + kit + " has " + Numbers.plain(quantity) + " of sku " + sku
                    + ", but that must be above 0 and at most 1e9. Give the stock units in one kit.");
        }
    }
}
