package org.jointly.forecast;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * The forecasts that a site would have had in past weeks, for a back-test. Each sees only earlier sales, and events up to
 * eight weeks ahead. The site's pattern is learned anew in every fourth week of the calendar and kept, so weeks and
 * groups may be asked for in any order, and from several threads.
 */
public final class RollingForecast {
    private static final int WEEKS_A_PATTERN = 4;

    private final SiteSample sample;
    private final Function<LocalDate, List<Forecaster>> joined;
    private final Map<Integer, SiteForecaster> forecasters = new ConcurrentHashMap<>();

    public RollingForecast(List<GroupSeries> site) {
        this(SiteSample.of(site), week -> List.of());
    }

    /** With the further forecasters that the site had as of each Monday. */
    public RollingForecast(SiteSample sample, Function<LocalDate, List<Forecaster>> joined) {
        this.sample = SiteSample.of(sample.groups());
        this.joined = joined;
    }

    /** As of the week of this day. The group need not be in the sample. */
    public GroupForecast forecast(GroupSeries group, LocalDate day) {
        int week = Weeks.of(day);
        SiteForecaster forecaster =
                forecasters.computeIfAbsent(week - Math.floorMod(week, WEEKS_A_PATTERN), this::learn);
        return forecaster.forecast(group.asKnownOn(day), day);
    }

    private SiteForecaster learn(int week) {
        LocalDate monday = Weeks.monday(week);
        List<Forecaster> further = joined.apply(monday);
        return new SiteForecaster(sample.learn(monday, further), further);
    }
}
