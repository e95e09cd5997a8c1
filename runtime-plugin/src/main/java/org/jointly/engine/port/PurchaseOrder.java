package org.jointly.engine.port;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An approved proposal, as the ERP receives it.
 *
 * @param key unique across installations, and the same on every attempt: store it with the order to refuse a duplicate
 * @param warehouse the ERP's code, or empty when the group has none
 * @param supplier the ERP's code, or empty when the group has none
 * @param date the day of approval in the site's time zone
 * @param lines none with a quantity of zero
 * @param currency that of the prices, such as USD; empty for the site's own
 * @param references as the group's latest reading gave them
 */
public record PurchaseOrder(
        String key,
        long proposalId,
        String group,
        String warehouse,
        String supplier,
        LocalDate date,
        List<Line> lines,
        String currency,
        ErpReferences references) {

    /**
     * One item of the order.
     *
     * @param quantity in stock units
     * @param unitCost the price paid for one stock unit, after price breaks and in the order's currency
     * @param due the order's date plus the item's lead time
     * @param purchaseUnit what the supplier sells it in, or null for the stock unit
     */
    public record Line(
            String sku,
            String name,
            double quantity,
            double unitCost,
            LocalDate due,
            @Nullable PurchaseUnit purchaseUnit) {}

    public PurchaseOrder {
        lines = List.copyOf(lines);
    }

    /** With no references. */
    public PurchaseOrder(
            String key,
            long proposalId,
            String group,
            String warehouse,
            String supplier,
            LocalDate date,
            List<Line> lines,
            String currency) {
        this(key, proposalId, group, warehouse, supplier, date, lines, currency, ErpReferences.NONE);
    }

    /** In the site's own currency. */
    public PurchaseOrder(
            String key,
            long proposalId,
            String group,
            String warehouse,
            String supplier,
            LocalDate date,
            List<Line> lines) {
        this(key, proposalId, group, warehouse, supplier, date, lines, "");
    }
}
