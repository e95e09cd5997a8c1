package org.jointly.engine.imports.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.GroupIds;
import org.jointly.engine.group.internal.GroupItemTable;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.imports.ImportReport.ItemChangeKind;
import org.jointly.history.ListedItem;

/** Gives each of a company's items to the group of its supplier and warehouse, and takes it from any other. */
final class ItemPlacement {
    private final Handle handle;
    private final GroupDrafts drafts;
    private final Map<String, Group> groups = new TreeMap<>();
    private final Map<GroupKey, GroupDraft> companyGroups = new LinkedHashMap<>();
    private final Map<GroupKey, Group> others = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** @param kept the ids of the groups that earlier imports made or took over */
    ItemPlacement(Handle handle, GroupDrafts drafts, Collection<String> kept) {
        this.handle = handle;
        this.drafts = drafts;
        handle.select("SELECT * FROM item_group ORDER BY id")
                .map((row, context) -> GroupTable.group(row))
                .forEach(group -> groups.put(group.id(), group));
        kept.stream()
                .map(drafts::open)
                .forEach(draft -> companyGroups.putIfAbsent(GroupKey.of(draft.details()), draft));
        groups.values().stream()
                .filter(group ->
                        !group.archived() && !group.details().supplier().isEmpty())
                .forEach(group -> others.putIfAbsent(GroupKey.of(group.details()), group));
    }

    /** The groups that the company import now keeps. */
    Map<GroupKey, GroupDraft> companyGroups() {
        return companyGroups;
    }

    Set<String> notes() {
        return notes;
    }

    /**
     * Places the items, and retires the others of {@code stored}.
     *
     * @param items one for each warehouse that an item is in
     * @param stored the codes of the company's items when its files were read
     */
    void place(List<ListedItem> items, Set<String> stored, CompanyFiles files) {
        Map<String, List<GroupDraft>> holders = holders(items);
        Map<String, Long> warehouses =
                items.stream().collect(Collectors.groupingBy(ListedItem::sku, Collectors.counting()));
        Map<GroupDraft, Set<String>> placed = new HashMap<>();
        for (ListedItem item : items) {
            GroupDraft target = target(item).orElse(null);
            if (target == null) {
                continue;
            }
            String sku = item.sku();
            placed.computeIfAbsent(target, draft -> new HashSet<>()).add(sku);
            List<GroupDraft> rivals = holders.getOrDefault(sku, List.of()).stream()
                    .filter(other ->
                            !other.id().equals(target.id()) && other.item(sku).isPresent())
                    .filter(other -> mayBeOnePlace(other.details().warehouse(), item.warehouse()))
                    .toList();
            for (GroupDraft rival : rivals) {
                // Figures that are of several warehouses together fit none of them.
                boolean sameStock = warehouses.getOrDefault(sku, 0L) == 1
                        || rival.details().warehouse().equalsIgnoreCase(item.warehouse());
                if (sameStock && target.item(sku).isEmpty()) {
                    target.takeOver(item, rival);
                } else {
                    rival.retire(sku, target.details().name() + " orders it");
                }
            }
            target.put(item);
            if (files.keepsUnlisted(sku)) {
                target.note(ItemChangeKind.KEPT, sku, "");
            }
        }
        for (GroupDraft draft : companyGroups.values()) {
            draft.skus().stream()
                    .filter(sku -> stored.contains(sku)
                            && !placed.getOrDefault(draft, Set.of()).contains(sku))
                    .forEach(sku -> draft.retire(sku, files.whyRetired(sku)));
        }
    }

    /** By sku, the groups that list it now. Those outside the company import are opened only if they must give one up. */
    private Map<String, List<GroupDraft>> holders(List<ListedItem> items) {
        Set<String> skus = items.stream().map(ListedItem::sku).collect(Collectors.toSet());
        Set<String> warehouses = items.stream().map(ListedItem::warehouse).collect(Collectors.toSet());
        GroupItemTable.groupsListing(handle, skus).forEach((id, warehouse) -> {
            if (warehouses.stream().anyMatch(place -> mayBeOnePlace(place, warehouse))) {
                drafts.open(id);
            }
        });
        Map<String, List<GroupDraft>> holders = new HashMap<>();
        drafts.all()
                .forEach(draft -> draft.skus()
                        .forEach(sku -> holders.computeIfAbsent(sku, key -> new ArrayList<>())
                                .add(draft)));
        return holders;
    }

    /** Empty if that supplier and warehouse are read from the ERP. */
    private Optional<GroupDraft> target(ListedItem item) {
        GroupKey key = GroupKey.of(item.supplier(), item.warehouse());
        if (!companyGroups.containsKey(key)) {
            Group same = others.get(key);
            if (same != null && same.origin() == Group.Origin.ERP) {
                notes.add(same.name() + " is read from the ERP, so its rows in the files are not used.");
                return Optional.empty();
            }
            companyGroups.put(key, same == null ? begin(item.supplier(), item.warehouse()) : drafts.open(same.id()));
        }
        return Optional.ofNullable(companyGroups.get(key));
    }

    /** A group that a published model made under this id, and that has no items of its own, is taken as meant. */
    private GroupDraft begin(String supplier, String warehouse) {
        String name = (supplier.isEmpty() ? "No supplier" : supplier) + (warehouse.isEmpty() ? "" : " at " + warehouse);
        Details details = new Details(name, warehouse, supplier, null, null);
        String stem =
                warehouse.isEmpty() && supplier.matches("\\w{1,40}") ? supplier : GroupIds.of(warehouse, supplier);
        String id = stem;
        for (int number = 2; isTaken(id); number++) {
            id = stem + "-" + number;
        }
        GroupDraft draft = drafts.openOrMake(id, details);
        draft.describe(details);
        return draft;
    }

    private boolean isTaken(String id) {
        Group group = groups.get(id);
        return companyGroups.values().stream().anyMatch(draft -> draft.id().equals(id))
                || (group != null
                        && (group.origin() == Group.Origin.ERP
                                || group.stockAt() != null
                                || !group.details().equals(Details.named(id))));
    }

    private static boolean mayBeOnePlace(String one, String other) {
        return one.isEmpty() || other.isEmpty() || one.equalsIgnoreCase(other);
    }
}
