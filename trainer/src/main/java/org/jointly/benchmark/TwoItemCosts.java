package org.jointly.benchmark;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jointly.planning.Planner;

/** The long-run weekly cost of a {@link TwoItemTerms} problem, worked out over every pair of positions. Nothing is sampled. */
final class TwoItemCosts {
    private static final int LOWEST = -24;
    private static final int POINTS = 80;
    private static final int MOST_DEMAND = 28;
    private static final double NEGLIGIBLE = 1e-6;
    private static final double SETTLED = 1e-4;

    private final TwoItemTerms problem;
    private final double[][] chance = new double[2][];
    private final double[][] weekly = new double[2][POINTS];
    private final double[][] price = new double[POINTS][POINTS];

    TwoItemCosts(TwoItemTerms problem) {
        this.problem = problem;
        for (int i = 0; i < 2; i++) {
            TwoItemTerms.Stocked item = problem.items().get(i);
            chance[i] = WeeklyChances.of(item.mean(), item.dispersion(), MOST_DEMAND);
            for (int x = 0; x < POINTS; x++) {
                for (int demand = 0; demand < MOST_DEMAND; demand++) {
                    int closing = x + LOWEST - demand;
                    weekly[i][x] += chance[i][demand] * Math.max(item.holding() * closing, -item.backlog() * closing);
                }
            }
        }
        for (int first = 0; first < POINTS; first++) {
            for (int second = 0; second < POINTS; second++) {
                price[first][second] = problem.priceOf(first, second);
            }
        }
    }

    /** The lowest possible, by value iteration over every order. */
    double optimum() {
        double[][] value = new double[POINTS][POINTS];
        while (true) {
            double[][] next = value;
            for (int week = problem.period() - 1; week >= 0; week--) {
                next = bestWeek(next, problem.open(week));
            }
            // The long-run cost lies between the least and the greatest change (Odoni, 1969).
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int a = 0; a < POINTS; a++) {
                for (int b = 0; b < POINTS; b++) {
                    least = Math.min(least, next[a][b] - value[a][b]);
                    greatest = Math.max(greatest, next[a][b] - value[a][b]);
                }
            }
            if (greatest - least < 10 * SETTLED * least) {
                return (least + greatest) / 2 / problem.period();
            }
            value = next;
        }
    }

    /** Under the {@code forecast} policy, by following the chance of each position until it settles. */
    double planned() {
        int period = problem.period();
        PlannedWeek[] weeks = new PlannedWeek[period];
        Arrays.setAll(weeks, PlannedWeek::new);
        double[][] at = new double[POINTS][POINTS];
        at[-LOWEST][-LOWEST] = 1;
        for (double before = 0; ; ) {
            double cost = 0;
            for (int week = 0; week < 52; week++) {
                double[][] after = new double[POINTS][POINTS];
                cost += weeks[week % period].order(at, after);
                at = sell(after);
            }
            if (Math.abs(cost - before) < SETTLED * cost) {
                return cost / 52;
            }
            before = cost;
        }
    }

    private final class PlannedWeek {
        private final UnaryOperator<double[]> plan;
        private final double[][][] ordered = new double[POINTS][POINTS][];

        PlannedWeek(int week) {
            plan = Planner.forAnyPosition(problem.termsIn(week), problem.forecasts());
        }

        /** Moves each position's chance to where its order leaves it, and returns the week's expected cost. */
        double order(double[][] at, double[][] after) {
            double cost = 0;
            double total = 0;
            for (int a = 0; a < POINTS; a++) {
                for (int b = 0; b < POINTS; b++) {
                    if (at[a][b] > NEGLIGIBLE) {
                        if (ordered[a][b] == null) {
                            ordered[a][b] = plan.apply(new double[] {a + LOWEST, b + LOWEST});
                        }
                        int first = (int) Math.min(POINTS - 1 - a, ordered[a][b][0]);
                        int second = (int) Math.min(POINTS - 1 - b, ordered[a][b][1]);
                        after[a + first][b + second] += at[a][b];
                        cost += at[a][b] * (price[first][second] + weekly[0][a + first] + weekly[1][b + second]);
                        total += at[a][b];
                    }
                }
            }
            return cost / total;
        }
    }

    private double[][] bestWeek(double[][] nextWeek, boolean open) {
        double[][] half = new double[POINTS][POINTS];
        double[][] after = new double[POINTS][POINTS];
        for (int a = 0; a < POINTS; a++) {
            for (int b = 0; b < POINTS; b++) {
                for (int demand = 0; demand < MOST_DEMAND; demand++) {
                    half[a][b] += chance[1][demand] * nextWeek[a][Math.max(0, b - demand)];
                }
                after[a][b] = weekly[0][a] + weekly[1][b];
            }
            for (int demand = 0; demand < MOST_DEMAND; demand++) {
                for (int b = 0; b < POINTS; b++) {
                    after[a][b] += chance[0][demand] * half[Math.max(0, a - demand)][b];
                }
            }
        }
        return open ? bestOrders(after) : after;
    }

    private double[][] bestOrders(double[][] after) {
        double[][] value = new double[POINTS][POINTS];
        // No order costs less than the order cost, so a row whose best cannot win is passed over.
        double[] rowLeast = Arrays.stream(after)
                .mapToDouble(row -> Arrays.stream(row).min().orElseThrow())
                .toArray();
        int[] rows = IntStream.range(0, POINTS)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> rowLeast[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int a = 0; a < POINTS; a++) {
            for (int b = 0; b < POINTS; b++) {
                double best = after[a][b];
                for (int k = 0; k < POINTS && rowLeast[rows[k]] + problem.orderCost() < best; k++) {
                    int row = rows[k];
                    for (int to = b; row >= a && to < POINTS; to++) {
                        double cost = price[row - a][to - b] + after[row][to];
                        best = cost < best ? cost : best;
                    }
                }
                value[a][b] = best;
            }
        }
        return value;
    }

    private double[][] sell(double[][] after) {
        double[][] half = new double[POINTS][POINTS];
        double[][] closing = new double[POINTS][POINTS];
        for (int a = 0; a < POINTS; a++) {
            for (int b = 0; b < POINTS; b++) {
                for (int demand = 0; demand < MOST_DEMAND && after[a][b] > 0; demand++) {
                    half[a][Math.max(0, b - demand)] += chance[1][demand] * after[a][b];
                }
            }
            for (int demand = 0; demand < MOST_DEMAND; demand++) {
                for (int b = 0; b < POINTS; b++) {
                    closing[Math.max(0, a - demand)][b] += chance[0][demand] * half[a][b];
                }
            }
        }
        return closing;
    }
}
