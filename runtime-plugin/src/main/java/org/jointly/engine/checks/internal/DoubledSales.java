package org.jointly.engine.checks.internal;

import java.util.List;
import java.util.Optional;
import org.jointly.checks.Finding;
import org.jointly.engine.checks.internal.SalesImprint.Restatement;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.history.DemandHistory;

/** Weeks that were already known and now show far more sales: repeated lines, a second warehouse, or another unit. */
final class DoubledSales {
    static final String NAME = "doubled-sales";

    private static final double GROWTH = 1.5;

    private DoubledSales() {}

    static Optional<Finding> check(SalesImprint before, DemandHistory history) {
        List<String> skus = before.restatements(history).stream()
                .filter(item -> item.now() >= GROWTH * item.before())
                .map(Restatement::sku)
                .toList();
        if (skus.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Finding.held(
                NAME,
                "The history now shows far more sales of " + Phrases.some(skus) + " from " + before.from() + " to "
                        + before.end().minusDays(1) + " than it did before. If lines are repeated, or are of another"
                        + " warehouse or unit, correct the export.",
                skus));
    }
}
