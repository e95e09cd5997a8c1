package org.jointly.engine.imports.internal;

import static org.jointly.company.FileRole.ITEMS;
import static org.jointly.company.FileRole.KITS;
import static org.jointly.company.FileRole.SUPPLIERS;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.company.Company;
import org.jointly.company.CompanyOptions;
import org.jointly.company.FileRole;
import org.jointly.company.ImportFault;
import org.jointly.company.MasterData;
import org.jointly.company.SupplierTerms;
import org.jointly.company.SuppliersFile;
import org.jointly.engine.imports.UnlistedItems;
import org.jointly.history.KitPart;
import org.jointly.history.ListedItem;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSource;

/**
 * A company's files, each read once. Items, suppliers and kits are first laid over those that are stored, so that the
 * sales and stock are read for all of them.
 */
final class CompanyFiles {
    private final Map<FileRole, TableSource> files;
    private final CompanyOptions options;
    private final Map<FileRole, Reading> readings = new EnumMap<>(FileRole.class);
    private final List<ImportFault> faults = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> inactive = new HashSet<>();
    private final Set<String> unlisted = new LinkedHashSet<>();
    private final Company company;
    private boolean retiresUnlisted;

    CompanyFiles(Map<FileRole, TableSource> files, MasterData stored, UnlistedItems rule, CompanyOptions options) {
        this.files = files;
        this.options = options;
        if (stored.items().isEmpty()) {
            company = read(EnumSet.allOf(FileRole.class), stored);
        } else {
            SupplierList suppliers = new SupplierList(stored.suppliers());
            List<ListedItem> items = stored.items().stream()
                    .map(suppliers::withoutSuppliersLeadTime)
                    .toList();
            items = files.containsKey(ITEMS) ? mergeItems(items, latestSuppliers(stored), rule) : items;
            MasterData master = mergeSuppliersAndKits(new MasterData(items, stored.suppliers(), stored.kits()));
            company = read(EnumSet.complementOf(EnumSet.of(ITEMS, SUPPLIERS, KITS)), master);
        }
        notes.addAll(company.notes());
    }

    /** The groups, with the sales and stock that the files give them. */
    Company company() {
        return company;
    }

    Map<FileRole, Reading> readings() {
        return readings;
    }

    /** Each from the reading of its own file. */
    List<ImportFault> faults() {
        return faults;
    }

    List<String> notes() {
        return notes;
    }

    int unlisted() {
        return unlisted.size();
    }

    /** The stored items that the items file does not list, and that stay all the same. */
    boolean keepsUnlisted(String sku) {
        return !retiresUnlisted && unlisted.contains(sku);
    }

    String whyRetired(String sku) {
        if (inactive.contains(sku)) {
            return ItemMerge.INACTIVE;
        }
        return unlisted.contains(sku) ? ItemMerge.UNLISTED : "another group orders it";
    }

    private Company read(Set<FileRole> roles, MasterData known) {
        Map<FileRole, TableSource> some = new EnumMap<>(FileRole.class);
        some.putAll(files);
        some.keySet().retainAll(roles);
        Company part = Company.read(some, known, options);
        readings.putAll(part.readings());
        part.faults().stream().filter(fault -> some.containsKey(fault.file())).forEach(faults::add);
        return part;
    }

    /** An item's prices can be judged only in its supplier's currency. The file's faults are taken from its later reading. */
    private List<SupplierTerms> latestSuppliers(MasterData stored) {
        TableSource file = files.get(SUPPLIERS);
        return file == null ? stored.suppliers() : overlaid(stored, SuppliersFile.read(file, options.read()));
    }

    private static List<SupplierTerms> overlaid(MasterData stored, SuppliersFile file) {
        return new SupplierList(stored.suppliers()).with(file.rows(), file.reading());
    }

    private List<ListedItem> mergeItems(List<ListedItem> stored, List<SupplierTerms> suppliers, UnlistedItems rule) {
        Company file = read(Set.of(ITEMS), new MasterData(stored, suppliers, List.of()));
        ItemMerge merge = new ItemMerge(Objects.requireNonNull(readings.get(ITEMS)));
        Set<String> held = faults.stream().map(ImportFault::sku).collect(Collectors.toSet());
        Map<String, List<ListedItem>> before = bySku(stored);
        Map<String, List<ListedItem>> after = bySku(file.masterData().items());
        inactive.addAll(file.retired());
        before.keySet().stream()
                .filter(sku -> !after.containsKey(sku) && !held.contains(sku) && !inactive.contains(sku))
                .forEach(unlisted::add);
        retiresUnlisted = rule.retires(unlisted.size(), before.size());

        List<ListedItem> items = new ArrayList<>();
        before.forEach((sku, rows) -> items.addAll(held.contains(sku) || keepsUnlisted(sku) ? rows : List.of()));
        after.forEach((sku, rows) -> {
            List<ListedItem> earlier = before.getOrDefault(sku, List.of());
            for (ListedItem row : held.contains(sku) ? List.<ListedItem>of() : rows) {
                ListedItem same = Stream.concat(
                                earlier.stream().filter(item -> item.warehouse().equalsIgnoreCase(row.warehouse())),
                                earlier.stream())
                        .findFirst()
                        .orElse(null);
                // Where a new item is stocked is for its sales and stock to say, unless its row does.
                items.add(same == null && !merge.gives("warehouse") ? row.withWarehouse("") : merge.over(same, row));
            }
        });
        return items;
    }

    private MasterData mergeSuppliersAndKits(MasterData stored) {
        if (!files.containsKey(SUPPLIERS) && !files.containsKey(KITS)) {
            return stored;
        }
        MasterData read = read(Set.of(SUPPLIERS, KITS), stored).masterData();
        Reading suppliers = readings.get(SUPPLIERS);
        Set<String> listed = read.kits().stream().map(KitPart::kit).collect(Collectors.toSet());
        return new MasterData(
                stored.items(),
                suppliers == null
                        ? stored.suppliers()
                        : new SupplierList(stored.suppliers()).with(read.suppliers(), suppliers),
                Stream.concat(stored.kits().stream().filter(part -> !listed.contains(part.kit())), read.kits().stream())
                        .toList());
    }

    private static Map<String, List<ListedItem>> bySku(List<ListedItem> items) {
        return items.stream().collect(Collectors.groupingBy(ListedItem::sku, LinkedHashMap::new, Collectors.toList()));
    }
}
