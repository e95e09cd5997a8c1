package org.jointly.planning;

import java.util.Arrays;

/** One item ordered in a given week for a fixed number of weeks: its best level and cost, as that number grows. */
final class FixedCycle {
    private static final int HALVINGS = 6;

    private final PlannedItem item;
    private final int ordered;
    private TotalDemand[] demand = new TotalDemand[8];
    private double[] claimed = new double[8];
    private int count;
    private double level;

    FixedCycle(PlannedItem item, int ordered) {
        this.item = item;
        this.ordered = ordered;
    }

    /** Makes the order last through one more week. */
    void add(int week) {
        if (count == demand.length) {
            demand = Arrays.copyOf(demand, 2 * count);
            claimed = Arrays.copyOf(claimed, 2 * count);
        }
        demand[count] = item.demandOn(ordered, week);
        claimed[count] = item.claimed(week);
        double alone = claimed[count] + item.bestStock(demand[count]);
        count++;
        double low = count == 1 ? alone : Math.min(level, alone);
        double high = count == 1 ? alone : Math.max(level, alone);
        for (int halving = 0; halving < HALVINGS && high - low > item.step / 16; halving++) {
            double middle = (low + high) / 2;
            if (marginalCost(middle) < 0) {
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
            cost += item.cost(demand[k], position - claimed[k]);
        }
        return cost;
    }

    private double marginalCost(double position) {
        double cost = 0;
        for (int k = 0; k < count; k++) {
            cost += item.marginalCost(demand[k], position - claimed[k]);
        }
        return cost;
    }
}
