package org.jointly.engine.imports.internal;

import static org.jointly.company.FileRole.ITEMS;
import static org.jointly.company.FileRole.OPEN_ORDERS;
import static org.jointly.company.FileRole.SALES;
import static org.jointly.company.FileRole.STOCK;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.company.CompanyGroup;
import org.jointly.company.CompanySales;
import org.jointly.company.FileRole;
import org.jointly.company.ImportFault;
import org.jointly.company.ImportFault.FaultEffect;
import org.jointly.company.SupplierTerms;
import org.jointly.engine.imports.ImportRules;
import org.jointly.engine.imports.internal.StockDraft.StockRows;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.history.ListedItem;
import org.jointly.history.StockLevel;
import org.jointly.tables.Reading;

/** Gives the company's groups what its files say of them: items, suppliers' terms, sales, stock and faults. */
final class CompanyChange {
    private final CompanyFiles files;
    private final ImportRules rules;
    private final Map<FileRole, Instant> written;
    private final ZoneId zone;
    private final Set<String> notes = new LinkedHashSet<>();

    /** @param written the time of each file */
    CompanyChange(CompanyFiles files, ImportRules rules, Map<FileRole, Instant> written, ZoneId zone) {
        this.files = files;
        this.rules = rules;
        this.written = written;
        this.zone = zone;
    }

    /** Changes the drafts, and returns what had to be assumed. */
    List<String> apply(ItemPlacement placement, Set<String> stored, SupplierList suppliersBefore) {
        notes.addAll(files.notes());
        Set<String> unusable = files.faults().stream()
                .filter(fault -> fault.file() == ITEMS && !stored.contains(fault.sku()))
                .map(ImportFault::sku)
                .collect(Collectors.toSet());
        List<ListedItem> items = files.company().masterData().items();
        placement.place(
                items.stream().filter(item -> !unusable.contains(item.sku())).toList(), stored, files);
        notes.addAll(placement.notes());

        SupplierList suppliers = new SupplierList(files.company().masterData().suppliers());
        Map<GroupKey, List<ImportFault>> faults = files.faults().stream()
                .collect(Collectors.groupingBy(fault -> GroupKey.of(fault.supplier(), fault.warehouse())));
        placement.companyGroups().forEach((key, draft) -> {
            if (draft.isNew() || written.containsKey(FileRole.SUPPLIERS)) {
                draft.describe(suppliers.describe(draft.details(), suppliersBefore));
                suppliers
                        .of(draft.details().supplier(), draft.details().warehouse())
                        .map(SupplierTerms::quote)
                        .ifPresent(draft::quote);
            }
            List<ImportFault> own = Objects.requireNonNullElse(faults.remove(key), List.of());
            written.keySet().stream()
                    .filter(role -> role != SALES && role != STOCK)
                    .forEach(role -> setFaults(draft, role, own));
            files.company().groups().stream()
                    .filter(group ->
                            GroupKey.of(group.supplier(), group.warehouse()).equals(key))
                    .findFirst()
                    .ifPresent(group -> addFigures(draft, group, own));
        });
        faults.values().stream().flatMap(List::stream).forEach(fault -> notes.add(fault.message()));
        return List.copyOf(notes);
    }

    private void addFigures(GroupDraft draft, CompanyGroup group, List<ImportFault> faults) {
        CompanySales sales = files.company().sales();
        Instant salesAt = written.get(SALES);
        if (sales != null && salesAt != null) {
            SalesFeed feed = new SalesFeed(sales, LocalDate.ofInstant(salesAt, zone), salesAt);
            String warehouse = rules.read().warehouse() == null ? group.warehouse() : "";
            if (feed.covers(warehouse)) {
                feed.addTo(draft.sales(), soldItems(draft, group, faults), warehouse);
                setFaults(draft, SALES, faults);
            } else {
                notes.add(
                        sales.reading().file() + " has no row for " + warehouse + ", so its sales stay as they were.");
            }
        }
        Reading stock = files.readings().get(STOCK);
        Instant stockAt = written.get(STOCK);
        if (stock == null || stockAt == null) {
            return;
        }
        if (faults.stream().anyMatch(fault -> fault.file() == STOCK && fault.effect() == FaultEffect.GROUP_HELD)) {
            notes.add(stock.file() + " has no row for " + group.warehouse() + ", so its stock stays as it was.");
        } else if (draft.stock().isNewerThan(stockAt)) {
            notes.add(stock.file() + " is older than the stock that is stored, which stays as it was.");
        } else {
            addStock(draft, group, faults, stock, stockAt);
        }
    }

    /** An item that is held for another file's sake still takes its sales. */
    private static List<String> soldItems(GroupDraft draft, CompanyGroup group, List<ImportFault> faults) {
        Set<String> read = new HashSet<>(group.catalogue().skus());
        held(faults).forEach(fault -> read.add(fault.sku()));
        held(faults)
                .filter(fault -> fault.file() == SALES || fault.file() == FileRole.KITS)
                .forEach(fault -> read.remove(fault.sku()));
        return draft.skus().stream().filter(read::contains).toList();
    }

    private void addStock(GroupDraft draft, CompanyGroup group, List<ImportFault> faults, Reading file, Instant at) {
        Map<String, StockLevel> rows = group.stock().stream()
                .filter(level -> !group.noStockRow().contains(level.sku()))
                .collect(Collectors.toMap(StockLevel::sku, level -> level));
        List<OpenOrderLine> open = group.openOrders().stream()
                .map(order -> new OpenOrderLine(order.sku(), order.quantity(), order.due()))
                .toList();
        List<ImportFault> unread = held(faults)
                .filter(fault -> draft.item(fault.sku()).isPresent()
                        && group.catalogue().find(fault.sku()).isEmpty())
                .toList();
        draft.stock()
                .read(
                        new StockRows(
                                rows,
                                unread.stream().map(ImportFault::sku).collect(Collectors.toSet()),
                                written.containsKey(OPEN_ORDERS) ? open : null,
                                StockDraft.showsOnOrder(file),
                                rules.noRowIsZero(),
                                at),
                        draft.skus(),
                        draft.sales(),
                        zone);
        draft.setFaults(STOCK.name(), unread.stream().map(ImportFault::message).toList());
    }

    /** A sale that was left out is worth a note. Every other fault holds the group's order. */
    private void setFaults(GroupDraft draft, FileRole role, List<ImportFault> faults) {
        List<String> holding = new ArrayList<>();
        faults.stream()
                .filter(fault -> fault.file() == role)
                .forEach(fault -> (role == SALES && fault.effect() == FaultEffect.WARNING ? notes : holding)
                        .add(fault.message()));
        draft.setFaults(role.name(), holding);
    }

    private static Stream<ImportFault> held(List<ImportFault> faults) {
        return faults.stream().filter(fault -> fault.effect() == FaultEffect.ITEM_HELD);
    }
}
