package org.jointly.forecast;

/** Weighs two forecasts of one item into one. */
final class Mixture {
    private Mixture() {}

    /** Each week's mean and variance, and the level's rate, are {@code share} of the way from one to the other. */
    static ItemForecast of(ItemForecast one, ItemForecast other, double share) {
        if (share <= 0) {
            return one;
        }
        double[] means = new double[Weeks.AHEAD];
        double[] variances = new double[Weeks.AHEAD];
        double poisson = 0;
        double relative = 0;
        double total = 0;
        double squares = 0;
        for (int k = 0; k < means.length; k++) {
            double first = one.mean(k, k + 1);
            double second = other.mean(k, k + 1);
            means[k] = first + share * (second - first);
            variances[k] = (1 - share) * one.varianceOnceThere(k, k + 1) + share * other.varianceOnceThere(k, k + 1);
            poisson += (1 - share) * one.dispersion() * first + share * other.dispersion() * second;
            relative += (1 - share) * one.relativeVariance() * first * first
                    + share * other.relativeVariance() * second * second;
            total += means[k];
            squares += means[k] * means[k];
        }
        double dispersion = total > 0 ? poisson / total : one.dispersion();
        double relativeVariance = squares > 0 ? relative / squares : one.relativeVariance();
        double[] extra = new double[Math.max(one.extraVariance().length, other.extraVariance().length)];
        for (int k = 0; k < Math.min(extra.length, means.length); k++) {
            extra[k] = Math.max(0, variances[k] - means[k] * (dispersion + relativeVariance * means[k]));
        }
        return new ItemForecast(
                means,
                one.booked(),
                dispersion,
                relativeVariance,
                one.levelRate() + share * (other.levelRate() - one.levelRate()),
                one.step(),
                extra);
    }
}
