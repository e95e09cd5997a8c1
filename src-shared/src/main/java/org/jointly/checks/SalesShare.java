package org.jointly.checks;

import java.util.List;

/** How much of a group some of its items make up. */
final class SalesShare {
    private SalesShare() {}

    /** By the value that they are expected to sell. */
    static double of(List<CheckedItem> some, List<CheckedItem> all) {
        double total = weeklyValue(all);
        return total > 0 ? weeklyValue(some) / total : 0;
    }

    private static double weeklyValue(List<CheckedItem> items) {
        return items.stream()
                .mapToDouble(item -> item.weeklyDemand() * item.unitCost())
                .sum();
    }
}
