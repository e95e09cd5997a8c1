package org.jointly.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jointly.checks.SalesWindow.ItemWeeks;

/** Many items with no sale at all, as when an export was filtered, or was sorted by item and cut off. */
final class MissingSales {
    /** The share of items that may be unsold beside others that sell in most weeks. */
    private static final double AMONG_REGULAR = 1 / 3.0;

    /** The same among slow items, of which many go unsold by chance. */
    private static final double AMONG_SLOW = 0.6;

    private MissingSales() {}

    static Optional<Finding> check(SalesWindow sales) {
        List<String> unsold = sales.series().stream()
                .filter(series ->
                        series.lastSale() < 0 && Arrays.stream(series.weeks).anyMatch(sold -> sold == 0))
                .map(series -> series.item.sku())
                .toList();
        double regularity = sales.series().stream()
                .filter(series -> series.lastSale() >= 0)
                .mapToDouble(MissingSales::sellingShare)
                .average()
                .orElse(1);
        int items = sales.series().size();
        if ((double) unsold.size() / items <= (regularity >= 0.5 ? AMONG_REGULAR : AMONG_SLOW)) {
            return Optional.empty();
        }
        return Optional.of(Finding.held(
                "missing-sales",
                "The history has no sale of "
                        + (items == 1 ? "the only item" : unsold.size() + " of the " + items + " items") + ": "
                        + FindingText.some(unsold, sku -> sku)
                        + ". Their demand counts as 0. If the export was cut off or"
                        + " filtered, supply the whole of it.",
                unsold));
    }

    private static double sellingShare(ItemWeeks series) {
        return SalesWindow.sellingShare(series.yearBefore(series.lastSale() + 1));
    }
}
