package org.jointly.planning;

import java.util.Arrays;

/** One item ordered in a given week for a fixed number of weeks: its best level and cost, as that number grows. */
final class FixedCycle {
    private static final int HALVINGS = 6;

    private final PlannedItem item;
    private final int ordered;
    private WeekCost[] weeks = new WeekCost[8];
    private double[] claimed = new double[8];
    private int count;
    private int lastWeek;
    private double level;

    FixedCycle(PlannedItem item, int ordered) {
        this.item = item;
        this.ordered = ordered;
    }

    /** The order of week {@code ordered}, lasting until week {@code end}. */
    static FixedCycle of(PlannedItem item, int ordered, int end) {
        FixedCycle cycle = new FixedCycle(item, ordered);
        for (int week = ordered; week < end; week++) {
            cycle.add(week);
        }
        return cycle;
    }

    /** Makes the order last through one more week. */
    void add(int week) {
        if (count == weeks.length) {
            weeks = Arrays.copyOf(weeks, 2 * count);
            claimed = Arrays.copyOf(claimed, 2 * count);
        }
        weeks[count] = count > 0 && week == lastWeek + 1
                ? item.costAfter(weeks[count - 1], ordered, week)
                : item.costOf(ordered, week);
        lastWeek = week;
        claimed[count] = item.claimed(week);
        double alone = claimed[count] + (count == 0 ? weeks[count].bestStock() : weeks[count].aboveBestStock());
        count++;
        double low = count == 1 ? alone : Math.min(level, alone);
        double high = count == 1 ? alone : Math.max(level, alone);
        for (int halving = 0; halving < HALVINGS && high - low > item.step / 16; halving++) {
            double middle = (low + high) / 2;
            if (marginalCost(middle) <= 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        level = high;
    }

    /** The best position after ordering, counted like today's: with all that customers have booked from today on. */
    double level() {
        return level;
    }

    /** The expected cost of the weeks added, from this position. */
    double cost(double position) {
        double cost = 0;
        for (int k = 0; k < count; k++) {
            cost += weeks[k].at(position - claimed[k]);
        }
        return cost;
    }

    /** The demand of those weeks that is expected to find no stock. */
    double unmet(double position) {
        double unmet = 0;
        for (int k = 0; k < count; k++) {
            unmet += weeks[k].unmet(position - claimed[k]);
        }
        return unmet;
    }

    double marginalCost(double position) {
        double cost = 0;
        for (int k = 0; k < count; k++) {
            cost += weeks[k].marginal(position - claimed[k]);
        }
        return cost;
    }
}
