package org.jointly.problem;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The checks that look at several parts of a problem together. */
final class ProblemChecks {
    private static final double SLACK = 1 + 1e-9;

    private ProblemChecks() {}

    static void checkItems(List<Item> items, double interestRate) {
        if (items.isEmpty() || items.size() > Problem.MOST_ITEMS) {
            throw new InputException("The group has " + items.size() + " items, but must have from 1 to "
                    + Problem.MOST_ITEMS + ". List the items that share one order cost.");
        }
        Set<String> seen = new HashSet<>();
        for (Item item : items) {
            if (!seen.add(item.sku())) {
                throw new InputException("sku " + item.sku() + " is listed twice. Keep one entry for each item.");
            }
            double interest = interestRate
                    * item.unitCost()
                    * Math.exp(interestRate * item.terms().leadTimeWeeks() / Demand.WEEKS_A_YEAR);
            Numbers.require(
                    item.backlogCost() > interest,
                    "sku " + item.sku() + ": backlogCost",
                    item.backlogCost(),
                    "above a year's interest on the unit cost, " + Numbers.money(interest),
                    "Otherwise it is cheapest never to buy. Give the cost of owing one unit for a year.");
        }
    }

    static void checkTerms(List<Item> items, OrderTerms terms) {
        for (Capacity capacity : terms.capacities()) {
            double limit = capacity.limit(terms);
            if (items.stream().allMatch(item -> capacity.usedBy(item) == 0)) {
                throw new InputException("An order's " + capacity.label() + " is limited to " + Numbers.plain(limit)
                        + ", but no item has a " + capacity.label() + ". Give it for each item, or drop the limit.");
            }
            double mostValue = 0;
            for (Item item : items) {
                double used = capacity.usedBy(item);
                if (used * item.smallestOrder() > limit * SLACK) {
                    throw new InputException("The terms contradict each other: the smallest order of sku " + item.sku()
                            + " (" + Numbers.plain(item.smallestOrder()) + " units) exceeds the limit of "
                            + Numbers.plain(limit) + " on an order's " + capacity.label()
                            + ". Raise the limit, or lower the item's pack size or minimum.");
                }
                double units = limit / used;
                if (items.size() == 1) {
                    units = Math.floor(units * SLACK / item.orderStep()) * item.orderStep();
                }
                mostValue = Math.max(mostValue, item.unitCost() > 0 ? units * item.unitCost() : 0);
            }
            if (mostValue * SLACK < terms.minValue()) {
                throw new InputException("The terms contradict each other: within the limit of " + Numbers.plain(limit)
                        + " on " + capacity.label() + " an order is worth at most " + Numbers.money(mostValue)
                        + ", below the minimum order value of " + Numbers.money(terms.minValue())
                        + ". Raise the limit, or lower the minimum.");
            }
        }
        if (terms.minValue() > 0 && items.stream().allMatch(item -> item.unitCost() == 0)) {
            throw new InputException(
                    "The terms contradict each other: every unit cost is 0, so no order reaches the minimum value of "
                            + Numbers.money(terms.minValue()) + ". Give the unit costs, or drop the minimum.");
        }
    }

    static void checkCovariance(List<Item> items, List<List<Double>> covariance) {
        if (covariance.isEmpty()) {
            return;
        }
        int size = items.size();
        if (covariance.size() != size || covariance.stream().anyMatch(row -> row.size() != size)) {
            throw new InputException("covariance is not " + size + " by " + size
                    + ". Give one row and one column for each item, or leave it out.");
        }
        for (int i = 0; i < size; i++) {
            double own = covariance.get(i).get(i);
            Numbers.requireNotNegative("covariance[" + i + "][" + i + "]", own, "Give the item's yearly variance.");
            for (int j = 0; j < i; j++) {
                double value = covariance.get(i).get(j);
                double scale = Math.sqrt(own * covariance.get(j).get(j));
                if (!(Math.abs(value - covariance.get(j).get(i)) <= 1e-6 * scale)) {
                    throw new InputException("covariance[" + i + "][" + j + "] is " + Numbers.plain(value)
                            + ", but covariance[" + j + "][" + i + "] is "
                            + Numbers.plain(covariance.get(j).get(i)) + ". Make the matrix symmetric.");
                }
            }
        }
        Correlation.factor(covariance);
    }
}
