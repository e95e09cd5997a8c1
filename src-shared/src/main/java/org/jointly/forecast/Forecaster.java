package org.jointly.forecast;

import java.time.LocalDate;
import java.util.List;

/**
 * A method of forecasting that can join the site's blend. It is deterministic and safe to call from several threads.
 */
public interface Forecaster {
    /** Its weight is stored under this name, so a new version takes a new name. */
    String name();

    /** The first week that it has not learned from. It earns its weight only from there on. */
    LocalDate unseenFrom();

    /**
     * Each item's usual demand from this week on, in the group's order. Customer orders, item settings and given
     * forecasts are applied after the blend.
     *
     * @param group with no sales from {@code week} on
     * @param week a Monday
     */
    List<ItemForecast> forecast(GroupSeries group, SitePattern site, LocalDate week);
}
