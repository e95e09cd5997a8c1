package org.jointly.engine.forecast.internal;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.site.Week;
import org.jointly.forecast.DemandEvent;
import org.jointly.forecast.GroupSeries;
import org.jointly.forecast.ItemSeries;
import org.jointly.forecast.ItemSetting;
import org.jointly.forecast.PlannerInput;
import org.jointly.history.DemandHistory;
import org.jointly.problem.InputException;
import org.jointly.store.Database;

/** Joins a group's stored sales and what planners know of its items into the series that are forecast. */
public final class SeriesReader {
    public static final String NOTHING_TO_FORECAST =
            "There is no whole week of sales history to forecast from. Upload the group's sales.";

    private final Database database;
    private final GroupReader reader;

    public SeriesReader(Database database, GroupReader reader) {
        this.database = database;
        this.reader = reader;
    }

    /** A group with neither sales nor a model can still be forecast from what a planner expects. */
    public static boolean canForecast(GroupInWeek group, PlannerInput input) {
        return group.history().isPresent()
                || (group.data().modelToBorrowFrom().isEmpty()
                        && (input.settings().stream()
                                        .anyMatch(item -> item.expectedWeeklySales() != null || item.likeSku() != null)
                                || input.events().stream()
                                        .anyMatch(event -> event.kind() == DemandEvent.Kind.GIVEN_FORECAST)));
    }

    public PlannerInput input(GroupInWeek group) {
        return database.read(handle -> EventTable.input(handle, group));
    }

    /** With the items of other groups that its own are said to sell like, from its own warehouse where they are stocked there. */
    public GroupSeries withLikeItems(GroupInWeek group, PlannerInput input, Week week) {
        Set<String> wanted = input.settings().stream()
                .map(ItemSetting::likeSku)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
        group.costs().skus().forEach(wanted::remove);
        ItemPlaces places = database.read(handle -> new ItemPlaces(handle, wanted));
        String warehouse = group.data().group().details().warehouse();
        Map<String, List<ItemSeries>> others = new HashMap<>();
        List<ItemSeries> likes = new ArrayList<>();
        for (String sku : wanted) {
            Stream.concat(places.groups(sku, warehouse).stream(), places.groups(sku, "").stream())
                    .limit(1)
                    .flatMap(id -> others.computeIfAbsent(id, other -> withSales(other, week)).stream())
                    .filter(item -> item.sku().equals(sku))
                    .forEach(likes::add);
        }
        return new GroupSeries(group.data().id(), items(group, input, week), likes);
    }

    /** A group's items. None if it has no sales or cannot be read, which its own decision will say. */
    List<ItemSeries> withSales(String id, Week week) {
        try {
            GroupInWeek group = reader.inWeek(reader.read(id), week);
            return group.history().isEmpty() ? List.of() : items(group, input(group), week);
        } catch (InputException | UncheckedIOException unusable) {
            return List.of();
        }
    }

    private static List<ItemSeries> items(GroupInWeek group, PlannerInput input, Week week) {
        Optional<DemandHistory> history = group.wholeHistory();
        return group.costs().items().stream()
                .map(item -> history.map(sales -> ItemSeries.of(item.sku(), item.unitCost(), sales, input))
                        .orElseGet(
                                () -> ItemSeries.of(item.sku(), item.unitCost(), week.monday(), new double[0], input)))
                .toList();
    }
}
