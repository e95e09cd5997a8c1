package org.jointly.forecast;

/**
 * What other years say about each week of a series, and how far the series has borne that out. It serves the site, a
 * group against the site, and an item against its group.
 *
 * <p>The record that weighs the echo never tells a week from its own year. There are two
 * bands: the broad swell of a season, and sharp weeks such as a holiday's.
 */
final class YearlyEcho {
    static final int BANDS = 2;

    /** Less than a year cannot tell a season from a trend. */
    private static final int FEWEST_WEEKS = 52;

    /** The broad band is a mean over twice this many weeks to each side. */
    private static final int BROAD_REACH = 3;

    /** The weight of each neighbour in the sharp band, since a holiday moves by a few days. */
    private static final double SIDE = 0.1;

    /** The rate of the trailing means. */
    private static final double TRAIL = 0.1;

    /** The variance of the strength around its prior, by band. */
    private static final double[] DOUBT = {0.02, 0.04};

    /** About how much of the variance of weekly noise comes through, by band. */
    private static final double[] NOISE_PASSED = {0.1, 0.6};

    /** Even in its off-season an item may sell. */
    private static final double LOWEST = 0.03;

    /** No more of an echo than this is believed on other series' word. */
    private static final double CAP = 0.7;

    /** By band, then index of the timeline: the share by which other years stood above what was expected of them. */
    private final double[][] echo;

    /** More years make a surer echo: 0 for none, 1 for one year, and towards 2 for many. */
    private final double[] years;

    /** Where the echo is of the week itself. Its sharp band is then mostly noise, unless that has proved strong. */
    private final boolean[] ownYear;

    /** By band: the sums of echo², and of echo × outcome, each taken from its trailing mean. */
    final double[] squares = new double[BANDS];

    final double[] products = new double[BANDS];

    /** The variance of the echo over all weeks, by band. */
    final double[] variance = new double[BANDS];

    double weeks;
    private double outcomeSquares;

    /** The sum of the product of the two bands. */
    private double crossed;

    /**
     * @param sales from week {@code first} on
     * @param flat what the same weeks would be without this season: 0 where sales are unknown
     */
    YearlyEcho(double[] sales, double[] flat, int first, Timeline time) {
        int count = sales.length;
        double[] expected = EdgeGrowth.allowFor(sales, flat);
        echo = new double[BANDS][time.length()];
        double[][] smoothed = {broad(sales), broad(expected), sharp(sales), sharp(expected)};
        ownYear = new boolean[time.length()];
        years = new double[time.length()];
        for (int u = 0; u < years.length; u++) {
            int position = time.week(u) - first;
            double broadSales = 0;
            double broadExpected = 0;
            double sharpSales = 0;
            double sharpExpected = 0;
            int seen = 0;
            int last = (int) Math.floor((position + 0.5) / Weeks.A_YEAR);
            for (int year = last; position - year * Weeks.A_YEAR < count - 0.5; year--) {
                double at = Math.max(0, position - year * Weeks.A_YEAR);
                int low = (int) at;
                int high = Math.min(low + 1, count - 1);
                if (year != 0 && count >= FEWEST_WEEKS && smoothed[3][low] + smoothed[3][high] > 0) {
                    double part = at - low;
                    broadSales += smoothed[0][low] + part * (smoothed[0][high] - smoothed[0][low]);
                    broadExpected += smoothed[1][low] + part * (smoothed[1][high] - smoothed[1][low]);
                    sharpSales += smoothed[2][low] + part * (smoothed[2][high] - smoothed[2][low]);
                    sharpExpected += smoothed[3][low] + part * (smoothed[3][high] - smoothed[3][low]);
                    seen++;
                }
            }
            if (broadExpected > 0 && sharpExpected > 0) {
                double swell = broadSales / broadExpected;
                years[u] = 2.0 * seen / (seen + 1);
                echo[0][u] = swell - 1;
                echo[1][u] = sharpSales / sharpExpected - swell;
            }
        }
        keepRecord(sales, expected, first, time);
        // A week that no other year covers still had its season, which must not pass as the level.
        for (int u = 0; u < time.past() && count >= FEWEST_WEEKS; u++) {
            int t = time.week(u) - first;
            if (years[u] == 0 && t >= 0 && t < count && expected[t] > 0) {
                years[u] = 1;
                ownYear[u] = true;
                echo[1][u] = smoothed[2][t] / smoothed[3][t] - smoothed[0][t] / smoothed[1][t];
                echo[0][u] = smoothed[0][t] / smoothed[1][t] - 1;
            }
        }
    }

    /** How much of the echo to believe, by band, where series of this kind share {@code covariance} between years. */
    double[] prior(double[] covariance) {
        double[] prior = new double[BANDS];
        for (int band = 0; band < BANDS; band++) {
            prior[band] = Math.min(CAP, covariance[band] / (variance[band] + 1e-9));
        }
        return prior;
    }

    /** The prior, moved by this series' own record. */
    double[] strength(double[] prior) {
        double[] strength = prior.clone();
        double unexplained = outcomeSquares;
        for (int round = 0; round < 3; round++) {
            // Two large sales a year apart are easily chance, so lumpy demand needs more evidence.
            double noise = (unexplained + 0.2) / (weeks + 1);
            noise *= 1 + 2 * noise;
            for (int band = 0; band < BANDS; band++) {
                double pull = noise / DOUBT[band];
                double left = products[band] - crossed * strength[1 - band];
                strength[band] = Math.max(0, (left + pull * prior[band]) / (squares[band] + pull));
            }
            unexplained = outcomeSquares + 2 * crossed * strength[0] * strength[1];
            for (int band = 0; band < BANDS; band++) {
                unexplained += strength[band] * (strength[band] * squares[band] - 2 * products[band]);
            }
        }
        return strength;
    }

    /** By band, the share of the echo that is more than weekly noise of this variance would give. */
    double[] beyondNoise(double noise) {
        double[] share = new double[BANDS];
        for (int band = 0; band < BANDS; band++) {
            share[band] = Math.max(0, 1 - NOISE_PASSED[band] * noise / (variance[band] + 1e-9));
        }
        return share;
    }

    /** Multiplies each index's factor by this season. */
    void apply(double[] strength, double[] factor) {
        for (int u = 0; u < factor.length; u++) {
            double broad = Math.min(1, strength[0] * years[u]) * echo[0][u];
            double sharp =
                    Math.min(1, ownYear[u] ? Math.max(0, 2 * strength[1] - 0.8) : strength[1] * years[u]) * echo[1][u];
            factor[u] *= Math.max(LOWEST, 1 + broad + sharp);
        }
    }

    /** Steps from the trailing mean are compared, since a forecast follows the level anyway. */
    private void keepRecord(double[] sales, double[] expected, int first, Timeline time) {
        double[] trailing = new double[BANDS];
        double trailingOutcome = 0;
        int seen = 0;
        int told = 0;
        int latest = -2;
        for (int u = 0; u < years.length; u++) {
            if (years[u] == 0) {
                continue;
            }
            seen = u == latest + 1 ? seen + 1 : 1;
            latest = u;
            int t = time.week(u) - first;
            boolean known = u < time.past() && t >= 0 && t < sales.length && expected[t] > 0;
            double rate = Math.max(TRAIL, 1.0 / seen);
            double outcome = known ? Math.min(sales[t] / expected[t], 8) - trailingOutcome : 0;
            trailingOutcome += rate * outcome;
            double both = known && seen > 1 ? 1 : 0;
            for (int band = 0; band < BANDS; band++) {
                double step = years[u] * echo[band][u] - trailing[band];
                trailing[band] += rate * step;
                both *= step;
                if (seen > 1) {
                    variance[band] += step * step;
                    squares[band] += known ? step * step : 0;
                    products[band] += step * outcome;
                }
            }
            if (seen > 1) {
                told++;
                crossed += both;
                weeks += known ? 1 : 0;
                outcomeSquares += outcome * outcome;
            }
        }
        for (int band = 0; band < BANDS; band++) {
            variance[band] /= Math.max(1, told);
        }
    }

    /** Triangular weights. */
    private static double[] broad(double[] values) {
        double[] result = values;
        for (int pass = 0; pass < 2; pass++) {
            Sums sums = new Sums(result);
            result = new double[values.length];
            for (int t = 0; t < result.length; t++) {
                result[t] = sums.around(t, BROAD_REACH);
            }
        }
        return result;
    }

    private static double[] sharp(double[] values) {
        double[] result = new double[values.length];
        for (int t = 0; t < result.length; t++) {
            double sides = (t > 0 ? values[t - 1] : 0) + (t + 1 < values.length ? values[t + 1] : 0);
            result[t] = (1 - 2 * SIDE) * values[t] + SIDE * sides;
        }
        return result;
    }
}
