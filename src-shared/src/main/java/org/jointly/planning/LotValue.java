package org.jointly.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointly.terms.PriceBreak;

/**
 * The leftover cost of an item that is bought in lots. It is negative where enough is left to skip an order, and so save
 * a line or keep a discount.
 *
 * <p>It comes from dynamic programming over the schedule's later orders, at each of which the item is skipped or bought
 * at one of its prices. The state z is the position less the level that one cycle needs.
 */
final class LotValue implements LeftoverCost {
    private static final int POINTS = 40;
    private static final int OUTCOMES = 8;
    private static final int MOST_ORDERS = 8;

    private final PlannedItem item;
    private final int index;
    private final CycleSchedule schedule;
    private final double weeklyDemand;
    private final OwnLot lot;
    private final double lowest;
    private final double spacing;
    private final double perSpacing;

    /** By z, at the next order and before it is placed; 0 at the z that is usual then. */
    private final double[] value;

    private final double[] afterToday;
    private final double usualNeed;
    private double[] freeLevels = {};
    private double[] claimed = {};

    LotValue(PlannedItem item, int index, CycleSchedule schedule, OrderWeeks orderWeeks) {
        this.item = item;
        this.index = index;
        this.schedule = schedule;
        int cycle = schedule.cycleWeeks(0);
        weeklyDemand = item.weeklyDemand(0, 26);
        lot = OwnLot.of(item, weeklyDemand, cycle);
        usualNeed = Math.max(item.step, weeklyDemand * cycle);
        double spread = Math.sqrt(item.forecast.varianceOnceThere(0, cycle + item.lead));
        lowest = -2 * usualNeed - 2 * spread;
        double highest = 1.5 * Math.max(lot.weeks() * weeklyDemand, item.item.smallestOrder()) + spread;
        spacing = (highest - lowest) / (POINTS - 1);
        perSpacing = 1 / spacing;
        List<Integer> weeks = new ArrayList<>(List.of(0, cycle));
        while (weeks.size() < 4 || (weeks.size() <= MOST_ORDERS && weeks.get(weeks.size() - 1) < 2 * lot.weeks())) {
            int week = weeks.get(weeks.size() - 1);
            weeks.add(orderWeeks.from(week + schedule.cycleWeeks(week)));
        }
        double[] next = lastValue(weeks.get(weeks.size() - 1));
        for (int order = weeks.size() - 2; order >= 1; order--) {
            next = beforeOrder(afterOrder(weeks.get(order), weeks.get(order + 1), next));
        }
        double usual = lookUp(next, -usualNeed);
        value = Arrays.stream(next).map(cost -> cost - usual).toArray();
        afterToday = afterOrder(0, cycle, value);
    }

    @Override
    public double at(int week, double left, double pace) {
        return lookUp(value, left - level(week, pace));
    }

    /** The position at which the item would usually be when it is ordered today. */
    double usualPosition() {
        return level(0, 1) - usualNeed;
    }

    /** The position above which the item lasts through this cycle and most of the next. */
    double amplePosition() {
        return level(0, 1) + usualNeed;
    }

    /** The quantity to buy today from this position if the item is bought, were the later order weeks fixed. */
    double lotFrom(double position) {
        double z = position - level(0, 1);
        double best = item.item.smallestOrder();
        double least = Double.POSITIVE_INFINITY;
        for (int point = -1 - item.terms.priceBreaks().size(); point < POINTS; point++) {
            double units = point >= 0 ? lowest + point * spacing - z : leastAt(-1 - point);
            double cost = linePrice(units) + lookUp(afterToday, z + units);
            if (units >= item.item.smallestOrder() && cost < least) {
                least = cost;
                best = units;
            }
        }
        return best;
    }

    /** The line cost, and what the units cost above the item's usual price. */
    double linePrice(double units) {
        double price = item.terms.unitPrice(item.item.unitCost(), units);
        return units <= 0 ? 0 : item.terms.lineCost() + (price - schedule.usualPrice(index)) * units;
    }

    /** The least quantity that can be bought at a price: number 0 is the list price, and the breaks follow. */
    double leastAt(int price) {
        double from = price == 0 ? 0 : item.terms.priceBreaks().get(price - 1).quantity();
        double packs = Math.ceil(from / item.item.orderStep() - 1e-9);
        return Math.max(item.item.smallestOrder(), packs * item.item.orderStep());
    }

    private double level(int week, double pace) {
        if (week >= freeLevels.length) {
            learnLevels(week + 8);
        }
        return claimed[week] + pace * freeLevels[week];
    }

    private void learnLevels(int weeks) {
        int known = freeLevels.length;
        freeLevels = Arrays.copyOf(freeLevels, weeks);
        claimed = Arrays.copyOf(claimed, weeks);
        for (int week = known; week < weeks; week++) {
            freeLevels[week] = schedule.freeLevel(index, week);
            claimed[week] = item.claimed(week + schedule.cycleWeeks(week) - 1);
        }
    }

    /** At the end, stock is held until it is sold, and saves what buying it in lots would have cost. */
    private double[] lastValue(int week) {
        double then = item.weeklyDemand(week, 26);
        double saved =
                then > 0 ? OwnLot.of(item, then, schedule.cycleWeeks(week)).weeklyCost() / then : 0;
        double[] last = new double[POINTS];
        for (int point = 0; point < POINTS; point++) {
            double z =
                    Math.max(0, lowest + point * spacing + Math.min(usualNeed, then * schedule.cycleWeeks(week)) / 2);
            last[point] = item.carrying() * z * Math.min(PlannedGroup.LONGEST_CYCLE, z / (2 * then + 1e-12))
                    - saved * Math.min(z, then * PlannedGroup.LONGEST_CYCLE);
        }
        return last;
    }

    private double[] afterOrder(int week, int end, double[] next) {
        FixedCycle cycle = FixedCycle.of(item, week, end);
        double level = level(week, 1);
        double mean = item.forecast.mean(week, end);
        double[] demand = new double[OUTCOMES];
        TotalDemand.of(mean, item.forecast.varianceOnceThere(week, end), item.step)
                .sliceMeans(demand);
        double drop = level - level(end, 1);
        double[] after = new double[POINTS];
        for (int point = 0; point < POINTS; point++) {
            double z = lowest + point * spacing;
            after[point] = cycle.cost(level + z);
            for (double sold : demand) {
                after[point] += lookUp(next, z + drop - sold) / OUTCOMES;
            }
        }
        return after;
    }

    private double[] beforeOrder(double[] after) {
        double[] before = after.clone();
        double[] bestFrom = new double[POINTS + 1];
        List<PriceBreak> breaks = item.terms.priceBreaks();
        for (int price = 0; price <= breaks.size(); price++) {
            double least = leastAt(price);
            double premium = item.terms.unitPrice(item.item.unitCost(), least) - schedule.usualPrice(index);
            bestFrom[POINTS] = Double.POSITIVE_INFINITY;
            for (int point = POINTS - 1; point >= 0; point--) {
                bestFrom[point] = Math.min(bestFrom[point + 1], after[point] + premium * point * spacing);
            }
            int skipped = (int) Math.min(POINTS, Math.ceil(least / spacing));
            for (int point = 0; point < POINTS; point++) {
                double smallest = premium * least + lookUp(after, lowest + point * spacing + least);
                double larger = bestFrom[Math.min(POINTS, point + skipped)] - premium * point * spacing;
                before[point] = Math.min(before[point], item.terms.lineCost() + Math.min(smallest, larger));
            }
        }
        return before;
    }

    /** Below the grid the cost is flat. Above it, each further unit waits longer for its sale. */
    private double lookUp(double[] table, double z) {
        double place = (z - lowest) * perSpacing;
        if (place <= 0) {
            return table[0];
        }
        int below = Math.min(POINTS - 2, (int) place);
        double line = table[below] + (place - below) * (table[below + 1] - table[below]);
        double beyond = (place - (POINTS - 1)) * spacing;
        return beyond <= 0
                ? line
                : line + item.carrying() * beyond * Math.min(PlannedGroup.LONGEST_CYCLE, beyond / (2 * weeklyDemand));
    }
}
