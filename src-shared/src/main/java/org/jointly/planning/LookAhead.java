package org.jointly.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The cost-rate rule on a forecast: order once a week of waiting costs more than it saves by putting all later orders
 * off.
 *
 * <p>A {@link CycleSchedule} gives that saving for each week, as if order weeks were fixed. Watching the stock does
 * better, by a factor θ that is found on sample paths together with the levels S: play the cycle from S, set θ so that
 * the cycle breaks even, move each level to its best for those cycle lengths, and repeat.
 */
final class LookAhead implements WeekRule {
    private static final int FEWEST_PATHS = Integer.getInteger("fewest", 512);
    private static final int MOST_PATHS = Integer.getInteger("most", 2048);

    /** Small groups get more paths, up to about this many item-weeks. */
    private static final int WORK = 60_000;

    private static final int ROUNDS = Integer.getInteger("rounds", 3);

    private final PlannedGroup group;
    private final double orderCost;
    private final CycleSchedule schedule;
    private final int paths;
    private final int longest;
    private final List<ItemPaths> itemPaths = new ArrayList<>();
    private final List<LaterLevels> later = new ArrayList<>();
    private final CycleCost[] costs;
    private double[] levels;
    private double factor = 1;
    private PlayedCycle played;

    LookAhead(PlannedGroup group) {
        this.group = group;
        // With no order cost every week may order, which the least cost above 0 gives as well.
        orderCost = Math.max(group.pacedOrderCost(), 1e-9 * group.items.get(0).holding);
        schedule = new CycleSchedule(group, orderCost);
        int cycle = schedule.cycleWeeks(0);
        paths = Math.max(FEWEST_PATHS, Math.min(MOST_PATHS, Integer.highestOneBit(WORK / group.size() / cycle)));
        longest = Math.min(2 * PlannedGroup.LONGEST_CYCLE, 4 * cycle + 6);
        int[] shuffle = ItemPaths.shuffle(paths);
        for (int i = 0; i < group.size(); i++) {
            itemPaths.add(new ItemPaths(group.items.get(i), shuffle));
            later.add(new LaterLevels(group.items.get(i), i, schedule));
        }
        costs = new CycleCost[group.size()];
        levels = schedule.levelsToday();
        played = play(levels);
        for (int round = 0; round < ROUNDS; round++) {
            fitLevels();
        }
        if (!Boolean.getBoolean("nostretch")) {
            stretch();
        }
    }

    @Override
    public double level(int item) {
        return levels[item];
    }

    @Override
    public double cycleWeeks() {
        return played.meanWeeks();
    }

    @Override
    public double cost(int item, double position) {
        PlannedItem planned = group.items.get(item);
        // A lot's overshoot comes with every order of the item, so it is no reason to put one off while demand lasts.
        double now = planned.forecast.mean(0, 13);
        double lasting = now > 0 ? Math.min(1, planned.forecast.mean(13, 52) / 3 / now) : 0;
        double overshoot = lasting * (planned.item.smallestOrder() - planned.step);
        double above = Math.max(0, position - levels[item]);
        return costs[item].inCycle(position) + costs[item].carried(position - Math.min(above, Math.max(0, overshoot)));
    }

    @Override
    public Verdict test(double[] position) {
        double[] useful = new double[position.length];
        Arrays.setAll(useful, i -> Math.min(position[i], levels[i]));
        double waiting = 0;
        for (int i = 0; i < useful.length; i++) {
            waiting += itemPaths.get(i).week(0).cost(0, useful[i]);
        }
        double limit = factor * schedule.rate(0);
        if (waiting > limit) {
            // A dear week is worth waiting through if cheap ones follow it.
            PlayedCycle onward = play(useful);
            limit += Math.max(0, factor * onward.saved - onward.cost + waiting - limit);
        }
        return new Verdict(waiting > limit, waiting, limit);
    }

    private PlayedCycle play(double[] position) {
        return new PlayedCycle(itemPaths, paths, position, schedule, factor, longest);
    }

    private double breakEven(PlayedCycle cycle) {
        return cycle.saved > 0 ? (orderCost + cycle.cost) / cycle.saved : factor;
    }

    private void fitLevels() {
        factor = breakEven(played);
        double[] before = levels;
        levels = new double[before.length];
        for (int i = 0; i < levels.length; i++) {
            costs[i] = new CycleCost(group.items.get(i), itemPaths.get(i), played, later.get(i));
            levels[i] = costs[i].bestLevel(before[i]);
        }
        played = play(levels);
        factor = breakEven(played);
    }

    /**
     * Levels and cycle lengths hold each other in place, so fitting one to the other stalls. This moves all levels
     * together, by weeks of demand, for as long as that pays.
     */
    private void stretch() {
        double weeks = Math.max(0.5, cycleWeeks() / 8);
        boolean moved = false;
        for (int direction = 1; direction >= -1 && !moved; direction -= 2) {
            for (int tries = 0; tries < 6 && moveIfCheaper(direction * weeks); tries++) {
                moved = true;
            }
        }
        if (moved) {
            fitLevels();
        }
    }

    private boolean moveIfCheaper(double weeks) {
        int end = (int) Math.rint(cycleWeeks());
        double[] tried = new double[levels.length];
        for (int i = 0; i < tried.length; i++) {
            PlannedItem item = group.items.get(i);
            double weekly = item.forecast.mean(item.lead + end - 1, item.lead + end + 1) / 2;
            tried[i] = Math.max(0, levels[i] + Math.rint(weeks * weekly / item.step) * item.step);
        }
        PlayedCycle cycle = play(tried);
        double gain = factor * (cycle.saved - played.saved) - (cycle.cost - played.cost);
        if (gain <= 0) {
            return false;
        }
        for (int i = 0; i < tried.length; i++) {
            PlannedItem item = group.items.get(i);
            gain -= new CycleCost(item, itemPaths.get(i), cycle, later.get(i)).carried(tried[i])
                    - new CycleCost(item, itemPaths.get(i), played, later.get(i)).carried(levels[i]);
        }
        if (gain <= 0) {
            return false;
        }
        levels = tried;
        played = cycle;
        factor = breakEven(cycle);
        return true;
    }
}
