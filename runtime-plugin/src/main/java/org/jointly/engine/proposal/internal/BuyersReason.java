package org.jointly.engine.proposal.internal;

import java.util.Comparator;
import java.util.List;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.ItemState;
import org.jointly.policy.Decision;

/**
 * A proposal's reason, by the items' names and stock. A steady policy's own sentence quotes its test and the items'
 * codes, and stays in the explanation.
 */
final class BuyersReason {
    private static final int MOST_NAMED = 3;

    private BuyersReason() {}

    static String of(Explanation explanation) {
        Decision decision = explanation.decision();
        // An order that is due and not placed was stopped by the supplier's terms, which the policy's sentence names.
        if (!decision.reason().matches("(?s)(Order now|No order yet): .*") || (decision.due() && !decision.order())) {
            return decision.reason();
        }
        List<ItemState> lowest = explanation.items().stream()
                .filter(item -> item.weeklyDemand() > 0 && (!decision.order() || item.quantity() > 0))
                .sorted(Comparator.comparingDouble(BuyersReason::weeksToSpare))
                .limit(MOST_NAMED)
                .toList();
        String verdict = decision.order() ? "Order now. " : "No order yet. ";
        if (lowest.isEmpty()) {
            return decision.reason();
        }
        List<String> running = lowest.stream()
                .filter(item -> weeksToSpare(item) < 1)
                .map(BuyersReason::name)
                .toList();
        if (running.isEmpty()) {
            ItemState first = lowest.get(0);
            long weeks = Math.round(first.position() / first.weeklyDemand());
            return verdict + name(first) + " will be the first to run low, with stock for about " + weeks
                    + (weeks == 1 ? " week." : " weeks.");
        }
        int last = running.size() - 1;
        String names = (last == 0 ? "" : String.join(", ", running.subList(0, last)) + " and ") + running.get(last);
        return verdict
                + names
                + (decision.order()
                        ? " would run out before a later order arrives."
                        : " may run short, but the policy waits for a fuller order.");
    }

    /** At average demand, how long the stock lasts beyond the arrival of an order placed today. */
    private static double weeksToSpare(ItemState item) {
        return item.position() / item.weeklyDemand() - item.terms().leadTimeWeeks();
    }

    private static String name(ItemState item) {
        return item.name().isBlank() ? item.sku() : item.name();
    }
}
