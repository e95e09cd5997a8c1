package org.jointly.forecast;

import java.util.List;

/**
 * A group's forecast as of one week.
 *
 * @param items in the order of the group's series
 */
public record GroupForecast(List<ItemForecast> items, List<ForecastNote> notes) {
    public GroupForecast {
        items = List.copyOf(items);
        notes = List.copyOf(notes);
    }
}
