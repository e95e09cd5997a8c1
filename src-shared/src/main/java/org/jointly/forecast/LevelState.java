package org.jointly.forecast;

/**
 * What an item's past says as of one week, with season and promotions divided out.
 *
 * @param methods the level by each of {@link LevelBlend#METHODS}
 * @param slope the level's change in a week
 * @param lag the weeks by which the trend's level is behind the coming week
 * @param kinds how far the item's own record makes it each of {@link LevelBlend#KINDS}. They add up to 1
 * @param variance of a week's error
 * @param signs what else bears on the spread, each near 0 for steady demand with a long history: the usual error against
 *     the root mean square, recent errors against usual ones, the errors of totals against those of weeks, the share of
 *     errors that are rises, how much better a fast level did than a slow one, the shortness of the history, the share
 *     of empty weeks, and older errors against the last year's
 * @param peak the highest that the level has lately been
 */
@SuppressWarnings("ArrayRecordComponent")
record LevelState(
        double[] methods,
        double slope,
        double lag,
        double[] kinds,
        double variance,
        double[] signs,
        double peak,
        double step) {
    private static final double DAMPING = 0.9;

    double slowest() {
        return methods[1];
    }

    double middle() {
        return methods[3];
    }

    double fast() {
        return methods[4];
    }

    /** The damped trend's level so many weeks from now. It stays between half and twice where it started. */
    double trend(double weeksAhead) {
        double level = methods[methods.length - 1];
        double moved = slope * (lag + (1 - Math.pow(DAMPING, weeksAhead)) / (1 - DAMPING));
        return Math.max(level / 2, Math.min(2 * level, level + moved));
    }
}
