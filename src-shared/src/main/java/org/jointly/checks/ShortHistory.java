package org.jointly.checks;

import java.util.List;
import java.util.Optional;

/** Too few weeks to tell demand from chance, as when one week's file has replaced a history. */
final class ShortHistory {
    private static final int ENOUGH_WEEKS = 8;

    private ShortHistory() {}

    static Optional<Finding> check(SalesWindow sales) {
        int known = sales.knownWeeks().length;
        if (known >= ENOUGH_WEEKS) {
            return Optional.empty();
        }
        return Optional.of(Finding.held(
                "short-history",
                "The sales history has only " + FindingText.count(known, "week") + ", from " + sales.monday(0)
                        + ", which is too little to size an order. Supply the whole history, a year if you have it.",
                List.of(sales.monday(0).toString())));
    }
}
