package org.jointly.forecast;

import java.util.List;

/**
 * The chance that an item which has stopped selling starts again. It may be out of stock or it may be dead, and the
 * site's past gaps show how soon they tend to end.
 */
final class Comebacks {
    /** After this many empty weeks, an item that used to sell is taken as dead. */
    static final int DEAD = 26;

    /** The chance in a week, for each span of silence, on a site with no record. */
    static final double[] PRIOR = {0.25, 0.12, 0.04, 0};

    /** The empty weeks at which each span ends. */
    private static final int[] SPANS = {4, 8, 13, DEAD};

    /** The prior counts as this many silent weeks in each span. */
    private static final double PRIOR_WEEKS = 40;

    private Comebacks() {}

    static double[] learn(List<GroupModel> groups) {
        double[] silent = new double[SPANS.length];
        double[] back = new double[SPANS.length];
        for (GroupModel group : groups) {
            for (CleanSales item : group.items) {
                for (CleanSales.Gap gap : item.gaps) {
                    int last = Math.min(Math.min(gap.end(), item.sold.length - 1), gap.start() + DEAD - 1);
                    for (int t = gap.odd() + 1; t <= last; t++) {
                        silent[span(t - gap.start())]++;
                        back[span(t - gap.start())] += t == gap.end() ? 1 : 0;
                    }
                }
            }
        }
        double[] chances = new double[SPANS.length];
        for (int span = 0; span < chances.length; span++) {
            chances[span] = (back[span] + PRIOR_WEEKS * PRIOR[span]) / (silent[span] + PRIOR_WEEKS);
        }
        return Rounding.of(chances);
    }

    /** The chance that it is selling again by each of the coming weeks. */
    static double[] selling(int emptyWeeks, double[] chances) {
        double[] selling = new double[Weeks.AHEAD];
        double still = 1;
        for (int k = 0; k < selling.length; k++) {
            still *= emptyWeeks + k < DEAD ? 1 - chances[span(emptyWeeks + k)] : 1;
            selling[k] = 1 - still;
        }
        return selling;
    }

    private static int span(int emptyWeeks) {
        int span = 0;
        while (emptyWeeks >= SPANS[span]) {
            span++;
        }
        return span;
    }
}
