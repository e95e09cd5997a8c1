package org.jointly.history;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.special.Gamma;
import org.jointly.problem.Demand;
import org.jointly.problem.Distribution;
import org.jointly.problem.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Fits one item's distribution by its mean and variance. Fisher's index of dispersion picks the family: Poisson unless
 * the weeks vary clearly more, which gives the negative binomial, or clearly less, which only their own empirical
 * distribution can show.
 */
final class DemandFamily {
    private static final double LUMPIER_CHANCE = 0.05;
    private static final double STEADIER_CHANCE = 0.01;

    /** Fewer weeks than this say nothing of the spread, so the deviation is taken as half the mean at least. */
    private static final int WEEKS_FOR_SPREAD = 4;

    /** Half of the most that a problem allows. */
    private static final double LARGEST_DISPERSION = 5e11;

    private DemandFamily() {}

    /** @param wanted a family to use where it can describe the weeks, or null to choose */
    static Demand fit(ItemWeeks sample, @Nullable Distribution wanted) {
        double mean = sample.mean();
        double step = sample.step();
        if (mean == 0) {
            return Demand.poisson(0).withStep(step);
        }
        double variance = sample.variance();
        if (sample.size() < WEEKS_FOR_SPREAD) {
            variance = Math.max(variance, mean * mean / 4);
        }
        double dispersion = Math.min(LARGEST_DISPERSION, variance / (mean * step));
        Distribution family = wanted != null ? wanted : choose(sample, dispersion);
        double yearly = Numbers.tidy(mean * Demand.WEEKS_A_YEAR);
        if (family == Distribution.EMPIRICAL) {
            return empirical(sample);
        }
        if (family == Distribution.POISSON || dispersion < 1.000001) {
            return Demand.poisson(yearly).withStep(step);
        }
        return Demand.negativeBinomial(yearly, Numbers.tidy(yearly * step * dispersion), step);
    }

    private static Distribution choose(ItemWeeks sample, double dispersion) {
        if (sample.size() < WEEKS_FOR_SPREAD) {
            return Distribution.NEGATIVE_BINOMIAL;
        }
        // Under Poisson demand, (n - 1) times the dispersion is chi-squared with n - 1 degrees of freedom.
        double half = (sample.effectiveSize() - 1) / 2;
        double below = dispersion > 100 ? 1 : Gamma.regularizedGammaP(half, half * dispersion);
        if (below > 1 - LUMPIER_CHANCE) {
            return Distribution.NEGATIVE_BINOMIAL;
        }
        return below < STEADIER_CHANCE ? Distribution.EMPIRICAL : Distribution.POISSON;
    }

    private static Demand empirical(ItemWeeks sample) {
        Map<Double, Double> weights = new TreeMap<>();
        for (int k = 0; k < sample.size(); k++) {
            weights.merge(sample.values()[k], sample.weight(k) * sample.size(), Double::sum);
        }
        return Demand.empirical(
                        List.copyOf(weights.keySet()),
                        weights.values().stream().map(Numbers::tidy).toList())
                .withStep(sample.step());
    }
}
