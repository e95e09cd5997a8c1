package org.jointly.history;

import java.util.List;
import org.jointly.backtest.ReplayedPolicy;

/**
 * What one policy would have cost over the weeks replayed.
 *
 * @deprecated use {@link ReplayedPolicy}
 */
@Deprecated
public record PolicyResult(
        String name,
        double cost,
        double orderCost,
        double holdingCost,
        double backlogCost,
        double purchases,
        double fillRate,
        int orders,
        double averageStock,
        double averageStockValue,
        double saving,
        int refitWeeks,
        List<Double> weeklyCost,
        List<Double> weeklyStockValue,
        List<Order> placed) {

    /** An order: the Monday of its week, its stock units over all items, and its value. */
    public record Order(String week, double units, double value) {}

    public PolicyResult {
        weeklyCost = List.copyOf(weeklyCost);
        weeklyStockValue = List.copyOf(weeklyStockValue);
        placed = List.copyOf(placed);
    }

    static PolicyResult of(ReplayedPolicy policy) {
        return new PolicyResult(
                policy.name(),
                policy.cost(),
                policy.orderCost(),
                policy.holdingCost(),
                policy.backlogCost(),
                policy.purchases(),
                policy.fillRate(),
                policy.orders(),
                policy.averageStock(),
                policy.averageStockValue(),
                policy.saving(),
                policy.refitWeeks(),
                policy.weeklyCost(),
                policy.weeklyStockValue(),
                policy.placed().stream()
                        .map(order -> new Order(order.week(), order.units(), order.value()))
                        .toList());
    }

    ReplayedPolicy moved() {
        return new ReplayedPolicy(
                name,
                cost,
                orderCost,
                holdingCost,
                backlogCost,
                purchases,
                fillRate,
                orders,
                averageStock,
                averageStockValue,
                saving,
                refitWeeks,
                weeklyCost,
                weeklyStockValue,
                placed.stream()
                        .map(order -> new ReplayedPolicy.PlacedOrder(order.week(), order.units(), order.value()))
                        .toList(),
                null);
    }
}
