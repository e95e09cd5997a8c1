package org.jointly.engine.buyer;

import java.util.List;
import org.jointly.engine.projection.internal.GroupProjection;
import org.jointly.engine.site.Week;
import org.jspecify.annotations.Nullable;

/**
 * The company's active groups added up, each as of its latest decision. Money is at cost, and shares are from 0 to 1.
 *
 * @param groups those that have been decided at least once
 * @param fill null if no sale was expected
 * @param spend the orders expected in this week and the next 12
 * @param usualStock the average stock value that the present costs and targets lead to
 * @param service the average stock value if every item had the same fill-rate target
 */
public record CompanyFigures(
        int groups,
        long items,
        double stockValue,
        @Nullable FillEstimate fill,
        List<WeekSpend> spend,
        double usualStock,
        List<ServiceCost> service) {
    /**
     * The share of demand, by value, that could be met from stock. It is estimated from each week's stock and forecast,
     * because sales do not show what customers went without.
     *
     * @param weeks how many of the last 13 were decided
     * @param target the mean target of the items that have one, or null if none has
     * @param rateOfTargeted the rate of those items
     */
    public record FillEstimate(
            int weeks,
            double rate,
            @Nullable Double target,
            @Nullable Double rateOfTargeted) {}

    /** The value of one week's orders. */
    public record WeekSpend(Week week, double value) {}

    /** One point of the curve. */
    public record ServiceCost(double fillRate, double stockValue) {}

    public CompanyFigures {
        spend = List.copyOf(spend);
        service = List.copyOf(service);
    }

    public double totalSpend() {
        return GroupProjection.rounded(
                spend.stream().mapToDouble(WeekSpend::value).sum());
    }
}
