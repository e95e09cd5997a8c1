package org.jointly.engine.forecast.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jointly.engine.group.internal.GroupTable;

/** The active groups that list some items, and their warehouses. */
public final class ItemPlaces {
    private static final int SKUS_A_QUERY = 1000;
    private static final String LISTED =
            " FROM group_item i JOIN item_group g ON g.id = i.group_id WHERE " + GroupTable.ACTIVE;

    record ItemPlace(String sku, String group, String warehouse) {}

    private final Map<String, List<ItemPlace>> bySku;

    ItemPlaces(Handle handle, Collection<String> skus) {
        RowMapper<ItemPlace> place =
                (row, context) -> new ItemPlace(row.getString(1), row.getString(2), row.getString(3));
        bySku = select(
                        handle,
                        "SELECT i.sku, g.id, g.warehouse" + LISTED + " AND i.sku = ANY(:skus) ORDER BY g.id",
                        skus,
                        place)
                .stream()
                .collect(Collectors.groupingBy(ItemPlace::sku));
    }

    /** Every item of an active group. */
    public static List<String> allSkus(Handle handle) {
        return handle.select("SELECT DISTINCT i.sku" + LISTED)
                .mapTo(String.class)
                .list();
    }

    /** An empty code stands for every warehouse. */
    static boolean meet(String warehouse, String other) {
        return warehouse.isEmpty() || other.isEmpty() || warehouse.equalsIgnoreCase(other);
    }

    /** Runs a query whose {@code :skus} is an array, in parts that the database takes. */
    static <T> List<T> select(Handle handle, String query, Collection<String> skus, RowMapper<T> mapper) {
        List<String> all =
                skus.stream().filter(sku -> sku.indexOf('\0') < 0).distinct().toList();
        List<T> rows = new ArrayList<>();
        for (int from = 0; from < all.size(); from += SKUS_A_QUERY) {
            rows.addAll(handle.createQuery(query)
                    .bindArray("skus", String.class, all.subList(from, Math.min(all.size(), from + SKUS_A_QUERY)))
                    .map(mapper)
                    .list());
        }
        return rows;
    }

    List<ItemPlace> of(String sku, String warehouse) {
        return bySku.getOrDefault(sku, List.of()).stream()
                .filter(place -> meet(warehouse, place.warehouse()))
                .toList();
    }

    List<String> groups(String sku, String warehouse) {
        return of(sku, warehouse).stream().map(ItemPlace::group).toList();
    }

    List<String> warehouses(String sku) {
        return of(sku, "").stream().map(ItemPlace::warehouse).distinct().toList();
    }
}
