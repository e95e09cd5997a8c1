package org.jointly.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A group's past, taken apart into promotions, seasons and each item's level. The steps are separate because the site
 * learns what each needs from the one before it: {@link #lift}, {@link #compareYears}, then {@link #tracker}.
 */
final class GroupModel {
    /** No item counts for more than this many times its usual week in a shared season. */
    private static final double LARGEST_RATIO = 8;

    final Timeline time;
    final List<CleanSales> items;
    final double[] promotionShares;
    final List<PromotionLift> lifts = new ArrayList<>();
    final List<YearlyEcho> itemEchoes = new ArrayList<>();

    /** The items' sales without promotions, and their means over the year around, weighted by their precision. */
    final double[] sales;

    final double[] expected;

    private final List<double[]> itemSales = new ArrayList<>();
    private final List<double[]> itemExpected = new ArrayList<>();
    private @Nullable YearlyEcho groupEcho;

    GroupModel(List<ItemSeries> series, int now) {
        int end = Math.min(now, series.stream().mapToInt(ItemSeries::end).max().orElse(now));
        int first = series.stream().mapToInt(ItemSeries::first).min().orElse(end);
        first = Math.min(end, Math.max(first, end - Weeks.KEPT));
        time = new Timeline(first, end - first, now);
        SharedPeaks peaks = new SharedPeaks(series, time);
        items = series.stream().map(item -> new CleanSales(item, time, peaks)).toList();
        promotionShares = PromotionLift.shares(items);
        sales = new double[time.past()];
        expected = new double[time.past()];
    }

    /** Works out the promotions, and from what is left the group's weekly {@link #sales} and {@link #expected}. */
    void lift(double[] siteLifts) {
        int past = time.past();
        for (CleanSales item : items) {
            PromotionLift lift = new PromotionLift(item, promotionShares, items.size(), siteLifts);
            double[] base = new double[past];
            for (int t = 0; t < past; t++) {
                base[t] = item.usual[t] / lift.factor[t];
            }
            double[] yearly = yearlyMeans(base);
            double squares = 0;
            double total = 0;
            for (int t = 0; t < past; t++) {
                base[t] = yearly[t] > 0 ? base[t] : 0;
                squares += (base[t] - yearly[t]) * (base[t] - yearly[t]);
                total += yearly[t];
            }
            double precision = total > 0 ? total / (squares + total * item.step) : 0;
            for (int t = 0; t < past; t++) {
                sales[t] += precision * Math.min(base[t], LARGEST_RATIO * (yearly[t] + item.step));
                expected[t] += precision * yearly[t];
            }
            lifts.add(lift);
            itemSales.add(base);
            itemExpected.add(yearly);
        }
    }

    /** Sets the group against the site's weeks as they turned out, and each item against the group's. */
    void compareYears(SiteWeeks site) {
        double[] withSite = new double[time.past()];
        for (int t = 0; t < withSite.length; t++) {
            withSite[t] = expected[t] * site.ratio(time.week(t), sales[t], expected[t]);
        }
        groupEcho = new YearlyEcho(sales, withSite, time.first(), time);
        for (int i = 0; i < items.size(); i++) {
            double[] withGroup = itemExpected.get(i);
            for (int t = 0; t < withGroup.length; t++) {
                withGroup[t] *= expected[t] > 0 ? sales[t] / expected[t] : 0;
            }
            itemEchoes.add(new YearlyEcho(itemSales.get(i), withGroup, time.first(), time));
        }
    }

    YearlyEcho groupEcho() {
        return Objects.requireNonNull(groupEcho, "compareYears comes first");
    }

    /** The season that the group's items share, by index of the timeline. */
    double[] sharedSeason(SiteWeeks site, double[] groupCovariance) {
        double[] season = site.season(time);
        YearlyEcho echo = groupEcho();
        echo.apply(echo.strength(echo.prior(groupCovariance)), season);
        return season;
    }

    LevelTracker tracker(int item, double[] sharedSeason, double[] itemCovariance) {
        double[] season = Arrays.copyOf(sharedSeason, sharedSeason.length);
        YearlyEcho echo = itemEchoes.get(item);
        echo.apply(echo.strength(echo.prior(itemCovariance)), season);
        return new LevelTracker(items.get(item), season, lifts.get(item));
    }

    /** The mean of the year around each week. 0 where the week is unknown, or half that year is. */
    private static double[] yearlyMeans(double[] values) {
        Sums sums = new Sums(values);
        Sums known = new Sums(Sums.known(values));
        int first = 0;
        while (first < values.length && Double.isNaN(values[first])) {
            first++;
        }
        double[] means = new double[values.length];
        for (int t = first; t < values.length; t++) {
            int from = Math.max(first, Math.min(t - 26, values.length - 52));
            double weeks = known.between(from, from + 52);
            means[t] = values[t] >= 0 && weeks >= 26 ? sums.between(from, from + 52) / weeks : 0;
        }
        return means;
    }
}
