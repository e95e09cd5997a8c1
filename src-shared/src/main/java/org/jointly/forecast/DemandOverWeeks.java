package org.jointly.forecast;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.jointly.problem.Numbers;

/**
 * The distribution of an item's demand over some weeks, in whole steps: negative binomial, or a rounded gamma where the
 * numbers are large or steadier than Poisson.
 *
 * @param mean without what is booked
 * @param booked certain demand on top
 * @param step the smallest quantity that is sold
 */
public record DemandOverWeeks(double mean, double variance, double booked, double step) {
    /** From this many steps on, the two families differ by less than matters. */
    private static final double LARGE = 1000;

    /** Below this mean in steps, the chance of 0 is not lost to underflow. */
    private static final double SMALL = 500;

    /** A gamma with a larger shape than this is taken as having this one, which is as good as certain. */
    private static final double LARGEST_SHAPE = 1e7;

    /** Of the weeks from {@code from} up to but not including {@code to}. */
    public static DemandOverWeeks of(ItemForecast forecast, int from, int to) {
        double booked = 0;
        for (int week = from; week < Math.min(to, forecast.booked().length); week++) {
            booked += forecast.booked()[week];
        }
        return new DemandOverWeeks(forecast.mean(from, to), forecast.variance(from, to), booked, forecast.step());
    }

    /** The chance that demand is at most this. */
    public double chanceUpTo(double quantity) {
        return chanceOfSteps(Math.floor((quantity - booked) / step + 1e-6));
    }

    /** The least quantity that covers demand with this chance, which is below 1. */
    public double quantile(double chance) {
        // Cantelli's inequality bounds it from above.
        double high = Math.ceil(
                (mean + Math.sqrt(chance / (1 - chance)) * Math.max(Math.sqrt(variance), 1e-3 * mean)) / step);
        double count = mean / step;
        double dispersion = variance / mean / step;
        if (count < SMALL && dispersion > 1.001 && high < 100 * SMALL) {
            return Numbers.tidy(booked + step * countUpTo(chance, count, dispersion, high));
        }
        double low = -1;
        while (high - low > Math.max(1, 1e-9 * high)) {
            double middle = Math.floor((low + high) / 2);
            if (chanceOfSteps(middle) >= chance) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Numbers.tidy(booked + high * step);
    }

    /** Adds up the negative binomial's terms, which is far quicker than a search while they are few. */
    private static int countUpTo(double chance, double count, double dispersion, double most) {
        double shape = count / (dispersion - 1);
        double term = Math.pow(dispersion, -shape);
        int steps = 0;
        for (double sum = term; sum < chance && steps < most; sum += term) {
            term *= (1 - 1 / dispersion) * (shape + steps) / (steps + 1);
            steps++;
        }
        return steps;
    }

    private double chanceOfSteps(double steps) {
        if (steps < 0 || mean <= 0) {
            return steps < 0 ? 0 : 1;
        }
        double count = mean / step;
        double dispersion = variance / mean / step;
        if (count < LARGE && dispersion > 1.001) {
            return Beta.regularizedBeta(1 / dispersion, count / (dispersion - 1), steps + 1);
        }
        if (count < LARGE && (count < 1 || dispersion > 0.9)) {
            return Gamma.regularizedGammaQ(steps + 1, count);
        }
        double shape = Math.min(LARGEST_SHAPE, count / dispersion);
        return Gamma.regularizedGammaP(shape, shape * (steps + 0.5) / count);
    }
}
