package org.jointly.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The weeks from today until the next order, on every sample path, from given positions. */
final class PlayedCycle {
    /** A week is worth an order only if shortage makes up this share of its limit: ordering cures no overstock. */
    private static final double SHORT_SHARE = Double.parseDouble(System.getProperty("share", "0.25"));

    /** The paths, longest cycle first. */
    final int[] order;

    /** By week, how many paths still wait in it: the first that many of {@link #order}. */
    final List<Integer> waiting = new ArrayList<>();

    /** The mean cost of the cycle's weeks, above their unavoidable minimum. */
    final double cost;

    /** The mean of what the cycle's weeks save by putting later orders off, at the schedule's rates. */
    final double saved;

    /**
     * Plays from today, which always waits. A path ends at the first later week that costs more than its limit.
     *
     * @param factor the limit of a week, against the schedule's rate
     */
    PlayedCycle(
            List<ItemPaths> items, int paths, double[] position, CycleSchedule schedule, double factor, int longest) {
        order = new int[paths];
        Arrays.setAll(order, path -> path);
        double[] total = new double[paths];
        double[] shortage = new double[paths];
        double[] binCost = new double[64];
        double[] binShortage = new double[64];
        double costs = 0;
        double savings = 0;
        int count = paths;
        for (int week = 0; week < longest && count > paths / 256; week++) {
            Arrays.fill(total, 0);
            Arrays.fill(shortage, 0);
            for (int i = 0; i < position.length; i++) {
                PathWeek state = items.get(i).week(week);
                for (int b = 0; b < state.used.length; b++) {
                    binCost[b] = state.cost(b, position[i]);
                    binShortage[b] = state.runsShort(b, position[i]) ? binCost[b] : 0;
                }
                byte[] bin = state.bin;
                for (int k = 0; k < count; k++) {
                    int b = bin[order[k]] & 63;
                    total[k] += binCost[b];
                    shortage[k] += binShortage[b];
                }
            }
            double limit = factor * schedule.rate(week);
            double least = SHORT_SHARE * Math.max(limit, Boolean.getBoolean("floor") ? factor * schedule.rate(0) : 0);
            int kept = 0;
            for (int k = 0; k < count; k++) {
                if (week == 0 || total[k] <= limit || shortage[k] <= least) {
                    costs += total[k];
                    int path = order[k];
                    order[k] = order[kept];
                    order[kept++] = path;
                }
            }
            count = kept;
            savings += count * schedule.rate(week);
            waiting.add(count);
        }
        cost = costs / paths;
        saved = savings / paths;
    }

    double meanWeeks() {
        return waiting.stream().mapToInt(Integer::intValue).sum() / (double) order.length;
    }
}
