package org.jointly.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Forecasts any one group of a site, from its own history and the site's pattern. It keeps no state, so the same inputs
 * give the same forecast on every node and thread.
 */
public final class SiteForecaster {
    private final SitePattern pattern;
    private final List<Forecaster> joined;

    public SiteForecaster(SitePattern pattern) {
        this(pattern, List.of());
    }

    /** With further forecasters. One with no weight in the pattern is not asked. */
    public SiteForecaster(SitePattern pattern, List<Forecaster> joined) {
        this.pattern = pattern;
        this.joined = List.copyOf(joined);
    }

    /** Learns the pattern of these groups as of {@code today}. */
    public static SiteForecaster learn(List<GroupSeries> site, LocalDate today) {
        return new SiteForecaster(SiteSample.of(site).learn(today));
    }

    public SitePattern pattern() {
        return pattern;
    }

    /** Week 0 is that of {@code today}. Sales from that week on are not looked at, and all events are. */
    public GroupForecast forecast(GroupSeries group, LocalDate today) {
        int now = Weeks.of(today);
        Smoothing smoothing = new Smoothing(group.items(), pattern, now);
        List<ItemForecast> usual = blend(smoothing, group, now);
        Map<String, ItemForecast> likes = likes(group, usual, now);
        List<ItemForecast> forecasts = new ArrayList<>();
        List<ForecastNote> notes = new ArrayList<>();
        for (int i = 0; i < usual.size(); i++) {
            CleanSales item = smoothing.model.items.get(i);
            ItemForecast like = likes.get(item.series.setting().likeSku());
            ItemForecast forecast = PlannerOverlay.apply(usual.get(i), item, smoothing.trackers.get(i).factor, like);
            forecasts.add(forecast.withTailWeight(pattern.learned.tailWeight()));
            ItemNotes.add(item, forecast, like != null, notes);
        }
        return new GroupForecast(forecasts, notes);
    }

    private List<ItemForecast> blend(Smoothing smoothing, GroupSeries group, int now) {
        List<ItemForecast> own = smoothing.forecasts;
        List<ItemForecast> blend = new ArrayList<>(own);
        LocalDate monday = Weeks.monday(now);
        for (Forecaster forecaster : joined) {
            double weight = pattern.learned.joined().getOrDefault(forecaster.name(), 0.0);
            if (weight > 0) {
                List<ItemForecast> other = forecaster instanceof NetworkForecaster network
                        ? network.correct(smoothing, pattern)
                        : JoinedRecord.ask(forecaster, group, pattern, monday);
                for (int i = 0; i < blend.size(); i++) {
                    // A dead item stays dead, and one with no sales is left to the planner's settings.
                    if (own.get(i).mean(0, Weeks.AHEAD) > 0) {
                        blend.set(i, Mixture.of(blend.get(i), other.get(i), weight));
                    }
                }
            }
        }
        return blend;
    }

    private Map<String, ItemForecast> likes(GroupSeries group, List<ItemForecast> usual, int now) {
        Map<String, ItemForecast> likes = new HashMap<>();
        if (group.items().stream().map(item -> item.setting().likeSku()).anyMatch(Objects::nonNull)) {
            for (ItemSeries like : group.likeItems()) {
                likes.put(like.sku(), new Smoothing(List.of(like), pattern, now).forecasts.get(0));
            }
            for (int i = 0; i < usual.size(); i++) {
                likes.put(group.items().get(i).sku(), usual.get(i));
            }
        }
        return likes;
    }
}
