package org.jointly.forecast;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;

/**
 * How far an item's demand may stray from its forecast. It starts from the item's own past errors, and corrects them by
 * what signs such as a recent calm or a lasting miss have meant on this site. The corrections are those that would have
 * given the best upper quantiles of totals, since stock is held against those.
 *
 * @param noise the variance of a usual week
 * @param levelRate the share of a week's surprise that stays in the level
 */
record Spread(double noise, double levelRate) {
    private static final int SIGNS = 14;

    /**
     * On a site with no record: the coefficients of the signs for the logarithm of the noise, then for the log-odds of
     * the level's rate. They are round figures near what most sites learn.
     */
    static final double[] PRIOR = {
        0.2, 0.5, 0.3, 0, 0, 0, 0.3, 0, 0.3, 0.6, -0.3, 0, -0.3, 0, //
        -2.8, 0, 0, 1, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0
    };

    /** The weeks in the totals that are judged: about a short lead time, and that with an order cycle. */
    private static final int[] TOTALS = {3, 7};

    private static final List<GammaQuantiles> QUANTILES =
            List.of(new GammaQuantiles(0.8), new GammaQuantiles(0.9), new GammaQuantiles(0.96));

    private static final int ROUNDS = 8;

    /** How firmly the coefficients are held to the prior. */
    private static final double PULL = 20;

    /** Of the three quantiles' loss in the logarithm of the variance, about twice that of normal errors. */
    private static final double CURVATURE = 0.3;

    /** Steps are sized as if the level's rate were this, so that those in a lower one stay short. */
    private static final double USUAL_RATE = 0.15;

    private static final double HIGHEST_RATE = 0.6;

    /** A short record is drawn towards tails that are as expected, as by about a hundred past forecasts. */
    private static final double TAIL_PULL = 200;

    /** In deviations. One larger miss, which no stock would have met, does not raise every item's. */
    private static final double LARGEST_MISS = 15;

    private static final double HEAVIEST_TAIL = 3;

    /** @param levels of the coming weeks */
    static Spread of(LevelState state, double[] levels, double[] coefficients) {
        return of(state.variance(), signs(state, levels), coefficients);
    }

    private static Spread of(double variance, double[] signs, double[] coefficients) {
        double noise = 0;
        double odds = 0;
        for (int j = 0; j < SIGNS; j++) {
            noise += coefficients[j] * signs[j];
            odds += coefficients[SIGNS + j] * signs[j];
        }
        return new Spread(variance * Math.exp(Math.max(-4, Math.min(3, noise))), HIGHEST_RATE / (1 + Math.exp(-odds)));
    }

    /**
     * A constant, the state's signs, and then: the level against the slowest, the fast level against it, its recent
     * peak against it, the size of the errors beside it, and how near they are to Poisson.
     */
    private static double[] signs(LevelState state, double[] levels) {
        double deviation = Math.sqrt(state.variance());
        double pad = 0.1 * deviation;
        double level = levels[3] + pad;
        double[] signs = new double[SIGNS];
        signs[0] = 1;
        System.arraycopy(state.signs(), 0, signs, 1, state.signs().length);
        signs[9] = Math.log(level / (state.slowest() + pad));
        signs[10] = Math.log((state.fast() + 0.3 * level + pad) / (1.3 * level));
        signs[11] = Math.log((state.peak() + pad) / level);
        signs[12] = deviation / (deviation + level) - 0.3;
        signs[13] = Math.min(1, level * state.step() / state.variance()) - 0.5;
        return signs;
    }

    /** A past total. Its variance is {@code noise · (own + 2·rate·linked + rate²·squared)}. */
    private record Total(double mean, double outcome, double own, double linked, double squared) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Case(double variance, double[] signs, List<Total> totals, double weight) {}

    /** Descends the quantile loss from the prior, with a fixed curvature. */
    static double[] learn(List<PastForecast> record, double[][] blend) {
        List<Case> cases = new ArrayList<>();
        LeastSquares curvature = new LeastSquares(2 * SIGNS);
        double[] x = new double[2 * SIGNS];
        for (PastForecast past : record) {
            double[] levels = LevelBlend.levels(past.state(), blend, TOTALS[TOTALS.length - 1]);
            Case one =
                    new Case(past.state().variance(), signs(past.state(), levels), totals(past, levels), past.weight());
            if (!one.totals().isEmpty()) {
                cases.add(one);
                for (Total total : one.totals()) {
                    double lever = lever(total, USUAL_RATE);
                    for (int j = 0; j < SIGNS; j++) {
                        x[j] = one.signs()[j];
                        x[SIGNS + j] = lever * one.signs()[j];
                    }
                    curvature.add(x, 0, CURVATURE * one.weight());
                }
            }
        }
        curvature.pullTowards(PRIOR, PULL);
        DecompositionSolver solver = curvature.solver();
        double[] coefficients = PRIOR.clone();
        for (int round = 0; round < ROUNDS; round++) {
            double[] step = solver.solve(new ArrayRealVector(descent(cases, coefficients)))
                    .toArray();
            for (int j = 0; j < step.length; j++) {
                coefficients[j] += step[j];
            }
        }
        return Rounding.of(coefficients);
    }

    /**
     * The demand that went beyond the record's two highest quantiles, against what their distributions expected there.
     * Real sales have heavier tails than a variance shows: the quantiles hold, but the misses beyond them are larger.
     */
    static double tailWeight(List<PastForecast> record, double[][] blend, double[] coefficients) {
        double seen = TAIL_PULL;
        double expected = TAIL_PULL;
        for (PastForecast past : record) {
            double[] levels = LevelBlend.levels(past.state(), blend, TOTALS[TOTALS.length - 1]);
            Spread spread = of(past.state(), levels, coefficients);
            for (Total total : totals(past, levels)) {
                double deviation = Math.sqrt(spread.noise() * widening(total, spread.levelRate()));
                for (GammaQuantiles quantile : QUANTILES.subList(1, QUANTILES.size())) {
                    double weight = past.weight() / deviation / (1 - quantile.share);
                    double miss = Math.max(0, total.outcome() - quantile.of(total.mean(), deviation));
                    seen += weight * Math.min(miss, LARGEST_MISS * deviation);
                    expected += weight * quantile.expectedBeyond(total.mean(), deviation);
                }
            }
        }
        return seen > expected ? Rounding.of(Math.min(HEAVIEST_TAIL, seen / expected)) : 1;
    }

    private static double[] descent(List<Case> cases, double[] coefficients) {
        double[] descent = new double[2 * SIGNS];
        for (int j = 0; j < descent.length; j++) {
            descent[j] = PULL * (PRIOR[j] - coefficients[j]);
        }
        for (Case one : cases) {
            Spread spread = of(one.variance(), one.signs(), coefficients);
            double byNoise = 0;
            double byRate = 0;
            for (Total total : one.totals()) {
                double deviation = Math.sqrt(spread.noise() * widening(total, spread.levelRate()));
                double pull = 0;
                for (GammaQuantiles quantile : QUANTILES) {
                    double below = total.outcome() <= quantile.of(total.mean(), deviation) ? 1 : 0;
                    pull += (quantile.share - below) * quantile.slope(total.mean(), deviation);
                }
                pull *= one.weight() / deviation;
                byNoise += pull;
                byRate += pull * lever(total, spread.levelRate());
            }
            for (int j = 0; j < SIGNS; j++) {
                descent[j] += byNoise * one.signs()[j];
                descent[SIGNS + j] += byRate * one.signs()[j];
            }
        }
        return descent;
    }

    private static double widening(Total total, double rate) {
        return total.own() + rate * (2 * total.linked() + rate * total.squared());
    }

    /** The derivative of the logarithm of the variance by the log-odds of the rate. */
    private static double lever(Total total, double rate) {
        return 2 * (total.linked() + rate * total.squared()) * rate * (1 - rate / HIGHEST_RATE) / widening(total, rate);
    }

    private static List<Total> totals(PastForecast past, double[] levels) {
        LevelTracker tracker = past.tracker();
        double[] sold = tracker.item.sold;
        List<Total> totals = new ArrayList<>(TOTALS.length);
        for (int weeks : TOTALS) {
            double mean = 0;
            double outcome = 0;
            double own = 0;
            double linked = 0;
            double squared = 0;
            int known = 0;
            for (int k = weeks - 1; k >= 0 && past.index() + weeks <= sold.length; k--) {
                int t = past.index() + k;
                if (sold[t] >= 0) {
                    known++;
                    mean += levels[k] * tracker.factor[t];
                    outcome += sold[t];
                    own += tracker.shape[t];
                    linked += tracker.shape[t] * (weeks - 1 - k);
                    squared += tracker.shape[t] * (weeks - 1 - k) * (weeks - 1 - k);
                }
            }
            if (known >= weeks - weeks / 4 && mean > 0) {
                totals.add(new Total(mean, outcome, own, linked, squared));
            }
        }
        return totals;
    }
}
