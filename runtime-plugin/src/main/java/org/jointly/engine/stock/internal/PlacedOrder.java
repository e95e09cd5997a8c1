package org.jointly.engine.stock.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An order as it was approved, or as a planner added it.
 *
 * @param name how a sentence begins that speaks of it, such as "Order J-12 of 2026-W07"
 * @param acknowledgedAt when the ERP said that it has the order, or null
 */
public record PlacedOrder(
        String key,
        @Nullable Long proposalId,
        String name,
        Instant placedAt,
        @Nullable Instant acknowledgedAt,
        List<PlacedLine> lines) {

    /**
     * One item of the order.
     *
     * @param weeklyDemand what it was expected to sell, for a group with no history
     * @param before the stock figures on which it was ordered
     */
    public record PlacedLine(String sku, double quantity, LocalDate due, double weeklyDemand, StockReading before) {}
}
