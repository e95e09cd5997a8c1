package org.jointly.forecast;

import java.util.Arrays;
import java.util.List;

/**
 * Blends the methods' levels by their record on the site's past. Each kind of item has its own weights, and so has each
 * stretch of the weeks ahead: last week's sales say much about this week, and little about the tenth.
 */
final class LevelBlend {
    /** The steady fit, five rates of smoothing, a level that rises while a sale is overdue, and a damped trend. */
    static final List<String> METHODS =
            List.of("steady", "slowest", "slow", "middle", "fast", "fastest", "due", "trend");

    static final List<String> KINDS = List.of("steady", "moving", "intermittent", "trending");

    /** Where each stretch of the weeks ahead starts, and the last one ends. */
    private static final int[] STRETCHES = {0, 1, 3, 7, 13};

    private static final int SIZE = METHODS.size() * KINDS.size();

    /** How firmly the weights are held to the prior. */
    private static final double PULL = 80;

    /** How firmly their sum is held to 1, as a share of the record's own weight. */
    private static final double SUM_PULL = 0.3;

    /** An outcome counts as no more than this many standard deviations above the level. */
    private static final double CAP = 6;

    /** By stretch, then kind and method: the weights of a site with no record, near what most sites learn. */
    static final double[][] PRIOR = {
        {
            0.15,
            0.3,
            0.15,
            0.15,
            0.1,
            0.05,
            0.1,
            0, // steady
            0,
            0.1,
            0.1,
            0.15,
            0.3,
            0.25,
            0.05,
            0.05, // moving
            0.2,
            0.35,
            0.15,
            0.05,
            0.05,
            0,
            0.2,
            0, // intermittent
            0,
            0,
            0,
            0.05,
            0.2,
            0.05,
            0,
            0.7 // trending
        },
        {
            0.15,
            0.4,
            0.15,
            0.15,
            0.05,
            0,
            0.1,
            0, // steady
            0.05,
            0.1,
            0.1,
            0.25,
            0.25,
            0.1,
            0.05,
            0.1, // moving
            0.2,
            0.35,
            0.15,
            0.1,
            0,
            0,
            0.2,
            0, // intermittent
            0,
            0,
            0,
            0.05,
            0.2,
            0.05,
            0,
            0.7 // trending
        },
        {
            0.15,
            0.45,
            0.15,
            0.1,
            0.05,
            0,
            0.1,
            0, // steady
            0.05,
            0.15,
            0.1,
            0.25,
            0.25,
            0.05,
            0.05,
            0.1, // moving
            0.2,
            0.35,
            0.2,
            0.05,
            0,
            0,
            0.2,
            0, // intermittent
            0,
            0,
            0,
            0.05,
            0.2,
            0.05,
            0,
            0.7 // trending
        },
        {
            0.2,
            0.5,
            0.15,
            0.05,
            0,
            0,
            0.1,
            0, // steady
            0.15,
            0.15,
            0.1,
            0.25,
            0.15,
            0.05,
            0.1,
            0.05, // moving
            0.2,
            0.45,
            0.2,
            0,
            0,
            0,
            0.15,
            0, // intermittent
            0,
            0,
            0,
            0.05,
            0.2,
            0.05,
            0,
            0.7 // trending
        },
    };

    private LevelBlend() {}

    /** The level in each of the coming weeks. */
    static double[] levels(LevelState state, double[][] weights, int weeks) {
        double[] x = new double[SIZE];
        double[] byStretch = new double[weights.length];
        for (int stretch = 0; stretch < weights.length; stretch++) {
            describe(state, stretch, x);
            for (int j = 0; j < SIZE; j++) {
                byStretch[stretch] += weights[stretch][j] * x[j];
            }
        }
        double[] levels = new double[weeks];
        int stretch = 0;
        for (int k = 0; k < weeks; k++) {
            stretch += stretch + 2 < weights.length && k > centre(stretch + 1) ? 1 : 0;
            double part = Math.min(1, (k - centre(stretch)) / (centre(stretch + 1) - centre(stretch)));
            levels[k] = byStretch[stretch] + part * (byStretch[stretch + 1] - byStretch[stretch]);
        }
        return levels;
    }

    /** The weights, 0 or more and adding up to about 1, that would have erred least. */
    static double[][] learn(List<PastForecast> record) {
        double[][] weights = new double[PRIOR.length][];
        double[] x = new double[SIZE];
        for (int stretch = 0; stretch < weights.length; stretch++) {
            LeastSquares errors = new LeastSquares(SIZE);
            double[] evidence = new double[KINDS.size()];
            for (PastForecast past : record) {
                LevelTracker tracker = past.tracker();
                double[] usual = tracker.item.usual;
                double sales = 0;
                double precision = 0;
                int end = Math.min(usual.length, past.index() + STRETCHES[stretch + 1]);
                for (int t = past.index() + STRETCHES[stretch]; t < end; t++) {
                    if (usual[t] >= 0) {
                        sales += usual[t] * tracker.factor[t] / tracker.shape[t];
                        precision += tracker.factor[t] * tracker.factor[t] / tracker.shape[t];
                    }
                }
                LevelState state = past.state();
                double level = (state.slowest() + state.middle()) / 2;
                if (precision > 0 && level > 0) {
                    double apart = state.fast() - state.slowest();
                    double variance =
                            state.variance() * (1 / precision + 0.1) + 0.25 * apart * apart + 0.02 * level * level;
                    // Weeks that overlap are not fresh evidence.
                    double weight = past.weight() / variance / Math.sqrt(STRETCHES[stretch + 1] - STRETCHES[stretch]);
                    describe(state, stretch, x);
                    errors.add(x, Math.min(sales / precision, level + CAP * Math.sqrt(variance)), weight);
                    for (int kind = 0; kind < evidence.length; kind++) {
                        evidence[kind] += weight * level * level * state.kinds()[kind];
                    }
                }
            }
            // A site that grew or shrank as a whole need not go on doing so.
            for (int kind = 0; kind < evidence.length; kind++) {
                Arrays.fill(x, 0);
                Arrays.fill(x, kind * METHODS.size(), (kind + 1) * METHODS.size(), 1);
                errors.add(x, 1, SUM_PULL * evidence[kind] + 100 * PULL);
            }
            errors.pullTowards(PRIOR[stretch], PULL);
            weights[stretch] = Rounding.of(errors.solveNotNegative(PRIOR[stretch]));
        }
        return weights;
    }

    private static double centre(int stretch) {
        return (STRETCHES[stretch] + STRETCHES[stretch + 1] - 1) / 2.0;
    }

    private static void describe(LevelState state, int stretch, double[] x) {
        int methods = METHODS.size();
        double trend = state.trend(centre(stretch));
        for (int kind = 0; kind < KINDS.size(); kind++) {
            for (int j = 0; j < methods; j++) {
                x[kind * methods + j] = state.kinds()[kind] * (j == methods - 1 ? trend : state.methods()[j]);
            }
        }
    }
}
