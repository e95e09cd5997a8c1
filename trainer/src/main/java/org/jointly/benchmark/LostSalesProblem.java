package org.jointly.benchmark;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;
import org.jointly.benchmark.PlannerStudy.PlannedCost;
import org.jointly.forecast.ItemForecast;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.planning.ItemSupply;
import org.jointly.planning.Planner;
import org.jointly.planning.PlanningTerms;
import org.jointly.policy.Stock;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.simulation.Streams;
import org.jointly.terms.BuyingTerms;
import org.jointly.terms.ItemBuyingTerms;

/**
 * One item that sells 5 a week and costs 1 a week to hold, whose unmet demand is lost.
 *
 * @param geometric whether demand is geometric on 0, 1, 2 and so on, and not Poisson
 * @param optimum the lowest possible cost of an average week, as published
 */
record LostSalesProblem(boolean geometric, int lostSaleCost, int leadTime, double orderCost, double optimum) {
    /** From Bijvank, Bhulai and Huh (2015). */
    static final LostSalesProblem WITH_ORDER_COST = new LostSalesProblem(false, 14, 2, 5, 11.4631);

    private static final double MEAN = 5;
    private static final int MOST_DEMAND = 120;
    private static final int BATCHES = 50;
    private static final String SKU = "item";

    /** The 32 problems of Zipkin (2008), which have no order cost. */
    static List<LostSalesProblem> zipkins() {
        return PaperProblem.resource("lost-sales.csv")
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> new LostSalesProblem(
                        cells[0].equals("geometric"),
                        Integer.parseInt(cells[1]),
                        Integer.parseInt(cells[2]),
                        0,
                        Double.parseDouble(cells[3])))
                .toList();
    }

    String name() {
        return (geometric ? "geometric" : "poisson") + "-p" + lostSaleCost + "-L" + leadTime
                + (orderCost > 0 ? "-K" + (int) orderCost : "");
    }

    /** Simulates {@code forecast}. A week is charged its expected cost, given the stock that it opens with. */
    PlannedCost planned(int weeks, long seed) {
        double[] chance = WeeklyChances.of(MEAN, dispersion(), MOST_DEMAND);
        double[] weekly = new double[4 * MOST_DEMAND];
        for (int stock = 0; stock < weekly.length; stock++) {
            for (int demand = 0; demand < MOST_DEMAND; demand++) {
                weekly[stock] += chance[demand] * Math.max(stock - demand, lostSaleCost * (demand - stock));
            }
        }
        SplittableRandom random = Streams.of(seed, name().hashCode());
        Map<Long, Integer> orders = new HashMap<>();
        // What is on the shelf, and then what arrives in each later week.
        int[] stock = new int[leadTime + 1];
        double[] batches = new double[BATCHES];
        int perBatch = weeks / BATCHES;
        for (int week = -100; week < perBatch * BATCHES; week++) {
            long state = 0;
            for (int k = 0; k < leadTime; k++) {
                state = state * weekly.length + stock[k];
            }
            stock[leadTime] = orders.computeIfAbsent(state, unused -> order(stock));
            if (week >= 0) {
                batches[week / perBatch] += (weekly[stock[0]] + (stock[leadTime] > 0 ? orderCost : 0)) / perBatch;
            }
            int left = Math.max(0, stock[0] - WeeklyChances.draw(chance, random));
            System.arraycopy(stock, 1, stock, 0, leadTime);
            stock[0] += left;
        }
        return new PlannedCost(
                name(), StatUtils.mean(batches), Math.sqrt(StatUtils.variance(batches) / BATCHES), optimum);
    }

    private int order(int[] stock) {
        CatalogueItem item = CatalogueItem.of(SKU, 0, 52, 52).withTerms(new ItemTerms(leadTime, 0, 0, 0, 0));
        PlanningTerms terms = new PlanningTerms(new Catalogue(List.of(item)), orderCost, 0.05, OrderTerms.NONE)
                .withBuying(
                        BuyingTerms.NONE.withItems(Map.of(SKU, ItemBuyingTerms.NONE.withLostSaleCost(lostSaleCost))),
                        LocalDate.EPOCH);
        List<ItemSupply.Arrival> arrivals = new ArrayList<>();
        for (int week = 1; week < leadTime; week++) {
            arrivals.add(new ItemSupply.Arrival(week, stock[week]));
        }
        ItemForecast demand = new ItemForecast(new double[] {MEAN}, new double[0], dispersion(), 0, 0, 1);
        List<ItemSupply> supply = List.of(new ItemSupply(stock[0], arrivals));
        return (int) Planner.quantities(Planner.FORECAST, terms, List.of(demand), supply, Stock.NO_ORDER_YET)[0];
    }

    private double dispersion() {
        return geometric ? 1 + MEAN : 1;
    }
}
