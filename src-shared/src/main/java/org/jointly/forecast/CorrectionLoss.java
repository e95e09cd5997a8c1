package org.jointly.forecast;

import java.util.Arrays;
import java.util.List;

/**
 * What a demand network minimises for one item in one past week, and its derivatives by the network's outputs. It is the
 * cost of the decision: that of stocking up to a quantile of the next 1 to 13 weeks' total, for several ratios of
 * shortage cost to holding cost. It is in the plain forecast's standard deviations. For one thread.
 */
final class CorrectionLoss {
    private static final int[] TOTALS = {1, 2, 3, 4, 5, 7, 10, 13};
    private static final double[] TOTAL_WEIGHTS = {0.5, 0.5, 1, 1, 1, 1, 0.5, 0.5};

    private static final List<GammaQuantiles> QUANTILES = List.of(
            new GammaQuantiles(0.6), new GammaQuantiles(0.8), new GammaQuantiles(0.9), new GammaQuantiles(0.96));

    private final double[] means = new double[PastItem.WEEKS];
    private final double[] variances = new double[PastItem.WEEKS];
    private final double[] plainVariances = new double[PastItem.WEEKS];
    private final double[] byMean = new double[PastItem.WEEKS];
    private final double[] byVariance = new double[PastItem.WEEKS];

    /** The derivatives of one total's loss by the logarithms of its mean and variance. */
    private double byTotalMean;

    private double byTotalVariance;

    /**
     * Returns the loss times {@code weight}.
     *
     * @param outcomes what sold in each week from the forecast's first, and NaN where that is unknown
     * @param gradient gains the derivatives times {@code weight}, at the correction's indexes
     */
    double add(ItemForecast plain, Correction correction, float[] outcomes, double weight, float[] gradient) {
        for (int k = 0; k < PastItem.WEEKS; k++) {
            boolean known = outcomes[k] >= 0;
            double factor = correction.factor(k, Correction.MEAN);
            plainVariances[k] = known ? plain.varianceOnceThere(k, k + 1) : 0;
            means[k] = known ? factor * plain.means()[k] : 0;
            variances[k] = factor * correction.factor(k, Correction.SPREAD) * plainVariances[k];
        }
        Arrays.fill(byMean, 0);
        Arrays.fill(byVariance, 0);
        double rate = correction.levelRate(plain);
        double byRate = 0;
        double loss = 0;
        for (int total = 0; total < TOTALS.length; total++) {
            int weeks = TOTALS[total];
            double mean = 0;
            double variance = 0;
            double plainVariance = 0;
            double outcome = 0;
            for (int k = 0; k < weeks; k++) {
                mean += means[k];
                variance += variances[k] * square(1 + rate * (weeks - 1 - k));
                plainVariance += plainVariances[k] * square(1 + plain.levelRate() * (weeks - 1 - k));
                outcome += outcomes[k] >= 0 ? outcomes[k] : 0;
            }
            if (outcomes[weeks - 1] >= 0 && mean > 0 && variance > 0) {
                double share = weight * TOTAL_WEIGHTS[total];
                double unit = Math.sqrt(plainVariance) + 0.3 * plain.step();
                byTotalMean = 0;
                byTotalVariance = 0;
                loss += cost(mean, variance, outcome, share / unit);
                for (int k = 0; k < weeks; k++) {
                    double reach = 1 + rate * (weeks - 1 - k);
                    double part = byTotalVariance * variances[k] * reach / variance;
                    byMean[k] += byTotalMean * means[k] / mean;
                    byVariance[k] += part * reach;
                    byRate += 2 * part * (reach - 1);
                }
            }
        }
        for (int k = 0; k < PastItem.WEEKS; k++) {
            gradient[correction.index(k, Correction.MEAN)] += (float) (byMean[k] + byVariance[k]);
            gradient[correction.index(k, Correction.SPREAD)] += (float) byVariance[k];
        }
        gradient[correction.index(0, Correction.RATE)] += rate < Correction.HIGHEST_RATE ? (float) byRate : 0;
        return loss;
    }

    private double cost(double mean, double variance, double outcome, double weight) {
        double deviation = Math.sqrt(variance);
        double loss = 0;
        for (GammaQuantiles quantile : QUANTILES) {
            double stock = quantile.of(mean, deviation);
            double byStock = weight * ((outcome <= stock ? 1 : 0) - quantile.share);
            double slope = quantile.slope(mean, deviation);
            loss += byStock * (stock - outcome);
            byTotalMean += byStock * (stock - 2 * slope);
            byTotalVariance += byStock * slope;
        }
        return loss;
    }

    private static double square(double x) {
        return x * x;
    }
}
