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

/** Plays a policy week by week from zero stock, with orders in transit, and adds up the costs that occur. */
public final class PlainSimulator {
    private static final int MOST_LANES = 64;

    private final Policy policy;
    private final int size;
    private final DemandSampler sampler;
    private final int[] leadTime;
    private final double[] unitCost;
    private final double[] holdingCost;
    private final double[] backlogCost;

    private PlainSimulator(Policy policy) {
        this.policy = policy;
        List<Item> items = policy.model().problem().items();
        size = items.size();
        sampler = DemandSampler.of(policy.model());
        leadTime = items.stream().mapToInt(item -> item.terms().leadTimeWeeks()).toArray();
        unitCost = items.stream().mapToDouble(Item::unitCost).toArray();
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
        List<Totals> totals = IntStream.range(0, (paths + lanes - 1) / lanes)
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

    private static double sum(List<Totals> totals, ToDoubleFunction<Totals> part) {
        return totals.stream().mapToDouble(part).sum();
    }

    private Totals[] play(int firstPath, int lanes, int weeks, long seed) {
        Batch batch = new Batch(size, lanes);
        int slots = Arrays.stream(leadTime).max().orElse(0) + 1;
        double[][] arriving = new double[slots][lanes * size];
        double[] net = new double[lanes * size];
        double[] demand = new double[size];
        Totals[] totals = new Totals[lanes];
        SplittableRandom[] random = new SplittableRandom[lanes];
        Arrays.setAll(totals, lane -> new Totals());
        Arrays.setAll(random, lane -> Streams.of(seed, (long) firstPath + lane));
        double worth = 1;
        for (int week = 0; week < weeks; week++) {
            policy.decide(batch);
            for (int lane = 0; lane < lanes; lane++) {
                if (batch.ordered()[lane]) {
                    place(batch, lane * size, arriving, week, worth, totals[lane]);
                }
                sampler.draw(random[lane], demand, 0);
                serve(batch.position(), net, arriving[week % slots], demand, lane * size, worth, totals[lane]);
                batch.tick(lane);
            }
            worth *= policy.model().discount();
        }
        return totals;
    }

    private void place(Batch batch, int offset, double[][] arriving, int week, double worth, Totals totals) {
        totals.orders++;
        totals.order += worth * policy.model().problem().orderCost();
        for (int i = 0; i < size; i++) {
            double quantity = batch.quantity()[offset + i];
            batch.position()[offset + i] += quantity;
            arriving[(week + leadTime[i]) % arriving.length][offset + i] += quantity;
            totals.purchase += worth * unitCost[i] * quantity;
        }
    }

    private void serve(
            double[] position,
            double[] net,
            double[] arriving,
            double[] demand,
            int offset,
            double worth,
            Totals totals) {
        double holding = 0;
        double backlog = 0;
        double unmet = 0;
        double demanded = 0;
        for (int i = 0; i < size; i++) {
            double opening = net[offset + i] + arriving[offset + i];
            double closing = opening - demand[i];
            arriving[offset + i] = 0;
            net[offset + i] = closing;
            position[offset + i] -= demand[i];
            double owed = (Math.abs(closing) - closing) / 2;
            holding += holdingCost[i] * (closing + owed);
            backlog += backlogCost[i] * owed;
            unmet += owed - (Math.abs(opening) - opening) / 2;
            demanded += demand[i];
        }
        totals.holding += worth * holding;
        totals.backlog += worth * backlog;
        totals.unmet += unmet;
        totals.demand += demanded;
    }

    /** One path's discounted costs, and its plain counts. */
    private static final class Totals {
        double order;
        double purchase;
        double holding;
        double backlog;
        double orders;
        double demand;
        double unmet;
    }
}
