package org.jointly.planning;

/**
 * What one item is expected to cost, by the position that today's order leaves it at, if the next order comes when it
 * did in a played cycle. Stock that is then above the next order's level goes on costing until it is sold, which is what
 * runs stock down at the end of a season.
 */
final class CycleCost {
    private static final int CARRIED_WEEKS = 52;
    private static final double CARRY = Double.parseDouble(System.getProperty("carry", "1"));

    private final PlannedItem item;
    private final PathWeek[] weeks;

    /** By week and bin, the share of all paths that wait in it, and the share that order in it. */
    private final double[][] waiting;

    private final double[][] ordering;
    private final LaterLevels later;

    CycleCost(PlannedItem item, ItemPaths paths, PlayedCycle played, LaterLevels later) {
        this.item = item;
        this.later = later;
        int length = played.waiting.size() + 1;
        weeks = new PathWeek[length];
        waiting = new double[length][];
        ordering = new double[length][];
        double share = 1.0 / played.order.length;
        int before = played.order.length;
        for (int week = 0; week < length && before > 0; week++) {
            PathWeek state = paths.week(week);
            int count = week < length - 1 ? played.waiting.get(week) : 0;
            weeks[week] = state;
            waiting[week] = new double[state.used.length];
            ordering[week] = new double[state.used.length];
            for (int k = 0; k < before; k++) {
                (k < count ? waiting : ordering)[week][state.bin[played.order[k]]] += share;
            }
            before = count;
        }
    }

    /** Until the next order. */
    double inCycle(double position) {
        double cost = 0;
        for (int week = 0; week < weeks.length && weeks[week] != null; week++) {
            for (int b = 0; b < waiting[week].length; b++) {
                cost += waiting[week][b] == 0 ? 0 : waiting[week][b] * weeks[week].cost(b, position);
            }
        }
        return cost;
    }

    /** After the next order. */
    double carried(double position) {
        return carried(position, false);
    }

    /** The cheapest position in whole steps, sought from a guess. */
    double bestLevel(double guess) {
        double start = Math.rint(guess / item.step);
        double reach = Math.max(1, Math.rint(Math.abs(start) / 32));
        double precision = Math.max(1, Math.abs(start) / 512);
        double low = start - 1;
        double high = start;
        if (worthOneMore(start)) {
            for (low = start, high = start + reach; worthOneMore(high); high += reach) {
                low = high;
                reach *= 2;
            }
        } else {
            for (low = start - reach; low >= 0 && !worthOneMore(low); low -= reach) {
                high = low;
                reach *= 2;
            }
            low = Math.max(-1, low);
        }
        while (high - low > precision) {
            double middle = Math.floor((low + high) / 2);
            if (worthOneMore(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.max(0, high) * item.step;
    }

    private boolean worthOneMore(double steps) {
        double position = (steps + 0.5) * item.step;
        double cost = 0;
        for (int week = 0; week < weeks.length && weeks[week] != null; week++) {
            for (int b = 0; b < waiting[week].length; b++) {
                cost += waiting[week][b] == 0 ? 0 : waiting[week][b] * weeks[week].marginalCost(b, position);
            }
        }
        return cost < 0 && cost + carried(position, true) < 0;
    }

    private double carried(double position, boolean marginal) {
        double cost = 0;
        for (int week = 1; week < weeks.length && weeks[week] != null; week++) {
            double claimed = item.claimed(week);
            for (int b = 0; b < ordering[week].length; b++) {
                if (ordering[week][b] > 0) {
                    double left = position - weeks[week].used[b] + claimed;
                    cost += ordering[week][b] * surplusCost(left, week, weeks[week].pace[b], marginal);
                }
            }
        }
        return CARRY * item.holding * cost;
    }

    /**
     * The unit-weeks that a surplus costs over the later cycles. Just above a level it costs little, as it also prevents
     * shortage; well above, it costs its whole holding.
     */
    private double surplusCost(double left, int from, double pace, boolean marginal) {
        double total = 0;
        double sold = 0;
        for (int week = from; week < from + CARRIED_WEEKS; ) {
            LaterLevels.Order order = later.at(week);
            double surplus = left - order.claimed() - pace * (sold + order.level());
            if (surplus <= 0) {
                break;
            }
            double width = pace * order.spread();
            double share = surplus < width ? surplus / width : 1;
            total += order.weeks() * (marginal ? share : surplus < width ? share * surplus / 2 : surplus - width / 2);
            sold += order.demand();
            week += order.weeks();
        }
        return total;
    }
}
