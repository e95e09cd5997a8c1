package org.jointly.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells a week in which a whole group sold well, such as a holiday's, from one item's one-off sale. */
final class SharedPeaks {
    /** A week is compared with so many on each side. */
    private static final int REACH = 8;

    private static final int FEWEST_ITEMS = 3;

    private final List<ItemSeries> group;
    private final Timeline time;
    private final Map<Integer, Boolean> answers = new HashMap<>();

    SharedPeaks(List<ItemSeries> group, Timeline time) {
        this.group = group;
        this.time = time;
    }

    /** Whether most of the items that sell in most weeks sold over twice their usual in the week of this index. */
    boolean peaked(int index) {
        return answers.computeIfAbsent(index, this::count);
    }

    private boolean count(int index) {
        int regular = 0;
        int high = 0;
        for (ItemSeries item : group) {
            double around = 0;
            int weeks = 0;
            int selling = 0;
            for (int t = Math.max(0, index - REACH); t < Math.min(time.past(), index + REACH + 1); t++) {
                double sales = item.sales(time.week(t));
                if (t != index && sales >= 0) {
                    around += sales;
                    weeks++;
                    selling += sales > 0 ? 1 : 0;
                }
            }
            if (2 * selling > weeks) {
                regular++;
                high += item.sales(time.week(index)) > 2 * around / weeks ? 1 : 0;
            }
        }
        return high >= FEWEST_ITEMS && 2 * high > regular;
    }
}
