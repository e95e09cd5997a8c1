package org.jointly.engine.forecast.internal;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jointly.engine.forecast.StoredEvent;
import org.jointly.engine.group.internal.ErpFacts;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.internal.PagedQuery;
import org.jointly.engine.site.internal.TimeColumns;
import org.jointly.forecast.DemandEvent;
import org.jointly.forecast.PlannerInput;
import org.jointly.store.MissingException;
import org.jspecify.annotations.Nullable;

/** Reads events from their table. */
public final class EventTable {
    private static final RowMapper<StoredEvent> EVENT = (row, context) -> new StoredEvent(
            row.getLong("id"),
            new DemandEvent(
                    row.getString("sku"),
                    row.getString("warehouse"),
                    row.getObject("event_date", LocalDate.class),
                    DemandEvent.Kind.valueOf(row.getString("kind")),
                    row.getDouble("amount")),
            TimeColumns.instant(row, "entered_at"),
            row.getString("entered_by"));

    private EventTable() {}

    /** The events and settings of a group's items, at its warehouse, with those that its ERP gives. */
    public static PlannerInput input(Handle handle, GroupInWeek group) {
        List<String> skus = group.costs().skus();
        String warehouse = group.data().group().details().warehouse();
        return PlannerInput.of(
                ErpFacts.of(group.data())
                        .eventsWith(of(handle, skus, "TRUE").stream()
                                .map(StoredEvent::event)
                                .filter(event -> ItemPlaces.meet(event.warehouse(), warehouse))
                                .toList()),
                SettingTable.of(handle, skus));
    }

    public static Page<StoredEvent> page(
            Handle handle, @Nullable String group, @Nullable String sku, int offset, int limit) {
        PagedQuery query = group == null
                ? PagedQuery.of("demand_event e")
                : PagedQuery.of(
                                "group_item i JOIN item_group g ON g.id = i.group_id JOIN demand_event e ON e.sku = i.sku")
                        .equal("i.group_id", GroupTable.get(handle, group).id())
                        .where("e.warehouse = '' OR g.warehouse = '' OR LOWER(e.warehouse) = LOWER(g.warehouse)");
        return query.equal("e.sku", sku).page(handle, "e.*", "e.event_date DESC, e.sku, e.id", EVENT, offset, limit);
    }

    /** These items' events that meet a condition, in an order that does not depend on when they were entered. */
    static List<StoredEvent> of(Handle handle, Collection<String> skus, String condition) {
        return ItemPlaces.select(
                handle,
                "SELECT * FROM demand_event WHERE sku = ANY(:skus) AND " + condition
                        + " ORDER BY sku, event_date, kind, warehouse",
                skus,
                EVENT);
    }

    static StoredEvent get(Handle handle, long id) {
        return handle.select("SELECT * FROM demand_event WHERE id = ?", id)
                .map(EVENT)
                .findOne()
                .orElseThrow(
                        () -> new MissingException("There is no event " + id + ". It may have been removed already."));
    }
}
