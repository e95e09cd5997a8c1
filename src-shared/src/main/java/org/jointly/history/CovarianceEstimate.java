package org.jointly.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.jointly.problem.Item;
import org.jointly.problem.Numbers;

/**
 * The covariance between items, where the history shows one. A year of weeks is little for so many pairs, so the
 * correlations are shrunk towards 0 by the rule of Schäfer and Strimmer (2005), and dropped unless they are both beyond
 * chance and large enough to matter: correlated demand is slower to simulate.
 */
final class CovarianceEstimate {
    /** The matrix grows with the square of this, in the problem file and in each simulated week. */
    static final int MOST_ITEMS = 200;

    private static final int FEWEST_WEEKS = 13;

    /** In standard deviations: about one independent group in a thousand passes. */
    private static final double BEYOND_CHANCE = 3.1;

    /** The largest correlation left after shrinking must reach this. */
    private static final double WORTH_KEEPING = 0.2;

    private CovarianceEstimate() {}

    /** The yearly covariance of {@code items}, or an empty list for independent demand. */
    static List<List<Double>> estimate(List<ItemWeeks> samples, List<Item> items, int historyWeeks) {
        int size = samples.size();
        if (size < 2 || size > MOST_ITEMS || !beyondChance(scores(samples, historyWeeks, true))) {
            return List.of();
        }
        double[][] correlation = shrunk(scores(samples, historyWeeks, false));
        double largest = 0;
        List<List<Double>> covariance = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            List<Double> row = new ArrayList<>();
            for (int j = 0; j < size; j++) {
                double scale = Math.sqrt(
                        items.get(i).demand().variance() * items.get(j).demand().variance());
                row.add(Numbers.tidy(i == j ? scale : correlation[i][j] * scale));
                largest = Math.max(largest, i == j ? 0 : Math.abs(correlation[i][j]));
            }
            covariance.add(row);
        }
        return largest < WORTH_KEEPING ? List.of() : covariance;
    }

    /**
     * Each item's weeks, or their ranks, centred and scaled to length 1, so that the product of two rows is their
     * correlation. A week that an item lacks is 0, which keeps the matrix positive semi-definite.
     */
    private static double[][] scores(List<ItemWeeks> samples, int historyWeeks, boolean ranked) {
        int first = samples.stream()
                .mapToInt(sample -> sample.size() == 0 ? historyWeeks : sample.week(0))
                .min()
                .orElse(historyWeeks);
        double[][] scores = new double[samples.size()][historyWeeks - first];
        for (int i = 0; i < scores.length; i++) {
            ItemWeeks sample = samples.get(i);
            if (sample.size() >= FEWEST_WEEKS) {
                double[] values = ranked ? new NaturalRanking().rank(sample.values()) : sample.values();
                double mean = Arrays.stream(values).average().orElse(0);
                double length = Math.sqrt(
                        Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum());
                for (int k = 0; k < values.length && length > 1e-9 * mean; k++) {
                    scores[i][sample.week(k) - first] = (values[k] - mean) / length;
                }
            }
        }
        return scores;
    }

    /**
     * Tests the sum of squared rank correlations, which for independent items is close to chi-squared. Items that
     * seldom sell are left out: two of them selling once in the same week would pass any such test.
     */
    private static boolean beyondChance(double[][] ranks) {
        double[][] varied = Arrays.stream(ranks)
                .filter(row -> Arrays.stream(row).anyMatch(score -> score != 0))
                .filter(row -> Arrays.stream(row).map(z -> z * z * z * z).sum() < 0.15)
                .toArray(double[][]::new);
        double sum = 0;
        int pairs = 0;
        for (int i = 0; i < varied.length; i++) {
            for (int j = 0; j < i; j++) {
                sum += (varied[i].length - 1) * Math.pow(product(varied[i], varied[j]), 2);
                pairs++;
            }
        }
        // Wilson and Hilferty's cube root makes chi-squared nearly normal.
        double spread = 2.0 / (9 * pairs);
        return pairs > 0 && (Math.cbrt(sum / pairs) - (1 - spread)) / Math.sqrt(spread) > BEYOND_CHANCE;
    }

    private static double[][] shrunk(double[][] scores) {
        int size = scores.length;
        int weeks = scores[0].length;
        double[][] correlation = new double[size][size];
        double noise = 0;
        double signal = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                double r = product(scores[i], scores[j]);
                for (int week = 0; week < weeks; week++) {
                    noise += Math.pow(scores[i][week] * scores[j][week] - r / weeks, 2) * weeks / (weeks - 1);
                }
                signal += r * r;
                correlation[i][j] = r;
                correlation[j][i] = r;
            }
        }
        double kept = signal == 0 ? 0 : Math.max(0, Math.min(0.99, 1 - noise / signal));
        for (double[] row : correlation) {
            Arrays.setAll(row, j -> kept * row[j]);
        }
        return correlation;
    }

    private static double product(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
