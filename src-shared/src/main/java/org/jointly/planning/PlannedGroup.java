package org.jointly.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jointly.forecast.ItemForecast;
import org.jointly.history.CatalogueItem;
import org.jointly.problem.Capacity;
import org.jointly.problem.Demand;
import org.jointly.problem.InputException;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;

/** A group's terms, forecasts and supplies, checked and joined item by item. */
final class PlannedGroup {
    static final int LONGEST_CYCLE = 104;

    final List<PlannedItem> items = new ArrayList<>();
    final double orderCost;

    /** Holds the items and terms. Its demand and order cost are placeholders. */
    final Problem terms;

    PlannedGroup(PlanningTerms given, List<ItemForecast> forecasts, List<ItemSupply> supplies) {
        List<CatalogueItem> listed = given.catalogue().items();
        if (forecasts.size() != listed.size() || supplies.size() != listed.size()) {
            throw new InputException("The group has " + listed.size() + " items, with " + forecasts.size()
                    + " forecasts and " + supplies.size() + " stock figures. Give one of each for every item.");
        }
        for (int i = 0; i < listed.size(); i++) {
            Item item = listed.get(i)
                    .toItem(Demand.poisson(0).withStep(forecasts.get(i).step()));
            items.add(new PlannedItem(item, given.interestRate(), forecasts.get(i), supplies.get(i)));
        }
        orderCost = given.orderCost();
        terms = Problem.of(
                        "",
                        1,
                        given.interestRate(),
                        items.stream().map(planned -> planned.item).toList())
                .withTerms(given.order());
    }

    int size() {
        return items.size();
    }

    double[] positions() {
        return items.stream().mapToDouble(item -> item.supply.position()).toArray();
    }

    /**
     * The order cost at which a buyer free of the terms would order as often as they make him. A minimum value stretches
     * the cycle and a capacity shortens it, and the economic cycle grows with the root of the order cost.
     */
    double pacedOrderCost() {
        int weeks = (int) Math.ceil(economicCycle(orderCost)) + 3;
        double cost = orderCost;
        double value = weeklyFlow(weeks, item -> item.item.unitCost());
        double carrying = weeklyFlow(weeks, PlannedGroup::carrying);
        if (value > 0) {
            cost = Math.max(cost, costOfCycle(terms.terms().minValue() / value, carrying));
        }
        for (Capacity capacity : terms.terms().capacities()) {
            double load = weeklyFlow(weeks, item -> capacity.usedBy(item.item));
            if (load > 0) {
                cost = Math.min(cost, costOfCycle(capacity.limit(terms.terms()) / load, carrying));
            }
        }
        return cost;
    }

    /** The weeks between orders by Harris's formula, √(2K / hμ), on the demand of that many coming weeks. */
    double economicCycle(double cost) {
        for (int weeks = 4; weeks < LONGEST_CYCLE; weeks += 1 + weeks / 4) {
            double carrying = weeklyFlow(weeks, PlannedGroup::carrying);
            if (carrying > 0 && costOfCycle(weeks, carrying) >= cost) {
                return Math.max(1, Math.sqrt(2 * cost / carrying));
            }
        }
        return cost == 0 ? 1 : LONGEST_CYCLE;
    }

    private static double costOfCycle(double weeks, double carrying) {
        return carrying * Math.pow(Math.min(weeks, LONGEST_CYCLE), 2) / 2;
    }

    private static double carrying(PlannedItem item) {
        return item.holding * item.backlog / (item.holding + item.backlog);
    }

    /** An average week's demand over the first weeks that an order can reach, with each unit weighted. */
    private double weeklyFlow(int weeks, ToDoubleFunction<PlannedItem> weight) {
        double flow = 0;
        for (PlannedItem item : items) {
            double demand = item.forecast.mean(item.lead, item.lead + weeks)
                    + item.booked(item.lead + weeks)
                    - item.booked(item.lead);
            flow += weight.applyAsDouble(item) * demand / weeks;
        }
        return flow;
    }
}
