package org.jointly.forecast;

/** Running sums of a weekly series, for the total of any window in constant time. NaN counts as 0. */
final class Sums {
    private final double[] before;

    Sums(double[] values) {
        before = new double[values.length + 1];
        for (int t = 0; t < values.length; t++) {
            before[t + 1] = before[t] + (Double.isNaN(values[t]) ? 0 : values[t]);
        }
    }

    /** Of the weeks from {@code from} up to but not including {@code to}, as far as there are any. */
    double between(int from, int to) {
        int last = before.length - 1;
        return before[Math.max(0, Math.min(last, to))] - before[Math.max(0, Math.min(last, from))];
    }

    double around(int week, int reach) {
        return between(week - reach, week + reach + 1);
    }

    /** 1 for each known week, and 0 for NaN. */
    static double[] known(double[] values) {
        double[] known = new double[values.length];
        for (int t = 0; t < values.length; t++) {
            known[t] = Double.isNaN(values[t]) ? 0 : 1;
        }
        return known;
    }
}
