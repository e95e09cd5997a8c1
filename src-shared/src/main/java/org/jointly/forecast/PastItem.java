package org.jointly.forecast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One item as it was seen in a past week.
 *
 * @param plain its first {@link #WEEKS} weeks
 * @param features null if no sales were expected
 */
record PastItem(
        double unitValue, ItemForecast plain, @Nullable ItemFeatures features) {
    /** The weeks ahead on which a further forecaster is trained and judged. */
    static final int WEEKS = 13;

    static PastItem of(double unitValue, ItemForecast plain, @Nullable ItemFeatures features) {
        double[] extra = plain.extraVariance();
        return new PastItem(
                unitValue,
                new ItemForecast(
                        Arrays.copyOf(plain.means(), WEEKS),
                        plain.booked(),
                        plain.dispersion(),
                        plain.relativeVariance(),
                        plain.levelRate(),
                        plain.step(),
                        Arrays.copyOf(extra, Math.min(WEEKS, extra.length))),
                features);
    }
}
