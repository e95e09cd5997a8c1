package org.jointly.forecast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One item's demand in the coming weeks, in stock units. Week 0 is this week, and the last week given stands for all
 * later ones.
 *
 * @param means the expected demand of each week, without what is booked
 * @param booked certain demand on top, such as dated customer orders; none after its last entry
 * @param dispersion a, where a week of mean m has the variance a·m + b·m²
 * @param relativeVariance b
 * @param levelRate α, the share of each week's surprise that lasts. It makes totals spread faster than their length
 * @param step the smallest quantity that is sold
 * @param extraVariance added to each week's variance, as in a promotion. Empty for none; else the last stands for later
 *     weeks
 * @param tailWeight how many times as much demand has gone beyond the site's high quantiles as such distributions
 *     expect; at least 1. A fill-rate target allows for it
 */
@SuppressWarnings("ArrayRecordComponent")
public record ItemForecast(
        double[] means,
        double[] booked,
        double dispersion,
        double relativeVariance,
        double levelRate,
        double step,
        double[] extraVariance,
        double tailWeight) {

    /** Takes over the arrays, which must not be changed afterwards. */
    public ItemForecast {
        if (means.length == 0 || !(step > 0)) {
            throw new IllegalArgumentException("A forecast needs a week or more, and a step above 0.");
        }
        requireAmounts("tailWeight less 1", tailWeight - 1);
        requireAmounts("means", means);
        requireAmounts("booked", booked);
        requireAmounts("extraVariance", extraVariance);
        requireAmounts(
                "dispersion, relativeVariance, levelRate and step", dispersion, relativeVariance, levelRate, step);
    }

    /** With tails as heavy as the variance implies. */
    public ItemForecast(
            double[] means,
            double[] booked,
            double dispersion,
            double relativeVariance,
            double levelRate,
            double step,
            double[] extraVariance) {
        this(means, booked, dispersion, relativeVariance, levelRate, step, extraVariance, 1);
    }

    /** With no extra variance either. */
    public ItemForecast(
            double[] means,
            double[] booked,
            double dispersion,
            double relativeVariance,
            double levelRate,
            double step) {
        this(means, booked, dispersion, relativeVariance, levelRate, step, new double[0]);
    }

    public ItemForecast withTailWeight(double weight) {
        return new ItemForecast(means, booked, dispersion, relativeVariance, levelRate, step, extraVariance, weight);
    }

    /** The expected total of the weeks from {@code from} up to but not including {@code to}, without what is booked. */
    public double mean(int from, int to) {
        double total = 0;
        for (int week = from; week < to; week++) {
            total += meanOf(week);
        }
        return total;
    }

    /** The variance of that total, as seen today. */
    public double variance(int from, int to) {
        double lasting = 0;
        for (int week = 0; week < from; week++) {
            lasting += varianceOf(week) * Math.pow(levelRate * (to - from), 2);
        }
        return lasting + varianceOnceThere(from, to);
    }

    /** The variance of that total as it will be seen in week {@code from}, when the sales before it are known. */
    public double varianceOnceThere(int from, int to) {
        double total = 0;
        for (int week = from; week < to; week++) {
            double reach = 1 + levelRate * (to - 1 - week);
            total += varianceOf(week) * reach * reach;
        }
        return total;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ItemForecast that && Arrays.deepEquals(parts(), that.parts());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(parts());
    }

    @Override
    public String toString() {
        return "ItemForecast" + Arrays.deepToString(parts());
    }

    private Object[] parts() {
        return new Object[] {means, booked, dispersion, relativeVariance, levelRate, step, extraVariance, tailWeight};
    }

    private static void requireAmounts(String name, double... values) {
        for (double value : values) {
            if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException(
                        "A forecast has " + value + " in " + name + ", but needs a finite number, 0 or more.");
            }
        }
    }

    private double meanOf(int week) {
        return means[Math.min(week, means.length - 1)];
    }

    private double varianceOf(int week) {
        double mean = meanOf(week);
        double extra =
                extraVariance.length == 0 || mean == 0 ? 0 : extraVariance[Math.min(week, extraVariance.length - 1)];
        return mean * (dispersion + relativeVariance * mean) + extra;
    }
}
