package org.jointly.engine.imports.internal;

import static org.jointly.company.FileRole.ITEMS;
import static org.jointly.company.FileRole.SALES;
import static org.jointly.company.FileRole.STOCK;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jointly.company.CompanySales;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.GroupIds;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.group.internal.GroupItemTable;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.imports.GroupPreview;
import org.jointly.engine.imports.GroupTarget;
import org.jointly.engine.imports.ImportReport;
import org.jointly.engine.imports.ImportReport.ItemChangeKind;
import org.jointly.engine.imports.ImportRequest;
import org.jointly.engine.imports.ImportRules;
import org.jointly.engine.imports.internal.StockDraft.StockRows;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.history.ListedItem;
import org.jointly.history.StockFile;
import org.jointly.history.StockLevel;
import org.jointly.problem.InputException;
import org.jointly.store.Database;

/** Adds files to one group, and leaves what they do not mention as it is. */
public final class GroupMerge {
    private final Database database;
    private final GroupReader reader;
    private final Site site;
    private final AuditTrail audit;

    public GroupMerge(Database database, GroupReader reader, Site site, AuditTrail audit) {
        this.database = database;
        this.reader = reader;
        this.site = site;
        this.audit = audit;
    }

    /** The group's own, or else the company's if the company import keeps it. */
    public ImportRules rules(String id) {
        return database.read(handle -> GroupTable.find(handle, id).isEmpty()
                ? ImportRules.DEFAULT
                : reader.read(id)
                        .part(StoredRules.OF_GROUP)
                        .map(StoredRules::toRules)
                        .orElseGet(() -> {
                            CompanyMemory company = ImportTables.memory(handle).memory();
                            return company.groups().contains(id)
                                    ? company.rules().toRules()
                                    : ImportRules.DEFAULT;
                        }));
    }

    public GroupPreview preview(GroupTarget target, ImportRequest request) {
        GroupFiles files = read(target, request);
        return database.read(handle -> change(handle, target, request, files, false));
    }

    public ImportReport save(GroupTarget target, ImportRequest request, String actor) {
        GroupFiles files = read(target, request);
        return database.transaction(handle -> {
            ImportTables.lock(handle);
            ImportReport report = change(handle, target, request, files, true).report();
            remember(handle, target.id(), request.rules());
            reader.thisWeek(target.id()).requireConsistent();
            GroupDrafts.audit(report, audit, actor, true);
            return report;
        });
    }

    /** Rules that the group only shares with the company are not copied, so that it goes on following those. */
    void remember(Handle handle, String id, ImportRules rules) {
        StoredRules stored = StoredRules.of(rules);
        if (!stored.equals(StoredRules.of(rules(id)))) {
            StoredRules.OF_GROUP.write(handle, id, stored);
        }
    }

    private GroupFiles read(GroupTarget target, ImportRequest request) {
        String id = target.id();
        Details details = target.details();
        Group group = database.read(handle -> details == null
                ? GroupTable.get(handle, id)
                : GroupTable.find(handle, id).orElse(null));
        if (group != null && group.origin() == Group.Origin.ERP) {
            throw new InputException("Group " + id + " is read from the ERP at each run. Make the change there.");
        }
        if (details != null) {
            GroupIds.require(id);
            GroupInWeek.requireValidOrderCost(details);
        }
        return new GroupFiles(
                request,
                AppliedRules.of(
                        request.files(), request.rules().read(), rules(id).read(), site),
                group == null ? List.of() : GroupDrafts.itemsOf(reader, reader.read(id)),
                group == null ? "" : group.details().warehouse(),
                database.read(ImportTables::memory).memory().kits(),
                site.settings().costDefaults());
    }

    private GroupPreview change(
            Handle handle, GroupTarget target, ImportRequest request, GroupFiles files, boolean saving) {
        GroupDrafts drafts = new GroupDrafts(handle, reader, saving);
        Details details = target.details();
        GroupDraft draft = details == null ? drafts.open(target.id()) : drafts.openOrMake(target.id(), details);
        draft.describe(Objects.requireNonNullElse(details, draft.details()));
        Map<String, String> alsoIn = changeItems(handle, drafts, draft, files, target.takesItems());
        Instant now = site.now();
        ZoneId zone = site.settings().schedule().zone();
        CompanySales sales = files.sales();
        if (sales != null) {
            new SalesFeed(sales, LocalDate.ofInstant(now, zone), now)
                    .addTo(draft.sales(), draft.skus(), files.salesWarehouse());
            if (draft.isNew() && draft.sales().end().isEmpty()) {
                throw new InputException(
                        sales.reading().file() + " covers no whole week. Export a longer period, ideally a year.");
            }
        }

        StockFile stock = files.stock();
        Map<String, StockLevel> rows = new HashMap<>();
        if (stock != null) {
            stock.levels().forEach(level -> rows.put(level.sku(), level));
        }
        Set<String> unstocked = draft.skus().stream()
                .filter(sku -> stock == null ? draft.stock().level(sku).isEmpty() : !rows.containsKey(sku))
                .collect(Collectors.toCollection(TreeSet::new));
        Map<String, Double> typed = new HashMap<>(target.onHand());
        typed.keySet().retainAll(unstocked);
        if (stock != null || (!draft.stock().exists() && (draft.isNew() || !typed.isEmpty()))) {
            typed.forEach((sku, onHand) -> rows.put(sku, new StockLevel(sku, onHand, 0, 0)));
            boolean showsOnOrder = stock != null && StockDraft.showsOnOrder(stock.reading());
            StockRows reading = new StockRows(
                    rows, Set.of(), null, showsOnOrder, request.rules().noRowIsZero(), now);
            draft.stock().read(reading, draft.skus(), draft.sales(), zone);
        } else {
            typed.forEach(draft.stock()::put);
        }
        List.of(ITEMS, SALES, STOCK).stream()
                .filter(request.files()::containsKey)
                .forEach(role -> draft.setFaults(role.name(), List.of()));

        ImportReport report = drafts.finish(files.readings(), files.unlisted(), files.notes());
        Map<String, Double> onHand = new HashMap<>();
        draft.skus().forEach(sku -> draft.stock().level(sku).ifPresent(level -> onHand.put(sku, level.onHand())));
        return new GroupPreview(
                report, draft.catalogue(), draft.sales().history(draft.skus()), onHand, unstocked, alsoIn);
    }

    /** Returns the new items that another group has, with that group's name. */
    private Map<String, String> changeItems(
            Handle handle, GroupDrafts drafts, GroupDraft draft, GroupFiles files, boolean takes) {
        Set<String> added = files.listed().stream()
                .map(ListedItem::sku)
                .filter(sku -> draft.item(sku).isEmpty())
                .collect(Collectors.toSet());
        // A copy is only looked at, so that a group which keeps its items is neither locked nor reported.
        GroupDrafts others = takes ? drafts : new GroupDrafts(handle, reader, false);
        Map<String, GroupDraft> holders = new HashMap<>();
        GroupItemTable.groupsListing(handle, added).forEach((id, warehouse) -> {
            if (warehouse.equalsIgnoreCase(draft.details().warehouse())) {
                GroupDraft other = others.open(id);
                other.skus().stream().filter(added::contains).forEach(sku -> holders.putIfAbsent(sku, other));
            }
        });
        for (ListedItem row : files.listed()) {
            GroupDraft holder = takes ? holders.get(row.sku()) : null;
            if (holder == null) {
                draft.put(row);
            } else {
                draft.takeOver(files.over(holder.item(row.sku()).orElse(null), row), holder);
            }
        }
        files.retired().forEach(draft::retire);
        files.kept().forEach(sku -> draft.note(ItemChangeKind.KEPT, sku, ""));
        Map<String, String> alsoIn = new TreeMap<>();
        holders.forEach((sku, holder) -> alsoIn.put(sku, holder.details().name()));
        return alsoIn;
    }
}
