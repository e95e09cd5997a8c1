package org.jointly.engine.decision.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jointly.engine.port.ItemStock;

/**
 * The stock that a decision is asked for.
 *
 * @param pending by sku, what earlier proposals add to the ERP's open orders
 */
public record CountedStock(
        List<ItemStock> levels,
        Map<String, Double> pending,
        int weeksSinceOrder,
        LocalDate today,
        Instant stockAt,
        boolean stale,
        List<String> warnings) {}
