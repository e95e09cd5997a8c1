package org.jointly.planning;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What ordering costs from each coming week on, if the order weeks are fixed beforehand: the backward pass of Wagner and
 * Whitin (1958), with each cycle's expected cost under uncertain demand.
 *
 * <p>With M(t) the cost from an order in week t, putting that order off by a week saves ρ(t) = M(t) − M(t + 1). Each
 * week's cost counts only above its unavoidable minimum. Real orders come early or late, so the pass takes a soft
 * minimum over the cycle's length: otherwise a peak months ahead would dictate the week of today's order.
 */
final class CycleSchedule {
    /** Cycles whose costs differ by this share of the order cost count as nearly equal. */
    private static final double SOFTNESS = Double.parseDouble(System.getProperty("soft", "0.05"));

    private static final double CYCLES_AHEAD = Double.parseDouble(System.getProperty("ahead", "3"));

    /** Long cycles of large groups are planned in blocks of several weeks, to keep within about this many sums. */
    private static final double WORK = 1.5e5;

    private final List<PlannedItem> items;
    private final double orderCost;
    private final int stride;
    private final int blocks;
    private final int longest;

    /** By block, the group's unavoidable cost of a week; NaN until it is needed. */
    private final double[] unavoidable;

    private final double[] rate;
    private final int[] cycle;
    private final double[][] levels;

    CycleSchedule(PlannedGroup group, double orderCost) {
        items = group.items;
        this.orderCost = orderCost;
        double usual = group.economicCycle(orderCost);
        double weeks = Math.min(PlannedGroup.LONGEST_CYCLE, CYCLES_AHEAD * usual + 4);
        stride = (int) Math.ceil(Math.cbrt(items.size() * weeks * usual * usual / WORK));
        blocks = (int) Math.ceil(weeks / stride);
        longest = (int) Math.ceil(Math.min(1.5 * PlannedGroup.LONGEST_CYCLE, 5 * usual + 8) / stride);
        unavoidable = new double[blocks + longest + 1];
        Arrays.fill(unavoidable, Double.NaN);
        rate = new double[blocks + 1];
        cycle = new int[blocks + 1];
        levels = new double[blocks + 1][];
        solve();
    }

    /** ρ(t), in money a week. */
    double rate(int week) {
        return rate[Math.min(blocks, week / stride)];
    }

    /** The best number of weeks for an order in this week to last. */
    int cycleWeeks(int week) {
        return stride * cycle[Math.min(blocks, week / stride)];
    }

    /** The item's best position after an order in this week, apart from what is {@linkplain PlannedItem#claimed claimed}. */
    double freeLevel(int item, int week) {
        int block = Math.min(blocks, week / stride);
        PlannedItem planned = items.get(item);
        int last = block * stride + cycleWeeks(week) - 1;
        double level = Math.max(0, levels[block][item] - planned.claimed(last));
        if (week / stride <= blocks) {
            return level;
        }
        int span = cycleWeeks(week) + planned.lead;
        double then = planned.forecast.mean(block * stride, block * stride + span);
        return then > 0 ? level * planned.forecast.mean(week, week + span) / then : level;
    }

    double[] levelsToday() {
        return levels[0].clone();
    }

    private void solve() {
        double[] toGo = new double[blocks + longest + 1];
        double[] costs = cycleCosts(blocks, null);
        double lasting = lastingRate(costs);
        for (int block = blocks; block < toGo.length; block++) {
            toGo[block] = -lasting * (block - blocks);
        }
        rate[blocks] = lasting / stride;
        for (int block = blocks - 1; block >= 0; block--) {
            toGo[block] = softMinimum(cycleCosts(block, toGo));
            rate[block] = Math.max(0, toGo[block] - toGo[block + 1]) / stride;
        }
    }

    /**
     * For each length from one block up, the cost of an order in this block and of all that follows it. Keeps the best
     * length and its levels. With nothing known of what follows, the best is the cheapest by the week.
     */
    private double[] cycleCosts(int block, double @Nullable [] toGo) {
        FixedCycle[] orders = new FixedCycle[items.size()];
        Arrays.setAll(orders, i -> new FixedCycle(items.get(i), block * stride));
        double[] costs = new double[longest];
        double floor = 0;
        double best = Double.POSITIVE_INFINITY;
        double bestTotal = 0;
        for (int length = 1; length <= longest; length++) {
            double cost = 0;
            for (FixedCycle order : orders) {
                order.add(middleOf(block + length - 1));
                cost += order.cost(order.level());
            }
            floor += unavoidable(block + length - 1);
            costs[length - 1] = orderCost + stride * (cost - floor) + (toGo == null ? 0 : toGo[block + length]);
            double score = toGo == null ? costs[length - 1] / length : costs[length - 1];
            if (score < best) {
                best = score;
                bestTotal = score;
                cycle[block] = length;
                levels[block] =
                        Arrays.stream(orders).mapToDouble(FixedCycle::level).toArray();
            } else if ((score - bestTotal) * (toGo == null ? length : 1) > orderCost * (toGo == null ? 0.4 : 0.7)) {
                return Arrays.copyOf(costs, length);
            }
        }
        return costs;
    }

    /** The cost a block at which the cycle, repeated for ever, breaks even under the soft minimum. */
    private double lastingRate(double[] costs) {
        double low = 0;
        double high = Math.max(costs[0], 0);
        double[] net = new double[costs.length];
        for (int halving = 0; halving < 30; halving++) {
            double middle = (low + high) / 2;
            Arrays.setAll(net, k -> costs[k] - middle * (k + 1));
            if (softMinimum(net) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** The mean of the costs, with each weighted by e^(−its excess over the least / the softness). */
    private double softMinimum(double[] costs) {
        double least = Arrays.stream(costs).min().orElseThrow();
        double weights = 0;
        double excess = 0;
        for (double cost : costs) {
            double weight = Math.exp((least - cost) / (SOFTNESS * orderCost));
            weights += weight;
            excess += weight * (cost - least);
        }
        return Boolean.getBoolean("lse") ? least - SOFTNESS * orderCost * Math.log(weights) : least + excess / weights;
    }

    private int middleOf(int block) {
        return block * stride + stride / 2;
    }

    private double unavoidable(int block) {
        if (Double.isNaN(unavoidable[block])) {
            unavoidable[block] = 0;
            for (PlannedItem item : items) {
                TotalDemand demand = item.demandOn(middleOf(block), middleOf(block));
                unavoidable[block] += item.cost(demand, item.bestStock(demand));
            }
        }
        return unavoidable[block];
    }
}
