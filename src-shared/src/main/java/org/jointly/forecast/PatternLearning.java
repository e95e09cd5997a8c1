package org.jointly.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Learns a site's pattern by replaying its past: promotions, then seasons, then the blend, then the spread. */
final class PatternLearning {
    /** The record is of forecasts made in so many of the latest weeks. */
    private static final int RECORD_WEEKS = 104;

    /** With more past forecasts than this, only every second or third week's is kept, and so on. */
    private static final int RECORD_SIZE = 12_000;

    private static final double RECORD_MEMORY = 0.99;

    /** Items err together, so one week of a site is never more evidence than this many independent items. */
    private static final double ITEMS_A_WEEK = 50;

    /** Items' own seasons differ more than their mean shows, so an item is credited with only this share of it. */
    private static final double ITEM_SHARE = 0.5;

    private static final int LIFT_ROUNDS = 3;

    /** How firmly the lift is held to its prior, and how firmly its details, which few promotions show badly. */
    private static final double LIFT_PULL = 5;

    private static final double DETAIL_PULL = 200;

    /** A past forecast counts by this power of the money at stake, so that a few dear items do not rule. */
    private static final double STAKE_POWER = 0.4;

    private PatternLearning() {}

    static SitePattern learn(List<GroupSeries> sample, int now) {
        List<GroupModel> groups =
                sample.stream().map(group -> new GroupModel(group.items(), now)).toList();
        double[] lifts = lifts(groups);
        groups.forEach(group -> group.lift(lifts));
        SiteWeeks site = SiteWeeks.of(groups, now);
        groups.forEach(group -> group.compareYears(site));
        double[] groupCovariance =
                covariance(groups.stream().map(GroupModel::groupEcho).toList());
        double[] itemCovariance = covariance(
                groups.stream().flatMap(group -> group.itemEchoes.stream()).toList());
        Arrays.setAll(itemCovariance, band -> ITEM_SHARE * itemCovariance[band]);
        List<LevelTracker> trackers = new ArrayList<>();
        for (GroupModel group : groups) {
            double[] season = group.sharedSeason(site, groupCovariance);
            for (int item = 0; item < group.items.size(); item++) {
                trackers.add(group.tracker(item, season, itemCovariance));
            }
        }
        List<PastForecast> record = replay(trackers);
        double[][] blend = LevelBlend.learn(record);
        double[] spread = Spread.learn(record, blend);
        return SitePattern.of(
                now,
                lifts,
                site,
                groupCovariance,
                itemCovariance,
                blend,
                spread,
                Spread.tailWeight(record, blend, spread),
                Comebacks.learn(groups));
    }

    private static double[] lifts(List<GroupModel> groups) {
        double[] lifts = PromotionLift.PRIOR;
        for (int round = 0; round < LIFT_ROUNDS; round++) {
            LeastSquares record = new LeastSquares(lifts.length);
            for (GroupModel group : groups) {
                for (CleanSales item : group.items) {
                    PromotionLift.addRecord(item, group.promotionShares, group.items.size(), lifts, record);
                }
            }
            double[] pulls = new double[lifts.length];
            Arrays.setAll(pulls, feature -> feature == 0 ? LIFT_PULL : DETAIL_PULL);
            record.pullTowards(PromotionLift.PRIOR, pulls);
            lifts = record.solve();
        }
        return Rounding.of(lifts);
    }

    /** How much season such series carry from one year to the next, with the quiet ones counting most. */
    private static double[] covariance(List<YearlyEcho> echoes) {
        double[] covariance = new double[YearlyEcho.BANDS];
        for (int band = 0; band < covariance.length; band++) {
            double products = 0;
            double weeks = 0;
            double weights = 0;
            for (YearlyEcho echo : echoes) {
                double weight = echo.weeks > 0 ? 1 / (echo.variance[band] + 0.01) : 0;
                products += weight * echo.products[band];
                weeks += weight * echo.weeks;
                weights += weight;
            }
            // As if two years of one such series had shown none.
            covariance[band] = weeks > 0 ? Math.max(0, products) / (weeks + 104 * weights / echoes.size()) : 0;
        }
        return Rounding.of(covariance);
    }

    /** Each item's state in past weeks, with weights that add up to the evidence that they hold. */
    private static List<PastForecast> replay(List<LevelTracker> trackers) {
        int all = trackers.stream()
                .mapToInt(tracker -> Math.min(RECORD_WEEKS, tracker.item.usual.length))
                .sum();
        int stride = 1 + all / RECORD_SIZE;
        boolean priced = trackers.stream().anyMatch(tracker -> tracker.item.series.unitValue() > 0);
        List<PastForecast> record = new ArrayList<>();
        double sum = 0;
        double squares = 0;
        int longest = 0;
        for (int item = 0; item < trackers.size(); item++) {
            LevelTracker tracker = trackers.get(item);
            int past = tracker.item.usual.length;
            double value = priced ? tracker.item.series.unitValue() : 1;
            for (int t = Math.max(1, past - RECORD_WEEKS) + item % stride; t < past; t += stride) {
                tracker.advanceTo(t);
                if (tracker.known() >= 3 && tracker.item.usual[t - 1] >= 0) {
                    LevelState state = tracker.state();
                    double weight = Math.pow(value * Math.sqrt(state.variance()), STAKE_POWER)
                            * Math.pow(RECORD_MEMORY, past - t);
                    if (state.slowest() > 0 && weight > 0) {
                        record.add(new PastForecast(tracker, t, state, weight));
                        sum += weight;
                        squares += weight * weight;
                        longest = Math.max(longest, past - t);
                    }
                }
            }
        }
        double scale = Math.min(sum * sum / squares, ITEMS_A_WEEK * longest) / sum;
        record.replaceAll(past -> new PastForecast(past.tracker(), past.index(), past.state(), past.weight() * scale));
        return record;
    }
}
