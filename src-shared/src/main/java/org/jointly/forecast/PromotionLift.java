package org.jointly.forecast;

import java.util.Arrays;
import java.util.List;

/**
 * What promotions do to one item's demand, week by week. The site's past gives the lift of each kind of week, such as a
 * promotion's first or the one after it. The item's own past then corrects its size and its spread.
 */
final class PromotionLift {
    /** The logarithms of the lift, by {@link #describe feature}, before the site has any record. */
    static final double[] PRIOR = {0.4, 0, 0, 0, 0, 0, 0, 0, 0};

    /** A promotion is compared with the weeks this near to it. */
    private static final int REACH = 20;

    /** The variance between items of the logarithm of the lift. */
    private static final double BETWEEN_ITEMS = 0.3;

    private static final double MEMORY = 0.99;

    /** That promotions spread only a little more than other weeks counts as this many weeks of each. */
    private static final double PRIOR_WEEKS = 12;

    /** What demand is multiplied by, for each index of the timeline. */
    final double[] factor;

    /** What its variance is multiplied by. */
    final double[] spread;

    /** The variance of the factor itself, in a week too far off for its promotions to be known. */
    double unknownPlan;

    PromotionLift(CleanSales item, double[] shares, int groupSize, double[] lifts) {
        int past = item.time.past();
        factor = new double[item.time.length()];
        spread = new double[factor.length];
        Arrays.fill(factor, 1);
        Arrays.fill(spread, 1);
        if (shares.length == 0) {
            return;
        }
        double[] x = new double[PRIOR.length];
        for (int t = 0; t < factor.length; t++) {
            describe(item, shares, groupSize, t, x);
            factor[t] = factor(x, lifts);
        }
        double own = item.promotion.length == 0 ? 0 : compare(item)[0];
        for (int t = 0; t < item.promotion.length; t++) {
            factor[t] *= item.promotion[t] == 0 ? 1 : Math.exp(own * item.promotion[t]);
        }
        double wider = item.promotion.length == 0 ? 1 : compare(item)[1];
        for (int t = 0; t < factor.length; t++) {
            spread[t] = factor[t] * factor[t] * (1 + (wider - 1) * item.promotion(t));
        }
        assumeUsualPromotions(item, past);
    }

    /** The sum of the items' promotions in each week. Empty if the group has none. */
    static double[] shares(List<CleanSales> group) {
        double[] shares = {};
        for (CleanSales item : group) {
            shares = shares.length < item.promotion.length ? new double[item.promotion.length] : shares;
            for (int t = 0; t < item.promotion.length; t++) {
                shares[t] += item.promotion[t];
            }
        }
        return shares;
    }

    /**
     * Adds the item's weeks to one Gauss-Newton step from {@code lifts}: a regression on the features of what the weeks
     * sold, without that lift and against the weeks around them.
     */
    static void addRecord(CleanSales item, double[] shares, int groupSize, double[] lifts, LeastSquares record) {
        if (shares.length == 0) {
            return;
        }
        int past = item.time.past();
        Sums known = new Sums(Sums.known(item.usual));
        double[][] columns = new double[lifts.length][past];
        double[] base = new double[past];
        double[] x = new double[lifts.length];
        for (int t = 0; t < past; t++) {
            if (item.usual[t] >= 0) {
                describe(item, shares, groupSize, t, x);
                base[t] = item.usual[t] / factor(x, lifts);
                for (int j = 0; j < x.length; j++) {
                    columns[j][t] = x[j];
                }
            }
        }
        Sums[] sums = Arrays.stream(columns).map(Sums::new).toArray(Sums[]::new);
        Sums sales = new Sums(base);
        for (int t = 0; t < past; t++) {
            double share = 1 / known.around(t, REACH);
            double local = sales.around(t, REACH) * share;
            if (item.usual[t] >= 0 && local > 0) {
                double fitted = 0;
                for (int j = 0; j < x.length; j++) {
                    x[j] = columns[j][t] - sums[j].around(t, REACH) * share;
                    fitted += x[j] * lifts[j];
                }
                record.add(x, fitted + base[t] / local - 1, local / (local + 5 * item.step));
            }
        }
    }

    private static double factor(double[] x, double[] lifts) {
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            sum += x[j] * lifts[j];
        }
        return sum == 0 ? 1 : Math.exp(Math.max(-3, Math.min(4, sum)));
    }

    /** On promotion; its place in a run of such weeks; the week after; and the share of the group's others on it too. */
    private static void describe(CleanSales item, double[] shares, int groupSize, int t, double[] x) {
        double now = item.promotion(t);
        double before = item.promotion(t - 1);
        double after = t + 1 == item.time.past() + Weeks.NOTICE ? 0.5 : item.promotion(t + 1);
        double others = (shares[t] - now) / Math.max(4, groupSize - 1);
        x[0] = now;
        x[1] = now * before;
        x[2] = now * after;
        x[3] = now * before * item.promotion(t - 2);
        x[4] = now * before * after;
        x[5] = (1 - now) * before;
        x[6] = now * others;
        x[7] = (1 - now) * others;
        x[8] = x[3] * item.promotion(t - 3) * item.promotion(t - 4);
    }

    /**
     * Sets the item's weeks on promotion against the others, with the factors so far. Gives the logarithm of the lift
     * that is left, and the ratio of their relative variances, each shrunk by how little shows it.
     */
    private double[] compare(CleanSales item) {
        double[] base = new double[item.usual.length];
        for (int t = 0; t < base.length; t++) {
            base[t] = item.usual[t] / factor[t];
        }
        Sums sales = new Sums(base);
        Sums known = new Sums(Sums.known(base));
        double[] weeks = new double[2];
        double[] actual = new double[2];
        double[] squares = new double[2];
        for (int t = 0; t < base.length; t++) {
            double local = sales.around(t, REACH) / known.around(t, REACH);
            for (int on = 0; on < 2 && base[t] >= 0 && local > 0; on++) {
                double weight = on == 1 ? item.promotion[t] : 1 - item.promotion[t];
                double ratio = base[t] / local;
                weeks[on] = MEMORY * weeks[on] + weight;
                actual[on] = MEMORY * actual[on] + weight * ratio;
                squares[on] = MEMORY * squares[on] + weight * (ratio - 1) * (ratio - 1);
            }
        }
        double relative = (squares[0] + squares[1] + 0.1) / (weeks[0] + weeks[1] + 1);
        double noise = 2 * relative * (1 / weeks[0] + 1 / weeks[1]);
        double left = Math.log((actual[1] + 0.1) / (weeks[1] + 0.1) / ((actual[0] + 0.1) / (weeks[0] + 0.1)));
        double wider = (squares[1] + PRIOR_WEEKS * 1.2 * relative)
                / (weeks[1] + PRIOR_WEEKS)
                / ((squares[0] + PRIOR_WEEKS * relative) / (weeks[0] + PRIOR_WEEKS));
        double doubt = 1 / (1 / BETWEEN_ITEMS + 1 / noise);
        return new double[] {left * doubt / noise, wider + doubt / relative};
    }

    /** Beyond the notice that promotions are given, a week with none listed is like an average week of the last year. */
    private void assumeUsualPromotions(CleanSales item, int past) {
        int from = Math.max(0, past - 52);
        if (from == past) {
            return;
        }
        double mean = Arrays.stream(factor, from, past).sum() / (past - from);
        double meanSpread = Arrays.stream(spread, from, past).sum() / (past - from);
        for (int t = from; t < past; t++) {
            unknownPlan += (factor[t] - mean) * (factor[t] - mean) / (past - from);
        }
        int planned = factor.length;
        while (planned > past + Weeks.NOTICE && item.promotion(planned - 1) == 0) {
            planned--;
        }
        Arrays.fill(factor, planned, factor.length, mean);
        Arrays.fill(spread, planned, factor.length, meanSpread);
    }
}
