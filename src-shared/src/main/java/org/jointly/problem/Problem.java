package org.jointly.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A group of items that share one order cost.
 *
 * @param orderCost c0, paid once in any week with an order
 * @param interestRate r, a year: 0.05 is 5%
 * @param covariance of a year's demand, item by item; empty when items are independent. Only its correlations are used
 */
public record Problem(
        String name,
        double orderCost,
        double interestRate,
        List<Item> items,
        OrderTerms terms,
        List<List<Double>> covariance) {
    public static final int MOST_ITEMS = 5_000;

    public Problem {
        items = List.copyOf(items);
        covariance = covariance.stream().map(List::copyOf).toList();
        Numbers.requirePositive("orderCost", orderCost, "Give the cost of placing one order, whatever its size.");
        Numbers.require(
                interestRate >= 0.005 && interestRate <= 1,
                "interestRate",
                interestRate,
                "from 0.005 to 1",
                "Give a yearly rate as a fraction: 0.05 is 5%.");
        ProblemChecks.checkItems(items, interestRate);
        ProblemChecks.checkTerms(items, terms);
        ProblemChecks.checkCovariance(items, covariance);
    }

    public static Problem of(String name, double orderCost, double interestRate, List<Item> items) {
        return new Problem(name, orderCost, interestRate, items, OrderTerms.NONE, List.of());
    }

    public Problem withName(String name) {
        return new Problem(name, orderCost, interestRate, items, terms, covariance);
    }

    public Problem withItems(List<Item> items) {
        return new Problem(name, orderCost, interestRate, items, terms, covariance);
    }

    public Problem withTerms(OrderTerms terms) {
        return new Problem(name, orderCost, interestRate, items, terms, covariance);
    }

    public Problem withCovariance(List<List<Double>> covariance) {
        return new Problem(name, orderCost, interestRate, items, terms, covariance);
    }

    public int size() {
        return items.size();
    }

    public List<String> skus() {
        return items.stream().map(Item::sku).toList();
    }

    /** The item's place in every vector of this problem, or -1. */
    public int indexOf(String sku) {
        return skus().indexOf(sku);
    }

    /** Whether packs, minimums or capacities can bend an order. Lead times do not. */
    public boolean hasTerms() {
        return !terms.equals(OrderTerms.NONE) || items.stream().anyMatch(Item::hasLotTerms);
    }

    /**
     * The first way in which {@code other} has different items, costs or terms, as a phrase. Demand and the order of
     * the items are ignored.
     */
    public Optional<String> differenceFrom(Problem other) {
        return differenceFrom(other, true);
    }

    /**
     * As {@link #differenceFrom}, but passes over changes of cost so small that a policy made for this problem would lose
     * under 0.1% on {@code other}.
     */
    public Optional<String> materialDifferenceFrom(Problem other) {
        return differenceFrom(other, false)
                .or(() -> CostChange.isNegligible(this, other) ? Optional.empty() : differenceFrom(other, true));
    }

    private Optional<String> differenceFrom(Problem other, boolean inCosts) {
        Map<String, Item> theirs = new LinkedHashMap<>();
        other.items.forEach(item -> theirs.put(item.sku(), item));
        for (Item mine : items) {
            Item their = theirs.remove(mine.sku());
            if (their == null) {
                return Optional.of("item " + mine.sku() + " is no longer in the group");
            }
            if (inCosts
                    && (differ(mine.unitCost(), their.unitCost())
                            || differ(mine.holdingCost(), their.holdingCost())
                            || differ(mine.backlogCost(), their.backlogCost()))) {
                return Optional.of("the costs of item " + mine.sku() + " changed");
            }
            if (!mine.terms().equals(their.terms())) {
                return Optional.of("the supplier's terms for item " + mine.sku() + " changed");
            }
        }
        if (!theirs.isEmpty()) {
            return Optional.of("item " + theirs.keySet().iterator().next() + " is new in the group");
        }
        if (inCosts && (differ(orderCost, other.orderCost) || differ(interestRate, other.interestRate))) {
            return Optional.of("the order cost or interest rate changed");
        }
        return terms.equals(other.terms) ? Optional.empty() : Optional.of("the supplier's terms for an order changed");
    }

    private static boolean differ(double a, double b) {
        return Math.abs(a - b) > 1e-9 * Math.max(a, b);
    }
}
