package org.jointly.simulation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.jointly.policy.DemandTable;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Correlation;

/**
 * Draws a week's demand for all items, by inverting each item's distribution. Items are tied by a Gaussian copula when
 * the problem has a covariance, which keeps each item's own distribution. Safe to share between threads.
 */
public final class DemandSampler {
    private static final int GUIDE_BITS = 9;
    private static final int NORMAL_LIMIT = 8;
    private static final int NORMAL_POINTS_PER_UNIT = 256;

    private final double[] spacing;
    private final int[] first;

    /** Each item's cumulative chances, on a scale where {@code Long.MAX_VALUE} is 1. */
    private final long[][] cumulative;

    /** By item and leading bits of a random number, where its search in {@link #cumulative} can start. */
    private final char[] guide;

    private final double[][] factor;

    private DemandSampler(WeeklyModel model) {
        int size = model.size();
        spacing = new double[size];
        first = new int[size];
        cumulative = new long[size][];
        guide = new char[size << GUIDE_BITS];
        for (int i = 0; i < size; i++) {
            DemandTable table = model.item(i).weeklyDemand();
            spacing[i] = table.spacing();
            first[i] = table.first();
            long[] sums = new long[table.last() - table.first() + 1];
            double sum = 0;
            for (int k = 0; k < sums.length; k++) {
                sum += table.chance(first[i] + k);
                sums[k] = (long) (sum * Long.MAX_VALUE);
            }
            sums[sums.length - 1] = Long.MAX_VALUE;
            cumulative[i] = sums;
            int start = 0;
            for (int bucket = 0; bucket < 1 << GUIDE_BITS; bucket++) {
                while (sums[start] < (long) bucket << (63 - GUIDE_BITS)) {
                    start++;
                }
                guide[(i << GUIDE_BITS) + bucket] = (char) start;
            }
        }
        List<List<Double>> covariance = model.problem().covariance();
        factor = covariance.isEmpty() ? new double[0][] : Correlation.factor(covariance);
    }

    public static DemandSampler of(WeeklyModel model) {
        return new DemandSampler(model);
    }

    /** Writes each item's demand, in stock units, from {@code offset} on. */
    public void draw(SplittableRandom random, double[] demand, int offset) {
        int size = spacing.length;
        if (factor.length == 0) {
            for (int i = 0; i < size; i++) {
                demand[offset + i] = quantile(i, random.nextLong() >>> 1);
            }
            return;
        }
        for (int i = 0; i < size; i++) {
            demand[offset + i] = random.nextGaussian();
        }
        // From the last item down, so that each reads only normals that are not yet overwritten.
        for (int i = size - 1; i >= 0; i--) {
            double[] weights = factor[i];
            double normal = 0;
            for (int j = 0; j <= i; j++) {
                normal += weights[j] * demand[offset + j];
            }
            demand[offset + i] = quantile(i, (long) (StandardNormal.below(normal) * Long.MAX_VALUE));
        }
    }

    private double quantile(int item, long chance) {
        long[] sums = cumulative[item];
        int point = guide[(item << GUIDE_BITS) + (int) (chance >>> (63 - GUIDE_BITS))];
        while (sums[point] < chance) {
            point++;
        }
        return (first[item] + point) * spacing[item];
    }

    /** The standard normal distribution function, tabulated when it is first needed. */
    private static final class StandardNormal {
        private static final double[] TABLE = IntStream.rangeClosed(0, 2 * NORMAL_LIMIT * NORMAL_POINTS_PER_UNIT)
                .mapToDouble(k -> Erf.erfc((NORMAL_LIMIT - (double) k / NORMAL_POINTS_PER_UNIT) / Math.sqrt(2)) / 2)
                .toArray();

        static double below(double value) {
            double place = (value + NORMAL_LIMIT) * NORMAL_POINTS_PER_UNIT;
            int k = Math.max(0, Math.min(TABLE.length - 2, (int) place));
            return Math.max(0, TABLE[k] + (place - k) * (TABLE[k + 1] - TABLE[k]));
        }
    }
}
