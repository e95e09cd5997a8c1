package org.jointly.engine.stock;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An order whose goods have not all arrived.
 *
 * @param key the order's key in the ERP, or one of Jointly's own for an order that a planner added
 * @param proposalId null for an order that a planner added
 * @param question what a planner must settle before the group's orders are approved automatically again, or null
 */
public record OpenOrder(
        String key,
        @Nullable Long proposalId,
        LocalDate placedOn,
        @Nullable String question,
        List<OpenItem> items) {

    /**
     * One item of the order, in stock units.
     *
     * @param open not known to have arrived
     * @param inErp the part of {@code open} that the stock figures show as on order
     * @param added what Jointly adds to the stock figures for it
     */
    public record OpenItem(String sku, double ordered, double open, double inErp, double added, LocalDate due) {}

    public OpenOrder {
        items = List.copyOf(items);
    }
}
