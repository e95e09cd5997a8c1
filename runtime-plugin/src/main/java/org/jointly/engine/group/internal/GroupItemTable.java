package org.jointly.engine.group.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;

/** Which groups list each item, in the order in which they took it on. */
public final class GroupItemTable {
    private GroupItemTable() {}

    /** Stores a group's items, under the lock of its row, and tells whether they changed. */
    public static boolean write(Handle handle, String group, GroupPart.Items items) {
        if (!GroupPart.ITEMS.write(handle, group, items)) {
            return false;
        }
        index(handle, group, items.catalogue());
        GroupTable.nextRevision(handle, group);
        return true;
    }

    /** Indexes the groups that an earlier release stored. */
    public static void indexOlderGroups(Handle handle) {
        List<String> groups = handle.select(
                        "SELECT id FROM item_group g JOIN group_data d ON d.group_id = g.id AND d.part = ?"
                                + " WHERE NOT EXISTS (SELECT 1 FROM group_item i WHERE i.group_id = g.id AND i.searched <> '')"
                                + " ORDER BY id",
                        GroupPart.ITEMS.name())
                .mapTo(String.class)
                .list();
        for (String group : groups) {
            GroupTable.lock(handle, group);
            byte[] packed = handle.select(
                            "SELECT content FROM group_data WHERE group_id = ? AND part = ?",
                            group,
                            GroupPart.ITEMS.name())
                    .map((row, context) -> row.getBytes("content"))
                    .one();
            index(
                    handle,
                    group,
                    StoredJson.unpack(packed, GroupPart.Items.class).catalogue());
        }
    }

    /** The active uploaded groups that list any of these items: the warehouse of each, by its id. */
    public static Map<String, String> groupsListing(Handle handle, Set<String> skus) {
        Map<String, String> groups = new TreeMap<>();
        if (!skus.isEmpty()) {
            handle.select("SELECT g.id, g.warehouse, i.sku FROM group_item i JOIN item_group g ON g.id = i.group_id"
                            + " WHERE g.origin = 'PUSHED' AND " + GroupTable.ACTIVE)
                    .map((row, context) -> List.of(row.getString(1), row.getString(2), row.getString(3)))
                    .filter(row -> skus.contains(row.get(2)))
                    .forEach(row -> groups.put(row.get(0), row.get(1)));
        }
        return groups;
    }

    /**
     * By group, the items of {@code group} that another active group at its warehouse has taken on since. Groups that
     * name no warehouse may be different shops, so the items that such a group was made with do not count.
     */
    static Map<String, List<String>> takenOnElsewhere(Handle handle, String group, String warehouse) {
        return handle.select(
                        "SELECT other.group_id, own.sku FROM group_item own"
                                + " JOIN group_item other ON other.sku = own.sku AND other.id > own.id"
                                + (warehouse.isEmpty() ? " AND other.joined_later = TRUE" : "")
                                + " JOIN item_group g ON g.id = other.group_id"
                                + " WHERE own.group_id = ? AND g.warehouse = ? AND g.origin = 'PUSHED' AND "
                                + GroupTable.ACTIVE + " ORDER BY own.sku",
                        group,
                        warehouse)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, TreeMap::new, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    private static void index(Handle handle, String group, Catalogue items) {
        Map<String, String> gone = handle.select("SELECT sku, searched FROM group_item WHERE group_id = ?", group)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        boolean hadItems = !gone.isEmpty();
        PreparedBatch added = handle.prepareBatch(
                "INSERT INTO group_item (group_id, sku, joined_later, searched) VALUES (?, ?, ?, ?)");
        PreparedBatch renamed =
                handle.prepareBatch("UPDATE group_item SET searched = ? WHERE group_id = ? AND sku = ?");
        for (CatalogueItem item : items.items()) {
            String searched =
                    Phrases.storable(item.sku() + " " + item.description()).toLowerCase(Locale.ROOT);
            String before = gone.remove(item.sku());
            if (before == null) {
                added.add(group, item.sku(), hadItems, searched);
            } else if (!before.equals(searched)) {
                renamed.add(searched, group, item.sku());
            }
        }
        added.execute();
        renamed.execute();
        PreparedBatch removed = handle.prepareBatch("DELETE FROM group_item WHERE group_id = ? AND sku = ?");
        gone.keySet().forEach(sku -> removed.add(group, sku));
        removed.execute();
    }
}
