package org.jointly.checks;

import java.util.List;
import java.util.Optional;
import org.jointly.checks.Finding.Severity;
import org.jointly.problem.Numbers;

/** Units that customers are waiting for. A policy weighs their cost, but a planner may have made a promise. */
final class OwedUnits {
    private static final double ROUNDING = 1e-9;

    private OwedUnits() {}

    static Optional<Finding> check(List<CheckedItem> items) {
        List<CheckedItem> owed =
                items.stream().filter(item -> item.available() < -ROUNDING).toList();
        List<CheckedItem> uncovered =
                owed.stream().filter(item -> notOnOrder(item) > ROUNDING).toList();
        if (owed.isEmpty()) {
            return Optional.empty();
        }
        if (uncovered.isEmpty()) {
            return Optional.of(new Finding(
                    "owed-units",
                    Severity.NOTE,
                    "Customers are owed " + FindingText.some(owed, item -> units(-item.available(), item))
                            + ". Orders cover this, but they wait until the goods arrive.",
                    owed.stream().map(CheckedItem::sku).toList()));
        }
        return Optional.of(new Finding(
                "owed-units",
                Severity.WARNING,
                "Customers are owed " + FindingText.some(uncovered, item -> units(notOnOrder(item), item))
                        + " that no order covers. They wait until a later order arrives. If they should not, order now"
                        + " or raise the backlog cost.",
                uncovered.stream()
                        .map(item -> item.sku() + " " + Numbers.plain(notOnOrder(item)))
                        .toList()));
    }

    private static double notOnOrder(CheckedItem item) {
        return -(item.position() + item.quantity());
    }

    private static String units(double count, CheckedItem item) {
        return FindingText.count(count, "unit") + " of " + item.sku();
    }
}
