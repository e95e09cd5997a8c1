package org.jointly.engine.imports.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.internal.Adjustments;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupItemTable;
import org.jointly.engine.group.internal.GroupPart;
import org.jointly.engine.group.internal.GroupQuotes;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.group.internal.ImportFaults;
import org.jointly.engine.group.internal.SalesLedger;
import org.jointly.engine.imports.ImportReport.ImportedGroup;
import org.jointly.engine.imports.ImportReport.ItemChange;
import org.jointly.engine.imports.ImportReport.ItemChangeKind;
import org.jointly.history.Catalogue;
import org.jointly.history.DemandHistory;
import org.jointly.history.ListedItem;
import org.jointly.terms.SupplierQuote;
import org.jspecify.annotations.Nullable;

/** One group in memory while an import changes it. A preview is a draft that is never written. */
final class GroupDraft {
    private final String id;
    private final Optional<GroupData> stored;
    private final Map<String, ListedItem> items = new LinkedHashMap<>();
    private final List<ItemChange> changes = new ArrayList<>();
    private final SalesLedger sales;
    private final StockDraft stock;
    private Details details;
    private @Nullable SupplierQuote quote;
    private Adjustments edits;
    private ImportFaults faults;

    /** For a group that is new. */
    GroupDraft(String id, Details details) {
        this(id, details, Optional.empty());
    }

    /** @param own the group's items, before the planners' edits */
    GroupDraft(GroupData data, List<ListedItem> own) {
        this(data.id(), data.group().details(), Optional.of(data));
        own.forEach(item -> items.put(item.sku(), item));
    }

    private GroupDraft(String id, Details details, Optional<GroupData> stored) {
        this.id = id;
        this.details = details;
        this.stored = stored;
        sales = stored.map(SalesLedger::of).orElseGet(SalesLedger::empty);
        stock = new StockDraft(stored);
        edits = stored.map(GroupData::adjustments).orElse(Adjustments.NONE);
        faults = stored.flatMap(data -> data.part(GroupPart.FAULTS)).orElse(ImportFaults.NONE);
    }

    String id() {
        return id;
    }

    boolean isNew() {
        return stored.isEmpty();
    }

    /** It had no item before the import, and has none now. */
    boolean staysEmpty() {
        return items.isEmpty() && stored.filter(GroupData::isUnlisted).isPresent();
    }

    List<ListedItem> items() {
        return List.copyOf(items.values());
    }

    Details details() {
        return details;
    }

    void describe(Details changed) {
        details = changed;
    }

    /** Gives it the further terms of its supplier's row. */
    void quote(SupplierQuote given) {
        quote = given;
    }

    List<String> skus() {
        return List.copyOf(items.keySet());
    }

    Optional<ListedItem> item(String sku) {
        return Optional.ofNullable(items.get(sku));
    }

    Catalogue catalogue() {
        return new Catalogue(items.values().stream().map(ListedItem::item).toList());
    }

    SalesLedger sales() {
        return sales;
    }

    StockDraft stock() {
        return stock;
    }

    List<ItemChange> changes() {
        return changes;
    }

    /** Adds an item, or gives it new figures. */
    void put(ListedItem item) {
        ListedItem before = items.put(item.sku(), item);
        if (before == null) {
            note(ItemChangeKind.ADDED, item.sku(), "");
        } else if (!differences(before, item).isEmpty()) {
            note(ItemChangeKind.CHANGED, item.sku(), String.join("; ", differences(before, item)));
        }
    }

    /** Takes an item from another group, with its sales, its stock and the planners' edits of it. */
    void takeOver(ListedItem item, GroupDraft from) {
        String sku = item.sku();
        ListedItem before = Objects.requireNonNull(from.items.remove(sku));
        items.put(sku, item);
        sales.copy(sku, from.sales);
        stock.copy(sku, from.stock);
        edits = edits.withItem(sku, from.edits);
        List<String> detail = new ArrayList<>(List.of("from " + from.details.name()));
        detail.addAll(differences(before, item));
        note(ItemChangeKind.MOVED, sku, String.join("; ", detail));
    }

    void retire(String sku, String why) {
        if (items.remove(sku) != null) {
            note(ItemChangeKind.RETIRED, sku, why);
        }
    }

    void note(ItemChangeKind kind, String sku, String detail) {
        changes.add(new ItemChange(kind, sku, id, detail));
    }

    /** Replaces the faults that came from this source. */
    void setFaults(String source, List<String> found) {
        faults = faults.with(source, found);
    }

    /** Ends the changes, and says what the group has become. */
    ImportedGroup finish() {
        String source = ImportFaults.STOCK_FIGURES;
        List<String> earlier = stock.isRead() ? List.of() : faults.bySource().getOrDefault(source, List.of());
        setFaults(
                source,
                Stream.concat(earlier.stream(), stock.complete(skus()).stream())
                        .distinct()
                        .toList());
        DemandHistory history = sales.history(skus());
        boolean archived = stored.filter(GroupData::isArchivedByUser).isPresent();
        return new ImportedGroup(
                id,
                details.name(),
                isNew(),
                archived || items.isEmpty(),
                items.size(),
                items.isEmpty() ? 0 : history.weeks(),
                sales.end().orElse(null),
                stock.isRead(),
                items.isEmpty() ? List.of() : faults.all());
    }

    /** Call after {@link #finish}, with the group's row locked. A group with no item left is taken out of the runs. */
    void write(Handle handle) {
        if (isNew() || !details.equals(stored.orElseThrow().group().details())) {
            GroupTable.writeDetails(handle, id, details);
        }
        if (!keepsBorrowedItems()) {
            GroupItemTable.write(handle, id, StoredItems.toPart(items.values()));
        }
        if (quote != null
                && !quote.equals(
                        stored.flatMap(data -> data.part(GroupPart.SUPPLIER)).orElse(SupplierQuote.NONE))) {
            GroupPart.SUPPLIER.write(handle, id, quote);
            GroupTable.nextRevision(handle, id);
        }
        sales.write(handle, id);
        stock.write(handle, id, skus());
        if (!edits.equals(stored.map(GroupData::adjustments).orElse(Adjustments.NONE))) {
            GroupPart.ADJUSTMENTS.write(handle, id, edits);
        }
        GroupPart.FAULTS.write(handle, id, faults);
        handle.execute("UPDATE item_group SET unlisted = ? WHERE id = ? AND origin = 'PUSHED'", items.isEmpty(), id);
    }

    /** A group that takes its items from its model goes on doing so until a file changes them. */
    private boolean keepsBorrowedItems() {
        return changes.isEmpty()
                && stored.filter(data -> data.catalogue().isEmpty()).isPresent();
    }

    private static List<String> differences(ListedItem before, ListedItem after) {
        List<String> found = new ArrayList<>(Adjustments.changes(before.item(), after.item()));
        found.addAll(GroupQuotes.changes(before.quote(), after.quote()));
        if (!before.item().description().equals(after.item().description())) {
            found.add("name");
        }
        if (!Objects.equals(before.item().levels(), after.item().levels())) {
            found.add("minimum and maximum levels");
        }
        if (!Objects.equals(StoredItems.purchaseUnit(before.units()), StoredItems.purchaseUnit(after.units()))) {
            found.add("units");
        }
        return found;
    }
}
