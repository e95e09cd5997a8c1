package org.jointly.checks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointly.checks.Finding.Severity;
import org.jointly.problem.Numbers;

/** Selling items that are out of stock, or are expected to be before goods can arrive. */
final class StockOuts {
    /** An item that sells less than this in a week may well be left off the shelf. */
    private static final double SELLING = 0.2;

    /** Every policy lets a few items run low between orders. This share of the group's sales is more than a few. */
    private static final double WARNED_SHARE = 0.2;

    private StockOuts() {}

    static Optional<Finding> check(List<CheckedItem> items) {
        List<CheckedItem> left = runningOut(items, false);
        List<CheckedItem> ordered = runningOut(items, true);
        if (left.isEmpty() && ordered.isEmpty()) {
            return Optional.empty();
        }
        String reason = "";
        if (!left.isEmpty()) {
            reason += "Not ordered, and out of stock or expected to run out before a later order arrives: "
                    + named(left) + ". Order by hand if the supplier's terms allow it. To keep more in future, raise"
                    + " the shortage cost or the fill-rate target. ";
        }
        if (!ordered.isEmpty()) {
            reason += "Expected to run out before this order arrives: " + named(ordered)
                    + ". Ask the supplier to deliver sooner.";
        }
        boolean warned =
                left.stream().anyMatch(item -> item.position() <= 0) || SalesShare.of(left, items) >= WARNED_SHARE;
        return Optional.of(new Finding(
                "stock-out",
                warned ? Severity.WARNING : Severity.NOTE,
                reason.strip(),
                Stream.concat(left.stream(), ordered.stream())
                        .map(CheckedItem::sku)
                        .toList()));
    }

    /** The shortest cover first. An item that is not ordered must last a week longer, until the next decision. */
    private static List<CheckedItem> runningOut(List<CheckedItem> items, boolean ordered) {
        return items.stream()
                .filter(item -> item.weeklyDemand() >= SELLING && (item.quantity() > 0) == ordered)
                .filter(item ->
                        Math.max(0, item.position()) < item.weeklyDemand() * (item.leadTimeWeeks() + (ordered ? 0 : 1)))
                .sorted(Comparator.comparingDouble(item -> item.position() / item.weeklyDemand()))
                .toList();
    }

    private static String named(List<CheckedItem> items) {
        return FindingText.some(
                items,
                item -> item.sku() + " (" + Numbers.plain(item.position()) + " in stock or on order, sells "
                        + FindingText.about(item.weeklyDemand()) + " a week)");
    }
}
