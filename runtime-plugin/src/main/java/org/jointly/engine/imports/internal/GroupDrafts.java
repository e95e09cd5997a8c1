package org.jointly.engine.imports.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jointly.company.FileRole;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.imports.ImportReport;
import org.jointly.engine.imports.ImportReport.ImportedGroup;
import org.jointly.engine.imports.ImportReport.ItemChange;
import org.jointly.engine.imports.ImportReport.ItemChangeKind;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.history.Catalogue;
import org.jointly.history.ListedItem;
import org.jointly.tables.Reading;

/** The groups that one import changes. */
final class GroupDrafts {
    private final Handle handle;
    private final GroupReader reader;
    private final boolean saving;
    private final Map<String, GroupDraft> drafts = new TreeMap<>();

    /** @param saving locks each group as it is opened. Otherwise nothing in the database is touched */
    GroupDrafts(Handle handle, GroupReader reader, boolean saving) {
        this.handle = handle;
        this.reader = reader;
        this.saving = saving;
    }

    /** A group's items before the planners' edits: its own, or else its model's. */
    static List<ListedItem> itemsOf(GroupReader reader, GroupData data) {
        return StoredItems.listed(
                data,
                data.catalogue()
                        .map(Catalogue::items)
                        .orElseGet(() -> data.modelToBorrowFrom().isEmpty()
                                ? List.of()
                                : reader.thisWeek(data.id()).base().items()));
    }

    /** Records, for each group, what became of its items. With {@code always}, also for one whose items are unchanged. */
    static void audit(ImportReport report, AuditTrail audit, String actor, boolean always) {
        Map<String, Map<ItemChangeKind, List<String>>> changes = report.items().stream()
                .filter(item -> item.kind() != ItemChangeKind.KEPT)
                .collect(Collectors.groupingBy(
                        ItemChange::group,
                        Collectors.groupingBy(
                                ItemChange::kind,
                                TreeMap::new,
                                Collectors.mapping(ItemChange::sku, Collectors.toList()))));
        for (ImportedGroup group : report.groups()) {
            List<String> detail = new ArrayList<>();
            changes.getOrDefault(group.id(), Map.of())
                    .forEach((kind, skus) ->
                            detail.add(kind.name().toLowerCase(Locale.ROOT) + " " + Phrases.some(skus)));
            if (always || !detail.isEmpty()) {
                detail.add(group.items() + " items, " + group.weeks() + " weeks of demand"
                        + (group.stockRead() ? ", new stock" : ""));
                audit.record(
                        actor,
                        group.created() ? "group.created" : "group.uploaded",
                        group.id(),
                        String.join("; ", detail));
            }
        }
    }

    GroupDraft open(String id) {
        return drafts.computeIfAbsent(id, key -> {
            if (saving) {
                GroupTable.lock(handle, id);
            }
            GroupData data = reader.read(id);
            return new GroupDraft(data, itemsOf(reader, data));
        });
    }

    /** Opens the group, or begins it with these details if there is none. */
    GroupDraft openOrMake(String id, Details details) {
        if (drafts.containsKey(id) || GroupTable.find(handle, id).isPresent()) {
            return open(id);
        }
        if (saving) {
            GroupTable.add(handle, id);
            GroupTable.lock(handle, id);
        }
        return drafts.computeIfAbsent(id, key -> new GroupDraft(id, details));
    }

    Collection<GroupDraft> all() {
        return List.copyOf(drafts.values());
    }

    /** Ends the changes, writes them if this is no preview, and reports them. */
    ImportReport finish(Map<FileRole, Reading> readings, int unlisted, List<String> notes) {
        List<ImportedGroup> groups = new ArrayList<>();
        List<ItemChange> items = new ArrayList<>();
        Set<String> allNotes = new LinkedHashSet<>(notes);
        for (GroupDraft draft : drafts.values()) {
            ImportedGroup group = draft.finish();
            if (!draft.staysEmpty()) {
                groups.add(group);
            }
            items.addAll(draft.changes());
            allNotes.addAll(draft.sales().notes());
            if (saving) {
                draft.write(handle);
            }
        }
        if (!readings.containsKey(FileRole.SALES)
                && items.stream().anyMatch(item -> item.kind() == ItemChangeKind.ADDED)) {
            allNotes.add("No sales came with the new items. If they have been selling, import those sales too.");
        }
        groups.sort(Comparator.comparing(group -> group.faults().isEmpty()));
        items.sort(Comparator.comparing(ItemChange::kind));
        Map<FileRole, Reading> inOrder = new EnumMap<>(FileRole.class);
        inOrder.putAll(readings);
        inOrder.computeIfPresent(FileRole.SALES, (role, reading) -> SalesFeed.withPartialWeeks(reading));
        return new ImportReport(inOrder, groups, items, unlisted, List.copyOf(allNotes));
    }
}
