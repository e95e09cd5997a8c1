package org.jointly.forecast;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lays what a planner knows over an item's forecast: its launch, given forecasts, its end, and customers' orders. */
final class PlannerOverlay {
    /** A new item's expected sales count as this many weeks of its own. */
    private static final double EXPECTED_WEEKS = 4;

    /** After this many weeks on sale, only its own count. */
    static final int NEW_WEEKS = 13;

    private PlannerOverlay() {}

    /** @param factor season times lift, by index of the item's timeline */
    static ItemForecast apply(ItemForecast usual, CleanSales item, double[] factor, @Nullable ItemForecast like) {
        ItemForecast forecast = launch(usual, item, factor, like);
        double[] means = forecast.means().clone();
        double[] extra = forecast.extraVariance().clone();
        double[] given = weekly(item, DemandEvent.Kind.GIVEN_FORECAST);
        double ours = 0;
        double theirs = 0;
        for (int k = 0; k < given.length; k++) {
            if (!Double.isNaN(given[k])) {
                ours += means[k];
                theirs += given[k];
                means[k] = given[k];
            }
        }
        double relative = forecast.relativeVariance();
        if (given.length > 0) {
            extra = new double[0];
            // Sales too sparse to show their level say little about the spread around a far higher one.
            relative = theirs > ours
                    ? Math.max(Math.min(relative, Smoothing.UNKNOWN_SPREAD), relative * ours / theirs)
                    : relative;
        }
        LocalDate last = item.series.setting().lastSellingDate();
        if (last != null) {
            long days = ChronoUnit.DAYS.between(Weeks.monday(item.time.now()), last) + 1;
            double[] open = extra;
            extra = new double[open.length == 0 ? 0 : means.length];
            for (int k = 0; k < means.length; k++) {
                double selling = Math.max(0, Math.min(1, days / 7.0 - k));
                means[k] *= selling;
                if (open.length > 0) {
                    extra[k] = selling * open[Math.min(k, open.length - 1)];
                }
            }
        }
        double[] booked = Arrays.stream(weekly(item, DemandEvent.Kind.CUSTOMER_ORDER))
                .map(quantity -> Double.isNaN(quantity) ? 0 : quantity)
                .toArray();
        return new ItemForecast(
                Rounding.of(means),
                booked,
                Rounding.of(forecast.dispersion()),
                Rounding.of(relative),
                Rounding.of(forecast.levelRate()),
                forecast.step(),
                Rounding.of(extra));
    }

    /** The known weeks since its first sale. */
    static int weeksOnSale(CleanSales item) {
        int weeks = 0;
        for (double sold : item.sold) {
            weeks += sold > 0 || (weeks > 0 && sold == 0) ? 1 : 0;
        }
        return weeks;
    }

    private static ItemForecast launch(
            ItemForecast usual, CleanSales item, double[] factor, @Nullable ItemForecast like) {
        Double expected = item.series.setting().expectedWeeklySales();
        if (expected == null && like == null) {
            return usual;
        }
        int weeks = weeksOnSale(item);
        if (weeks >= NEW_WEEKS) {
            return usual;
        }
        int past = item.time.past();
        double[] means = Arrays.copyOfRange(factor, past, past + Weeks.AHEAD);
        double borrowed = like == null ? 0 : like.mean(0, Weeks.AHEAD) / Weeks.AHEAD;
        for (int k = 0; k < means.length; k++) {
            double shape = like != null && borrowed > 0 ? like.mean(k, k + 1) / borrowed : means[k];
            means[k] = shape * (expected == null ? borrowed : expected);
        }
        ItemForecast prior = new ItemForecast(
                means,
                new double[0],
                like == null || expected != null ? item.step : like.dispersion(),
                Math.max(Smoothing.UNKNOWN_SPREAD, like == null || expected != null ? 0 : like.relativeVariance()),
                Smoothing.UNKNOWN_RATE,
                item.step);
        // The empty weeks before a first sale or two were not yet known to be before the launch.
        double own = Arrays.stream(item.sold).filter(sold -> sold >= 0).count();
        ItemForecast sinceLaunch = usual;
        if (weeks > 0 && own > weeks) {
            double level = Arrays.stream(item.sold).filter(sold -> sold > 0).sum() / weeks;
            double[] flat = new double[Weeks.AHEAD];
            Arrays.fill(flat, level);
            sinceLaunch = new ItemForecast(
                    flat, new double[0], item.step, Smoothing.UNKNOWN_SPREAD, Smoothing.UNKNOWN_RATE, item.step);
        }
        double trust = EXPECTED_WEEKS * (NEW_WEEKS - weeks) / NEW_WEEKS;
        return Mixture.of(sinceLaunch, prior, trust / (trust + weeks));
    }

    /** The sum of such events in each coming week up to the last that has one, and NaN where there is none. */
    private static double[] weekly(CleanSales item, DemandEvent.Kind kind) {
        double[] sums = {};
        for (DemandEvent event : item.series.events()) {
            int k = event.kind() == kind ? Weeks.of(event.date()) - item.time.now() : -1;
            if (k >= 0 && k < Weeks.AHEAD) {
                int known = sums.length;
                sums = Arrays.copyOf(sums, Math.max(known, k + 1));
                Arrays.fill(sums, known, sums.length, Double.NaN);
                sums[k] = (Double.isNaN(sums[k]) ? 0 : sums[k]) + event.amount();
            }
        }
        return sums;
    }
}
