package org.jointly.forecast;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jointly.company.Company;
import org.jointly.company.CompanyGroup;
import org.jointly.history.ListedItem;
import org.jointly.problem.InputException;

/** A company's files as the series that are forecast. */
public final class CompanySeries {
    private CompanySeries() {}

    /**
     * One for each of the company's groups, held or not, in their order and with the items in the catalogue's. A like
     * item is taken from the same warehouse where it is stocked there.
     *
     * @throws InputException if a quantity could belong to more than one warehouse
     */
    public static List<GroupSeries> of(Company company, PlannerInput input) {
        Map<String, Map<String, ItemSeries>> bySku = new HashMap<>();
        List<List<ItemSeries>> items = new ArrayList<>();
        for (CompanyGroup group : company.groups()) {
            List<ItemSeries> series = new ArrayList<>();
            for (ListedItem listed : group.items()) {
                String sku = listed.item().sku();
                ItemSeries item = ItemSeries.of(sku, listed.item().unitCost(), group.history(), input)
                        .withEvents(input.events(sku, group.warehouse()));
                series.add(item);
                bySku.computeIfAbsent(sku, key -> new TreeMap<>()).put(group.warehouse(), item);
            }
            items.add(series);
        }
        input.events()
                .forEach(event -> requirePlace(
                        event,
                        List.copyOf(bySku.getOrDefault(event.sku(), Map.of()).keySet())));
        List<GroupSeries> site = new ArrayList<>();
        for (CompanyGroup group : company.groups()) {
            List<ItemSeries> own = items.get(site.size());
            List<ItemSeries> likes = own.stream()
                    .map(item -> bySku.get(item.setting().likeSku()))
                    .filter(Objects::nonNull)
                    .map(places -> places.getOrDefault(
                            group.warehouse(), places.values().iterator().next()))
                    .distinct()
                    .filter(like -> !own.contains(like))
                    .toList();
            site.add(new GroupSeries(group.name(), own, likes));
        }
        return site;
    }

    private static void requirePlace(DemandEvent event, List<String> warehouses) {
        if (event.kind() != DemandEvent.Kind.PROMOTION
                && event.amount() > 0
                && event.warehouse().isEmpty()
                && warehouses.size() > 1) {
            throw new InputException("The event of sku " + event.sku() + " on " + event.date()
                    + " has a quantity but no warehouse, and the item is stocked at " + String.join(", ", warehouses)
                    + ". Name one in a warehouse column of the events file.");
        }
    }
}
