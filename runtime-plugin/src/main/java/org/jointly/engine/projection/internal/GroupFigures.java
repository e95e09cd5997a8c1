package org.jointly.engine.projection.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.jointly.planning.StockProjection;

/**
 * A group's part in the company's figures. Money is at cost.
 *
 * @param spend by week, from this one on
 * @param stockByFillRate at each of {@link org.jointly.planning.StockProjection#FILL_RATES}
 * @param usualStock the average under the present costs and targets
 */
public record GroupFigures(
        int items, double onHand, List<Double> spend, List<Double> stockByFillRate, double usualStock) {
    public static final int WEEKS = 13;

    /** @param ordered the value of this week's orders, approved or not */
    static GroupFigures of(GroupProjection projection, StockProjection estimates, double ordered) {
        double[] spend = estimates.spend(WEEKS);
        spend[0] = ordered;
        return new GroupFigures(
                projection.size(),
                GroupProjection.rounded(IntStream.range(0, projection.size())
                        .mapToDouble(i -> Math.max(0, projection.level(i).onHand())
                                * projection.item(i).unitCost())
                        .sum()),
                GroupProjection.rounded(spend),
                estimates.stockValueByFillRate().stream()
                        .map(GroupProjection::rounded)
                        .toList(),
                GroupProjection.rounded(estimates.usualStockValue()));
    }
}
