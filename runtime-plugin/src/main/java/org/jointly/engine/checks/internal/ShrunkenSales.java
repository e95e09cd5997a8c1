package org.jointly.engine.checks.internal;

import java.util.List;
import java.util.Optional;
import org.jointly.checks.Finding;
import org.jointly.engine.checks.internal.SalesImprint.Restatement;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.history.DemandHistory;

/** A history that has lost weeks, or has lost sales from weeks that were already known. */
final class ShrunkenSales {
    static final String NAME = "shrunken-sales";

    private static final double KEPT_WEEKS = 0.6;
    private static final double KEPT_UNITS = 0.7;

    /** A last week that was only partly exported may come and go. */
    private static final int LOST_LATEST_WEEKS = 2;

    private static final String REMEDY = " If the export was cut off or filtered, supply the whole of it.";

    private ShrunkenSales() {}

    static Optional<Finding> check(SalesImprint before, DemandHistory history) {
        int weeks = SalesImprint.knownWeeks(history);
        if (weeks < KEPT_WEEKS * before.knownWeeks()) {
            return found(
                    "The sales history has shrunk from " + before.knownWeeks() + " weeks to " + weeks
                            + ". Supply the whole history again, and from then on add each week's sales to it.",
                    List.of("from " + history.firstWeek()));
        }
        if (!history.end().plusWeeks(LOST_LATEST_WEEKS).isAfter(before.end())) {
            return found(
                    "The sales history now ends on " + history.end().minusDays(1) + ", but it used to reach "
                            + before.end().minusDays(1) + "." + REMEDY,
                    List.of("until " + history.end()));
        }
        List<String> skus = before.restatements(history).stream()
                .filter(item -> item.now() < KEPT_UNITS * item.before())
                .map(Restatement::sku)
                .toList();
        return skus.isEmpty()
                ? Optional.empty()
                : found(
                        "Sales of " + Phrases.some(skus) + " since " + before.from()
                                + " that were in the history are now missing from it." + REMEDY,
                        skus);
    }

    private static Optional<Finding> found(String reason, List<String> causes) {
        return Optional.of(Finding.held(NAME, reason, causes));
    }
}
