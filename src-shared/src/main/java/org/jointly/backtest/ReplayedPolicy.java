package org.jointly.backtest;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one policy would have cost over the weeks replayed. Money is not discounted.
 *
 * @param cost the sum of {@code orderCost}, {@code holdingCost} and {@code backlogCost}, and of the costs in {@code terms}
 * @param purchases the value ordered, at the prices paid. It is not part of the cost: in the end every policy buys what is sold
 * @param fillRate the share of units demanded that were met from stock in their own week
 * @param orders weeks with an order, counted for each group
 * @param averageStock units on hand at the close of a week
 * @param saving against {@code min-max}, as a share of its cost; negative for a loss
 * @param refitWeeks weeks between refits; 0 for levels that never change
 * @param weeklyStockValue the value on hand at the close of each week
 * @param placed every order, earliest first. A site's total joins the orders of one week
 * @param terms null where no group has further terms
 */
public record ReplayedPolicy(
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
        List<PlacedOrder> placed,
        @Nullable TermFigures terms) {

    /** An order: the Monday of its week, its stock units over all items, and its value. */
    public record PlacedOrder(String week, double units, double value) {}

    public ReplayedPolicy {
        weeklyCost = List.copyOf(weeklyCost);
        weeklyStockValue = List.copyOf(weeklyStockValue);
        placed = List.copyOf(placed);
    }
}
