package org.jointly.forecast;

/**
 * Follows one item through its past, a week at a time, with season and promotions divided out. It keeps several
 * estimates of the level, from the steady mean to last week's sales, and the size of their errors.
 */
final class LevelTracker {
    /** The share of the level that each smoothing takes from the latest week. */
    private static final double[] RATES = {0.015, 0.06, 0.15, 0.35, 0.75};

    private static final int SLOW = 0;
    private static final int MILD = 1;
    private static final int MIDDLE = 2;
    private static final int FAST = 3;

    /** The steady fit's window, as in {@code FitOptions}. */
    private static final int STEADY_WEEKS = 52;

    /** Errors are also kept for totals of this many weeks, which shows whether they persist. */
    private static final int RUN = 4;

    private static final double MEMORY = 0.98;
    private static final double SHORT_MEMORY = 0.88;
    private static final double G0 = 0.1;
    private static final double G1 = 0.25;

    final CleanSales item;

    /** What the level is multiplied by for a week's mean, and the noise for its variance, by index of the timeline. */
    final double[] factor;

    final double[] shape;
    final double unknownPlan;

    private final double[] sums = new double[RATES.length];
    private final double[] weights = new double[RATES.length];
    private final double[] ages = new double[RATES.length];
    private final double[] levels = new double[RATES.length];

    /** By known week: its sales without season and promotions, its weight, and the middle level before it. */
    private final double[] plain;

    private final double[] weight;
    private final double[] earlier;

    private int next;
    private int known;
    private double steadySum;
    private double steadyWeight;
    private double roots;
    private double count;
    private double empty;
    private double squares;
    private double rises;
    private double absolutes;
    private double runSquares;
    private double slowSquares;
    private double fastSquares;
    private double recentCount;
    private double recentAbsolutes;
    private double peak;

    LevelTracker(CleanSales item, double[] season, PromotionLift lift) {
        this.item = item;
        factor = new double[season.length];
        shape = new double[season.length];
        for (int t = 0; t < season.length; t++) {
            factor[t] = season[t] * lift.factor[t];
            shape[t] = season[t] * (1 + season[t]) / 2 * lift.spread[t];
        }
        unknownPlan = lift.unknownPlan;
        plain = new double[item.usual.length];
        weight = new double[plain.length];
        earlier = new double[plain.length];
    }

    /** The weeks taken in so far whose demand is known. */
    int known() {
        return known;
    }

    /** Takes in the weeks before this index. */
    void advanceTo(int index) {
        for (; next < index; next++) {
            if (item.usual[next] >= 0) {
                take(item.usual[next] / factor[next], factor[next] * factor[next] / shape[next]);
            }
        }
    }

    private void take(double sales, double precision) {
        if (known > 0) {
            keepErrors(sales, precision);
        }
        plain[known] = sales;
        weight[known] = precision;
        earlier[known] = known > 0 ? levels[MIDDLE] : sales;
        steadySum += precision * sales;
        steadyWeight += precision;
        if (known >= STEADY_WEEKS) {
            steadySum -= weight[known - STEADY_WEEKS] * plain[known - STEADY_WEEKS];
            steadyWeight -= weight[known - STEADY_WEEKS];
        }
        known++;
        for (int j = 0; j < RATES.length; j++) {
            double kept = 1 - RATES[j];
            ages[j] = kept * (ages[j] + weights[j]);
            sums[j] = kept * sums[j] + precision * sales;
            weights[j] = kept * weights[j] + precision;
            levels[j] = sums[j] / weights[j];
        }
        roots = (1 - RATES[MIDDLE]) * roots + precision * Math.sqrt(sales);
        peak = Math.max(MEMORY * peak, levels[MIDDLE]);
    }

    private void keepErrors(double sales, double precision) {
        double error = (sales - levels[MILD]) * Math.sqrt(precision);
        count = MEMORY * count + 1;
        empty = MEMORY * empty + (sales == 0 ? 1 : 0);
        squares = MEMORY * squares + error * error;
        rises = MEMORY * rises + (error > 0 ? error * error : 0);
        double quick = Math.abs(sales - levels[FAST]) * Math.sqrt(precision);
        absolutes = MEMORY * absolutes + quick;
        recentCount = SHORT_MEMORY * recentCount + 1;
        recentAbsolutes = SHORT_MEMORY * recentAbsolutes + quick;
        slowSquares = MEMORY * slowSquares + precision * (sales - levels[SLOW]) * (sales - levels[SLOW]);
        fastSquares = MEMORY * fastSquares + quick * quick;
        int from = Math.max(0, known - RUN + 1);
        double run = precision * (sales - earlier[from]);
        double runWeight = precision;
        for (int k = from; k < known; k++) {
            run += weight[k] * (plain[k] - earlier[from]);
            runWeight += weight[k];
        }
        runSquares = MEMORY * runSquares + run * run / runWeight;
    }

    /** What is known at this point. There must be a known week. */
    LevelState state() {
        double steady = Math.max(0, steadySum / steadyWeight);
        double root = roots / weights[MIDDLE];
        double span = ages[MILD] / weights[MILD] - ages[MIDDLE] / weights[MIDDLE];
        // A short history shows its slope only dimly.
        double slope = (levels[MIDDLE] - levels[MILD]) / (span + 1);
        double[] methods = {steady, levels[0], levels[1], levels[2], levels[3], levels[4], root * root, levels[MIDDLE]};

        // Two imagined weeks keep a short or flat history from looking certain.
        double usual = Math.max(levels[MILD], levels[SLOW]);
        double guess = usual * (item.step + 0.25 * usual / (1 + 0.2 * known)) + 1e-6 * item.step * item.step;
        double guessed = 2 * Math.pow(0.95, known);
        double all = count + guessed;
        double variance = (squares + guessed * guess) / all;
        double deviation = Math.sqrt(variance);
        double absolute = (absolutes + 1.6 * deviation) / (count + 2);
        double record = Math.log((slowSquares + 4 * variance) / (fastSquares + 4 * variance));
        double sparse = Math.max(0, Math.min(1, 2 * empty / all - 0.4));
        double moving = Math.max(0, Math.min(1, (record + G0) / G1));
        return new LevelState(
                methods,
                slope,
                ages[MIDDLE] / weights[MIDDLE] + 1,
                new double[] {(1 - sparse) * (1 - moving), (1 - sparse) * moving, sparse},
                variance,
                new double[] {
                    Math.log(absolute / (0.85 * deviation)),
                    Math.log((recentAbsolutes + absolute) / (recentCount + 1) / absolute),
                    Math.log((runSquares + 4 * variance) / (count + 4) / (1.25 * variance)),
                    Math.log(2 * (rises + 2 * variance) / (count + 4) / variance),
                    Math.min(1, record + 0.15),
                    4.0 / (known + 3),
                    empty / all
                },
                peak,
                item.step);
    }
}
