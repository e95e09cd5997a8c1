package org.jointly.planning;

import java.util.Arrays;
import java.util.List;
import org.jointly.forecast.ItemForecast;
import org.jointly.problem.ItemTerms;

/**
 * What a group's forecast implies for its stock and spending. These are quick estimates for people to read, on the
 * group's usual cycle of orders. No decision uses them. For one thread.
 */
public final class StockProjection {
    /** The points of {@link #stockValueByFillRate}. */
    public static final List<Double> FILL_RATES = List.of(0.85, 0.9, 0.93, 0.95, 0.97, 0.98, 0.99, 0.995);

    private static final int LONGEST_CYCLE = 52;

    private final PlannedGroup group;
    private final int cycle;
    private final List<RegularCycle> items;

    /** The arguments are those of {@link Planner#decide}, with this week's order among the supplies. */
    public StockProjection(PlanningTerms terms, List<ItemForecast> forecasts, List<ItemSupply> supplies) {
        group = new PlannedGroup(terms, forecasts, supplies);
        double economic = Math.rint(group.economicCycle(new OrderPace(group, false).pacedCost));
        cycle = (int) Math.max(terms.buying().calendar().everyWeeks(), Math.min(LONGEST_CYCLE, economic));
        items = group.items.stream().map(item -> new RegularCycle(item, cycle)).toList();
    }

    /** As {@link Planner#projectedStock}. Where customers do not wait, demand that finds no stock is not carried on. */
    public static double[] closingStock(ItemForecast forecast, ItemSupply supply, boolean losesSales, int weeks) {
        double[] stock = Planner.projectedStock(forecast, supply, weeks);
        double lost = 0;
        for (int week = 0; losesSales && week < weeks; week++) {
            lost = Math.max(lost, -stock[week]);
            stock[week] += lost;
        }
        return stock;
    }

    /** The units of this week's demand that the stock, with what is due this week, is expected to meet. */
    public double metThisWeek(int index) {
        PlannedItem item = group.items.get(index);
        double stock = Math.max(0, item.supply.position() - item.supply.arrivingAfter(0));
        double booked = Math.min(stock, item.booked(1));
        TotalDemand demand = TotalDemand.of(item.forecast.mean(0, 1), item.forecast.variance(0, 1), item.step);
        return booked + Math.max(0, demand.mean() - demand.shortage(stock - booked));
    }

    /** The first week after this one in which the supplier takes an order. */
    public int nextOrderWeek() {
        return group.orderWeeks.from(1);
    }

    /** The position that an order brings the item to, under its present costs or target. */
    public double usualLevel(int index) {
        return items.get(index).usualLevel;
    }

    /** The average value on hand if every item had each of {@link #FILL_RATES} as its target. */
    public List<Double> stockValueByFillRate() {
        return FILL_RATES.stream()
                .map(rate -> items.stream()
                        .mapToDouble(item -> item.stockValue(item.levelFor(rate)))
                        .sum())
                .toList();
    }

    /** The average value on hand under the present costs and targets. */
    public double usualStockValue() {
        return items.stream()
                .mapToDouble(item -> item.stockValue(item.usualLevel))
                .sum();
    }

    /** The value of the orders of the coming weeks, if demand is as forecast. That of this week is 0, being supplied. */
    public double[] spend(int weeks) {
        double[] spend = new double[weeks];
        double[] bought = new double[group.size()];
        double[][] closing =
                group.items.stream().map(item -> closingWithLosses(item, weeks)).toArray(double[][]::new);
        for (int week = group.orderWeeks.from(1); week < weeks; week = group.orderWeeks.from(week + 1)) {
            int covered = group.orderWeeks.from(week + cycle) - week;
            double[] needs = new double[group.size()];
            double needed = 0;
            double usual = 0;
            double usualOfAll = 0;
            for (int i = 0; i < needs.length; i++) {
                PlannedItem item = group.items.get(i);
                double demand = covered * item.weeklyDemand(week, covered);
                double stock = closing[i][week + item.lead] + item.weeklyDemand(week, 1) + bought[i];
                double reserve = Math.min(items.get(i).reserve(), LONGEST_CYCLE * item.weeklyDemand(week + covered, 4));
                needs[i] = Math.max(0, demand + reserve - stock);
                needed += needs[i] * item.item.unitCost();
                usual += needs[i] > 0 ? demand * item.item.unitCost() : 0;
                usualOfAll += demand * item.item.unitCost();
            }
            // An order is due once a whole cycle's goods are needed, give or take half a week, or before a closure.
            boolean lastChance = group.orderWeeks.from(week + 1) > week + cycle;
            if (lastChance || needed >= Math.max(usual, usualOfAll / 2) * (cycle - 0.5) / covered) {
                for (int i = 0; i < needs.length; i++) {
                    needs[i] = inLots(group.items.get(i), needs[i]);
                    bought[i] += needs[i];
                }
                spend[week] = group.valueOf(needs);
            }
        }
        return spend;
    }

    /** Sales are lost only until later orders can arrive. From then on, a negative figure is what those must bring. */
    private static double[] closingWithLosses(PlannedItem item, int weeks) {
        double[] stock = Planner.projectedStock(item.forecast, item.supply, weeks + item.lead);
        double lost = item.losesSales
                ? Math.max(0, -Arrays.stream(stock, 0, item.lead + 1).min().orElse(0))
                : 0;
        return Arrays.stream(stock).map(units -> units + lost).toArray();
    }

    private static double inLots(PlannedItem item, double need) {
        ItemTerms terms = item.item.terms();
        double pack = Math.max(item.step, terms.packSize());
        return need < Math.max(pack, terms.minOrder()) / 2
                ? 0
                : Math.max(terms.minOrder(), Math.rint(need / pack) * pack);
    }
}
