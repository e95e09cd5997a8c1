package org.jointly.planning;

import org.jointly.forecast.ItemForecast;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.terms.ItemBuyingTerms;

/**
 * One item's costs, forecast and supply in weekly terms, for one decision.
 *
 * <p>The position in week k decides the closing stock of week k + L, where L is the lead time. So "the cost of week k"
 * is the holding and shortage cost of that week's close.
 */
final class PlannedItem {
    final Item item;
    final ItemBuyingTerms terms;
    final ItemForecast forecast;
    final ItemSupply supply;
    final int lead;
    final double step;
    final boolean losesSales;

    /** h, for one unit and week, with the interest on its price. */
    final double holding;

    private final double[] bookedBy;
    private final boolean hasLateSupply;
    private double shortageCost;
    private double lostBeforeArrival;

    PlannedItem(Item item, ItemBuyingTerms terms, double interestRate, ItemForecast forecast, ItemSupply supply) {
        this.item = item;
        this.terms = terms;
        this.forecast = forecast;
        this.supply = supply;
        lead = item.terms().leadTimeWeeks();
        step = forecast.step();
        losesSales = terms.losesSales();
        holding = (item.holdingCost() + interestRate * item.unitCost()) / Demand.WEEKS_A_YEAR;
        shortageCost = losesSales
                ? terms.lostSaleCost()
                : (item.backlogCost() - interestRate * item.unitCost()) / Demand.WEEKS_A_YEAR;
        double[] booked = forecast.booked();
        bookedBy = new double[booked.length + 1];
        for (int week = 0; week < booked.length; week++) {
            bookedBy[week + 1] = bookedBy[week] + booked[week];
        }
        hasLateSupply = supply.arrivingAfter(lead) > 0;
    }

    /** p: for one lost sale, or for owing one unit a week less the interest that buying later saves. */
    double shortageCost() {
        return shortageCost;
    }

    /** Takes the shortage cost that the fill-rate target implies. */
    void implyShortageCost(double cost) {
        shortageCost = cost;
    }

    /** Sales that will be lost before today's order can arrive use up no stock. */
    void expectToLose(double units) {
        lostBeforeArrival = units;
    }

    double lostBeforeArrival() {
        return lostBeforeArrival;
    }

    boolean hasFillRate() {
        return terms.fillRate() > 0;
    }

    boolean countsUnmet() {
        return losesSales || hasFillRate();
    }

    /** Whether it can pay to buy for several of the group's cycles at once. */
    boolean buysInLots() {
        return item.hasLotTerms()
                || terms.lineCost() > 0
                || !terms.priceBreaks().isEmpty();
    }

    /** What a unit of cycle stock costs a week, allowing for the shortage that is worth accepting. */
    double carrying() {
        return losesSales || hasFillRate() ? holding : holding * shortageCost / (holding + shortageCost);
    }

    /** Customers' dated orders in the first weeks. */
    double booked(int weeks) {
        return bookedBy[Math.min(weeks, bookedBy.length - 1)];
    }

    /** An average week's demand, booked or not, over the weeks that an order in week {@code from} would cover. */
    double weeklyDemand(int from, int weeks) {
        int first = from + lead;
        return (forecast.mean(first, first + weeks) + booked(first + weeks) - booked(first)) / weeks;
    }

    /** The part of today's position that week k cannot draw on: booked by customers, or arriving too late. */
    double claimed(int week) {
        return booked(week + lead + 1) + (hasLateSupply ? supply.arrivingAfter(week + lead) : 0) - lostBeforeArrival;
    }

    /** The highest position that the shelf life allows an order to leave. */
    double mostPosition() {
        int weeks = lead + terms.shelfLifeWeeks();
        return terms.shelfLifeWeeks() == 0
                ? Double.POSITIVE_INFINITY
                : forecast.mean(0, weeks) + booked(weeks) + supply.arrivingAfter(weeks - 1) - lostBeforeArrival;
    }

    /** The cost of {@code week}, for the stock that an order in week {@code ordered} leaves. */
    WeekCost costOf(int ordered, int week) {
        int end = week + lead + 1;
        double late = lateness(week);
        return new WeekCost(this, total(ordered, end, late), countsUnmet() ? total(ordered, end - 1, late) : null);
    }

    /** As {@link #costOf}, given the cost of the week before. */
    WeekCost costAfter(WeekCost previous, int ordered, int week) {
        return new WeekCost(this, total(ordered, week + lead + 1, lateness(week)), previous.demand());
    }

    /** The variance that an uncertain lead time adds to the demand before a delivery: μ²·σ². */
    double lateness(int week) {
        return terms.leadTimeSpread() == 0 ? 0 : Math.pow(terms.leadTimeSpread() * weeklyDemand(week, 1), 2);
    }

    private TotalDemand total(int from, int to, double lateness) {
        return TotalDemand.of(forecast.mean(from, to), forecast.varianceOnceThere(from, to) + lateness, step);
    }
}
