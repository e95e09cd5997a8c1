package org.jointly.engine.checks.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jointly.checks.CheckedItem;
import org.jointly.checks.Finding;
import org.jointly.engine.site.Week;
import org.jointly.problem.Numbers;

/** An order far from the group's usual in size or in price, whatever went wrong to make it so. */
final class UnusualOrder {
    private static final int ENOUGH_ORDERS = 3;
    private static final double OVER_USUAL = 3;
    private static final double OVER_USUAL_OF_FEW = 5;

    /** A group whose orders vary widely must pass its second largest by this much too. The largest may be a first fill. */
    private static final double OVER_LARGE = 1.5;

    /** An order for no more than this many weeks of sales is modest, however small the earlier ones were. */
    private static final double MODEST_WEEKS = 2;

    private static final double PRICE_FACTOR = 3;

    private UnusualOrder() {}

    /** @param orders the newest first */
    static Optional<Finding> check(Week week, List<CheckedItem> items, List<EarlierOrder> orders) {
        if (orders.isEmpty()) {
            return Optional.empty();
        }
        double value = value(items, CheckedItem::quantity);
        return inPrice(value, items, orders.get(0))
                .or(() -> inSize(value, items, orders))
                .map(reason -> Finding.held("unusual-order", reason, List.of(week + " " + Numbers.plain(value))));
    }

    private static Optional<String> inPrice(double value, List<CheckedItem> items, EarlierOrder last) {
        double before = items.stream()
                .mapToDouble(item -> item.quantity() * last.unitCosts().getOrDefault(item.sku(), item.unitCost()))
                .sum();
        if (Math.min(value, before) == 0 || Math.max(value, before) < PRICE_FACTOR * Math.min(value, before)) {
            return Optional.empty();
        }
        return Optional.of(
                "The order is worth " + Numbers.money(value) + ", but would be worth " + Numbers.money(before)
                        + " at the prices of the last one. Check the unit costs before you approve it.");
    }

    /** Earlier orders are valued at today's prices, so that only quantities count. */
    private static Optional<String> inSize(double value, List<CheckedItem> items, List<EarlierOrder> orders) {
        double[] earlier = orders.stream()
                .mapToDouble(order -> value(items, item -> order.quantity(item.sku())))
                .sorted()
                .toArray();
        double usual = earlier[(earlier.length - 1) / 2];
        double bar = earlier.length < ENOUGH_ORDERS
                ? OVER_USUAL_OF_FEW * usual
                : Math.max(OVER_USUAL * usual, OVER_LARGE * earlier[earlier.length - 2]);
        if (usual == 0 || value <= Math.max(bar, MODEST_WEEKS * value(items, CheckedItem::weeklyDemand))) {
            return Optional.empty();
        }
        return Optional.of("The order is worth " + Numbers.money(value) + ", against a usual " + Numbers.money(usual)
                + ", before any price breaks. Check the stock figures, the sales and the units before you approve it.");
    }

    private static double value(List<CheckedItem> items, ToDoubleFunction<CheckedItem> quantity) {
        return items.stream()
                .mapToDouble(item -> quantity.applyAsDouble(item) * item.unitCost())
                .sum();
    }
}
