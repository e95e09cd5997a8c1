package org.jointly.planning;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The leftover cost of an item that can be bought in any quantity. Stock above a later order's level is held until it is
 * sold, which is what runs stock down at the end of a season. Just above the level it costs little, as it also prevents
 * shortage; well above, it costs its whole holding.
 */
final class SurplusCost implements LeftoverCost {
    private static final int CARRIED_WEEKS = 52;

    /**
     * @param weeks that the order lasts
     * @param level the position that it aims at, beside what is claimed
     * @param demand expected until the order after it
     * @param spread how far above the level stock still prevents some shortage
     */
    private record LaterOrder(int weeks, double level, double claimed, double demand, double spread) {}

    private final PlannedItem item;
    private final int index;
    private final CycleSchedule schedule;
    private @Nullable LaterOrder[] orders = new LaterOrder[16];

    SurplusCost(PlannedItem item, int index, CycleSchedule schedule) {
        this.item = item;
        this.index = index;
        this.schedule = schedule;
    }

    @Override
    public double at(int from, double left, double pathPace) {
        // A path that sells slowly is not taken to go on so: on real sales, that bought too little.
        double pace = Math.max(1, pathPace);
        double unitWeeks = 0;
        double sold = 0;
        for (int week = from; week < from + CARRIED_WEEKS; ) {
            LaterOrder order = orderIn(week);
            double surplus = left - order.claimed() - pace * (sold + order.level());
            if (surplus <= 0) {
                break;
            }
            double width = pace * order.spread();
            unitWeeks += order.weeks() * (surplus < width ? surplus * surplus / (2 * width) : surplus - width / 2);
            sold += order.demand();
            week += order.weeks();
        }
        return item.holding * unitWeeks;
    }

    private LaterOrder orderIn(int week) {
        if (week >= orders.length) {
            orders = Arrays.copyOf(orders, 2 * week);
        }
        LaterOrder order = orders[week];
        if (order == null) {
            int weeks = schedule.cycleWeeks(week);
            order = new LaterOrder(
                    weeks,
                    schedule.freeLevel(index, week),
                    item.claimed(week + weeks - 1),
                    item.forecast.mean(week, week + weeks),
                    item.step + Math.sqrt(item.forecast.varianceOnceThere(week, week + weeks + item.lead)));
            orders[week] = order;
        }
        return order;
    }
}
