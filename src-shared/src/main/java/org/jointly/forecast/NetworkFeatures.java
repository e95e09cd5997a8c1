package org.jointly.forecast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Describes a group's items to the demand network, in training and in use alike. Every feature is a ratio or a share, and
 * none names an item, a group or a price, so a network serves those that it has never seen.
 *
 * <p>Stored networks depend on these features and their order. A change needs a new {@link DemandNetwork#FEATURE_SET}.
 */
final class NetworkFeatures {
    private static final int YEAR = 52;

    /** Last year's step to a coming week is taken from this many weeks before the same time of year. */
    private static final int BEFORE = 8;

    private static final int OF_THE_YEAR = 7;

    private final Smoothing smoothing;
    private final Timeline time;
    private final int past;
    private final Surprises[] surprises;
    private final Surprises group;
    private final PromotionFeatures promotions;
    private final double[][] phases;
    private final double[] groupMonthly;
    private final Index groupIndex;
    private final Index siteIndex;

    /** Sales against what a year with no season would have given. */
    private record Index(int first, Sums sales, Sums expected) {
        /** Of the weeks from {@code from} up to but not including {@code to}. NaN if none is known. */
        double log(int from, int to) {
            double usual = expected.between(from - first, to - first);
            return usual > 0 ? Math.log(0.1 + 0.9 * sales.between(from - first, to - first) / usual) : Double.NaN;
        }
    }

    NetworkFeatures(Smoothing smoothing, SitePattern pattern) {
        this.smoothing = smoothing;
        GroupModel model = smoothing.model;
        time = model.time;
        past = time.past();
        surprises = smoothing.trackers.stream().map(Surprises::ofItem).toArray(Surprises[]::new);
        group = Surprises.ofGroup(surprises, past);
        promotions = new PromotionFeatures(model, group);
        phases = Surprises.phases(time);
        groupMonthly = group.monthly(phases);
        groupIndex = new Index(time.first(), new Sums(model.sales), new Sums(model.expected));
        SiteWeeks site = pattern.learned.site();
        siteIndex = new Index(site.first(), new Sums(site.sales()), new Sums(site.expected()));
    }

    /** Null for an item of which no sales are expected. It is left to the plain forecast. */
    @Nullable
    ItemFeatures of(int item) {
        ItemForecast plain = smoothing.forecasts.get(item);
        LevelTracker tracker = smoothing.trackers.get(item);
        double level = plain.mean(0, Weeks.NOTICE) / sum(tracker.factor, past, past + Weeks.NOTICE);
        return level > 0 ? new ItemFeatures(ofItem(item, level), ofWeeks(item, level)) : null;
    }

    private float[] ofItem(int item, double level) {
        LevelTracker tracker = smoothing.trackers.get(item);
        ItemForecast plain = smoothing.forecasts.get(item);
        CleanSales sales = tracker.item;
        LevelState state = tracker.state();
        FeatureRow row = new FeatureRow(ItemFeatures.OF_ITEM);
        double pad = 0.2 * level + 0.05 * sales.step;
        for (int method = 0; method < 6; method++) {
            row.add(2 * Math.log((state.methods()[method] + pad) / (level + pad)));
        }
        row.addLog((state.peak() + pad) / (level + pad));
        row.add(state.signs());
        row.add(Math.log(level / sales.step) / 2 - 0.5);
        row.addLog(Math.sqrt(state.variance()) / (level + pad) + 0.1);
        row.add(Math.log(plain.levelRate() + 0.02) + 2);
        row.add(state.kinds()[1], state.kinds()[2], state.kinds()[3]);
        addLatestWeeks(sales, row);
        Surprises own = surprises[item];
        row.add(own.mean(past - 1, past), own.mean(past - 2, past - 1), 2 * own.mean(past - 4, past));
        row.add(3 * group.mean(past - 1, past), 3 * group.mean(past - 4, past));
        row.add(2 * own.echo(1), 2 * own.echo(2));
        row.add(2 * sum(sales.promotion, past - 26, past) / 26, sum(sales.promotion, past - 3, past) / 3);
        row.addLog(season(item, past - BEFORE, past));
        row.add(groupIndex.log(time.now() - 4, time.now()) - Math.log(season(item, past - 4, past)));
        return row.finished();
    }

    /** The weeks since its last sale, whether those are too many for chance, and the latest weeks that are unknown. */
    private void addLatestWeeks(CleanSales sales, FeatureRow row) {
        int empty = 0;
        for (int t = past - 1; t >= 0 && !(sales.sold[t] > 0); t--) {
            empty += sales.sold[t] == 0 ? 1 : 0;
        }
        int unknown = 0;
        for (int t = Math.max(0, past - 4); t < past; t++) {
            unknown += Double.isNaN(sales.usual[t]) ? 1 : 0;
        }
        row.add(Math.log1p(empty) / 2, sales.silenceBefore(past) > 0 ? 1 : 0, unknown / 2.0);
        row.add(past > 0 && Double.isNaN(sales.sold[past - 1]) ? 1 : 0);
    }

    private float[] ofWeeks(int item, double level) {
        ItemForecast plain = smoothing.forecasts.get(item);
        Index own = ownIndex(item, level);
        double[] monthly = surprises[item].monthly(phases);
        FeatureRow row = new FeatureRow(ItemFeatures.ROWS * ItemFeatures.OF_WEEK);
        for (int k = 0; k < Weeks.NOTICE; k++) {
            row.add(Math.log1p(k) - 1.3, k == 0 ? 1 : 0, 0);
            addYear(item, own, k, k + 1, row);
            double mean = plain.mean(k, k + 1);
            row.addLog(Math.sqrt(plain.varianceOnceThere(k, k + 1)) / (mean + 0.05 * plain.step()) + 0.1);
            row.addLog((mean + 0.1 * level) / (1.1 * level));
            double[] phase = phases[past + k];
            row.add(5 * (monthly[0] * phase[0] + monthly[1] * phase[1]));
            row.add(5 * (groupMonthly[0] * phase[0] + groupMonthly[1] * phase[1]));
            promotions.describe(item, surprises[item], k, row);
        }
        row.add(1, 0, 1);
        addYear(item, own, Weeks.NOTICE, PastItem.WEEKS, row);
        row.skip(ItemFeatures.OF_WEEK - 3 - OF_THE_YEAR);
        return row.finished();
    }

    /** The season of these coming weeks, and how far last year's step to them differed from the season's. */
    private void addYear(int item, Index own, int from, int to, FeatureRow row) {
        double season = Math.log(season(item, past + from, past + to));
        double step = season - Math.log(season(item, past - BEFORE, past));
        int then = time.now() - YEAR;
        row.add(2 * step);
        row.add(own.log(then + from - 2, then + to + 2) - season);
        row.add(own.log(then + from - 1, then + to + 1) - own.log(then - BEFORE, then) - step);
        row.add(2 * (groupIndex.log(then + from, then + to) - groupIndex.log(then - BEFORE, then) - step));
        row.add(2 * (siteIndex.log(then + from, then + to) - siteIndex.log(then - BEFORE, then) - step));
        int index = then - time.first();
        row.add(surprises[item].mean(index + from, index + to), 3 * group.mean(index + from, index + to));
    }

    /** The item's sales without promotions, against its level now. A slow item's are drawn towards that level. */
    private Index ownIndex(int item, double level) {
        CleanSales sales = smoothing.model.items.get(item);
        double[] lift = smoothing.model.lifts.get(item).factor;
        double pad = 0.2 * level + 0.3 * sales.step;
        double[] plain = new double[past];
        double[] expected = new double[past];
        Arrays.setAll(plain, t -> sales.usual[t] / lift[t] + pad);
        Arrays.setAll(expected, t -> sales.usual[t] >= 0 ? level + pad : 0);
        return new Index(time.first(), new Sums(plain), new Sums(expected));
    }

    /** The mean season between these indexes, padded as an {@link Index} is. NaN if there are none. */
    private double season(int item, int from, int to) {
        double[] factor = smoothing.trackers.get(item).factor;
        double[] lift = smoothing.model.lifts.get(item).factor;
        double sum = 0;
        for (int t = Math.max(0, from); t < to; t++) {
            sum += factor[t] / lift[t];
        }
        return 0.1 + 0.9 * sum / (to - Math.max(0, from));
    }

    private static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int t = Math.max(0, from); t < Math.min(to, values.length); t++) {
            sum += values[t];
        }
        return sum;
    }
}
