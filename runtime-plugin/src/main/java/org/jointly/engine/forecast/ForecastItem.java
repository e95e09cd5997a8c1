package org.jointly.engine.forecast;

import java.util.List;
import org.jointly.engine.site.Week;
import org.jointly.forecast.DemandOverWeeks;
import org.jointly.forecast.ForecastNote;
import org.jointly.forecast.ItemForecast;
import org.jointly.forecast.ItemSetting;

/**
 * One item of a group, with its forecast and what that assumed.
 *
 * @param name empty when the group's data has none
 * @param firstWeek the forecast's week 0
 */
public record ForecastItem(
        String sku, String name, Week firstWeek, ItemForecast forecast, ItemSetting setting, List<ForecastNote> notes) {
    public ForecastItem {
        notes = List.copyOf(notes);
    }

    /** The demand of one week, counted from {@link #firstWeek}. */
    public DemandOverWeeks demandIn(int week) {
        return DemandOverWeeks.of(forecast, week, week + 1);
    }
}
