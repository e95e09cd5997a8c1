package org.jointly.engine.group.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.group.Group;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.site.Settings;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.store.Database;
import org.jointly.store.Roles;
import org.jointly.terms.ItemQuote;

/** What is stored for a group, as read at one moment. For one thread. */
public final class GroupData {
    private record StoredPart(String checksum, Object value) {}

    private record StampedGroup(Group group, long stamp, boolean archivedByUser, boolean unlisted) {}

    private final Database database;
    private final StampedGroup row;
    private final Map<String, StoredPart> parts = new HashMap<>();
    private final Roles roles;
    private final Settings settings;

    private GroupData(Database database, StampedGroup row, Roles roles, Settings settings) {
        this.database = database;
        this.row = row;
        this.roles = roles;
        this.settings = settings;
    }

    /** The row is read first, so that its stamp is never newer than the rest. */
    static GroupData read(Database database, Handle handle, String id, Supplier<Roles> roles, Settings settings) {
        if (!GroupTable.isValidId(id)) {
            throw GroupTable.missing(id);
        }
        StampedGroup row = handle.select("SELECT * FROM item_group WHERE id = ?", id)
                .map((result, context) -> new StampedGroup(
                        GroupTable.group(result),
                        result.getLong("stamp"),
                        result.getBoolean("archived"),
                        result.getBoolean("unlisted")))
                .findOne()
                .orElseThrow(() -> GroupTable.missing(id));
        GroupData data = new GroupData(database, row, roles.get(), settings);
        handle.select("SELECT part, checksum, content FROM group_data WHERE group_id = ?", id)
                .map((result, context) -> Map.entry(
                        result.getString("part"),
                        new StoredPart(result.getString("checksum"), result.getBytes("content"))))
                .forEach(part -> data.parts.put(part.getKey(), part.getValue()));
        return data;
    }

    public String id() {
        return row.group().id();
    }

    public Group group() {
        return row.group();
    }

    public boolean isArchivedByUser() {
        return row.archivedByUser();
    }

    /** Whether the ERP no longer lists it, or an import has left it with no items. */
    public boolean isUnlisted() {
        return row.unlisted();
    }

    public Roles roles() {
        return roles;
    }

    public Settings settings() {
        return settings;
    }

    public Optional<StockReport> stock() {
        return part(GroupPart.STOCK);
    }

    /** Empty for a group that is read from the ERP, or whose sales were uploaded before this was kept. */
    public Optional<RecentSales> recentSales() {
        return part(GroupPart.RECENT_SALES);
    }

    /** What the latest imports found wrong with the group's rows. Each names its cause and remedy. */
    public List<String> importFaults() {
        return part(GroupPart.FAULTS).orElse(ImportFaults.NONE).all();
    }

    /** Looks up, by group, those of its uploaded items that another group at its warehouse has taken on since. */
    public Map<String, List<String>> takenOnElsewhere() {
        return group().origin() == Group.Origin.ERP
                ? Map.of()
                : database.read(handle -> GroupItemTable.takenOnElsewhere(
                        handle, id(), group().details().warehouse()));
    }

    public Map<String, PurchaseUnit> purchaseUnits() {
        return part(GroupPart.ITEMS).map(GroupPart.Items::purchaseUnits).orElse(Map.of());
    }

    /** By sku, for the items that the files give further terms. */
    public Map<String, ItemQuote> quotes() {
        return part(GroupPart.ITEMS).map(GroupPart.Items::quotes).orElse(Map.of());
    }

    public CostLinks costLinks(CatalogueItem item) {
        return part(GroupPart.ITEMS)
                .map(items -> Objects.requireNonNullElseGet(
                        items.links().get(item.sku()), () -> CostLinks.of(item, settings.costDefaults())))
                .orElse(new CostLinks(false, false));
    }

    /** The version whose problem fills in what the group's own data lacks: the champion, or else the challenger. */
    public Optional<Integer> modelToBorrowFrom() {
        if (roles.champion() != null) {
            return Optional.of(roles.champion());
        }
        boolean complete = parts.containsKey(GroupPart.ITEMS.name()) && parts.containsKey(GroupPart.DEMAND.name());
        return complete ? Optional.empty() : Optional.ofNullable(roles.challenger());
    }

    long stamp() {
        return row.stamp();
    }

    public Optional<Catalogue> catalogue() {
        return part(GroupPart.ITEMS).map(GroupPart.Items::catalogue);
    }

    Optional<DemandHistory> history(List<String> skus) {
        return part(GroupPart.DEMAND).map(sales -> sales.history(skus));
    }

    /** Changes with each upload of another history. */
    String historyChecksum() {
        StoredPart stored = parts.get(GroupPart.DEMAND.name());
        return stored == null ? "" : stored.checksum();
    }

    public Adjustments adjustments() {
        return part(GroupPart.ADJUSTMENTS).orElse(Adjustments.NONE);
    }

    /** A part is unpacked when it is first asked for. */
    public <T> Optional<T> part(GroupPart<T> part) {
        StoredPart stored = parts.computeIfPresent(
                part.name(),
                (name, found) -> found.value() instanceof byte[] packed
                        ? new StoredPart(found.checksum(), StoredJson.unpack(packed, part.type()))
                        : found);
        return Optional.ofNullable(stored).map(found -> part.type().cast(found.value()));
    }
}
