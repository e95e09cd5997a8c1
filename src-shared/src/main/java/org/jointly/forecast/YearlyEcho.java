package org.jointly.forecast;

/**
 * What other years say about each week of a series, and how far the series has borne that out. It serves the site, a
 * group against the site, and an item against its group.
 *
 * <p>A week is never told from its own year, so the record that weighs the echo is one of true forecasts. There are two
 * bands: the broad swell of a season, and sharp weeks such as a holiday's.
 */
final class YearlyEcho {
    static final int BANDS = 2;

    private static final int BROAD_REACH = 2;
    private static final double SIDE = 0.1;
    private static final double TRAIL = 0.15;
    private static final double[] DOUBT = {0.02, 0.04};
    private static final double CAP = 0.7;

    /** By band, then index of the timeline: the share by which other years stood above what was expected of them. */
    private final double[][] echo;

    /** By band: the sums of echo², and of echo × outcome, each taken from its trailing mean. */
    final double[] squares = new double[BANDS];

    final double[] products = new double[BANDS];

    /** The variance of the echo over all weeks, by band. */
    final double[] variance = new double[BANDS];

    double weeks;
    private double outcomeSquares;

    /**
     * @param sales from week {@code first} on
     * @param expected the same weeks without this season: 0 where sales are unknown
     */
    YearlyEcho(double[] sales, double[] expected, int first, Timeline time) {
        int count = sales.length;
        echo = new double[BANDS][time.length()];
        double[][] smoothed = {broad(sales), broad(expected), sharp(sales), sharp(expected)};
        double[] years = new double[time.length()];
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
                if (year != 0 && count > 0 && smoothed[3][low] + smoothed[3][high] > 0) {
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
                echo[1][u] = (sharpSales / sharpExpected - swell) / Math.max(swell, 0.3);
            }
        }
        this.years = years;
        keepRecord(sales, expected, first, time);
    }

    /** More years make a surer echo: 1 for one year, and towards 2 for many. */
    private final double[] years;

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
        double[] strength = new double[BANDS];
        for (int band = 0; band < BANDS; band++) {
            double explained = squares[band] > 0 ? Math.max(0, products[band]) * products[band] / squares[band] : 0;
            double noise = (outcomeSquares - explained + 0.2) / (weeks + 1) / DOUBT[band];
            strength[band] = Math.max(0, (products[band] + noise * prior[band]) / (squares[band] + noise));
        }
        return strength;
    }

    /** Multiplies each index's factor by this season. */
    void apply(double[] strength, double[] factor) {
        for (int u = 0; u < factor.length; u++) {
            for (int band = 0; band < BANDS; band++) {
                factor[u] *= Math.max(0.03, 1 + Math.min(1, strength[band] * years[u]) * echo[band][u]);
            }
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
            for (int band = 0; band < BANDS; band++) {
                double step = years[u] * echo[band][u] - trailing[band];
                trailing[band] += rate * step;
                if (seen > 1) {
                    variance[band] += step * step;
                    squares[band] += known ? step * step : 0;
                    products[band] += step * outcome;
                }
            }
            if (seen > 1) {
                told++;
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
