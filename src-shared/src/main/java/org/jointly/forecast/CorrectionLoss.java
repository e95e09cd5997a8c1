package org.jointly.forecast;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Gamma;

/**
 * What a demand network minimises for one item in one past week, and its derivatives by the network's outputs. It is
 * summed over totals of the next 1 to 13 weeks, and has two parts:
 *
 * <ul>
 *   <li>the cost of the decision: that of stocking up to a quantile of the total, for several ratios of shortage cost
 *       to holding cost. It is in the plain forecast's standard deviations.
 *   <li>the negative logarithm of the total's negative binomial likelihood.
 * </ul>
 *
 * <p>For one thread.
 */
final class CorrectionLoss {
    private static final int[] TOTALS = {1, 2, 3, 4, 5, 7, 10, 13};
    private static final double[] TOTAL_WEIGHTS = {0.5, 0.5, 1, 1, 1, 1, 0.5, 0.5};

    private static final List<GammaQuantiles> QUANTILES = List.of(
            new GammaQuantiles(0.6), new GammaQuantiles(0.8), new GammaQuantiles(0.9), new GammaQuantiles(0.96));

    /** The likelihood takes no total as steadier than this many times Poisson. */
    private static final double LEAST_DISPERSION = 1.02;

    /** In the likelihood, an outcome counts as at most this many of the plain forecast's deviations above its mean. */
    private static final double LARGEST_MISS = 8;

    private final double costShare;
    private final double[] means = new double[PastItem.WEEKS];
    private final double[] variances = new double[PastItem.WEEKS];
    private final double[] plainVariances = new double[PastItem.WEEKS];
    private final double[] byMean = new double[PastItem.WEEKS];
    private final double[] byVariance = new double[PastItem.WEEKS];

    /** The derivatives of one total's loss by the logarithms of its mean and variance. */
    private double byTotalMean;

    private double byTotalVariance;

    /** @param costShare from 0 for the likelihood alone to 1 for the decision's cost alone */
    CorrectionLoss(double costShare) {
        this.costShare = costShare;
    }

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
            double plainMean = 0;
            double plainVariance = 0;
            double outcome = 0;
            for (int k = 0; k < weeks; k++) {
                mean += means[k];
                variance += variances[k] * square(1 + rate * (weeks - 1 - k));
                plainVariance += plainVariances[k] * square(1 + plain.levelRate() * (weeks - 1 - k));
                plainMean += outcomes[k] >= 0 ? plain.means()[k] : 0;
                outcome += outcomes[k] >= 0 ? outcomes[k] : 0;
            }
            if (outcomes[weeks - 1] >= 0 && mean > 0 && variance > 0) {
                double share = weight * TOTAL_WEIGHTS[total];
                double unit = Math.sqrt(plainVariance) + 0.3 * plain.step();
                double capped = Math.min(outcome, plainMean + LARGEST_MISS * unit);
                byTotalMean = 0;
                byTotalVariance = 0;
                loss += cost(mean, variance, outcome, share * costShare / unit);
                loss += likelihood(mean, variance, capped, plain.step(), share * (1 - costShare));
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

    private double likelihood(double mean, double variance, double outcome, double step, double weight) {
        if (weight == 0) {
            return 0;
        }
        double count = mean / step;
        double sold = outcome / step;
        double dispersion = Math.max(LEAST_DISPERSION, variance / mean / step);
        double shape = count / (dispersion - 1);
        double byShape = shape * (Math.log(dispersion) + digamma(shape) - digamma(shape + sold));
        double byDispersion =
                dispersion > LEAST_DISPERSION ? shape - (sold + byShape * dispersion) / (dispersion - 1) : 0;
        byTotalMean += weight * (byShape - byDispersion);
        byTotalVariance += weight * byDispersion;
        return weight
                * (Gamma.logGamma(shape)
                        + Gamma.logGamma(sold + 1)
                        - Gamma.logGamma(shape + sold)
                        + shape * Math.log(dispersion)
                        - sold * Math.log1p(-1 / dispersion));
    }

    /** Commons Math's recurs up to 49, which would take most of a training step. This is good to 1e-8. */
    private static double digamma(double x) {
        double sum = 0;
        double at = x;
        for (; at < 6; at++) {
            sum -= 1 / at;
        }
        double inverse = 1 / (at * at);
        return sum + Math.log(at) - 0.5 / at - inverse * (1.0 / 12 - inverse * (1.0 / 120 - inverse / 252));
    }

    private static double square(double x) {
        return x * x;
    }
}
