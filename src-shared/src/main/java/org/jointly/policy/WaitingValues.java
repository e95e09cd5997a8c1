package org.jointly.policy;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jointly.problem.InputException;

/**
 * For one to three items, the extra cost U(x) of waiting at x in place of ordering, when the long-run rate is ρ:
 *
 * <pre>U(x) = g(x) − ρ + γ E min(0, U(x − ξ))</pre>
 *
 * Demand only lowers x, so one sweep upwards solves it. The expectation is taken one axis at a time. Below the box,
 * g alone exceeds ρ at x and at all that can follow, so U is positive there.
 */
public final class WaitingValues {
    public static final int MOST_ITEMS = 3;

    private static final double MOST_STATES = 8e6;
    private static final double MOST_STEPS = 3e9;

    private final WeeklyModel model;
    private final int[] lowest;
    private final int[] highest;
    private final double[] values;

    /** Solves a box that reaches up to {@code top}. */
    public WaitingValues(WeeklyModel model, double threshold, double[] top) {
        requireSolvable(model, threshold, top);
        this.model = model;
        lowest = new int[model.size()];
        highest = new int[model.size()];
        int[] length = {1, 1, 1};
        double[][] cost = {{0}, {0}, {0}};
        double[][] chance = {{1}, {1}, {1}};
        for (int i = 0; i < model.size(); i++) {
            ItemCost item = model.item(i);
            highest[i] = (int) Math.rint(top[i] / item.spacing());
            lowest[i] = Math.min(highest[i], (int) Math.floor(bottom(model, i, threshold) / item.spacing()));
            int axis = MOST_ITEMS - model.size() + i;
            int from = lowest[i];
            DemandTable demand = item.weeklyDemand();
            length[axis] = highest[i] - from + 1;
            cost[axis] = IntStream.range(0, length[axis])
                    .mapToDouble(k -> item.gAtPoint(from + k))
                    .toArray();
            chance[axis] = IntStream.rangeClosed(0, Math.min(length[axis], demand.last()))
                    .mapToDouble(demand::chance)
                    .toArray();
        }
        values = sweep(cost, chance, threshold, model.discount());
    }

    /** Refuses a problem that this method cannot solve, or a box that would take too long. */
    public static void requireSolvable(WeeklyModel model, double threshold, double[] top) {
        double digits = 0;
        double reach = 0;
        for (int i = 0; i < model.size(); i++) {
            double points = Math.max(
                    1, (top[i] - bottom(model, i, threshold)) / model.item(i).spacing() + 2);
            digits += Math.log10(points);
            reach += Math.min(points / 2, model.item(i).weeklyDemand().last());
        }
        if (model.size() > MOST_ITEMS || digits > Math.log10(Math.min(MOST_STATES, MOST_STEPS / Math.max(1, reach)))) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "exact would need about %s states (%s bytes) for these %d items. It solves up to %d items and about %,.0f states. Use cost-rate or neural.",
                    powerOfTen(digits),
                    powerOfTen(digits + Math.log10(16)),
                    model.size(),
                    MOST_ITEMS,
                    Math.min(MOST_STATES, MOST_STEPS / Math.max(1, reach))));
        }
        if (model.problem().hasTerms() || !model.problem().covariance().isEmpty()) {
            throw new InputException(
                    "exact solves only independent demand with no packs, minimums or capacities. Use cost-rate or neural for this group.");
        }
    }

    /** U at the grid point nearest to a position, capped at the box's top; infinite below the box. */
    public double at(double[] position, int offset) {
        int index = 0;
        for (int i = 0; i < lowest.length; i++) {
            double point = Math.min(
                    highest[i], Math.rint(position[offset + i] / model.item(i).spacing()));
            if (point < lowest[i]) {
                return Double.POSITIVE_INFINITY;
            }
            index = index * (highest[i] - lowest[i] + 1) + (int) point - lowest[i];
        }
        return values[index];
    }

    /** The position with the lowest U. */
    public double[] best() {
        int best = 0;
        for (int index = 1; index < values.length; index++) {
            best = values[index] < values[best] ? index : best;
        }
        double[] position = new double[lowest.length];
        for (int i = lowest.length - 1; i >= 0; i--) {
            int length = highest[i] - lowest[i] + 1;
            position[i] = (lowest[i] + best % length) * model.item(i).spacing();
            best /= length;
        }
        return position;
    }

    /** Written out by hand, since the states of a large group overflow a double. */
    private static String powerOfTen(double digits) {
        int exponent = (int) (digits + Math.log10(10 / 9.95));
        return String.format(Locale.ROOT, "%.1fe%d", Math.pow(10, digits - exponent), exponent);
    }

    private static double bottom(WeeklyModel model, int index, double threshold) {
        ItemCost item = model.item(index);
        return item.positionBelow(item.g(item.argMin()) + threshold - model.lowestWeeklyCost());
    }

    private static double[] sweep(double[][] cost, double[][] chance, double threshold, double discount) {
        int rows = cost[1].length;
        int columns = cost[2].length;
        double stay = 1 - discount * chance[0][0] * chance[1][0] * chance[2][0];
        double[] values = new double[cost[0].length * rows * columns];
        // min(0, U) after one week's demand along the last axis, and along the last two.
        double[][] alongOne = new double[rows][columns];
        double[][][] alongTwo = new double[cost[0].length][rows][columns];
        double[] fromPlanes = new double[columns];
        double[] fromRows = new double[columns];
        double[] fromColumns = new double[columns];
        int index = 0;
        for (int a = 0; a < cost[0].length; a++) {
            for (int b = 0; b < rows; b++) {
                Arrays.fill(fromPlanes, 0);
                Arrays.fill(fromRows, 0);
                Arrays.fill(fromColumns, 0);
                for (int k = 1; k <= a && k < chance[0].length; k++) {
                    add(fromPlanes, chance[0][k], alongTwo[a - k][b]);
                }
                for (int k = 1; k <= b && k < chance[1].length; k++) {
                    add(fromRows, chance[1][k], alongOne[b - k]);
                }
                for (int c = 0; c < columns; c++) {
                    double later = fromPlanes[c] + chance[0][0] * (fromRows[c] + chance[1][0] * fromColumns[c]);
                    double value = cost[0][a] + cost[1][b] + cost[2][c] - threshold + discount * later;
                    double kept = Math.min(0, value / stay);
                    values[index++] = value < 0 ? kept : value;
                    for (int k = 1; kept < 0 && k < chance[2].length && c + k < columns; k++) {
                        fromColumns[c + k] += chance[2][k] * kept;
                    }
                    alongOne[b][c] = fromColumns[c] + chance[2][0] * kept;
                    alongTwo[a][b][c] = fromRows[c] + chance[1][0] * alongOne[b][c];
                }
            }
        }
        return values;
    }

    private static void add(double[] sum, double weight, double[] values) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += weight * values[k];
        }
    }
}
