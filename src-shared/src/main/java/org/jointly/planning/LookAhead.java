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
    private static final int FEWEST_PATHS = 512;
    private static final int MOST_PATHS = 2048;

    /** Small groups get more paths, up to about this many item-weeks. */
    private static final int WORK = 20_000;

    private static final int ROUNDS = 3;

    private final PlannedGroup group;
    private final OrderPace pace;
    private final double orderCost;

    /** With nothing to pay for an order or a line, every order week is used. */
    private final boolean everyWeek;

    private final CycleSchedule schedule;
    private final int longest;
    private final List<ItemPlan> items = new ArrayList<>();
    private double[] usualLevels;
    private double factor = 1;
    private PlayedCycle played;
    private List<ItemCycle> cycles;
    private final double[] levels;

    LookAhead(PlannedGroup group) {
        this.group = group;
        pace = new OrderPace(group, true);
        double paced = pace.pacedCost;
        everyWeek = paced == 0;
        orderCost = Math.max(paced, 1e-9 * group.items.get(0).holding);
        double usual = everyWeek ? 1 : group.usualCycle(paced);
        int paths = Integer.highestOneBit((int) (WORK / usual / group.size()));
        int[] shuffle = ItemPaths.shuffle(Math.max(FEWEST_PATHS, Math.min(MOST_PATHS, paths)));
        List<ItemPaths> sampled = new ArrayList<>();
        LostSalesShelf[] shelves = new LostSalesShelf[group.size()];
        for (int i = 0; i < group.size(); i++) {
            PlannedItem item = group.items.get(i);
            sampled.add(new ItemPaths(item, group.orderWeeks, shuffle));
            if (item.losesSales) {
                shelves[i] = new LostSalesShelf(item, sampled.get(i));
                item.expectToLose(shelves[i].meanLostBeforeArrival());
            }
            if (item.hasFillRate()) {
                double weeks = item.buysInLots()
                        ? OwnLot.of(item, item.weeklyDemand(0, 26), usual).weeks()
                        : usual;
                FillRateTarget.imply(item, group.orderWeeks.from((int) Math.rint(Math.min(52, weeks))));
            }
        }
        schedule = new CycleSchedule(group, orderCost, usual);
        longest = everyWeek ? 1 : Math.min(2 * PlannedGroup.LONGEST_CYCLE, 4 * schedule.cycleWeeks(0) + 6);
        usualLevels = schedule.levelsToday();
        for (int i = 0; i < group.size(); i++) {
            PlannedItem item = group.items.get(i);
            LeftoverCost leftover = new SurplusCost(item, i, schedule);
            if (item.buysInLots()) {
                LotValue lots = new LotValue(item, i, schedule, group.orderWeeks);
                usualLevels[i] = lots.usualPosition() + lots.lotFrom(lots.usualPosition());
                leftover = lots;
            }
            usualLevels[i] = Math.min(usualLevels[i], item.mostPosition());
            items.add(new ItemPlan(item, sampled.get(i), shelves[i], leftover));
        }
        played = play(usualLevels);
        cycles = cyclesOf(played);
        // Lots change little with the cycle's length, and cost most to fit, so a large group fits them once.
        boolean small = group.isSmall();
        for (int round = everyWeek ? 1 : ROUNDS; round > 0; round--) {
            fitLevels(small || round == 1);
        }
        if (!everyWeek && items.stream().noneMatch(plan -> plan.item.hasFillRate())) {
            stretch();
        }
        levels = new double[items.size()];
        Arrays.setAll(levels, i -> cycles.get(i).level(usualLevels[i]));
    }

    @Override
    public double level(int item) {
        return levels[item];
    }

    @Override
    public double cycleWeeks() {
        return played.meanWeeks;
    }

    @Override
    public PositionValue value(int item) {
        return cycles.get(item);
    }

    @Override
    public Verdict test(double[] position, double[] wanted) {
        double[] useful = new double[position.length];
        double[] total = new double[PathBins.MOST];
        double[] shortage = new double[PathBins.MOST];
        double onPaths = 0;
        double waiting = 0;
        double lacking = 0;
        for (int i = 0; i < useful.length; i++) {
            ItemPlan plan = items.get(i);
            // Ordering cures no overstock, so an item that the order would leave out counts as just ordered.
            boolean counts = wanted[i] > 0 || plan.lots != null;
            useful[i] = counts ? Math.min(position[i], usualLevels[i]) : usualLevels[i];
            plan.waitingCosts(0, useful[i], total, shortage);
            onPaths += total[0];
            if (plan.shelf != null && plan.lots == null && wanted[i] > 0) {
                double onShelf = cycles.get(i).shelfWaitingCost(plan.shelf, position[i]);
                waiting += onShelf;
                lacking += onShelf;
            } else {
                waiting += total[0];
                lacking += shortage[0];
            }
        }
        if (everyWeek) {
            return new Verdict(true, Math.max(0, waiting), 0);
        }
        int weeks = items.get(0).paths.period(0).end;
        double saving = schedule.saving(0, weeks);
        double pull = (factor - trueFactor()) * saving / weeks;
        double limit =
                trueFactor() * saving + pace.gainOfWaiting(group.valueOf(wanted), pull, weeks, group.valueSpread);
        if (items.stream().anyMatch(plan -> plan.lots != null) && !PlayedCycle.isShort(lacking, limit, weeks)) {
            // The worth of a lot's remainder rises and falls as it is sold, which alone is no reason to order.
            waiting = Math.min(waiting, lacking);
        }
        if (waiting > limit) {
            // A dear week is worth waiting through if cheap ones follow it.
            PlayedCycle onward = play(useful);
            limit += Math.max(0, factor * (onward.saved - saving) - (onward.cost - onPaths));
        }
        return new Verdict(waiting > limit, waiting, limit);
    }

    /** What all items are expected to cost from these positions, with the next order coming when they make it due. */
    Outcome outcomeFrom(double[] position) {
        PlayedCycle cycle = play(position);
        List<ItemCycle> values = cyclesOf(cycle);
        return new Outcome(costOf(cycle, values, position, true) - trueFactor() * cycle.saved, values, cycle.meanWeeks);
    }

    /** @param cost up to a constant, and without the order's price */
    record Outcome(double cost, List<ItemCycle> values, double weeks) {}

    /** θ at what orders really cost, where the terms have stretched the cycle. */
    private double trueFactor() {
        return played.saved > 0 ? Math.max(0, factor - (pace.pacedCost - pace.paidCost) / played.saved) : factor;
    }

    private PlayedCycle play(double[] position) {
        return new PlayedCycle(items, position, schedule, factor, longest);
    }

    private List<ItemCycle> cyclesOf(PlayedCycle cycle) {
        return items.stream().map(plan -> new ItemCycle(plan, cycle)).toList();
    }

    /** The cycle's cost and what is left after it. The played weeks already hold how a lot's worth changes in them. */
    private double costOf(PlayedCycle cycle, List<ItemCycle> values, double[] position, boolean withSurplus) {
        double cost = cycle.cost;
        for (int i = 0; i < position.length; i++) {
            LotValue lots = items.get(i).lots;
            cost += lots != null
                    ? lots.at(0, position[i], 1)
                    : withSurplus ? values.get(i).carried(position[i]) : 0;
        }
        return cost;
    }

    private double usualLines(double[] position) {
        double price = 0;
        for (int i = 0; i < position.length; i++) {
            LotValue lots = items.get(i).lots;
            price += lots == null
                    ? 0
                    : lots.linePrice(position[i] - lots.usualPosition()) - lots.at(0, lots.usualPosition(), 1);
        }
        return price;
    }

    private void breakEven() {
        double cost = orderCost + usualLines(usualLevels) + costOf(played, cycles, usualLevels, false);
        factor = played.saved > 0 && cost > 0 ? cost / played.saved : factor;
    }

    private void fitLevels(boolean withLots) {
        breakEven();
        double[] before = usualLevels;
        usualLevels = new double[before.length];
        for (int i = 0; i < before.length; i++) {
            ItemPlan plan = items.get(i);
            usualLevels[i] = plan.lots == null || withLots ? cycles.get(i).usualLevel(before[i]) : before[i];
            if (plan.item.hasFillRate() && plan.lots == null) {
                FillRateTarget.correct(plan.item, cycles.get(i).unmet(usualLevels[i]), played.meanWeeks);
                usualLevels[i] = cycles.get(i).usualLevel(usualLevels[i]);
            }
        }
        if (!everyWeek && !Arrays.equals(before, usualLevels)) {
            played = play(usualLevels);
            cycles = cyclesOf(played);
            breakEven();
        }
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
            fitLevels(true);
        }
    }

    private boolean moveIfCheaper(double weeks) {
        int end = (int) Math.rint(cycleWeeks());
        double[] tried = new double[usualLevels.length];
        for (int i = 0; i < tried.length; i++) {
            ItemPlan plan = items.get(i);
            PlannedItem item = plan.item;
            double moved = usualLevels[i] + Math.rint(weeks * item.weeklyDemand(end - 1, 2) / item.step) * item.step;
            double least = plan.lots == null ? 0 : plan.lots.usualPosition() + item.item.smallestOrder();
            tried[i] = Math.min(item.mostPosition(), Math.max(least, moved));
        }
        PlayedCycle cycle = play(tried);
        List<ItemCycle> values = cyclesOf(cycle);
        double now = usualLines(usualLevels) + costOf(played, cycles, usualLevels, true) - factor * played.saved;
        if (usualLines(tried) + costOf(cycle, values, tried, true) - factor * cycle.saved >= now) {
            return false;
        }
        usualLevels = tried;
        played = cycle;
        cycles = values;
        breakEven();
        return true;
    }
}
