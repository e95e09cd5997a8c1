package org.jointly.tuning;

import java.util.List;
import java.util.stream.IntStream;
import org.jointly.policy.ItemCost;
import org.jointly.policy.WeeklyModel;

/** Plays the cost-rate rule on cycles that start at even intervals along the stored demand. */
final class CostRateCycles {
    private static final int TASKS = 16;

    private final WeeklyModel model;
    private final DemandPath path;
    private final int stride;
    private final int cycles;
    private final double[] worth;

    CostRateCycles(WeeklyModel model, DemandPath path, double cycleWeeks) {
        this.model = model;
        this.path = path;
        stride = (int) Math.max(1, Math.min(path.longestCycle(), Math.round(cycleWeeks)));
        cycles = path.cycles(stride);
        worth = path.worth(model.discount());
    }

    /** The cost per week from just after an order, (1 − γ) W. */
    double rate(int[] levels, double threshold) {
        return play(levels, threshold, new int[0], new int[cycles])[0];
    }

    /** The levels that would be best if every cycle kept the length that it has under these. */
    LevelFit refit(int[] levels, double threshold) {
        int[] lengths = new int[cycles];
        play(levels, threshold, new int[0], lengths);
        return LevelFit.of(model, path, stride, lengths);
    }

    /**
     * The rate with one item moved by its step: item i's is at 1 + 2i for a move up and 2 + 2i for one down. All of them
     * together take only a few times as long as one, since a move changes one term of each week's sum.
     */
    double[] ratesOfSingleMoves(int[] levels, double threshold, int[] steps) {
        return play(levels, threshold, steps, new int[cycles]);
    }

    private double[] play(int[] levels, double threshold, int[] steps, int[] lengths) {
        List<CyclePlayer> players = IntStream.range(0, TASKS)
                .parallel()
                .mapToObj(task -> {
                    CyclePlayer player = new CyclePlayer(levels, threshold, steps);
                    for (int cycle = cycles * task / TASKS; cycle < cycles * (task + 1) / TASKS; cycle++) {
                        lengths[cycle] = player.play(cycle * stride);
                    }
                    return player;
                })
                .toList();
        double[] rates = new double[1 + 2 * steps.length];
        for (int variant = 0; variant < rates.length; variant++) {
            double cost = 0;
            double endWorth = 0;
            for (CyclePlayer player : players) {
                cost += player.cost[variant];
                endWorth += player.endWorth[variant];
            }
            rates[variant] =
                    (1 - model.discount()) * (cost + endWorth * model.problem().orderCost()) / (cycles - endWorth);
        }
        return rates;
    }

    private final class CyclePlayer {
        private static final int WEEKS_AT_ONCE = 4;

        private final int[] levels;
        private final double threshold;
        private final int[] steps;
        private final double[] cost;
        private final double[] endWorth;
        private final double[] weekly = new double[worth.length + WEEKS_AT_ONCE];
        private final int longest = path.longestCycle() - WEEKS_AT_ONCE;
        private int start;
        private int known;

        CyclePlayer(int[] levels, double threshold, int[] steps) {
            this.levels = levels;
            this.threshold = threshold;
            this.steps = steps;
            cost = new double[1 + 2 * steps.length];
            endWorth = new double[cost.length];
        }

        int play(int from) {
            start = from;
            known = 0;
            int week = 0;
            double sum = 0;
            do {
                sum += worth[week] * weekly(week);
                week++;
            } while (week < longest && weekly(week) <= threshold);
            cost[0] += sum;
            endWorth[0] += worth[week];
            for (int i = 0; i < steps.length; i++) {
                playMoved(i, steps[i], 1 + 2 * i);
                playMoved(i, -steps[i], 2 + 2 * i);
            }
            return week;
        }

        private void playMoved(int index, int step, int variant) {
            ItemCost item = model.item(index);
            int[] demand = path.points(index);
            int top = levels[index] + demand[start];
            double sum = 0;
            int week = 0;
            for (; week < longest; week++) {
                int point = top - demand[start + week];
                double g = weekly(week) + item.gAtPoint(point + step) - item.gAtPoint(point);
                if (g > threshold && week > 0) {
                    break;
                }
                sum += worth[week] * g;
            }
            cost[variant] += sum;
            endWorth[variant] += worth[week];
        }

        /** g in a week of the cycle under the unmoved levels, worked out a few weeks at a time. */
        private double weekly(int week) {
            if (week == known) {
                extend();
            }
            return weekly[week];
        }

        private void extend() {
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            int at = start + known;
            for (int i = 0; i < levels.length; i++) {
                ItemCost item = model.item(i);
                int[] demand = path.points(i);
                int top = levels[i] + demand[start];
                first += item.gAtPoint(top - demand[at]);
                second += item.gAtPoint(top - demand[at + 1]);
                third += item.gAtPoint(top - demand[at + 2]);
                fourth += item.gAtPoint(top - demand[at + 3]);
            }
            weekly[known++] = first;
            weekly[known++] = second;
            weekly[known++] = third;
            weekly[known++] = fourth;
        }
    }
}
