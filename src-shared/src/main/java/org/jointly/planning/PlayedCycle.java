package org.jointly.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The weeks from today until the next order, on every sample path, from given positions. */
final class PlayedCycle {
    /** A week is worth an order only if shortage makes up this share of its limit: ordering cures no overstock. */
    private static final double SHORT_SHARE = 0.25;

    /** The paths, longest cycle first. */
    final int[] order;

    /** By period, how many paths still wait in it: the first that many of {@link #order}. */
    final List<Integer> waiting = new ArrayList<>();

    /** The mean cost of the cycle's weeks, above their unavoidable minimum. */
    final double cost;

    /** The mean of what the cycle's weeks save by putting later orders off, at the schedule's rates. */
    final double saved;

    final double meanWeeks;

    /**
     * Plays from today, which always waits. A path ends at the first later order week that costs more than its limit.
     *
     * @param factor the limit of a week, against the schedule's rate
     * @param longest in weeks
     */
    PlayedCycle(List<ItemPlan> items, double[] position, CycleSchedule schedule, double factor, int longest) {
        int paths = items.get(0).paths.soldBefore(0).length;
        order = new int[paths];
        Arrays.setAll(order, path -> path);
        double[] total = new double[paths];
        double[] shortage = new double[paths];
        double[] binCost = new double[PathBins.MOST];
        double[] binShortage = new double[PathBins.MOST];
        double costs = 0;
        double savings = 0;
        double weeks = 0;
        int count = paths;
        for (int number = 0, first = 0; first < longest && count > paths / 256; number++) {
            Arrays.fill(total, 0);
            Arrays.fill(shortage, 0);
            for (int i = 0; i < position.length; i++) {
                items.get(i).waitingCosts(number, position[i], binCost, binShortage);
                byte[] bin = items.get(i).paths.period(number).sold.bin;
                for (int k = 0; k < count; k++) {
                    int b = bin[order[k]] & (PathBins.MOST - 1);
                    total[k] += binCost[b];
                    shortage[k] += binShortage[b];
                }
            }
            int end = items.get(0).paths.period(number).end;
            double saving = schedule.saving(first, end);
            double limit = factor * saving;
            int kept = 0;
            for (int k = 0; k < count; k++) {
                if (number == 0 || total[k] <= limit || !isShort(shortage[k], limit, end - first)) {
                    costs += total[k];
                    int path = order[k];
                    order[k] = order[kept];
                    order[kept++] = path;
                }
            }
            count = kept;
            savings += count * saving;
            weeks += (double) count * (end - first);
            waiting.add(count);
            first = end;
        }
        cost = costs / paths;
        saved = savings / paths;
        meanWeeks = weeks / paths;
    }

    /** Whether this cost of shortage, in weeks with this limit, can make an order due. */
    static boolean isShort(double shortage, double limit, int weeks) {
        return shortage > SHORT_SHARE * limit / weeks;
    }

    /** How many paths wait through a period; none after the last. */
    int waitingIn(int period) {
        return period < waiting.size() ? waiting.get(period) : 0;
    }
}
