package org.jointly.history;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The weeks of one item that a fit rests on: inside the window, from its launch on, and without stock-outs. */
final class ItemWeeks {
    /** An opening run of empty weeks less likely than this is taken as the time before the item's launch. */
    private static final double LAUNCH_CHANCE = 0.01;

    private static final double FINEST_STEP = 0.001;

    private final String sku;
    private final double[] byWeek;
    private final int launch;
    private final int[] weeks;
    private final double[] values;
    private final double[] weights;
    private final double step;

    ItemWeeks(DemandHistory history, String sku, FitOptions options) {
        this.sku = sku;
        byWeek = history.demand(sku);
        launch = launch(byWeek);
        step = step(byWeek);
        int first = Math.max(launch, byWeek.length - options.windowWeeks());
        weeks = IntStream.range(first, byWeek.length)
                .filter(week -> !Double.isNaN(byWeek[week]))
                .toArray();
        values = Arrays.stream(weeks).mapToDouble(week -> byWeek[week]).toArray();
        double halfLife = options.halfLifeWeeks();
        double[] raw = Arrays.stream(weeks)
                .mapToDouble(week -> halfLife == 0 ? 1 : Math.pow(0.5, (weeks[weeks.length - 1] - week) / halfLife))
                .toArray();
        double total = Arrays.stream(raw).sum();
        weights = Arrays.stream(raw).map(weight -> weight / total).toArray();
    }

    String sku() {
        return sku;
    }

    /** The history's week in which the item was launched: 0 if it was on sale from the start. */
    int launch() {
        return launch;
    }

    int size() {
        return values.length;
    }

    /** The history's week of the k-th value. */
    int week(int k) {
        return weeks[k];
    }

    /** Oldest first. Not to be changed. */
    double[] values() {
        return values;
    }

    /** They add up to 1. */
    double weight(int k) {
        return weights[k];
    }

    /** The power of ten, 1 at most, of which every week is a multiple. */
    double step() {
        return step;
    }

    /** The number of equally weighted weeks that would be as precise. */
    double effectiveSize() {
        return size() == 0
                ? 0
                : 1 / Arrays.stream(weights).map(weight -> weight * weight).sum();
    }

    double mean() {
        return IntStream.range(0, size())
                .mapToDouble(k -> weights[k] * values[k])
                .sum();
    }

    /** Unbiased. */
    double variance() {
        return size() < 2 ? 0 : moment(2) * effectiveSize() / (effectiveSize() - 1);
    }

    /** The central moment of this order. */
    double moment(int order) {
        double mean = mean();
        return IntStream.range(0, size())
                .mapToDouble(k -> weights[k] * Math.pow(values[k] - mean, order))
                .sum();
    }

    /** The variance as told from differences between neighbouring weeks, which a change of level hardly inflates. */
    double localVariance() {
        double sum = 0;
        double total = 0;
        for (int k = 1; k < size(); k++) {
            sum += weights[k] * Math.pow(values[k] - values[k - 1], 2) / 2;
            total += weights[k];
        }
        return total == 0 ? 0 : sum / total;
    }

    /**
     * The week of the first sale, if the empty weeks before it cannot be chance. A slow item often opens with a run of
     * empty weeks, and dropping those would overstate its demand.
     */
    private static int launch(double[] byWeek) {
        int first = 0;
        int emptyBefore = 0;
        while (first < byWeek.length && !(byWeek[first] > 0)) {
            emptyBefore += Double.isNaN(byWeek[first]) ? 0 : 1;
            first++;
        }
        long since = Arrays.stream(byWeek, first, byWeek.length)
                .filter(value -> !Double.isNaN(value))
                .count();
        long selling = Arrays.stream(byWeek).filter(value -> value > 0).count();
        if (emptyBefore == 0 || selling < 2) {
            return 0;
        }
        // The chance that the selling weeks, if scattered at random, would all miss the opening run.
        double chance = 1;
        for (int k = 0; k < selling; k++) {
            chance *= (double) (since - k) / (since + emptyBefore - k);
        }
        boolean soldEverSince = selling == since && selling >= 3;
        return chance < LAUNCH_CHANCE || soldEverSince ? first : 0;
    }

    private static double step(double[] byWeek) {
        for (double step : new double[] {1, 0.1, 0.01}) {
            if (Arrays.stream(byWeek).noneMatch(value -> Math.abs(value / step - Math.rint(value / step)) > 1e-5)) {
                return step;
            }
        }
        return FINEST_STEP;
    }
}
