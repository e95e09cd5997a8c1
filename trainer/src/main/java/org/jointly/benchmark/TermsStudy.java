package org.jointly.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jointly.benchmark.PlannerStudy.PlannedCost;
import org.jointly.planning.PlanningTerms;
import org.jointly.simulation.Streams;

/** Measures the {@code forecast} policy under lost sales and a supplier's further terms, with demand known. */
public final class TermsStudy {
    private static final int LOST_SALES_WEEKS = 1_000_000;
    private static final int PROBLEMS_OF_A_KIND = 8;
    private static final int SHOPS = 8;
    private static final int SHOP_ITEMS = 10;
    private static final int SHOP_WEEKS = 260;
    private static final int TIMED_ITEMS = 50;
    private static final int TIMED_ROUNDS = 200;

    private TermsStudy() {}

    /** The fill rate reached on generated groups, as their mean. */
    public record ReachedFillRate(double target, boolean lostSales, double reached, double stdError) {}

    /** The time of one decision for a group of 50 items, in milliseconds. */
    public record DecisionTimes(double plain, double everyTerm) {}

    public static BenchmarkReport run(long seed, ResultFolder folder) {
        return lostSales(seed, folder)
                .followedBy(twoItems(seed, folder))
                .followedBy(fillRates(seed, folder))
                .followedBy(speed(seed, folder));
    }

    private static BenchmarkReport lostSales(long seed, ResultFolder folder) {
        List<PlannedCost> results = Stream.concat(
                        LostSalesProblem.zipkins().stream(), Stream.of(LostSalesProblem.WITH_ORDER_COST))
                .parallel()
                .map(problem -> folder.measured(
                        problem.name() + ".seed" + seed,
                        PlannedCost.class,
                        () -> problem.planned(LOST_SALES_WEEKS, seed)))
                .toList();
        MarkdownTable table = new MarkdownTable("Problem", "Optimum", "`forecast`", "Gap");
        for (PlannedCost result : results) {
            table.row(
                    result.problem(),
                    MarkdownTable.number(result.best(), 2),
                    MarkdownTable.number(result.cost(), 3) + " ± " + MarkdownTable.number(result.stdError(), 3),
                    MarkdownTable.percent(result.gap(), 2));
        }
        double[] gaps = gaps(results.subList(0, results.size() - 1));
        table.row("Mean of Zipkin's 32", "", "", MarkdownTable.percent(StatUtils.mean(gaps), 2));
        table.row("Worst of them", "", "", MarkdownTable.percent(StatUtils.max(gaps), 2));
        return new BenchmarkReport(
                "Lost sales: the cost of a week for one item that sells 5 a week and costs 1 to hold. p is the cost of a"
                        + " lost sale, L the lead time and K the order cost. The optima are those of Zipkin (2008), given to"
                        + " two decimals, and for the last problem that of Bijvank, Bhulai and Huh (2015). ± is one standard"
                        + " error, from a million simulated weeks.\n\n" + table,
                results);
    }

    private static BenchmarkReport twoItems(long seed, ResultFolder folder) {
        List<PlannedCost> all = new ArrayList<>();
        MarkdownTable table = new MarkdownTable("Terms", "Problems", "Mean gap", "Worst gap");
        for (TwoItemTerms.Family family : TwoItemTerms.Family.values()) {
            List<PlannedCost> results = IntStream.rangeClosed(1, PROBLEMS_OF_A_KIND)
                    .parallel()
                    .mapToObj(number -> folder.measured(
                            "two-items-" + family + "-" + number + ".seed" + seed,
                            PlannedCost.class,
                            () -> twoItems(family, number, seed)))
                    .toList();
            all.addAll(results);
            table.row(
                    family.label,
                    Integer.toString(results.size()),
                    MarkdownTable.percent(StatUtils.mean(gaps(results)), 2),
                    MarkdownTable.percent(StatUtils.max(gaps(results)), 2));
        }
        return new BenchmarkReport(
                "`forecast` above the optimum on generated problems of two items, drawn from seed " + seed
                        + ". The optimum"
                        + " is found over every position and order. Both costs are exact, and leave out the goods' lowest"
                        + " price.\n\n" + table,
                all);
    }

    static PlannedCost twoItems(TwoItemTerms.Family family, int number, long seed) {
        SplittableRandom random = Streams.of(Streams.seed(seed, family.name().hashCode()), number);
        TwoItemCosts costs = new TwoItemCosts(TwoItemTerms.draw(family, random));
        return new PlannedCost(family.label + " " + number, costs.planned(), 0, costs.optimum());
    }

    private static BenchmarkReport fillRates(long seed, ResultFolder folder) {
        List<ReachedFillRate> results = new ArrayList<>();
        MarkdownTable table = new MarkdownTable("Unmet demand", "Target", "Reached");
        for (boolean lost : new boolean[] {false, true}) {
            for (int percent : new int[] {95, 98}) {
                ReachedFillRate result = folder.measured(
                        "fill-rate-" + percent + (lost ? "-lost" : "") + ".seed" + seed,
                        ReachedFillRate.class,
                        () -> fillRate(percent / 100.0, lost, SHOPS, seed));
                results.add(result);
                table.row(
                        lost ? "Is lost" : "Waits",
                        percent + "%",
                        MarkdownTable.number(100 * result.reached(), 2) + "% ± "
                                + MarkdownTable.number(100 * result.stdError(), 2));
            }
        }
        return new BenchmarkReport(
                "Fill rates on 8 generated groups of 10 items, over five years each. ± is one standard error.\n\n"
                        + table,
                results);
    }

    static ReachedFillRate fillRate(double target, boolean lost, int shops, long seed) {
        double[] reached = IntStream.range(0, shops)
                .parallel()
                .mapToDouble(number -> {
                    SplittableRandom random = Streams.of(seed, number);
                    GeneratedShop shop = new GeneratedShop(SHOP_ITEMS, random);
                    return shop.fillRate(shop.withFillRate(target, lost), SHOP_WEEKS, random);
                })
                .toArray();
        return new ReachedFillRate(
                target, lost, StatUtils.mean(reached), Math.sqrt(StatUtils.variance(reached) / shops));
    }

    private static BenchmarkReport speed(long seed, ResultFolder folder) {
        DecisionTimes times = folder.measured("terms-speed.seed" + seed, DecisionTimes.class, () -> {
            GeneratedShop shop = new GeneratedShop(TIMED_ITEMS, Streams.of(seed, 0));
            List<PlanningTerms> terms = List.of(shop.plain(), shop.withEveryTerm());
            double[] nanos = new double[2];
            // The first half warms up. The two take turns, on stock from empty to ample.
            for (int round = -TIMED_ROUNDS; round < TIMED_ROUNDS; round++) {
                for (int kind = 0; kind < 2; kind++) {
                    long start = System.nanoTime();
                    shop.order(terms.get(kind), Math.floorMod(round, 8));
                    nanos[kind] += round < 0 ? 0 : (double) (System.nanoTime() - start);
                }
            }
            return new DecisionTimes(nanos[0] / TIMED_ROUNDS / 1e6, nanos[1] / TIMED_ROUNDS / 1e6);
        });
        return new BenchmarkReport(
                "One decision for a group of 50 items took " + MarkdownTable.number(times.plain(), 1)
                        + " ms with no further terms, and " + MarkdownTable.number(times.everyTerm(), 1)
                        + " ms with every term on every item: "
                        + MarkdownTable.number(times.everyTerm() / times.plain(), 1)
                        + " times as long.\n",
                List.of(times));
    }

    private static double[] gaps(List<PlannedCost> results) {
        return results.stream().mapToDouble(PlannedCost::gap).toArray();
    }
}
