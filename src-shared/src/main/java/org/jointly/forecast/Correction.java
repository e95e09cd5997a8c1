package org.jointly.forecast;

/** One item's rows of a network's answer, as factors on its plain forecast. */
final class Correction {
    static final int MEAN = 0;
    static final int SPREAD = 1;
    static final int RATE = 2;

    /** No factor's logarithm is taken as larger than this, or smaller than its negative. */
    static final double LIMIT = 1;

    static final double HIGHEST_RATE = 0.8;

    private final float[] answer;
    private final int start;

    /** Of the {@code place}th item in a batch. */
    Correction(float[] answer, int place) {
        this.answer = answer;
        start = place * ItemFeatures.ROWS * DemandNetwork.OUTPUTS;
    }

    /** Where the answer has this output for the week so far ahead. */
    int index(int weeksAhead, int output) {
        return start + ItemFeatures.row(weeksAhead) * DemandNetwork.OUTPUTS + output;
    }

    double factor(int weeksAhead, int output) {
        return Math.exp(Math.max(-LIMIT, Math.min(LIMIT, answer[index(weeksAhead, output)])));
    }

    /** The mean size of this output over the weeks ahead, before any limit. */
    double size(int output) {
        double sum = 0;
        for (int row = 0; row < ItemFeatures.ROWS; row++) {
            sum += Math.abs(answer[index(row, output)]);
        }
        return sum / ItemFeatures.ROWS;
    }

    /** The level's rate is that of the first week's row. */
    double levelRate(ItemForecast plain) {
        return Math.min(HIGHEST_RATE, plain.levelRate() * factor(0, RATE));
    }

    ItemForecast applyTo(ItemForecast plain) {
        int weeks = plain.means().length;
        double[] means = new double[weeks];
        double[] variances = new double[weeks];
        double mean = 1;
        double spread = 1;
        double narrowest = 1;
        for (int k = 0; k < weeks; k++) {
            if (k < ItemFeatures.ROWS) {
                mean = factor(k, MEAN);
                spread = factor(k, SPREAD);
                narrowest = Math.min(narrowest, spread / Math.max(1, mean));
            }
            means[k] = mean * plain.means()[k];
            variances[k] = mean * spread * plain.varianceOnceThere(k, k + 1);
        }
        // The part that follows from the mean must fit under every week's variance, and the rest is the week's own.
        double dispersion = narrowest * plain.dispersion();
        double relative = narrowest * plain.relativeVariance();
        for (int k = 0; k < weeks; k++) {
            variances[k] = Math.max(0, variances[k] - means[k] * (dispersion + relative * means[k]));
        }
        return new ItemForecast(means, plain.booked(), dispersion, relative, levelRate(plain), plain.step(), variances);
    }
}
