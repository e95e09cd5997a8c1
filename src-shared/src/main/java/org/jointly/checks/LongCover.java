package org.jointly.checks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jointly.checks.Finding.Severity;
import org.jointly.problem.Numbers;

/** Lines of over a year's sales. A discount or a minimum can make one cheapest, but no policy weighs obsolescence. */
final class LongCover {
    private static final int WEEKS = 52;

    /** Any order of an item that sells less than this in a week lasts long. */
    private static final double SELLING = 0.2;

    /** Of the order's value. A box of cheap parts that lasts for years is no risk. */
    private static final double WARNED_SHARE = 0.2;

    private LongCover() {}

    static Optional<Finding> check(List<CheckedItem> items) {
        List<CheckedItem> lasting = items.stream()
                .filter(item -> item.weeklyDemand() >= SELLING && weeks(item) > WEEKS)
                .sorted(Comparator.comparingDouble(item -> -item.quantity() * item.unitCost()))
                .toList();
        if (lasting.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                "long-cover",
                value(lasting) >= WARNED_SHARE * value(items) ? Severity.WARNING : Severity.NOTE,
                "The order buys over a year's sales of "
                        + FindingText.some(
                                lasting,
                                item -> item.sku() + " (" + Numbers.plain(item.quantity()) + " units, "
                                        + Math.round(weeks(item)) + " weeks at the present rate)")
                        + ". If the goods may not sell for that long, order less or give them a shelf life.",
                lasting.stream().map(CheckedItem::sku).toList()));
    }

    /** Units that are already owed do not count. */
    private static double weeks(CheckedItem item) {
        return (item.quantity() + Math.min(0, item.position())) / item.weeklyDemand();
    }

    private static double value(List<CheckedItem> items) {
        return items.stream()
                .mapToDouble(item -> item.quantity() * item.unitCost())
                .sum();
    }
}
