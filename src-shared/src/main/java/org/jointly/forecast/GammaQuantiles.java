package org.jointly.forecast;

import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.special.Gamma;

/** One quantile of the gamma distribution, tabled by its coefficient of variation for use in hot loops. */
final class GammaQuantiles {
    private static final int POINTS = 96;

    /** The table is even in v / (1 + v), up to a coefficient of variation v of 15. */
    private static final double TOP = 15.0 / 16;

    final double share;

    /** For a mean of 1. */
    private final double[] table = new double[POINTS + 1];

    /** The expected demand beyond the quantile, for a mean of 1. */
    private final double[] beyond = new double[POINTS + 1];

    GammaQuantiles(double share) {
        this.share = share;
        table[0] = 1;
        for (int k = 1; k <= POINTS; k++) {
            double position = TOP * k / POINTS;
            double scale = Math.pow(position / (1 - position), 2);
            table[k] = new GammaDistribution(null, 1 / scale, scale, 1e-7).inverseCumulativeProbability(share);
            beyond[k] = Gamma.regularizedGammaQ(1 / scale + 1, table[k] / scale) - (1 - share) * table[k];
        }
    }

    double of(double mean, double deviation) {
        double at = position(mean, deviation);
        int low = (int) at;
        return mean * (table[low] + (at - low) * (table[low + 1] - table[low]));
    }

    /** E(D − quantile)⁺. */
    double expectedBeyond(double mean, double deviation) {
        double at = position(mean, deviation);
        int low = (int) at;
        return mean * (beyond[low] + (at - low) * (beyond[low + 1] - beyond[low]));
    }

    /** The quantile's derivative by the logarithm of the variance. */
    double slope(double mean, double deviation) {
        int low = (int) position(mean, deviation);
        double part = deviation / (mean + deviation);
        return mean * (table[low + 1] - table[low]) * POINTS / TOP * part * (1 - part) / 2;
    }

    /** The quantile loss of a forecast with this mean and standard deviation. */
    double loss(double mean, double deviation, double outcome) {
        double error = outcome - of(mean, deviation);
        return error > 0 ? share * error : (share - 1) * error;
    }

    private static double position(double mean, double deviation) {
        return mean > 0 ? Math.min(POINTS - 1e-9, deviation / (mean + deviation) * POINTS / TOP) : 0;
    }
}
