package org.jointly.forecast;

import java.util.List;

/** Describes a coming week's promotions to the demand network, with what happened in past weeks that were like it. */
final class PromotionFeatures {
    static final int COUNT = 16;

    /** The share of a past week's say that is kept from one week to the next. */
    private static final double MEMORY = 0.985;

    /** Runs of promotion, and pauses between them, are counted up to this many weeks. */
    private static final int LONGEST_RUN = 16;

    private final GroupModel model;
    private final Surprises group;
    private final int past;

    /** By coming week, then past week: how alike the sets of promoted items are, from 0 to 1. */
    private final double[][] likeness;

    private final double[] recency;

    PromotionFeatures(GroupModel model, Surprises group) {
        this.model = model;
        this.group = group;
        past = model.time.past();
        recency = new double[past];
        for (int t = past - 1; t >= 0; t--) {
            recency[t] = t == past - 1 ? 1 : MEMORY * recency[t + 1];
        }
        likeness = new double[model.promotionShares.length == 0 ? 0 : Weeks.NOTICE][];
        for (int k = 0; k < likeness.length; k++) {
            likeness[k] = likeness(model.items, past + k);
        }
    }

    /** Adds {@link #COUNT} features of the week so far ahead, which is within the notice that promotions are given. */
    void describe(int item, Surprises own, int weeksAhead, FeatureRow row) {
        if (likeness.length == 0) {
            row.skip(COUNT);
            return;
        }
        CleanSales sales = model.items.get(item);
        int t = past + weeksAhead;
        double now = sales.promotion(t);
        double before = sales.promotion(t - 1);
        double after = weeksAhead + 1 == Weeks.NOTICE ? now / 2 : sales.promotion(t + 1);
        row.add(now, before, after, sales.promotion(t - 2));
        row.add(others(sales, t), others(sales, t - 1));
        row.addLog(model.lifts.get(item).factor[t]);
        int run = run(sales, t - 1, true);
        row.addLog(1 + run / 2.0);
        row.addLog(1 + now * run(sales, t - 1 - run, false) / 3);
        addLikeWeeks(sales, own, weeksAhead, after, row);
    }

    /** The item's surprises in weeks on the same footing, in those at the same point of a run, and in like weeks. */
    private void addLikeWeeks(CleanSales sales, Surprises own, int weeksAhead, double after, FeatureRow row) {
        double now = sales.promotion(past + weeksAhead);
        double before = sales.promotion(past + weeksAhead - 1);
        Average footing = new Average();
        Average latest = new Average();
        Average point = new Average();
        Average alike = new Average();
        Average groupAlike = new Average();
        double fading = 1;
        for (int t = past - 1; t >= 0; t--) {
            groupAlike.add(group.at(t), group.weight(t) * likeness[weeksAhead][t]);
            double weight = own.weight(t) * (1 - Math.abs(sales.promotion(t) - now));
            if (weight > 0) {
                double samePoint = (1 - 0.95 * Math.abs(sales.promotion(t - 1) - before))
                        * (1 - 0.7 * Math.abs(sales.promotion(t + 1) - after));
                footing.add(own.at(t), weight * recency[t]);
                latest.add(own.at(t), weight * fading);
                point.add(own.at(t), weight * samePoint * recency[t]);
                alike.add(own.at(t), weight * likeness[weeksAhead][t]);
                fading *= 0.8;
            }
        }
        row.add(2 * footing.mean(), 2 * latest.mean(), 2 * point.mean(), 2 * alike.mean(), 3 * groupAlike.mean());
        row.add(2 * point.deviation(), 2 * footing.deviation());
    }

    private double others(CleanSales sales, int t) {
        return t < 0 ? 0 : (model.promotionShares[t] - sales.promotion(t)) / Math.max(4, model.items.size() - 1);
    }

    /** The weeks in a row, from this one back, that were on promotion or were not. */
    private static int run(CleanSales sales, int from, boolean promoted) {
        int weeks = 0;
        while (weeks < LONGEST_RUN && (sales.promotion(from - weeks) > 0) == promoted) {
            weeks++;
        }
        return weeks;
    }

    private double[] likeness(List<CleanSales> items, int week) {
        double[] shared = new double[past];
        for (CleanSales item : items) {
            double now = item.promotion(week);
            for (int t = 0; t < past && now > 0; t++) {
                shared[t] += Math.min(now, item.promotion[t]);
            }
        }
        for (int t = 0; t < past; t++) {
            double either = model.promotionShares[week] + model.promotionShares[t] - shared[t];
            double overlap = (shared[t] + 0.5) / (either + 0.5);
            shared[t] = overlap * overlap * overlap * overlap;
        }
        return shared;
    }

    /** A weighted mean that starts from a week with no surprise. */
    private static final class Average {
        private double weight = 1;
        private double sum;
        private double squares;

        void add(double value, double share) {
            weight += share;
            sum += share * value;
            squares += share * value * value;
        }

        double mean() {
            return sum / weight;
        }

        double deviation() {
            return Math.sqrt(Math.max(0, squares / weight - mean() * mean()));
        }
    }
}
