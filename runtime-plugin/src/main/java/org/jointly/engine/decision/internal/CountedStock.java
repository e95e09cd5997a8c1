package org.jointly.engine.decision.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.problem.Numbers;

/**
 * The stock that a decision is asked for.
 *
 * @param pending by sku, what earlier orders add to the ERP's open orders
 * @param dated what is pending, and as much of the ERP's open orders as has a date of its own
 */
public record CountedStock(
        List<ItemStock> levels,
        Map<String, Double> pending,
        List<OpenOrderLine> dated,
        int weeksSinceOrder,
        LocalDate today,
        Instant stockAt,
        boolean stale,
        List<String> warnings) {

    /**
     * Everything that is on its way of one item, the earliest first. With its stock on hand less reserved, this adds up to
     * its position. What has no date of its own is due on the ERP's latest date for the item, or else within its lead time.
     */
    public List<OpenOrderLine> arrivals(ItemStock level, int leadTimeWeeks) {
        List<OpenOrderLine> arrivals = new ArrayList<>();
        double left = level.onOrder() + pending.getOrDefault(level.sku(), 0.0);
        for (OpenOrderLine line : dated) {
            if (line.sku().equals(level.sku()) && left > 0) {
                arrivals.add(new OpenOrderLine(line.sku(), Math.min(line.quantity(), left), line.due()));
                left = Numbers.tidyUnits(left - line.quantity());
            }
        }
        if (left > 0) {
            LocalDate due = level.lastDue() == null ? level.firstDue() : level.lastDue();
            arrivals.add(new OpenOrderLine(level.sku(), left, due == null ? today.plusWeeks(leadTimeWeeks) : due));
        }
        arrivals.sort(Comparator.comparing(OpenOrderLine::due));
        return arrivals;
    }
}
