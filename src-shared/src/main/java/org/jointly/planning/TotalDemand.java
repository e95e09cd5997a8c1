package org.jointly.planning;

import java.util.Arrays;

/**
 * The distribution of one item's demand over some weeks, on evenly spaced points. It is negative binomial, or Poisson at
 * the least spread, where the total is a few dozen steps at most. Otherwise it is a smooth curve with the same mean,
 * variance and skew.
 */
final class TotalDemand {
    private static final int MOST_STEPS = 80;
    private static final double NEGLIGIBLE = 1e-5;
    private static final double[] NO_SPREAD = {0};

    private final double mean;
    private final double deviation;
    private final double from;
    private final double spacing;
    private final double perSpacing;
    private final double scale;

    /** At each point y, E(D − y)⁺ divided by {@link #scale}. The last is 0. */
    private final double[] excess;

    private TotalDemand(double mean, double deviation, double from, double spacing, double scale, double[] excess) {
        this.mean = mean;
        this.deviation = deviation;
        this.from = from;
        this.spacing = spacing;
        this.perSpacing = 1 / spacing;
        this.scale = scale;
        this.excess = excess;
    }

    /** @param step the smallest quantity that is sold */
    static TotalDemand of(double mean, double variance, double step) {
        if (mean <= 1e-9 * step || variance <= 1e-12 * mean * mean) {
            return new TotalDemand(mean, 0, mean, step, 1, NO_SPREAD);
        }
        double deviation = Math.sqrt(variance);
        double dispersion = variance / (mean * step);
        boolean countable = (mean + 4.5 * deviation) / step + 6 * dispersion < MOST_STEPS;
        if (countable && (dispersion > 0.9 || mean < step / 2)) {
            return new TotalDemand(
                    mean, deviation, 0, step, step, counted(mean / step, Math.max(1 + 1e-6, dispersion)));
        }
        SkewedShape shape = SkewedShape.of((2 * dispersion - 1) * step / deviation);
        return new TotalDemand(
                mean, deviation, mean + shape.from * deviation, shape.spacing * deviation, deviation, shape.excess);
    }

    private static double[] counted(double mean, double dispersion) {
        double shape = mean / (dispersion - 1);
        double ratio = 1 - 1 / dispersion;
        double chance = Math.exp(-shape * Math.log(dispersion));
        double above = 1;
        double[] excess = new double[MOST_STEPS + 1];
        excess[0] = mean;
        int count = 1;
        for (; count < MOST_STEPS && excess[count - 1] > NEGLIGIBLE; count++) {
            above -= chance;
            excess[count] = Math.max(0, excess[count - 1] - above);
            chance *= ratio * (shape + count - 1) / count;
        }
        return Arrays.copyOf(excess, count + 1);
    }

    double mean() {
        return mean;
    }

    double deviation() {
        return deviation;
    }

    /** E(D − stock)⁺: the demand that this stock is expected to leave unmet. */
    double shortage(double stock) {
        double place = (stock - from) * perSpacing;
        if (place <= 0) {
            return mean - stock;
        }
        if (place >= excess.length - 1) {
            return 0;
        }
        int below = (int) place;
        return scale * (excess[below] + (place - below) * (excess[below + 1] - excess[below]));
    }

    /** P(D > stock). */
    double chanceAbove(double stock) {
        double place = (stock - from) * perSpacing;
        return place < 0 ? 1 : place >= excess.length - 1 ? 0 : chanceAbovePoint((int) place);
    }

    /** The least stock that demand exceeds with no more than this chance. */
    double exceededWith(double chance) {
        int low = 0;
        int high = excess.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (chanceAbovePoint(middle) > chance) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return from + low * spacing;
    }

    /** Fills {@code values} with one outcome from each of as many equally likely slices, at this place in the slice. */
    void stratify(double[] values, double within) {
        int filled = 0;
        for (int point = 0; filled < values.length; point++) {
            double upTo = point >= excess.length - 1 ? 1 : 1 - chanceAbovePoint(point);
            int end = (int) Math.min(values.length, Math.ceil(upTo * values.length - within));
            for (double value = Math.max(0, from + point * spacing); filled < end; filled++) {
                values[filled] = value;
            }
        }
    }

    /** Fills {@code means} with the mean of each of as many equally likely slices, lowest first. */
    void sliceMeans(double[] means) {
        double above = mean;
        for (int slice = 0; slice < means.length; slice++) {
            double chance = 1 - (slice + 1.0) / means.length;
            double edge = exceededWith(chance);
            double rest = slice == means.length - 1 ? 0 : shortage(edge) + chance * edge;
            means[slice] = (above - rest) * means.length;
            above = rest;
        }
    }

    private double chanceAbovePoint(int point) {
        return scale * perSpacing * (excess[point] - excess[point + 1]);
    }
}
