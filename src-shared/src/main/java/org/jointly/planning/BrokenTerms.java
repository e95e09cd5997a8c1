package org.jointly.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointly.policy.OrderReview;
import org.jointly.problem.Numbers;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;

/** Tells a planner which hard terms an edited order breaks. An empty order breaks none. */
final class BrokenTerms {
    private static final double SLACK = 1e-5;

    private BrokenTerms() {}

    static List<String> of(PlannedGroup group, double[] quantities) {
        if (Arrays.stream(quantities).noneMatch(units -> units > 0)) {
            return List.of();
        }
        OrderTerms order = group.terms.terms();
        // The minimum value is checked below, at the prices paid.
        Problem limits =
                group.terms.withTerms(new OrderTerms(0, order.maxWeight(), order.maxVolume(), order.maxUnits()));
        List<String> broken = new ArrayList<>(OrderReview.brokenTerms(limits, quantities));
        double value = group.valueOf(quantities);
        if (value < order.minValue() * (1 - 1e-9)) {
            broken.add("The order is worth " + Numbers.money(value) + ", below the supplier's minimum of "
                    + Numbers.money(order.minValue()) + ".");
        }
        for (int i = 0; i < quantities.length; i++) {
            PlannedItem item = group.items.get(i);
            double most = Math.max(0, item.mostPosition() - item.supply.position());
            if (quantities[i] > most + SLACK * item.item.orderStep()) {
                broken.add(
                        item.item.sku() + ": " + Numbers.plain(quantities[i]) + " would outlast its shelf life. About "
                                + Numbers.plain(Math.floor(most / item.step) * item.step) + " will sell in time.");
            }
        }
        if (group.orderWeeks.from(0) > 0) {
            broken.add("The supplier takes no orders this week.");
        }
        return broken;
    }
}
