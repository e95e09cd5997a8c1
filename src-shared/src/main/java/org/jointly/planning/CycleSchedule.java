package org.jointly.planning;

import java.util.ArrayList;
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
    /** Cycles whose costs differ by this share of an order's cost count as nearly equal. */
    private static final double SOFTNESS = 0.05;

    private static final double CYCLES_AHEAD = 3;

    /** Long cycles of large groups are planned in blocks of several weeks, to keep within about this many sums. */
    private static final double WORK = 1.5e5;

    /** A cycle that costs this share of an order's cost more than the best so far is not made any longer. */
    private static final double HOPELESS = 0.6;

    private final PlannedGroup group;
    private final double orderCost;

    /** What an order costs with its lines, by which differences between cycles are judged. */
    private final double scale;

    private final int stride;

    /** The first week of each block, which is always an order week. */
    private final List<Integer> starts = new ArrayList<>(List.of(0));

    /** The last block in which an order is planned. Its cycle is taken to repeat for ever. */
    private final int last;

    private final int[] blockOfWeek;
    private final int longest;
    private final double[] usualPrice;
    private final List<Double> unavoidable = new ArrayList<>();
    private final double[] rate;
    private final int[] cycle;
    private final double[][] levels;

    /** @param usual about how many weeks lie between orders */
    CycleSchedule(PlannedGroup group, double orderCost, double usual) {
        this.group = group;
        this.orderCost = orderCost;
        scale = Math.max(
                orderCost,
                group.items.stream()
                        .filter(PlannedItem::buysInLots)
                        .mapToDouble(item -> item.carrying() * item.weeklyDemand(0, 13) * usual * usual / 4)
                        .sum());
        usualPrice = group.items.stream()
                .mapToDouble(item -> item.buysInLots()
                        ? OwnLot.of(item, item.weeklyDemand(0, 26), usual).price()
                        : 0)
                .toArray();
        double weeks = Math.min(PlannedGroup.LONGEST_CYCLE, CYCLES_AHEAD * usual + 4);
        // A lost sale's cost takes several times the sums of a waiting customer's.
        int load =
                group.items.stream().mapToInt(item -> item.losesSales ? 3 : 1).sum();
        stride = (int) Math.ceil(Math.cbrt(load * weeks * usual * usual / WORK));
        int blocks = 1;
        // The repeating cycle must not start in an unusually long block, as before a closure.
        while (start(blocks) < weeks || (length(blocks) > length(blocks + 1) && start(blocks) < 2 * weeks)) {
            blocks++;
        }
        last = blocks;
        blockOfWeek = new int[start(last)];
        for (int block = 0; block < last; block++) {
            Arrays.fill(blockOfWeek, start(block), start(block + 1), block);
        }
        longest = (int) Math.ceil(Math.min(1.5 * PlannedGroup.LONGEST_CYCLE, 5 * usual + 8) / stride);
        rate = new double[last + 1];
        cycle = new int[last + 1];
        levels = new double[last + 1][];
        solve();
    }

    /** What putting an order off from one week to another saves: ρ summed over the weeks between. */
    double saving(int from, int to) {
        double saving = 0;
        for (int week = from; week < to; week++) {
            saving += rate[blockOf(week)];
        }
        return saving;
    }

    /** The best number of weeks for an order in this week to last. */
    int cycleWeeks(int week) {
        return cycle[blockOf(week)];
    }

    /** The price that the item is usually bought at. Prices count only by how far they lie from it. */
    double usualPrice(int item) {
        return usualPrice[item];
    }

    /** The item's best position after an order in this week, apart from what is {@linkplain PlannedItem#claimed claimed}. */
    double freeLevel(int item, int week) {
        int block = blockOf(week);
        PlannedItem planned = group.items.get(item);
        int first = start(block);
        double level = Math.max(0, levels[block][item] - planned.claimed(first + cycle[block] - 1));
        if (week < start(last + 1)) {
            return level;
        }
        int span = cycle[block] + planned.lead;
        double then = planned.forecast.mean(first, first + span);
        return then > 0 ? level * planned.forecast.mean(week, week + span) / then : level;
    }

    double[] levelsToday() {
        return levels[0].clone();
    }

    private void solve() {
        double[] toGo = new double[last + longest + 1];
        double lasting = lastingRate(cycleCosts(last, null));
        for (int block = last; block < toGo.length; block++) {
            toGo[block] = -lasting * (start(block) - start(last));
        }
        rate[last] = lasting;
        for (int block = last - 1; block >= 0; block--) {
            toGo[block] = softMinimum(cycleCosts(block, toGo));
            rate[block] = Math.max(0, toGo[block] - toGo[block + 1]) / length(block);
        }
    }

    /**
     * For each length from one block up, the cost of an order in this block and of all that follows it. Keeps the best
     * length and its levels. With nothing known of what follows, the best is the cheapest by the week.
     */
    private double[] cycleCosts(int block, double @Nullable [] toGo) {
        int first = start(block);
        FixedCycle[] orders = new FixedCycle[group.size()];
        Arrays.setAll(orders, i -> new FixedCycle(group.items.get(i), first));
        double[] ahead = group.items.stream()
                .mapToDouble(item -> item.buysInLots() ? item.weeklyDemand(first, 13) : 0)
                .toArray();
        double[] costs = new double[longest];
        double floor = 0;
        int samples = 0;
        double best = Double.POSITIVE_INFINITY;
        for (int length = 1; length <= longest; length++) {
            int end = start(block + length);
            for (int week = start(block + length - 1) + stride / 2; week < end; week += stride) {
                for (FixedCycle order : orders) {
                    order.add(week);
                }
                floor += unavoidable(week);
                samples++;
            }
            int weeks = end - first;
            double stock = -floor;
            double lots = 0;
            for (int i = 0; i < orders.length; i++) {
                stock += orders[i].cost(orders[i].level());
                lots += ahead[i] > 0 ? lotCost(i, ahead[i], weeks) : 0;
            }
            costs[length - 1] = orderCost + stock * weeks / samples + lots + (toGo == null ? 0 : toGo[block + length]);
            double score = toGo == null ? costs[length - 1] / weeks : costs[length - 1];
            if (score < best) {
                best = score;
                cycle[block] = weeks;
                levels[block] =
                        Arrays.stream(orders).mapToDouble(FixedCycle::level).toArray();
            } else if ((score - best) * (toGo == null ? weeks : 1) > HOPELESS * scale) {
                return Arrays.copyOf(costs, length);
            }
        }
        return costs;
    }

    /** What buying the item in its own lots adds to a cycle of these weeks. */
    private double lotCost(int index, double weeklyDemand, int weeks) {
        PlannedItem item = group.items.get(index);
        OwnLot lot = OwnLot.of(item, weeklyDemand, weeks);
        // A lot of fixed size runs out between two orders, so it is bought early, by a quarter of a cycle on average.
        double early = group.isSmall() ? 0 : Math.min(weeks - 1, Math.max(0, lot.leastWeeks() - weeks)) / 4;
        double carried = item.carrying() * (early - weeks / 2.0);
        return weeks * (lot.weeklyCost() + weeklyDemand * (lot.price() - usualPrice[index] + carried));
    }

    /** The weekly cost at which the last cycle, repeated for ever, breaks even under the soft minimum. */
    private double lastingRate(double[] costs) {
        double low = 0;
        double high = Math.max(costs[0], 0);
        double[] net = new double[costs.length];
        for (int halving = 0; halving < 24; halving++) {
            double middle = (low + high) / 2;
            Arrays.setAll(net, k -> costs[k] - middle * (start(last + k + 1) - start(last)));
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
            double weight = Math.exp((least - cost) / (SOFTNESS * scale));
            weights += weight;
            excess += weight * (cost - least);
        }
        return least + excess / weights;
    }

    private int start(int block) {
        while (starts.size() <= block) {
            starts.add(group.orderWeeks.from(starts.get(starts.size() - 1) + stride));
        }
        return starts.get(block);
    }

    private int length(int block) {
        return start(block + 1) - start(block);
    }

    private int blockOf(int week) {
        return week < blockOfWeek.length ? blockOfWeek[week] : last;
    }

    private double unavoidable(int week) {
        while (unavoidable.size() <= week) {
            unavoidable.add(Double.NaN);
        }
        if (unavoidable.get(week).isNaN()) {
            double total = 0;
            for (PlannedItem item : group.items) {
                WeekCost cost = item.costOf(group.orderWeeks.upTo(week), week);
                total += cost.at(cost.bestStock());
            }
            unavoidable.set(week, total);
        }
        return unavoidable.get(week);
    }
}
