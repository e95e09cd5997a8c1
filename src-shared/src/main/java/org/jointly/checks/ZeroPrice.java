package org.jointly.checks;

import java.util.List;
import java.util.Optional;

/** Items with no price, which would let an order of any size pass under a limit on its value. */
final class ZeroPrice {
    private ZeroPrice() {}

    static Optional<Finding> check(List<CheckedItem> items) {
        List<String> free = items.stream()
                .filter(item -> item.unitCost() == 0 && (item.quantity() > 0 || item.weeklyDemand() > 0))
                .map(CheckedItem::sku)
                .toList();
        if (free.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Finding.held(
                "zero-price",
                "The price is 0 for " + FindingText.some(free, sku -> sku)
                        + ", so an order's value is understated. Give the unit cost.",
                free));
    }
}
