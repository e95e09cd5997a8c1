package org.jointly.forecast;

import java.time.LocalDate;
import java.util.List;

/** Gives a further forecaster the share of the blend that it has earned in weeks that it has not seen. For one use. */
final class JoinedRecord {
    /** The record is of at most so many of the latest weeks. */
    private static final int LONGEST = 26;

    private static final int SHORTEST = 6;

    /** The weeks in the totals that are judged: about a short lead time, and that with an order cycle. */
    private static final int[] TOTALS = {3, 5, 7};

    private static final List<GammaQuantiles> QUANTILES = List.of(new GammaQuantiles(0.8), new GammaQuantiles(0.93));

    /** Shares are tried in steps of one over this. */
    private static final int SHARES = 5;

    /** A forecaster that fails for more than this share of the items is not trusted with the rest. */
    private static final double MOST_FAILED = 0.1;

    /** One whose own loss is this many times the plain forecast's earns nothing, even if a dash of it would have helped. */
    private static final double WORST = 1.5;

    /**
     * The best share of a few weeks is mostly luck, and jumps between none and all. So a record that says little is drawn
     * towards the share that is usually best, by a pull that fades as the record grows.
     */
    private static final double USUAL_SHARE = 0.6;

    private static final double PULL = 0.65;

    /** No share is given that would have raised the loss by more than this. */
    private static final double MOST_HARM = 0.01;

    private final SitePast past;
    private final Forecaster forecaster;
    private final double[] losses = new double[SHARES + 1];
    private long asked;
    private long failed;
    private String fault = "";

    JoinedRecord(SitePast past, Forecaster forecaster) {
        this.past = past;
        this.forecaster = forecaster;
    }

    /** @param end the first week whose sales are not known */
    JoinedScore score(int end) {
        int from = Math.max(Weeks.of(forecaster.unseenFrom()), Math.max(past.first() + 1, end - LONGEST));
        if (end - from < SHORTEST) {
            return JoinedScore.failed("The sales have " + Math.max(0, end - from) + " weeks that the network was not"
                    + " trained on, and it needs " + SHORTEST + " to earn a weight.");
        }
        for (int group = 0; group < past.groups.size(); group++) {
            List<CleanSales> outcomes = past.outcomes(group, end);
            for (int week = from; week + TOTALS[0] <= end; week++) {
                if (past.hasTurn(group, week)) {
                    judge(group, week, outcomes);
                }
            }
        }
        if (failed > MOST_FAILED * asked) {
            return JoinedScore.failed(fault);
        }
        double weight = Rounding.of(bestShare(end - from) * (end - from) / (end - from + 2));
        return new JoinedScore(end - from, losses[0], losses[SHARES], lossAt(weight), weight, "");
    }

    static List<ItemForecast> ask(Forecaster forecaster, GroupSeries group, SitePattern site, LocalDate monday) {
        List<ItemForecast> forecasts = forecaster.forecast(group.asKnownOn(monday), site, monday);
        if (forecasts.size() != group.items().size()) {
            throw new IllegalStateException(forecaster.name() + " gave " + forecasts.size() + " forecasts for the "
                    + group.items().size() + " items of " + group.name() + ".");
        }
        return forecasts;
    }

    private double bestShare(int weeks) {
        if (losses[SHARES] >= WORST * losses[0] || Math.abs(losses[SHARES] - losses[0]) <= 1e-6 * losses[0]) {
            return 0;
        }
        double best = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int step = 0; step <= SHARES; step++) {
            double share = (double) step / SHARES;
            double excess = losses[step] / losses[0] - 1;
            double judged = excess + PULL / weeks * (share - USUAL_SHARE) * (share - USUAL_SHARE);
            if (excess <= MOST_HARM && judged < lowest) {
                best = share;
                lowest = judged;
            }
        }
        return best;
    }

    private double lossAt(double weight) {
        int below = Math.min(SHARES - 1, (int) (weight * SHARES));
        return losses[below] + (weight * SHARES - below) * (losses[below + 1] - losses[below]);
    }

    private void judge(int group, int week, List<CleanSales> outcomes) {
        List<PastItem> items = past.asSeen(group, week);
        asked += items.size();
        List<ItemForecast> others;
        try {
            others = forecaster instanceof NetworkForecaster network
                    ? network.correct(items)
                    : ask(forecaster, past.groups.get(group), past.pattern(week), Weeks.monday(week));
        } catch (RuntimeException failure) {
            failed += items.size();
            fault = NetworkBlend.reason(failure);
            others = items.stream().map(PastItem::plain).toList();
        }
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i).features() != null) {
                add(items.get(i), others.get(i), outcomes.get(i), week);
            }
        }
    }

    private void add(PastItem item, ItemForecast other, CleanSales sales, int week) {
        for (int weeks : TOTALS) {
            double outcome = 0;
            for (int k = 0; k < weeks; k++) {
                outcome += sales.soldIn(week + k);
            }
            if (Double.isNaN(outcome)) {
                return;
            }
            double mean = item.plain().mean(0, weeks);
            double variance = item.plain().variance(0, weeks);
            double meanStep = (other.mean(0, weeks) - mean) / SHARES;
            double varianceStep = (other.variance(0, weeks) - variance) / SHARES;
            for (int share = 0; share <= SHARES; share++) {
                double deviation = Math.sqrt(Math.max(0, variance + share * varianceStep));
                for (GammaQuantiles quantile : QUANTILES) {
                    losses[share] += item.unitValue() * quantile.loss(mean + share * meanStep, deviation, outcome);
                }
            }
        }
    }
}
