package org.jointly.problem;

import java.util.List;

/**
 * One item's demand, independent from week to week.
 *
 * @param mean in stock units a year; may be 0
 * @param variance of a year's demand, in stock units squared
 * @param step demand comes in multiples of this: 1 for whole units. Poisson and negative-binomial demand count steps
 * @param weeklyValues for empirical demand, the quantities that a week can have; otherwise empty
 * @param weights how likely each of those is, in proportion
 */
public record Demand(
        Distribution distribution,
        double mean,
        double variance,
        double step,
        List<Double> weeklyValues,
        List<Double> weights) {
    public static final int WEEKS_A_YEAR = 52;

    private static final double MOST_STEPS_A_YEAR = 1e14;

    public Demand {
        weeklyValues = List.copyOf(weeklyValues);
        weights = List.copyOf(weights);
        Numbers.require(step >= 1e-6, "step", step, "at least 0.000001", "Give the smallest quantity that is sold.");
        if (distribution == Distribution.EMPIRICAL) {
            double total = totalWeight(weeklyValues, weights);
            double weekly = 0;
            double squares = 0;
            for (int k = 0; k < weights.size(); k++) {
                weekly += weights.get(k) / total * weeklyValues.get(k);
            }
            for (int k = 0; k < weights.size(); k++) {
                squares += weights.get(k) / total * Math.pow(weeklyValues.get(k) - weekly, 2);
            }
            mean = weekly * WEEKS_A_YEAR;
            variance = squares * WEEKS_A_YEAR;
        }
        Numbers.requireNotNegative("mean", mean, "Give the demand of a year, in stock units.");
        Numbers.require(
                mean / step <= MOST_STEPS_A_YEAR,
                "mean",
                mean,
                "at most 1e14 steps",
                "Count the item in a larger unit.");
        if (distribution == Distribution.POISSON) {
            variance = mean * step;
        }
        Numbers.requireNotNegative("variance", variance, "Give the variance of a year's demand.");
        if (distribution == Distribution.NEGATIVE_BINOMIAL) {
            Numbers.require(
                    variance > mean * step,
                    "variance",
                    variance,
                    "above " + Numbers.plain(mean * step),
                    "For demand this steady, use the poisson or empirical distribution.");
            Numbers.require(
                    variance <= 1e12 * mean * step,
                    "variance",
                    variance,
                    "at most 1e12 times the mean in steps",
                    "Check both figures, or count the item in a larger unit.");
        }
    }

    public static Demand poisson(double mean) {
        return new Demand(Distribution.POISSON, mean, mean, 1, List.of(), List.of());
    }

    public static Demand negativeBinomial(double mean, double variance) {
        return negativeBinomial(mean, variance, 1);
    }

    /** For fractional units, where the variance need only exceed {@code mean * step}. */
    public static Demand negativeBinomial(double mean, double variance, double step) {
        return new Demand(Distribution.NEGATIVE_BINOMIAL, mean, variance, step, List.of(), List.of());
    }

    /** A week's demand is one of {@code weeklyValues}, with a chance in proportion to its weight. */
    public static Demand empirical(List<Double> weeklyValues, List<Double> weights) {
        return new Demand(Distribution.EMPIRICAL, 0, 0, 1, weeklyValues, weights);
    }

    public Demand withStep(double step) {
        return new Demand(distribution, mean, variance, step, weeklyValues, weights);
    }

    public double weeklyMean() {
        return mean / WEEKS_A_YEAR;
    }

    public double weeklyVariance() {
        return variance / WEEKS_A_YEAR;
    }

    private static double totalWeight(List<Double> values, List<Double> weights) {
        if (values.isEmpty() || values.size() != weights.size()) {
            throw new InputException("weeklyValues has " + values.size() + " entries and weights has " + weights.size()
                    + ". Give at least one value, and one weight for each.");
        }
        double total = 0;
        for (int k = 0; k < values.size(); k++) {
            Numbers.requireNotNegative("weeklyValues[" + k + "]", values.get(k), "Net returns against sales first.");
            Numbers.requireNotNegative("weights[" + k + "]", weights.get(k), "Give how often the value occurs.");
            total += weights.get(k);
        }
        Numbers.requirePositive("the sum of weights", total, "Give how often each value occurs.");
        return total;
    }
}
