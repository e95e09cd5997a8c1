package org.jointly.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;

/**
 * The optimal cost of a two-item problem under its terms, by value iteration over every position and every feasible
 * order. It shares no code with the policies.
 */
final class BruteForce {
    private static final int LOWEST = -24;
    private static final int POINTS = 96;
    private static final int MOST_DEMAND = 40;

    private BruteForce() {}

    static double cost(Problem problem) {
        double discount = Math.exp(-problem.interestRate() / 52);
        Item first = problem.items().get(0);
        Item second = problem.items().get(1);
        double[][] chance = {chances(first), chances(second)};
        double[][] weekly = {weekly(first, chance[0]), weekly(second, chance[1])};
        List<int[]> orders = feasibleOrders(problem);
        double[][] value = new double[POINTS][POINTS];
        while (true) {
            double[][] after = afterDemand(value, chance);
            double[][] next = new double[POINTS][];
            for (int a = 0; a < POINTS; a++) {
                for (int b = 0; b < POINTS; b++) {
                    after[a][b] = weekly[0][a] + weekly[1][b] + discount * after[a][b];
                }
                next[a] = after[a].clone();
            }
            for (int[] order : orders) {
                double price = problem.orderCost() + order[0] * first.unitCost() + order[1] * second.unitCost();
                for (int a = 0; a + order[0] < POINTS; a++) {
                    for (int b = 0; b + order[1] < POINTS; b++) {
                        double cost = price + after[a + order[0]][b + order[1]];
                        if (cost < next[a][b]) {
                            next[a][b] = cost;
                        }
                    }
                }
            }
            // MacQueen's bounds: the rest of the sum lies between the least and the greatest change, discounted.
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int a = 0; a < POINTS; a++) {
                for (int b = 0; b < POINTS; b++) {
                    least = Math.min(least, next[a][b] - value[a][b]);
                    greatest = Math.max(greatest, next[a][b] - value[a][b]);
                }
            }
            value = next;
            if (greatest - least < 1e-4 * Math.abs(least)) {
                return value[-LOWEST][-LOWEST] + discount / (1 - discount) * (least + greatest) / 2;
            }
        }
    }

    private static List<int[]> feasibleOrders(Problem problem) {
        List<int[]> orders = new ArrayList<>();
        for (int a : quantities(problem.items().get(0))) {
            for (int b : quantities(problem.items().get(1))) {
                double worth = a * problem.items().get(0).unitCost()
                        + b * problem.items().get(1).unitCost();
                if (a + b > 0
                        && worth >= problem.terms().minValue()
                        && (problem.terms().maxUnits() == 0
                                || a + b <= problem.terms().maxUnits())) {
                    orders.add(new int[] {a, b});
                }
            }
        }
        return orders;
    }

    private static int[] quantities(Item item) {
        return IntStream.range(0, POINTS)
                .filter(q -> q == 0
                        || (q >= item.terms().minOrder()
                                && q % Math.max(1, item.terms().packSize()) == 0))
                .toArray();
    }

    private static double[] chances(Item item) {
        double mean = item.demand().mean() / 52;
        double p = item.demand().mean() / item.demand().variance();
        double[] chance = new double[MOST_DEMAND];
        chance[0] = p == 1 ? Math.exp(-mean) : Math.pow(p, mean * p / (1 - p));
        for (int k = 1; k < MOST_DEMAND; k++) {
            chance[k] = chance[k - 1] * (mean * p + (1 - p) * (k - 1)) / k;
        }
        double total = Arrays.stream(chance).sum();
        return Arrays.stream(chance).map(weight -> weight / total).toArray();
    }

    private static double[] weekly(Item item, double[] chance) {
        return IntStream.range(LOWEST, LOWEST + POINTS)
                .mapToDouble(x -> IntStream.range(0, MOST_DEMAND)
                        .mapToDouble(k ->
                                chance[k] * Math.max(item.holdingCost() * (x - k), item.backlogCost() * (k - x)) / 52)
                        .sum())
                .toArray();
    }

    /** Positions below the grid count as its edge, which can only lower the optimum. */
    private static double[][] afterDemand(double[][] value, double[][] chance) {
        double[][] half = new double[POINTS][POINTS];
        double[][] whole = new double[POINTS][POINTS];
        for (int a = 0; a < POINTS; a++) {
            for (int k = 0; k < MOST_DEMAND; k++) {
                for (int b = 0; b < POINTS; b++) {
                    half[a][b] += chance[1][k] * value[a][Math.max(0, b - k)];
                }
            }
            for (int k = 0; k < MOST_DEMAND; k++) {
                for (int b = 0; b < POINTS; b++) {
                    whole[a][b] += chance[0][k] * half[Math.max(0, a - k)][b];
                }
            }
        }
        return whole;
    }
}
