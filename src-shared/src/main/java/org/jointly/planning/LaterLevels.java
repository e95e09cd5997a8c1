package org.jointly.planning;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one item's later orders will aim at, by the week in which they are placed. */
final class LaterLevels {
    /**
     * @param weeks that the order lasts
     * @param level the position that it aims at, beside what is claimed
     * @param demand expected until the order after it
     * @param spread how far above the level stock still prevents some shortage
     */
    record Order(int weeks, double level, double claimed, double demand, double spread) {}

    private final PlannedItem item;
    private final int index;
    private final CycleSchedule schedule;
    private @Nullable Order[] orders = new Order[64];

    LaterLevels(PlannedItem item, int index, CycleSchedule schedule) {
        this.item = item;
        this.index = index;
        this.schedule = schedule;
    }

    Order at(int week) {
        if (week >= orders.length) {
            orders = Arrays.copyOf(orders, 2 * week);
        }
        Order order = orders[week];
        if (order == null) {
            int weeks = schedule.cycleWeeks(week);
            order = new Order(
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
