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

    /** The share of past errors that is kept from one week to the next, for about a year, two months, and all time. */
    private static final double MEMORY = 0.98;

    private static final double SHORT_MEMORY = 0.88;
    private static final double LONG_MEMORY = 0.997;

    /** The logarithm of the slow level's squared errors over the fast one's: for steady demand, and for moving. */
    private static final double STEADY_RECORD = -0.1;

    private static final double MOVING_RECORD = 0.15;

    /** An item is wholly trending once the trend has erred this much less than every level. */
    private static final double TRENDING_GAIN = 0.1;

    /** A week with a lower factor than this says next to nothing about the level. */
    private static final double OFF_SEASON = 0.2;

    /** Below this factor a week counts for less. */
    private static final double LULL = 0.8;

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
    private double count;
    private double empty;
    private double squares;
    private double longCount;
    private double longSquares;
    private double rises;
    private double absolutes;
    private double runSquares;
    private double slowSquares;
    private double middleSquares;
    private double fastSquares;
    private double trendSquares;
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
            if (item.usual[next] >= 0 && (factor[next] > OFF_SEASON || known == 0)) {
                // A week deep in a lull says less about the level, so less of the past gives way to it.
                double share = Math.min(1, factor[next] * factor[next] / (LULL * LULL));
                take(item.usual[next] / factor[next], share * factor[next] * factor[next] / shape[next], share);
            }
        }
    }

    private void take(double sales, double precision, double share) {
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
            double kept = 1 - share * RATES[j];
            ages[j] = kept * (ages[j] + weights[j]);
            sums[j] = kept * sums[j] + precision * sales;
            weights[j] = kept * weights[j] + precision;
            levels[j] = sums[j] / weights[j];
        }
        peak = Math.max(MEMORY * peak, levels[MIDDLE]);
    }

    private void keepErrors(double sales, double precision) {
        double error = (sales - levels[MILD]) * Math.sqrt(precision);
        count = MEMORY * count + 1;
        empty = MEMORY * empty + (sales == 0 ? 1 : 0);
        squares = MEMORY * squares + error * error;
        longSquares = LONG_MEMORY * longSquares + error * error;
        longCount = LONG_MEMORY * longCount + 1;
        rises = MEMORY * rises + (error > 0 ? error * error : 0);
        double quick = Math.abs(sales - levels[FAST]) * Math.sqrt(precision);
        absolutes = MEMORY * absolutes + quick;
        recentCount = SHORT_MEMORY * recentCount + 1;
        recentAbsolutes = SHORT_MEMORY * recentAbsolutes + quick;
        slowSquares = MEMORY * slowSquares + precision * (sales - levels[SLOW]) * (sales - levels[SLOW]);
        fastSquares = MEMORY * fastSquares + quick * quick;
        double miss = sales - levels[MIDDLE];
        double trendMiss = miss - slope() * lag();
        middleSquares = MEMORY * middleSquares + precision * miss * miss;
        trendSquares = MEMORY * trendSquares + precision * trendMiss * trendMiss;
        int from = Math.max(0, known - RUN + 1);
        double run = precision * (sales - earlier[from]);
        double runWeight = precision;
        for (int k = from; k < known; k++) {
            run += weight[k] * (plain[k] - earlier[from]);
            runWeight += weight[k];
        }
        runSquares = MEMORY * runSquares + run * run / runWeight;
    }

    /** From two levels and how far each is behind. A short history shows it only dimly. */
    private double slope() {
        return (levels[MIDDLE] - levels[MILD]) / (ages[MILD] / weights[MILD] - ages[MIDDLE] / weights[MIDDLE] + 1);
    }

    private double lag() {
        return ages[MIDDLE] / weights[MIDDLE] + 1;
    }

    /** What is known at this point. There must be a known week. */
    LevelState state() {
        double steady = Math.max(0, steadySum / steadyWeight);
        // Customers who reorder in lots buy less after a large sale, and more after a lull.
        double due = levels[SLOW] > 0 ? 2 * levels[SLOW] * levels[SLOW] / (levels[SLOW] + levels[FAST]) : levels[SLOW];
        double[] methods = {steady, levels[0], levels[1], levels[2], levels[3], levels[4], due, levels[MIDDLE]};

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
        double moving = Math.max(0, Math.min(1, (record - STEADY_RECORD) / (MOVING_RECORD - STEADY_RECORD)));
        double bestLevel = Math.min(slowSquares, Math.min(middleSquares, fastSquares));
        double gain = (bestLevel - trendSquares) / (bestLevel + 4 * variance);
        double trending = Math.max(0, Math.min(1, gain / TRENDING_GAIN));
        double level = (1 - sparse) * (1 - trending);
        return new LevelState(
                methods,
                slope(),
                lag(),
                new double[] {level * (1 - moving), level * moving, sparse, (1 - sparse) * trending},
                variance,
                new double[] {
                    Math.log(absolute / (0.85 * deviation)),
                    Math.log((recentAbsolutes + absolute) / (recentCount + 1) / absolute),
                    Math.log((runSquares + 4 * variance) / (count + 4) / (1.25 * variance)),
                    Math.log(2 * (rises + 2 * variance) / (count + 4) / variance),
                    Math.min(1, record + 0.15),
                    4.0 / (known + 3),
                    empty / all,
                    Math.log((longSquares + guessed * guess) / (longCount + guessed) / variance)
                },
                peak,
                item.step);
    }
}
