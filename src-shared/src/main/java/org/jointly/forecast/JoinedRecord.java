package org.jointly.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Gives each further forecaster the share of the blend that would have been best in weeks that it has not seen. */
final class JoinedRecord {
    private static final int TOTAL_WEEKS = 5;

    /** The record is of forecasts made this many weeks apart, and at most so many of them. */
    private static final int WEEKS_APART = 4;

    private static final int FORECASTS = 6;

    /** Shares are tried in steps of one over this. */
    private static final int SHARES = 5;

    private static final GammaQuantiles QUANTILE = new GammaQuantiles(0.85);

    private JoinedRecord() {}

    static SitePattern weigh(List<GroupSeries> groups, SitePattern pattern, List<Forecaster> joined) {
        double[][] losses = new double[joined.size()][SHARES + 1];
        int[] forecasts = new int[joined.size()];
        int end = pattern.learned.site().first() + pattern.learned.site().sales().length;
        for (int back = 0; back < FORECASTS; back++) {
            int week = end - TOTAL_WEEKS - back * WEEKS_APART;
            LocalDate monday = Weeks.monday(week);
            List<Integer> judged = new ArrayList<>();
            for (int j = 0; j < joined.size(); j++) {
                if (Weeks.of(joined.get(j).unseenFrom()) <= week) {
                    judged.add(j);
                    forecasts[j]++;
                }
            }
            if (judged.isEmpty()) {
                break;
            }
            SitePattern then = PatternLearning.learn(groups, week);
            for (GroupSeries group : groups) {
                GroupSeries known = group.asKnownOn(monday);
                List<ItemForecast> own = new Smoothing(known.items(), then, week).forecasts;
                for (int j : judged) {
                    List<ItemForecast> other = ask(joined.get(j), known, then, monday);
                    for (int i = 0; i < own.size(); i++) {
                        score(group.items().get(i), week, own.get(i), other.get(i), losses[j]);
                    }
                }
            }
        }
        Map<String, Double> weights = new TreeMap<>();
        for (int j = 0; j < joined.size(); j++) {
            int best = 0;
            for (int share = 1; share <= SHARES; share++) {
                best = losses[j][share] < losses[j][best] ? share : best;
            }
            // A short record earns only part of its best share.
            weights.put(joined.get(j).name(), Rounding.of((double) best / SHARES * forecasts[j] / (forecasts[j] + 1)));
        }
        return pattern.withJoinedWeights(weights);
    }

    static List<ItemForecast> ask(Forecaster forecaster, GroupSeries group, SitePattern site, LocalDate monday) {
        List<ItemForecast> forecasts = forecaster.forecast(group, site, monday);
        if (forecasts.size() != group.items().size()) {
            throw new IllegalStateException(forecaster.name() + " gave " + forecasts.size() + " forecasts for the "
                    + group.items().size() + " items of " + group.name() + ".");
        }
        return forecasts;
    }

    private static void score(ItemSeries item, int week, ItemForecast own, ItemForecast other, double[] losses) {
        double outcome = 0;
        for (int k = 0; k < TOTAL_WEEKS; k++) {
            outcome += Math.max(0, item.sales(week + k));
        }
        for (int share = 0; share <= SHARES && !Double.isNaN(outcome); share++) {
            ItemForecast mixed = Mixture.of(own, other, (double) share / SHARES);
            double deviation = Math.sqrt(mixed.variance(0, TOTAL_WEEKS));
            losses[share] += item.unitValue() * QUANTILE.loss(mixed.mean(0, TOTAL_WEEKS), deviation, outcome);
        }
    }
}
