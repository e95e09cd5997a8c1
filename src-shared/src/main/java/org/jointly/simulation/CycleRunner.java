package org.jointly.simulation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointly.policy.Batch;
import org.jointly.policy.ItemCost;
import org.jointly.policy.Policy;
import org.jointly.policy.Stock;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Item;

/** Plays a range of cycles side by side, each on its own stream, until the policy is next due. */
final class CycleRunner {
    private static final int LANES = 256;

    /** This many cycles of a block, and then one in eight, also give the cost split and the fill rate. */
    private static final int DETAILED = 64;

    private final Policy policy;
    private final WeeklyModel model;
    private final DemandSampler sampler;
    private final int size;
    private final boolean opening;
    private final double[] start;
    private final double startCost;
    private final double[] holdingCost;
    private final double usualOutflow;
    private final double[] demand;
    private final Batch batch;
    private final RunningCycle[] lanes = new RunningCycle[LANES];

    /** @param opening whether to play from zero stock to the first order, in place of from one order to the next */
    CycleRunner(Policy policy, DemandSampler sampler, boolean opening) {
        this.policy = policy;
        this.model = policy.model();
        this.sampler = sampler;
        this.opening = opening;
        size = model.size();
        start = opening ? new double[size] : policy.parameters().levels();
        startCost = model.g(start);
        holdingCost =
                model.problem().items().stream().mapToDouble(Item::holdingCost).toArray();
        usualOutflow = IntStream.range(0, size)
                .mapToDouble(i -> holdingCost[i] * model.item(i).weeklyMean())
                .sum();
        demand = new double[size];
        batch = new Batch(size, LANES);
    }

    List<CycleTotals> play(int firstBlock, int blocks, int cyclesPerBlock, long seed) {
        List<CycleTotals> totals =
                Stream.generate(CycleTotals::new).limit(blocks).toList();
        int cycles = blocks * cyclesPerBlock;
        int started = 0;
        int rows = 0;
        while (started < cycles || rows > 0) {
            for (; rows < LANES && started < cycles; rows++, started++) {
                int inBlock = started % cyclesPerBlock;
                lanes[rows] = new RunningCycle(
                        Streams.of(seed, (long) firstBlock * cyclesPerBlock + started),
                        totals.get(started / cyclesPerBlock),
                        inBlock < DETAILED || inBlock % 8 == 0);
                System.arraycopy(start, 0, batch.position(), rows * size, size);
                batch.weeksSinceOrder()[rows] = opening ? Stock.NO_ORDER_YET : 0;
                if (!opening) {
                    passWeek(rows, startCost);
                }
            }
            batch.setRows(rows);
            policy.decide(batch);
            for (int row = rows - 1; row >= 0; row--) {
                if (batch.due()[row] || lanes[row].weeks >= model.horizon()) {
                    finish(row, --rows);
                } else {
                    passWeek(row, weeklyCost(row));
                }
            }
        }
        return totals;
    }

    private double weeklyCost(int row) {
        double[] position = batch.position();
        double cost = 0;
        for (int i = 0; i < size; i++) {
            cost += model.item(i).g(position[row * size + i]);
        }
        return cost;
    }

    private void passWeek(int row, double cost) {
        RunningCycle lane = lanes[row];
        CycleTotals totals = lane.totals;
        double[] position = batch.position();
        int offset = row * size;
        totals.cost += lane.worth * cost;
        if (lane.detailed) {
            totals.detailedWeeks++;
            for (int i = 0; i < size; i++) {
                ItemCost item = model.item(i);
                totals.holding += lane.worth * item.holding(position[offset + i]);
                totals.backlog += lane.worth * item.backlog(position[offset + i]);
                totals.purchase += lane.worth * item.purchase(position[offset + i]);
                totals.unmet += item.unmet(position[offset + i]);
            }
        }
        sampler.draw(lane.random, demand, 0);
        double outflow = 0;
        for (int i = 0; i < size; i++) {
            position[offset + i] -= demand[i];
            outflow += holdingCost[i] * demand[i];
        }
        // Weights that are known before the week's demand keep each sum's mean at 0.
        double surprise = lane.worth * (outflow - usualOutflow);
        totals.surprise[0] += surprise;
        totals.surprise[1] += surprise * lane.outflow;
        totals.surprise[2] += surprise * (cost - startCost);
        lane.outflow += outflow;
        lane.worth *= model.discount();
        lane.weeks++;
        batch.weeksSinceOrder()[row] = Math.min(Stock.NO_ORDER_YET, batch.weeksSinceOrder()[row] + 1);
    }

    /** Closes a row's cycle, and moves the last row into its place. */
    private void finish(int row, int last) {
        RunningCycle lane = lanes[row];
        CycleTotals totals = lane.totals;
        totals.cycles++;
        totals.weeks += lane.weeks;
        totals.endWorth += lane.worth;
        if (batch.ordered()[row]) {
            double cost = lane.worth * model.problem().orderCost();
            totals.orders++;
            totals.cost += cost;
            totals.orderCost += cost;
        }
        lanes[row] = lanes[last];
        batch.weeksSinceOrder()[row] = batch.weeksSinceOrder()[last];
        System.arraycopy(batch.position(), last * size, batch.position(), row * size, size);
    }

    private static final class RunningCycle {
        final SplittableRandom random;
        final CycleTotals totals;
        final boolean detailed;
        double worth = 1;
        double outflow;
        int weeks;

        RunningCycle(SplittableRandom random, CycleTotals totals, boolean detailed) {
            this.random = random;
            this.totals = totals;
            this.detailed = detailed;
        }
    }
}
