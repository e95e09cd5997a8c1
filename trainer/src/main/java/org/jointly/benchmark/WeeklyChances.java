package org.jointly.benchmark;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The true distribution of a generated week's demand, worked out apart from the planner's own tables. */
final class WeeklyChances {

    private WeeklyChances() {}

    /**
     * The chance of each quantity below {@code count}: negative binomial, or Poisson at a dispersion of 1.
     *
     * @param dispersion the variance over the mean
     */
    static double[] of(double mean, double dispersion, int count) {
        double[] chance = new double[count];
        chance[0] = 1;
        for (int k = 1; k < count; k++) {
            chance[k] = chance[k - 1] * (mean + (dispersion - 1) * (k - 1)) / (dispersion * k);
        }
        double total = Arrays.stream(chance).sum();
        return Arrays.stream(chance).map(weight -> weight / total).toArray();
    }

    static int draw(double[] chance, SplittableRandom random) {
        int demand = 0;
        for (double rest = random.nextDouble() - chance[0];
                rest > 0 && demand < chance.length - 1;
                rest -= chance[demand]) {
            demand++;
        }
        return demand;
    }
}
