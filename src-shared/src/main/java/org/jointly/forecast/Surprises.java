package org.jointly.forecast;

import java.time.LocalDate;
import java.util.Arrays;

/**
 * How far each past week's sales were from what the weeks around it, the season and the promotions suggested, as a share
 * of that. It shows what the plain forecast leaves unexplained, for one item or a whole group.
 */
final class Surprises {
    /** A week is compared with those this near to it. */
    private static final int REACH = 8;

    private static final double LARGEST = 3;

    /** By index of the timeline. 0 in a week that is unknown. */
    private final double[] shares;

    /** How much each week shows: 0 if it is unknown, and near 1 if many units were expected. */
    private final double[] weights;

    private Surprises(double[] shares, double[] weights) {
        this.shares = shares;
        this.weights = weights;
    }

    static Surprises ofItem(LevelTracker tracker) {
        double[] usual = tracker.item.usual;
        double[] factors = new double[usual.length];
        Arrays.setAll(factors, t -> usual[t] >= 0 ? tracker.factor[t] : 0);
        Sums sales = new Sums(usual);
        Sums exposure = new Sums(factors);
        double[] shares = new double[usual.length];
        double[] weights = new double[usual.length];
        for (int t = 0; t < usual.length; t++) {
            double around = exposure.around(t, REACH) - factors[t];
            if (usual[t] >= 0 && around > 0.5) {
                double expected = Math.max(0, sales.around(t, REACH) - usual[t]) / around * factors[t];
                shares[t] = Math.min(LARGEST, (usual[t] - expected) / (expected + 0.5 * tracker.item.step));
                weights[t] = expected / (expected + 2 * tracker.item.step);
            }
        }
        return new Surprises(shares, weights);
    }

    static Surprises ofGroup(Surprises[] items, int past) {
        double[] shares = new double[past];
        double[] weights = new double[past];
        for (Surprises item : items) {
            for (int t = 0; t < past; t++) {
                shares[t] += item.weights[t] * item.shares[t];
                weights[t] += item.weights[t];
            }
        }
        for (int t = 0; t < past; t++) {
            shares[t] /= weights[t] + 1;
            weights[t] /= weights[t] + 1;
        }
        return new Surprises(shares, weights);
    }

    double at(int index) {
        return shares[index];
    }

    double weight(int index) {
        return weights[index];
    }

    /** Of the weeks from {@code from} up to but not including {@code to}, drawn towards 0 where they show little. */
    double mean(int from, int to) {
        double sum = 0;
        double weight = 0.3;
        for (int t = Math.max(0, from); t < Math.min(to, shares.length); t++) {
            sum += weights[t] * shares[t];
            weight += weights[t];
        }
        return sum / weight;
    }

    /** How much of a week's surprise has come again so many weeks later, from −1 to 1. */
    double echo(int lag) {
        double products = 0;
        double squares = 0.5;
        for (int t = lag; t < shares.length; t++) {
            products += weights[t] * shares[t] * shares[t - lag];
            squares += weights[t] * shares[t] * shares[t];
        }
        return products / squares;
    }

    /** The amplitudes of the cosine and sine that follow the day of the month, as sales do where pay days matter. */
    double[] monthly(double[][] phases) {
        double[] amplitudes = new double[2];
        double weight = 10;
        for (int t = 0; t < shares.length; t++) {
            amplitudes[0] += weights[t] * shares[t] * phases[t][0];
            amplitudes[1] += weights[t] * shares[t] * phases[t][1];
            weight += weights[t] / 2;
        }
        return new double[] {amplitudes[0] / weight, amplitudes[1] / weight};
    }

    /** The cosine and sine of where each week's middle lies in its month, by index of the timeline. */
    static double[][] phases(Timeline time) {
        double[][] phases = new double[time.past() + Weeks.NOTICE][];
        for (int t = 0; t < phases.length; t++) {
            LocalDate middle = Weeks.monday(time.week(t)).plusDays(3);
            double angle = 2 * Math.PI * middle.getDayOfMonth() / middle.lengthOfMonth();
            phases[t] = new double[] {Math.cos(angle), Math.sin(angle)};
        }
        return phases;
    }
}
