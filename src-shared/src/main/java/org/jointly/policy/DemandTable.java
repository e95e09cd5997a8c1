package org.jointly.policy;

import java.util.Arrays;
import java.util.Collections;
import org.apache.commons.math3.special.Gamma;
import org.jointly.problem.Demand;
import org.jointly.problem.Distribution;

/**
 * The distribution of one item's demand over some weeks, on an evenly spaced grid of quantities.
 *
 * <p>The grid is the item's own step until that would need more than about 2,000 points. Beyond that it is coarser by a
 * power of two, and each chance is shared between its two neighbours so that the mean is kept. The work on an item is
 * thus bounded whatever its volume.
 */
public final class DemandTable {
    private static final double MOST_POINTS = 2048;
    private static final double MOST_POINTS_BELOW_MEAN = 8192;
    private static final double NEGLIGIBLE = 1e-12;

    private final double spacing;
    private final int first;
    private final double[] chances;

    /** Drops negligible tails and scales the rest to sum to 1. */
    private DemandTable(double spacing, int first, double[] weights) {
        double total = Arrays.stream(weights).sum();
        int from = 0;
        int to = weights.length;
        while (weights[from] < NEGLIGIBLE * total) {
            from++;
        }
        while (weights[to - 1] < NEGLIGIBLE * total) {
            to--;
        }
        this.spacing = spacing;
        this.first = first + from;
        this.chances = Arrays.copyOfRange(weights, from, to);
        for (int k = 0; k < chances.length; k++) {
            chances[k] /= total;
        }
    }

    /** The grid spacing, in stock units, that suits this demand over up to {@code weeks} weeks. */
    static double spacingFor(Demand demand, int weeks) {
        double step = demand.step();
        double deviation = Math.sqrt(demand.weeklyVariance() * weeks);
        double width = Math.min(demand.weeklyMean() * weeks, 7.5 * deviation) + 7.5 * deviation;
        if (demand.distribution() == Distribution.EMPIRICAL) {
            width += Collections.max(demand.weeklyValues()) - Collections.min(demand.weeklyValues());
        } else if (demand.mean() > 0) {
            width += 24 * demand.variance() / demand.mean();
        }
        double steps = Math.max(width / MOST_POINTS, demand.weeklyMean() / MOST_POINTS_BELOW_MEAN) / step;
        return step * powerOfTwoAbove(steps);
    }

    /** Demand over {@code weeks} weeks. {@code spacing} is the demand's step times a power of two. */
    public static DemandTable of(Demand demand, int weeks, double spacing) {
        if (weeks == 0 || demand.mean() == 0) {
            return new DemandTable(spacing, 0, new double[] {1});
        }
        if (demand.distribution() != Distribution.EMPIRICAL) {
            double mean = demand.weeklyMean() * weeks / demand.step();
            double dispersion = demand.variance() / demand.mean() / demand.step();
            return counts(mean, dispersion, Math.rint(spacing / demand.step()), spacing);
        }
        DemandTable week = observed(demand, spacing);
        DemandTable sum = week;
        for (int added = 1; added < weeks; added++) {
            sum = sum.plus(week);
        }
        return sum;
    }

    /** The smallest of 1, 2, 4, ... that is at least {@code value}. */
    public static double powerOfTwoAbove(double value) {
        double power = 1;
        while (power < value) {
            power *= 2;
        }
        return power;
    }

    /** Stock units between grid points. */
    public double spacing() {
        return spacing;
    }

    /** The lowest grid point that demand can take. */
    public int first() {
        return first;
    }

    /** The highest grid point that demand can take. */
    public int last() {
        return first + chances.length - 1;
    }

    /** The chance of a demand of {@code point * spacing()}. */
    public double chance(int point) {
        return point < first || point > last() ? 0 : chances[point - first];
    }

    private static DemandTable observed(Demand demand, double spacing) {
        int first = (int) (Collections.min(demand.weeklyValues()) / spacing);
        int last = (int) (Collections.max(demand.weeklyValues()) / spacing);
        double[] weights = new double[last - first + 2];
        for (int k = 0; k < demand.weights().size(); k++) {
            share(
                    weights,
                    demand.weeklyValues().get(k) / spacing - first,
                    demand.weights().get(k));
        }
        return new DemandTable(spacing, first, weights);
    }

    /** Negative-binomial counts with variance {@code mean * dispersion}; Poisson when the dispersion is 1. */
    private static DemandTable counts(double mean, double dispersion, double countsPerPoint, double spacing) {
        double deviation = Math.sqrt(mean * dispersion);
        int first = (int) (Math.max(0, mean - 7.5 * deviation) / countsPerPoint);
        double lowest = first * countsPerPoint;
        double highest = mean + 7.5 * deviation + 24 * dispersion;
        double[] weights = new double[(int) (highest / countsPerPoint) - first + 3];
        double q = dispersion < 1 + 1e-7 ? 0 : 1 - 1 / dispersion;
        if (countsPerPoint == 1) {
            // P(k + 1) / P(k) = (mean (1 - q) + q k) / (k + 1).
            weights[0] = 1;
            for (int k = 0; k + 1 < weights.length; k++) {
                weights[k + 1] = weights[k] * (mean * (1 - q) + q * (lowest + k)) / (lowest + k + 1);
            }
            return new DemandTable(spacing, first, weights);
        }
        // Sums runs of counts by their middle term. Runs are short near 0, where lumpy demand falls steeply.
        double longestRun = Math.min(countsPerPoint / 2, powerOfTwoAbove(deviation / 16));
        double reference = logChance(mean, mean, q);
        double run = 1;
        for (double count = lowest; count <= highest; count += run) {
            run = Math.min(longestRun, powerOfTwoAbove((count + 1) / 128));
            double middle = count + (run - 1) / 2;
            share(weights, (middle - lowest) / countsPerPoint, run * Math.exp(logChance(middle, mean, q) - reference));
        }
        return new DemandTable(spacing, first, weights);
    }

    /** The logarithm of a count's chance, less a constant. */
    private static double logChance(double count, double mean, double q) {
        double shape = q == 0 ? mean : mean * (1 - q) / q;
        if (Math.min(shape, mean) > 1e8) {
            // The normal limit: here the differences of log-gamma values would be lost to rounding.
            return -(count - mean) * (count - mean) * (1 - q) / (2 * mean);
        }
        double rising = q == 0 ? count * Math.log(mean) : Gamma.logGamma(count + shape) + count * Math.log(q);
        return rising - Gamma.logGamma(count + 1);
    }

    private static void share(double[] weights, double place, double weight) {
        int below = (int) place;
        weights[below] += weight * (below + 1 - place);
        weights[below + 1] += weight * (place - below);
    }

    private DemandTable plus(DemandTable other) {
        double[] sum = new double[chances.length + other.chances.length - 1];
        for (int j = 0; j < other.chances.length; j++) {
            double chance = other.chances[j];
            if (chance > 0) {
                for (int k = 0; k < chances.length; k++) {
                    sum[j + k] += chance * chances[k];
                }
            }
        }
        return new DemandTable(spacing, first + other.first, sum);
    }
}
