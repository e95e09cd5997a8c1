package org.jointly.engine.checks.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jointly.engine.decision.ItemState;

/**
 * A reading of stock that the next one is measured against.
 *
 * @param onHand by sku
 * @param expected by sku, what was on order, with that week's own order
 */
public record TrustedStock(LocalDate readOn, Map<String, Double> onHand, Map<String, Double> expected) {
    static TrustedStock of(LocalDate readOn, List<ItemState> items) {
        return new TrustedStock(
                readOn,
                items.stream().collect(Collectors.toMap(ItemState::sku, item -> Math.max(0, item.onHand()))),
                items.stream()
                        .collect(Collectors.toMap(
                                ItemState::sku, item -> item.onOrder() + item.pending() + item.quantity())));
    }
}
