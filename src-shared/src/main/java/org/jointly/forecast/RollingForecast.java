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

    private final SitePast past;
    private final boolean hasNetwork;
    private final Function<LocalDate, NetworkBlend> networks;
    private final Map<LocalDate, NetworkBlend> blends = new ConcurrentHashMap<>();

    public RollingForecast(List<GroupSeries> site) {
        this(SiteSample.of(site));
    }

    public RollingForecast(SiteSample sample) {
        this(new SitePast(sample), monday -> NetworkBlend.NONE, false);
    }

    private RollingForecast(SitePast past, Function<LocalDate, NetworkBlend> networks, boolean hasNetwork) {
        this.hasNetwork = hasNetwork;
        this.past = past;
        this.networks = networks;
    }

    /** With one demand network, which has no weight until it has earned one in weeks that it was not trained on. */
    public RollingForecast withNetwork(Forecaster network) {
        return withNetworks(monday -> NetworkBlend.earned(network, past, monday));
    }

    /** With the network that the site had on a Monday, trained and scored on earlier weeks. It serves four weeks. */
    public RollingForecast withNetworks(Function<LocalDate, NetworkBlend> onMonday) {
        return new RollingForecast(past, onMonday, true);
    }

    public boolean hasNetwork() {
        return hasNetwork;
    }

    /** The site's past, which shares its patterns with this. */
    public SitePast past() {
        return past;
    }

    /** As of the week of this day. The group need not be in the sample. */
    public GroupForecast forecast(GroupSeries group, LocalDate day) {
        return new SiteForecaster(past.pattern(Weeks.of(day))).forecast(group.asKnownOn(day), day);
    }

    /** The same with the demand network in the blend. */
    public BlendedForecast blended(GroupSeries group, LocalDate day) {
        SitePattern pattern = past.pattern(Weeks.of(day));
        return blends.computeIfAbsent(pattern.week(), networks).forecast(pattern, group.asKnownOn(day), day);
    }
}
