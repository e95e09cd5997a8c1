package org.jointly.ordering;

import java.util.List;
import org.jointly.checks.Finding;
import org.jointly.history.ItemUnits;
import org.jointly.terms.QuotedCurrency;

/**
 * This week's decision for one group. Its supplier or warehouse is empty if the files name none.
 *
 * @param policy the one that decided, or that should have
 * @param decided false if the group's data allowed no decision, for which {@code alerts} has the cause
 * @param lines what to order; no zero lines
 * @param value of the lines, at the prices paid. Like all money here, it is in the site's currency
 * @param freight charged on top
 * @param currency in which the order is written
 * @param reason for a buyer
 * @param notes how the season or the supplier's terms bent the order
 * @param alerts the gravest first
 */
public record GroupOrder(
        String name,
        String supplier,
        String warehouse,
        String policy,
        boolean decided,
        List<OrderedItem> lines,
        double value,
        double freight,
        QuotedCurrency currency,
        String reason,
        List<String> notes,
        List<Finding> alerts) {

    /** One item to order. Quantities are in stock units, and {@code unitCost} is the price paid for one. */
    public record OrderedItem(
            String sku,
            String description,
            double quantity,
            ItemUnits units,
            double unitCost,
            double position,
            double orderUpTo) {}

    public GroupOrder {
        lines = List.copyOf(lines);
        notes = List.copyOf(notes);
        alerts = List.copyOf(alerts);
    }

    public boolean order() {
        return !lines.isEmpty();
    }

    /** Whether a person should look before the decision is acted on. */
    public boolean held() {
        return !decided || alerts.stream().anyMatch(Finding::holds);
    }
}
