package org.jointly.benchmark;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.jointly.forecast.ItemForecast;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.planning.ItemSupply;
import org.jointly.planning.Planner;
import org.jointly.planning.PlanningTerms;
import org.jointly.policy.Stock;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.terms.BuyingTerms;
import org.jointly.terms.Freight;
import org.jointly.terms.ItemBuyingTerms;
import org.jointly.terms.PriceBreak;
import org.jointly.terms.SupplierCalendar;

/** A generated group of slow and fast items with known demand, a lead time of two weeks and a cycle of about four. */
final class GeneratedShop {
    private static final int LEAD_TIME = 2;
    private static final double CYCLE = 4;
    private static final LocalDate TODAY = LocalDate.of(2024, 1, 1);

    private final List<CatalogueItem> items = new ArrayList<>();
    private final List<ItemForecast> forecasts = new ArrayList<>();
    private double orderCost;
    private double weeklyValue;

    GeneratedShop(int size, SplittableRandom random) {
        for (int i = 0; i < size; i++) {
            double price = random.nextDouble(2, 30);
            double mean = Math.exp(random.nextDouble(0, Math.log(40)));
            items.add(CatalogueItem.of("item-" + i, price, price / 4, 19 * price / 4)
                    .withTerms(new ItemTerms(LEAD_TIME, 0, 0, 0, 0)));
            forecasts.add(new ItemForecast(new double[] {mean}, new double[0], random.nextDouble(1, 5), 0, 0, 1));
            weeklyValue += price * mean;
            orderCost += 0.3 * price / 52 * mean * CYCLE * CYCLE / 2;
        }
    }

    PlanningTerms plain() {
        return new PlanningTerms(new Catalogue(items), orderCost, 0.05, OrderTerms.NONE);
    }

    PlanningTerms withFillRate(double target, boolean lost) {
        return with(
                BuyingTerms.NONE,
                (item, mean) -> ItemBuyingTerms.NONE.withFillRate(target).withLostSaleCost(lost ? item.unitCost() : 0));
    }

    /** Every item has every term, and the supplier has free freight and a closure. */
    PlanningTerms withEveryTerm() {
        SupplierCalendar calendar = new SupplierCalendar(
                1, TODAY, List.of(new SupplierCalendar.Closure(TODAY.plusWeeks(5), TODAY.plusWeeks(7))));
        BuyingTerms group = new BuyingTerms(Map.of(), new Freight(orderCost / 2, 1.5 * CYCLE * weeklyValue), calendar);
        return with(
                group,
                (item, mean) -> new ItemBuyingTerms(
                        item.unitCost(),
                        0.97,
                        orderCost / items.size(),
                        List.of(new PriceBreak(Math.ceil(2 * CYCLE * mean), 0.98 * item.unitCost())),
                        0.5,
                        26));
    }

    /** The quantities ordered when every item has this many weeks of its demand in stock. */
    double[] order(PlanningTerms terms, double weeksInStock) {
        List<ItemSupply> supplies = forecasts.stream()
                .map(forecast -> ItemSupply.of(Math.rint(weeksInStock * forecast.mean(0, 1))))
                .toList();
        return Planner.quantities(Planner.FORECAST, terms, forecasts, supplies, Stock.NO_ORDER_YET);
    }

    /** The share of units met from stock over these weeks of generated demand, after the first order has arrived. */
    double fillRate(PlanningTerms terms, int weeks, SplittableRandom random) {
        double[][] chances = forecasts.stream()
                .map(forecast -> WeeklyChances.of(forecast.mean(0, 1), forecast.dispersion(), 200))
                .toArray(double[][]::new);
        double[][] stock = new double[items.size()][LEAD_TIME + 1];
        double met = 0;
        double demanded = 0;
        for (int week = -2 * LEAD_TIME; week < weeks; week++) {
            List<ItemSupply> supplies = Arrays.stream(stock)
                    .map(own -> new ItemSupply(own[0], List.of(new ItemSupply.Arrival(1, own[1]))))
                    .toList();
            double[] order = Planner.quantities(Planner.FORECAST, terms, forecasts, supplies, Stock.NO_ORDER_YET);
            for (int i = 0; i < stock.length; i++) {
                int demand = WeeklyChances.draw(chances[i], random);
                double sold = Math.max(0, Math.min(demand, stock[i][0]));
                met += week < 0 ? 0 : sold;
                demanded += week < 0 ? 0 : demand;
                stock[i][0] +=
                        stock[i][1] - (terms.buying().of(items.get(i).sku()).losesSales() ? sold : demand);
                stock[i][1] = order[i];
            }
        }
        return met / demanded;
    }

    private PlanningTerms with(BuyingTerms group, BiFunction<CatalogueItem, Double, ItemBuyingTerms> terms) {
        Map<String, ItemBuyingTerms> own = new HashMap<>();
        for (int i = 0; i < items.size(); i++) {
            own.put(
                    items.get(i).sku(),
                    terms.apply(items.get(i), forecasts.get(i).mean(0, 1)));
        }
        return plain().withBuying(group.withItems(own), TODAY);
    }
}
