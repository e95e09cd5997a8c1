package org.jointly.engine.group;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jointly.company.FileRole;
import org.jointly.engine.group.internal.Adjustments;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.group.internal.GroupItemTable;
import org.jointly.engine.group.internal.GroupPart;
import org.jointly.engine.group.internal.GroupQuotes;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.group.internal.ImportFaults;
import org.jointly.engine.group.internal.RecentSales;
import org.jointly.engine.group.internal.SalesLedger;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.internal.PagedQuery;
import org.jointly.history.Catalogue;
import org.jointly.history.DemandHistory;
import org.jointly.history.Fit;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;

/** The groups, the data pushed for them, and planners' edits of their costs and terms. Public API. */
public class Groups {
    private final Database database;
    private final GroupReader reader;
    private final Site site;
    private final AuditTrail audit;

    public Groups(Database database, GroupReader reader, Site site, AuditTrail audit) {
        this.database = database;
        this.reader = reader;
        this.site = site;
        this.audit = audit;
    }

    /**
     * By id.
     *
     * @param search words that the id, name, warehouse or supplier must hold; empty for all
     */
    public Page<Group> list(String search, boolean withArchived, int offset, int limit) {
        return database.read(handle -> PagedQuery.of("item_group")
                .where(withArchived ? "TRUE" : GroupTable.ACTIVE)
                .matching(GroupTable.SEARCHED, search)
                .page(handle, "*", "id", (row, context) -> GroupTable.group(row), offset, limit));
    }

    public Group get(String id) {
        return database.read(handle -> GroupTable.get(handle, id));
    }

    public Optional<Group> find(String id) {
        return database.read(handle -> GroupTable.find(handle, id));
    }

    /** The items, costs and terms in force. Prices, and what follows from them, are in the supplier's currency. */
    public CostsAndTerms costsAndTerms(String id) {
        return reader.thisWeek(id).quoted();
    }

    /** Lost sales, targets, freight, price breaks, the calendar and the currency, as the files and planners give them. */
    public FurtherTerms furtherTerms(String id) {
        return reader.thisWeek(id).quotes().inForce();
    }

    /** What a network for the group should be trained on today. */
    public Problem problem(String id) {
        return reader.thisWeek(id).problem();
    }

    /** Never fails on incomplete or bad data: the report says what is wrong. */
    public GroupReport report(String id) {
        GroupData data = reader.read(id);
        boolean edited = !data.adjustments().equals(Adjustments.NONE);
        StockReport stock = data.stock().orElse(null);
        CostsAndTerms costs = null;
        DemandHistory history = null;
        try {
            GroupInWeek inWeek = reader.inWeek(data, site.thisWeek());
            costs = inWeek.quoted();
            history = inWeek.history().orElse(null);
            Optional<Fit> fit = inWeek.fit();
            if (fit.isEmpty()) {
                inWeek.problem();
            }
            return new GroupReport(
                    data.group(),
                    costs,
                    edited,
                    history,
                    stock,
                    fit.map(Fit::report).orElse(null),
                    null);
        } catch (InputException e) {
            return new GroupReport(data.group(), costs, edited, history, stock, null, e.getMessage());
        }
    }

    /**
     * Stores all of an upload or none of it, and makes the group if it is new. Stock must name every item of the group,
     * and no other. Items that come without stock keep theirs, and a new one has 0 and holds the order until it is sent.
     * No proposal changes until the group is next run.
     */
    public Group push(String id, Upload upload, String actor) {
        return database.transaction(handle -> {
            boolean added = (upload.details() != null || upload.items() != null) && GroupTable.add(handle, id);
            List<String> stored = store(handle, GroupTable.lock(handle, id), upload);
            if (upload.details() != null || upload.items() != null || upload.demand() != null) {
                requireConsistent(id);
            }
            if (added || !stored.isEmpty()) {
                audit.record(actor, added ? "group.created" : "group.uploaded", id, String.join("; ", stored));
            }
            return GroupTable.get(handle, id);
        });
    }

    /** Replaces the weeks that {@code recent} covers and keeps the rest of the history. A gap counts as unknown. */
    public Group addDemand(String id, DemandHistory recent, String actor) {
        return database.transaction(handle -> {
            GroupTable.lock(handle, id);
            GroupData data = reader.read(id);
            Set<String> skus = new LinkedHashSet<>(
                    data.part(GroupPart.DEMAND).map(GroupPart.Sales::skus).orElse(List.of()));
            skus.addAll(recent.skus());
            SalesLedger sales = SalesLedger.of(data);
            sales.addWeeks(recent, skus, skus, site.now());
            if (sales.write(handle, id)) {
                requireConsistent(id);
                audit.record(actor, "group.uploaded", id, recent.weeks() + " weeks of demand");
            }
            return GroupTable.get(handle, id);
        });
    }

    /**
     * Overrides each figure in {@code wanted} that differs from the ERP's, the upload's or the model's. Overrides outlast
     * later readings and uploads. A holding or backlog cost that was made from a percentage follows the figure that it was
     * made from, unless it is overridden too. Items that are left out stay as they are.
     *
     * @throws ConflictException if the group is no longer at {@code revision}
     */
    public Group edit(String id, int revision, CostsAndTerms wanted, String actor) {
        return edit(id, revision, wanted, FurtherTerms.NONE, actor);
    }

    /** The same, together with changes to the further terms. Those that are left out stay as they are. */
    public Group edit(String id, int revision, CostsAndTerms wanted, FurtherTerms changes, String actor) {
        return adjust(
                id,
                revision,
                actor,
                inWeek -> inWeek.data()
                        .adjustments()
                        .reaching(wanted, inWeek.base(), inWeek.data()::costLinks)
                        .withTerms(inWeek.quotes().editsWith(changes)));
    }

    /** Drops every override. */
    public Group resetEdits(String id, int revision, String actor) {
        return adjust(id, revision, actor, inWeek -> Adjustments.NONE);
    }

    /** Takes a group out of the runs and of the week's list, or brings it back. Its records stay. */
    public Group setArchived(String id, boolean archived, String actor) {
        return database.transaction(handle -> {
            GroupTable.lock(handle, id);
            if (handle.execute(
                            "UPDATE item_group SET archived = ? WHERE id = ? AND archived <> ?", archived, id, archived)
                    == 1) {
                audit.record(actor, archived ? "group.archived" : "group.restored", id, "");
            }
            return GroupTable.get(handle, id);
        });
    }

    private Group adjust(String id, int revision, String actor, Function<GroupInWeek, Adjustments> change) {
        database.update(handle -> {
            if (GroupTable.lock(handle, id).revision() != revision) {
                throw new ConflictException("The costs and terms of group " + id + " have changed since revision "
                        + revision + ". Look at the present ones, then make your change again.");
            }
            GroupInWeek before = reader.thisWeek(id);
            GroupPart.ADJUSTMENTS.write(handle, id, change.apply(before));
            GroupInWeek after = reader.thisWeek(id);
            after.requireConsistent();
            List<String> changes = Adjustments.changes(before.quoted(), after.quoted());
            changes.addAll(GroupQuotes.changes(
                    before.quotes().inForce(), after.quotes().inForce()));
            if (!changes.isEmpty()) {
                GroupTable.nextRevision(handle, id);
                audit.record(actor, "group.edited", id, String.join("; ", changes));
            }
        });

        return get(id);
    }

    private List<String> store(Handle handle, Group group, Upload upload) {
        String id = group.id();
        List<String> stored = new ArrayList<>();
        Details details = upload.details();
        if (details != null && !details.equals(group.details())) {
            GroupInWeek.requireValidOrderCost(details);
            GroupTable.writeDetails(handle, id, details);
            stored.add(describe(details));
        }
        Catalogue items = upload.items();
        if (items != null && storeItems(handle, id, items)) {
            stored.add(items.items().size() + " items");
        }
        DemandHistory demand = upload.demand();
        if (demand != null) {
            GroupPart.RECENT_SALES.write(handle, id, RecentSales.withNoDays(site.now()));
            if (GroupPart.DEMAND.write(handle, id, GroupPart.Sales.of(demand))) {
                stored.add(demand.weeks() + " weeks of demand");
            }
        }
        StockReport stock = upload.stock();
        if (stock != null) {
            List<ItemStock> levels = reader.thisWeek(id).matched(stock.levels());
            GroupTable.writeStock(handle, id, stock.withLevels(levels), site.now());
            stored.add("stock of " + levels.size() + " items");
        }
        settleFaults(handle, group, upload);
        return stored;
    }

    private boolean storeItems(Handle handle, String id, Catalogue items) {
        GroupData before = reader.read(id);
        GroupPart.Items part = GroupPart.Items.of(items, site.settings().costDefaults());
        return !before.catalogue().equals(Optional.of(items))
                && GroupItemTable.write(
                        handle,
                        id,
                        before.part(GroupPart.ITEMS).map(part::keeping).orElse(part));
    }

    /** Each part that was replaced loses its faults. Items that came without stock leave the others' as it was. */
    private void settleFaults(Handle handle, Group group, Upload upload) {
        GroupData data = reader.read(group.id());
        ImportFaults before = data.part(GroupPart.FAULTS).orElse(ImportFaults.NONE);
        ImportFaults after = upload.demand() == null ? before : before.with(FileRole.SALES.name(), List.of());
        Catalogue items = upload.items();
        after = items == null ? after : after.with(FileRole.ITEMS.name(), List.of());
        StockReport stock = data.stock().orElse(null);
        if (upload.stock() != null) {
            after = after.with(FileRole.STOCK.name(), List.of()).with(ImportFaults.STOCK_FIGURES, List.of());
        } else if (items != null && stock != null && group.stockAt() != null) {
            Map<String, ItemStock> known =
                    stock.levels().stream().collect(Collectors.toMap(ItemStock::sku, level -> level));
            List<String> unknown =
                    items.skus().stream().filter(sku -> !known.containsKey(sku)).toList();
            List<ItemStock> levels = items.skus().stream()
                    .map(sku -> known.getOrDefault(sku, ItemStock.of(sku, 0, 0, 0)))
                    .toList();
            GroupTable.writeStock(handle, group.id(), stock.withLevels(levels), group.stockAt());
            after = unknown.isEmpty()
                    ? after
                    : after.with(ImportFaults.STOCK_FIGURES, List.of(ImportFaults.noStockFor(unknown)));
        }
        if (!after.equals(before)) {
            GroupPart.FAULTS.write(handle, group.id(), after);
        }
    }

    /** A group may get its name or its history before its items. */
    private void requireConsistent(String id) {
        GroupData data = reader.read(id);
        if (data.catalogue().isPresent() || data.modelToBorrowFrom().isPresent()) {
            reader.inWeek(data, site.thisWeek()).requireConsistent();
        }
    }

    private static String describe(Details details) {
        return "name " + details.name()
                + (details.orderCost() == null ? "" : ", order cost " + Numbers.plain(details.orderCost()))
                + (details.warehouse().isEmpty() ? "" : ", warehouse " + details.warehouse())
                + (details.supplier().isEmpty() ? "" : ", supplier " + details.supplier())
                + (details.terms() == null ? "" : describe(details.terms()));
    }

    private static String describe(OrderTerms terms) {
        return term("minimum order value", terms.minValue())
                + term("most weight", terms.maxWeight())
                + term("most volume", terms.maxVolume())
                + term("most units", terms.maxUnits());
    }

    private static String term(String name, double limit) {
        return limit == 0 ? "" : ", " + name + " " + Numbers.plain(limit);
    }
}
