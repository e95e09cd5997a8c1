package org.jointly.engine.group.internal;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jointly.engine.site.internal.StoredJson;

/** Which uploaded groups list each item, in the order in which they took it on. */
public final class GroupItemTable {
    private GroupItemTable() {}

    /** Stores a group's items, under the lock of its row, and tells whether they changed. */
    public static boolean write(Handle handle, String group, GroupPart.Items items) {
        if (!GroupPart.ITEMS.write(handle, group, items)) {
            return false;
        }
        index(handle, group, items.catalogue().skus());
        GroupTable.nextRevision(handle, group);
        return true;
    }

    /** Indexes the groups that an earlier release stored. */
    public static void indexOlderGroups(Handle handle) {
        List<String> groups = handle.select(
                        "SELECT id FROM item_group g JOIN group_data d ON d.group_id = g.id AND d.part = ?"
                                + " WHERE origin = 'PUSHED'"
                                + " AND NOT EXISTS (SELECT 1 FROM group_item i WHERE i.group_id = g.id) ORDER BY id",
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
                    StoredJson.unpack(packed, GroupPart.Items.class).catalogue().skus());
        }
    }

    /** The active uploaded groups at this warehouse that list any of these items. */
    public static Set<String> groupsListing(Handle handle, Collection<String> skus, String warehouse) {
        return handle.createQuery("SELECT DISTINCT g.id FROM group_item i JOIN item_group g ON g.id = i.group_id"
                        + " WHERE i.sku = ANY(:skus) AND g.warehouse = :warehouse AND g.origin = 'PUSHED' AND "
                        + GroupTable.ACTIVE)
                .bindArray("skus", String.class, skus)
                .bind("warehouse", warehouse)
                .mapTo(String.class)
                .set();
    }

    /**
     * By group, the items of {@code group} that another active group at its warehouse has taken on since. Groups that
     * name no warehouse may be different shops, so the items that such a group was made with do not count.
     */
    public static Map<String, List<String>> takenOnElsewhere(Handle handle, String group) {
        return handle.select(
                        "SELECT other.group_id, own.sku FROM group_item own"
                                + " JOIN group_item other ON other.sku = own.sku AND other.id > own.id"
                                + " JOIN item_group g ON g.id = other.group_id"
                                + " WHERE own.group_id = ? AND g.origin = 'PUSHED' AND " + GroupTable.ACTIVE
                                + " AND g.warehouse = (SELECT warehouse FROM item_group WHERE id = ?)"
                                + " AND (other.joined_later OR g.warehouse <> '') ORDER BY own.sku",
                        group,
                        group)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, TreeMap::new, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    private static void index(Handle handle, String group, List<String> skus) {
        Set<String> gone = new HashSet<>(handle.select("SELECT sku FROM group_item WHERE group_id = ?", group)
                .mapTo(String.class)
                .list());
        boolean hadItems = !gone.isEmpty();
        PreparedBatch added =
                handle.prepareBatch("INSERT INTO group_item (group_id, sku, joined_later) VALUES (?, ?, ?)");
        skus.stream().filter(sku -> !gone.remove(sku)).forEach(sku -> added.add(group, sku, hadItems));
        added.execute();
        PreparedBatch removed = handle.prepareBatch("DELETE FROM group_item WHERE group_id = ? AND sku = ?");
        gone.forEach(sku -> removed.add(group, sku));
        removed.execute();
    }
}
