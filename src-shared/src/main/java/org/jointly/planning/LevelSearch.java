package org.jointly.planning;

import java.util.function.DoublePredicate;

/** The search for a level in whole steps. */
final class LevelSearch {
    /** A level is found to within this share of itself. */
    private static final double PRECISION = 1.0 / 512;

    private LevelSearch() {}

    /**
     * The lowest level, from {@code lowest} up, at which one more step is not worth having.
     *
     * @param worthOneMore true up to some level, and false from there on
     */
    static double seek(double lowest, double guess, double step, DoublePredicate worthOneMore) {
        double start = Math.max(0, Math.rint((guess - lowest) / step));
        double size = Math.abs(guess) / step;
        double reach = Math.max(1, Math.rint(size / 32));
        double low;
        double high = start;
        if (worthOneMore.test(lowest + start * step)) {
            for (low = start, high = start + reach;
                    high < 1e18 && worthOneMore.test(lowest + high * step);
                    high += reach) {
                low = high;
                reach *= 2;
            }
        } else {
            for (low = start - reach; low >= 0 && !worthOneMore.test(lowest + low * step); low -= reach) {
                high = low;
                reach *= 2;
            }
            low = Math.max(-1, low);
        }
        while (high - low > Math.max(1, PRECISION * Math.max(size, high))) {
            double middle = Math.floor((low + high) / 2);
            if (worthOneMore.test(lowest + middle * step)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return lowest + high * step;
    }
}
