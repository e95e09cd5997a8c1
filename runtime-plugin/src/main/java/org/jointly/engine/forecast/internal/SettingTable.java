package org.jointly.engine.forecast.internal;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.internal.PagedQuery;
import org.jointly.forecast.ItemSetting;
import org.jspecify.annotations.Nullable;

/** The table of item settings. An item with nothing set has no row. */
public final class SettingTable {
    private static final RowMapper<ItemSetting> SETTING = (row, context) -> new ItemSetting(
            row.getString("sku"),
            row.getObject("expected_weekly_sales", Double.class),
            row.getString("like_sku"),
            row.getObject("last_selling_date", LocalDate.class));

    private SettingTable() {}

    public static Page<ItemSetting> page(Handle handle, @Nullable String group, int offset, int limit) {
        PagedQuery query = group == null
                ? PagedQuery.of("item_setting s")
                : PagedQuery.of("group_item i JOIN item_setting s ON s.sku = i.sku")
                        .equal("i.group_id", GroupTable.get(handle, group).id());
        return query.page(handle, "s.*", "s.sku", SETTING, offset, limit);
    }

    /** One with nothing set, for an item that has none. */
    public static ItemSetting get(Handle handle, String sku) {
        return of(handle, List.of(sku)).stream().findFirst().orElseGet(() -> unset(sku));
    }

    static List<ItemSetting> of(Handle handle, Collection<String> skus) {
        return ItemPlaces.select(handle, "SELECT * FROM item_setting WHERE sku = ANY(:skus)", skus, SETTING);
    }

    static ItemSetting unset(String sku) {
        return new ItemSetting(sku, null, null, null);
    }

    static void write(Handle handle, ItemSetting setting) {
        handle.execute("DELETE FROM item_setting WHERE sku = ?", setting.sku());
        if (!setting.equals(unset(setting.sku()))) {
            handle.createUpdate("INSERT INTO item_setting (sku, expected_weekly_sales, like_sku, last_selling_date)"
                            + " VALUES (:sku, :expected, :like, :last)")
                    .bind("sku", setting.sku())
                    .bind("expected", setting.expectedWeeklySales())
                    .bind("like", setting.likeSku())
                    .bindByType("last", setting.lastSellingDate(), LocalDate.class)
                    .execute();
        }
    }
}
