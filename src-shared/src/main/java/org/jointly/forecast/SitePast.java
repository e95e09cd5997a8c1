package org.jointly.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A site's sample as it looked in each past week, from the weeks before alone. Demand networks are trained and judged on
 * it. What has been worked out is kept, up to about 200 MB, so drop it when the work is done. Safe to use from several
 * threads.
 */
public final class SitePast {
    /** A network is trained on the forecasts of at most so many of the latest weeks. */
    static final int WEEKS_KEPT = 156;

    private static final int WEEKS_A_PATTERN = 4;

    /** A larger sample's groups take turns, so that about this many items are looked at in each week. */
    private static final int ITEMS_A_WEEK = 600;

    final List<GroupSeries> groups;

    private final int turns;
    private final boolean priced;
    private final Map<Integer, SitePattern> patterns = new ConcurrentHashMap<>();
    private final Map<Place, List<PastItem>> seen = new ConcurrentHashMap<>();

    private record Place(int group, int week) {}

    public SitePast(SiteSample sample) {
        groups = sample.groups();
        turns = Math.max(1, (items() + ITEMS_A_WEEK - 1) / ITEMS_A_WEEK);
        priced = groups.stream().flatMap(group -> group.items().stream()).anyMatch(item -> item.unitValue() > 0);
    }

    /** How many items the sample has. */
    public int items() {
        return groups.stream().mapToInt(group -> group.items().size()).sum();
    }

    /** Judges a further forecaster on the latest weeks before {@code today} that it has not learned from. */
    public JoinedScore score(Forecaster forecaster, LocalDate today) {
        return new JoinedRecord(this, forecaster).score(end(today));
    }

    /** The pattern with the weights that these forecasters had earned by its week. */
    SitePattern weigh(SitePattern pattern, List<Forecaster> joined) {
        Map<String, Double> weights = new HashMap<>();
        joined.forEach(forecaster ->
                weights.put(forecaster.name(), score(forecaster, pattern.week()).weight()));
        return pattern.withJoinedWeights(weights);
    }

    /** The first week of the history. */
    int first() {
        return groups.stream()
                .flatMap(group -> group.items().stream())
                .mapToInt(ItemSeries::first)
                .min()
                .orElse(0);
    }

    /** The week after the last whole one that the history has before this day. */
    int end(LocalDate today) {
        int end = groups.stream()
                .flatMap(group -> group.items().stream())
                .mapToInt(ItemSeries::end)
                .max()
                .orElse(0);
        return Math.min(end, Weeks.of(today));
    }

    /** The pattern that was in use in this week. It is learned anew in every fourth week of the calendar. */
    SitePattern pattern(int week) {
        return patterns.computeIfAbsent(
                week - Math.floorMod(week, WEEKS_A_PATTERN), from -> PatternLearning.learn(groups, from));
    }

    boolean hasTurn(int group, int week) {
        return Math.floorMod(group + week, turns) == 0;
    }

    /** The group's items as they were seen when this week began. */
    List<PastItem> asSeen(int group, int week) {
        SitePattern pattern = pattern(week);
        return seen.computeIfAbsent(new Place(group, week), place -> {
            List<ItemSeries> items =
                    groups.get(group).asKnownOn(Weeks.monday(week)).items();
            Smoothing smoothing = new Smoothing(items, pattern, week);
            NetworkFeatures features = new NetworkFeatures(smoothing, pattern);
            List<PastItem> past = new ArrayList<>();
            for (int i = 0; i < items.size(); i++) {
                past.add(
                        PastItem.of(priced ? items.get(i).unitValue() : 1, smoothing.forecasts.get(i), features.of(i)));
            }
            return past;
        });
    }

    /** Frees what training as of this week, or any later one, does not need. */
    void forgetWhatIsOldIn(int week) {
        seen.keySet().removeIf(place -> place.week() < week - WEEKS_KEPT);
    }

    /** The group's usual demand in the weeks before {@code end}, as it was known then. */
    List<CleanSales> outcomes(int group, int end) {
        return new GroupModel(groups.get(group).items(), end).items;
    }
}
