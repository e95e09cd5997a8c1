package org.jointly.engine.buyer;

import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.internal.PagedQuery;
import org.jointly.engine.site.internal.Phrases;
import org.jspecify.annotations.Nullable;

/** Finds the items of active groups by code or name. */
final class ItemSearch {
    /** A condition on {@code group_id} that needs no join. */
    static final String ACTIVE = "group_id NOT IN (SELECT id FROM item_group WHERE archived OR unlisted)";

    record FoundItem(String group, String sku) {}

    private static final RowMapper<FoundItem> FOUND =
            (row, context) -> new FoundItem(row.getString(1), row.getString(2));

    private ItemSearch() {}

    /** Those with this very code come first, and the rest in the order in which they were listed. */
    static Page<FoundItem> page(Handle handle, String search, @Nullable String group, int offset, int limit) {
        PagedQuery.requireRange(offset, limit);
        String code = Phrases.typed("search", search);
        List<FoundItem> exact = withCode(handle, code, group);
        List<FoundItem> items =
                new ArrayList<>(exact.stream().skip(offset).limit(limit).toList());
        Page<FoundItem> rest = query(handle, group)
                .matchingLowerCase("searched", code)
                .differing("sku", exact.isEmpty() ? null : code)
                .page(handle, "group_id, sku", "id", FOUND, Math.max(0, offset - exact.size()), limit);
        rest.items().stream().limit(limit - (long) items.size()).forEach(items::add);
        return new Page<>(items, exact.size() + rest.total(), offset, limit);
    }

    static List<FoundItem> withCode(Handle handle, String sku, @Nullable String group) {
        return query(handle, group)
                .equal("sku", sku)
                .page(handle, "group_id, sku", "group_id", FOUND, 0, Page.MAX_LIMIT)
                .items();
    }

    private static PagedQuery query(Handle handle, @Nullable String group) {
        return PagedQuery.of("group_item")
                .where(ACTIVE)
                .equal(
                        "group_id",
                        group == null ? null : GroupTable.get(handle, group).id());
    }
}
