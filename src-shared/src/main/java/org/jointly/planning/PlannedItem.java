package org.jointly.planning;

import org.jointly.forecast.ItemForecast;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;

/**
 * One item's costs, forecast and supply in weekly terms.
 *
 * <p>The position in week k decides the closing stock of week k + L, where L is the lead time. So "the cost of week k"
 * is the holding and backlog cost of that closing stock.
 */
final class PlannedItem {
    final Item item;
    final ItemForecast forecast;
    final ItemSupply supply;
    final int lead;
    final double step;

    /** h, for one unit and week, with the interest on its price. */
    final double holding;

    /** p, for one unit and week, less the interest that buying later saves. */
    final double backlog;

    private final double[] bookedBy;

    PlannedItem(Item item, double interestRate, ItemForecast forecast, ItemSupply supply) {
        this.item = item;
        this.forecast = forecast;
        this.supply = supply;
        lead = item.terms().leadTimeWeeks();
        step = forecast.step();
        holding = (item.holdingCost() + interestRate * item.unitCost()) / Demand.WEEKS_A_YEAR;
        backlog = (item.backlogCost() - interestRate * item.unitCost()) / Demand.WEEKS_A_YEAR;
        double[] booked = forecast.booked();
        bookedBy = new double[booked.length + 1];
        for (int week = 0; week < booked.length; week++) {
            bookedBy[week + 1] = bookedBy[week] + booked[week];
        }
    }

    /** Customers' dated orders in the first weeks. */
    double booked(int weeks) {
        return bookedBy[Math.min(weeks, bookedBy.length - 1)];
    }

    /** The part of today's position that week k cannot draw on: booked by customers, or arriving too late. */
    double claimed(int week) {
        return booked(week + lead + 1) + supply.arrivingAfter(week + lead);
    }

    /** The demand that an order in week {@code ordered} must meet to last through the cost of {@code week}. */
    TotalDemand demandOn(int ordered, int week) {
        int end = week + lead + 1;
        return TotalDemand.of(forecast.mean(ordered, end), forecast.varianceOnceThere(ordered, end), step);
    }

    /** The expected cost of a week that this stock must last through. */
    double cost(TotalDemand demand, double stock) {
        return holding * (stock - demand.mean()) + (holding + backlog) * demand.shortage(stock);
    }

    /** What one more unit adds to that cost. */
    double marginalCost(TotalDemand demand, double stock) {
        return holding - (holding + backlog) * demand.chanceAbove(stock);
    }

    /** The stock at which that cost is lowest: the newsvendor's quantile p / (p + h). */
    double bestStock(TotalDemand demand) {
        return demand.exceededWith(holding / (holding + backlog));
    }
}
