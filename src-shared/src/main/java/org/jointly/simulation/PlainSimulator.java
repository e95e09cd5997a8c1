package org.jointly.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jointly.policy.Batch;
import org.jointly.policy.Policy;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.simulation.internal.OrderPrice;
import org.jointly.simulation.internal.Shelves;

/** Plays a policy week by week from zero stock, with orders in transit, and adds up the costs that occur. */
public final class PlainSimulator {
    private static final int MOST_LANES = 64;

    private final Policy policy;
    private final int size;
    private final DemandSampler sampler;
    private final OrderPrice price;
    private final double[] holdingCost;
    private final double[] backlogCost;

    private PlainSimulator(Policy policy) {
        this.policy = policy;
        List<Item> items = policy.model().problem().items();
        size = items.size();
        sampler = DemandSampler.of(policy.model());
        price = new OrderPrice(policy.model().problem().orderCost(), items);
        holdingCost = items.stream()
                .mapToDouble(item -> item.holdingCost() / Demand.WEEKS_A_YEAR)
                .toArray();
        backlogCost = items.stream()
                .mapToDouble(item -> item.backlogCost() / Demand.WEEKS_A_YEAR)
                .toArray();
    }

    public static Score run(Policy policy, int paths, int weeks, long seed) {
        return estimate(policy, paths, weeks, seed).score();
    }

    /** Plays paths of {@code weeks} weeks. {@link WeeklyModel#horizon} leaves out nothing that matters. */
    public static Estimate estimate(Policy policy, int paths, int weeks, long seed) {
        if (paths < 2 || weeks < 1) {
            throw new IllegalArgumentException(
                    "A standard error needs at least 2 paths of 1 week, not " + paths + " of " + weeks);
        }
        PlainSimulator simulator = new PlainSimulator(policy);
        int lanes = Math.min(MOST_LANES, (paths + 1) / 2);
        List<PathTotals> totals = IntStream.range(0, (paths + lanes - 1) / lanes)
                .parallel()
                .mapToObj(task -> simulator.play(task * lanes, Math.min(lanes, paths - task * lanes), weeks, seed))
                .toList()
                .stream()
                .flatMap(Arrays::stream)
                .toList();
        double demand = sum(totals, path -> path.demand);
        return new Estimate(
                policy,
                totals.stream()
                        .mapToDouble(path -> path.order + path.purchase + path.holding + path.backlog)
                        .toArray(),
                new CostSplit(
                        sum(totals, path -> path.order),
                        sum(totals, path -> path.purchase),
                        sum(totals, path -> path.holding),
                        sum(totals, path -> path.backlog)),
                demand > 0 ? 1 - sum(totals, path -> path.unmet) / demand : 1,
                sum(totals, path -> path.orders) / paths / weeks * Demand.WEEKS_A_YEAR,
                "plain");
    }

    private static double sum(List<PathTotals> totals, ToDoubleFunction<PathTotals> part) {
        return totals.stream().mapToDouble(part).sum();
    }

    private PathTotals[] play(int firstPath, int lanes, int weeks, long seed) {
        Batch batch = new Batch(size, lanes);
        double[] demand = new double[size];
        Shelves[] shelves = new Shelves[lanes];
        PathTotals[] totals = new PathTotals[lanes];
        SplittableRandom[] random = new SplittableRandom[lanes];
        Arrays.setAll(shelves, lane -> Shelves.empty(policy.model().problem().items()));
        Arrays.setAll(totals, lane -> new PathTotals());
        Arrays.setAll(random, lane -> Streams.of(seed, (long) firstPath + lane));
        double worth = 1;
        for (int week = 0; week < weeks; week++) {
            policy.decide(batch);
            for (int lane = 0; lane < lanes; lane++) {
                if (batch.ordered()[lane]) {
                    shelves[lane].order(batch.quantity(), lane * size);
                    chargeOrder(batch.quantity(), lane * size, worth, totals[lane]);
                }
                sampler.draw(random[lane], demand, 0);
                shelves[lane].passWeek(demand);
                chargeStock(shelves[lane], demand, worth, totals[lane]);
                shelves[lane].copyPositions(batch.position(), lane * size);
                batch.tick(lane);
            }
            worth *= policy.model().discount();
        }
        return totals;
    }

    private void chargeOrder(double[] quantity, int offset, double worth, PathTotals totals) {
        totals.orders++;
        totals.order += worth * price.placing();
        for (int i = 0; i < size; i++) {
            totals.purchase += price.goods(i, quantity[offset + i], worth);
        }
    }

    private void chargeStock(Shelves shelves, double[] demand, double worth, PathTotals totals) {
        double holding = 0;
        double backlog = 0;
        double unmet = 0;
        double demanded = 0;
        for (int i = 0; i < size; i++) {
            holding += holdingCost[i] * shelves.held(i);
            backlog += backlogCost[i] * shelves.owed(i);
            unmet += shelves.unmet(i);
            demanded += demand[i];
        }
        totals.holding += worth * holding;
        totals.backlog += worth * backlog;
        totals.unmet += unmet;
        totals.demand += demanded;
    }

    /** One path's discounted costs, and its plain counts. */
    private static final class PathTotals {
        double order;
        double purchase;
        double holding;
        double backlog;
        double orders;
        double demand;
        double unmet;
    }
}
