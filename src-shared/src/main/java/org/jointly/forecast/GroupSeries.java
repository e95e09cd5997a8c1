package org.jointly.forecast;

import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jointly.history.DemandHistory;

/**
 * The items that are forecast together. They may share a season of their own, and their promotions bear on each other.
 *
 * @param name unique in the site
 * @param likeItems items of other groups that the settings of these name as like items
 */
public record GroupSeries(String name, List<ItemSeries> items, List<ItemSeries> likeItems) {
    public GroupSeries {
        items = List.copyOf(items);
        likeItems = List.copyOf(likeItems);
    }

    public GroupSeries(String name, List<ItemSeries> items) {
        this(name, items, List.of());
    }

    /** The history's items, in its order. */
    public static GroupSeries of(
            String name, DemandHistory history, ToDoubleFunction<String> unitValue, PlannerInput input) {
        return new GroupSeries(
                name,
                history.skus().stream()
                        .map(sku -> ItemSeries.of(sku, unitValue.applyAsDouble(sku), history, input))
                        .toList());
    }

    /** See {@link ItemSeries#asKnownOn}. */
    public GroupSeries asKnownOn(LocalDate day) {
        return new GroupSeries(
                name,
                items.stream().map(item -> item.asKnownOn(day)).toList(),
                likeItems.stream().map(item -> item.asKnownOn(day)).toList());
    }
}
