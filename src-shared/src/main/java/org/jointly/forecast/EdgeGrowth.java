package org.jointly.forecast;

import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Keeps growth from passing as season. What is expected of a week is the mean of the year around it, which is flat in a
 * history's first and last half year. A growing series would then seem to have a low season at its start.
 */
final class EdgeGrowth {
    private static final int YEAR = 52;
    private static final int HALF = YEAR / 2;

    /** The variance of a series' growth in a week, before its sales are seen. */
    private static final double DOUBT = 2e-5;

    /** A straight line explains up to 61% of a sine's variance over a year. Above this share, it is growth. */
    private static final double STRAIGHT = 0.7;

    private EdgeGrowth() {}

    /** What is expected, with a slope in both half years. The slopes make weeks a year apart agree. */
    static double[] allowFor(double[] sales, double[] expected) {
        int count = sales.length;
        if (count < YEAR) {
            return expected;
        }
        double[] ratio = new double[count];
        double noise = 0.01;
        for (int t = 0; t < count; t++) {
            ratio[t] = expected[t] > 0 ? sales[t] / expected[t] : Double.NaN;
            double step = t > 0 ? ratio[t] - ratio[t - 1] : Double.NaN;
            noise += Double.isNaN(step) ? 0 : step * step / count;
        }
        double prior = straightGrowth(ratio, noise / 2);
        // The normal equations for the two slopes. Neighbouring weeks err together, so each pair counts for a third.
        double early = 3 * noise / DOUBT;
        double late = early;
        double both = 0;
        double earlyMiss = early * prior;
        double lateMiss = earlyMiss;
        for (int t = 0; t + YEAR < count; t++) {
            double rise = ratio[t + YEAR] - ratio[t];
            if (!Double.isNaN(rise)) {
                double first = Math.max(0, HALF - t);
                double last = Math.max(0, t + YEAR + HALF - count);
                early += first * first;
                late += last * last;
                both += first * last;
                earlyMiss += first * rise;
                lateMiss += last * rise;
            }
        }
        double determinant = early * late - both * both;
        double firstSlope = (earlyMiss * late - lateMiss * both) / determinant;
        double lastSlope = (lateMiss * early - earlyMiss * both) / determinant;
        double[] sloped = new double[count];
        for (int t = 0; t < count; t++) {
            double growth = lastSlope * Math.max(0, t + HALF - count) - firstSlope * Math.max(0, HALF - t);
            sloped[t] = expected[t] * Math.max(0.25, 1 + growth);
        }
        return sloped;
    }

    /** The slope of a history too short to compare years, as far as it is a straight line. */
    private static double straightGrowth(double[] ratio, double noise) {
        if (ratio.length >= YEAR + HALF) {
            return 0;
        }
        SimpleRegression line = new SimpleRegression();
        for (int t = 0; t < ratio.length; t++) {
            if (!Double.isNaN(ratio[t])) {
                line.addData(t, ratio[t]);
            }
        }
        double explained = line.getRegressionSumSquares();
        double bent = Math.max(0, line.getSumSquaredErrors() - noise * (double) line.getN());
        boolean clear = line.getN() >= HALF && explained > 9 * noise;
        return clear
                ? line.getSlope() * Math.max(0, Math.min(1, (explained / (explained + bent) - STRAIGHT) / 0.2))
                : 0;
    }
}
