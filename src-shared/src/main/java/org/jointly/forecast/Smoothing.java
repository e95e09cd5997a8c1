package org.jointly.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The forecast of usual demand that every site has: the blended level, times the season and the promotions' lift. */
final class Smoothing {
    /** The relative variance of a week, and the level's rate, for an item with nothing to go by. */
    static final double UNKNOWN_SPREAD = 0.25;

    static final double UNKNOWN_RATE = 0.15;

    /** A comeback, once it happens, lasts. */
    private static final double COMEBACK_RATE = 0.5;

    final GroupModel model;
    final List<ItemForecast> forecasts = new ArrayList<>();

    /** By item, having taken in all of its past. */
    final List<LevelTracker> trackers = new ArrayList<>();

    Smoothing(List<ItemSeries> items, SitePattern pattern, int now) {
        SitePattern.Learned learned = pattern.learned;
        model = new GroupModel(items, now);
        model.lift(learned.lifts());
        model.compareYears(learned.site());
        double[] season = model.sharedSeason(learned.site(), learned.groupCovariance());
        for (int item = 0; item < items.size(); item++) {
            LevelTracker tracker = model.tracker(item, season, learned.itemCovariance());
            tracker.advanceTo(model.time.past());
            forecasts.add(forecast(tracker, learned));
            trackers.add(tracker);
        }
    }

    private ItemForecast forecast(LevelTracker tracker, SitePattern.Learned learned) {
        int past = model.time.past();
        double step = tracker.item.step;
        double[] means = new double[Weeks.AHEAD];
        LevelState state = tracker.known() == 0 ? null : tracker.state();
        if (state == null || state.slowest() == 0) {
            return new ItemForecast(means, new double[0], step, UNKNOWN_SPREAD, UNKNOWN_RATE, step);
        }
        double[] levels = LevelBlend.levels(state, learned.blend(), Weeks.AHEAD);
        Spread spread = Spread.of(state, levels, learned.spread());
        levels = afterUnknownWeeks(levels, tracker.item);
        double level = Math.max(levels[3], 1e-6 * step);
        double dispersion = spread.noise() / level / 2;
        double relative = dispersion / level;
        int silence = tracker.item.silenceBefore(past);
        double[] selling = silence > 0 ? Comebacks.selling(silence, learned.comebacks()) : new double[0];
        int uneven = silence > 0 ? Comebacks.DEAD - silence : promotedWeeks(tracker.item);
        double[] extra = new double[Math.max(0, uneven)];
        for (int k = 0; k < means.length; k++) {
            double mean = levels[k] * tracker.factor[past + k];
            double variance = spread.noise() * tracker.shape[past + k]
                    + (k >= Weeks.NOTICE ? tracker.unknownPlan * level * level : 0);
            if (silence > 0) {
                variance = selling[k] * (variance + (1 - selling[k]) * mean * mean);
                mean *= selling[k];
            }
            means[k] = mean;
            if (k < extra.length) {
                extra[k] = Math.max(0, variance - mean * (dispersion + relative * mean));
            }
        }
        return new ItemForecast(
                means,
                new double[0],
                dispersion,
                relative,
                silence > 0 ? COMEBACK_RATE : spread.levelRate(),
                step,
                extra);
    }

    /** The latest known week says less about this one if a stock-out, or the end of the history, lies between. */
    private static double[] afterUnknownWeeks(double[] levels, CleanSales item) {
        int last = item.usual.length - 1;
        while (Double.isNaN(item.usual[last])) {
            last--;
        }
        int unknown = item.time.now() - 1 - item.time.week(last);
        double[] later = new double[levels.length];
        Arrays.setAll(later, k -> levels[Math.min(levels.length - 1, k + unknown)]);
        return later;
    }

    /** The weeks up to the first that is past both the notice and the item's last promotion. None if it has none. */
    private static int promotedWeeks(CleanSales item) {
        int weeks = item.promotion.length == 0 ? 0 : Weeks.AHEAD;
        while (weeks > Weeks.NOTICE + 1 && item.promotion(item.time.past() + weeks - 2) == 0) {
            weeks--;
        }
        return weeks;
    }
}
