package org.jointly.engine.imports.internal;

import static org.jointly.company.FileRole.ITEMS;
import static org.jointly.company.FileRole.SALES;
import static org.jointly.company.FileRole.STOCK;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jointly.company.CompanySales;
import org.jointly.company.FileRole;
import org.jointly.engine.imports.ImportRequest;
import org.jointly.engine.imports.UnlistedItems;
import org.jointly.history.CostDefaults;
import org.jointly.history.DemandHistory;
import org.jointly.history.ItemsFile;
import org.jointly.history.KitPart;
import org.jointly.history.ListedItem;
import org.jointly.history.StockFile;
import org.jointly.problem.InputException;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.StoppedReadingException;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** One group's files, read for the items that it will have. A bad row of items or stock refuses them. */
final class GroupFiles {
    private final Map<FileRole, Reading> readings = new EnumMap<>(FileRole.class);
    private final Map<String, ListedItem> items = new LinkedHashMap<>();
    private final List<ListedItem> listed = new ArrayList<>();
    private final Map<String, String> retired = new LinkedHashMap<>();
    private final List<String> kept = new ArrayList<>();
    private final List<String> notes;
    private final ReadOptions options;
    private final @Nullable CompanySales sales;
    private final @Nullable StockFile stock;
    private String salesWarehouse = "";

    /** @param warehouse the group's own. Where a file names it among others, only its rows count */
    GroupFiles(
            ImportRequest request,
            AppliedRules rules,
            List<ListedItem> stored,
            String warehouse,
            List<KitPart> kits,
            CostDefaults costs) {
        Map<FileRole, TableSource> files = request.files();
        if (files.isEmpty() || !Set.of(ITEMS, SALES, STOCK).containsAll(files.keySet())) {
            throw new InputException("A group takes files of items, sales and stock. Give one or more of those.");
        }
        options = rules.options();
        notes = new ArrayList<>(rules.notes());
        stored.forEach(item -> items.put(item.sku(), item));
        TableSource file = files.get(ITEMS);
        if (file != null) {
            readItems(ItemsFile.read(file, options, costs), request.unlisted());
        }
        if (items.isEmpty()) {
            throw new InputException("The group has no items yet. Give its items file too.");
        }
        String own = options.warehouse() == null ? warehouse : "";
        file = files.get(STOCK);
        stock = file == null ? null : readStock(file, own);
        file = files.get(SALES);
        sales = file == null ? null : readSales(file, kits, own, stored.isEmpty());
    }

    /** The rows of the items file, each laid over the group's item. */
    List<ListedItem> listed() {
        return listed;
    }

    /** A row of the items file laid over an item of another group. */
    ListedItem over(@Nullable ListedItem stored, ListedItem row) {
        Reading file = readings.get(ITEMS);
        return file == null ? row : new ItemMerge(file).over(stored, row);
    }

    int unlisted() {
        return kept.size() + Collections.frequency(retired.values(), ItemMerge.UNLISTED);
    }

    /** Why, by sku. */
    Map<String, String> retired() {
        return retired;
    }

    /** The items that stay although the items file does not list them. */
    List<String> kept() {
        return kept;
    }

    @Nullable
    CompanySales sales() {
        return sales;
    }

    /** Empty for all that the sales file names. */
    String salesWarehouse() {
        return salesWarehouse;
    }

    @Nullable
    StockFile stock() {
        return stock;
    }

    Map<FileRole, Reading> readings() {
        return readings;
    }

    List<String> notes() {
        return notes;
    }

    private void readItems(ItemsFile file, UnlistedItems rule) {
        readings.put(ITEMS, file.reading());
        List<String> unlisted = new ArrayList<>(items.keySet());
        unlisted.removeAll(Set.copyOf(file.catalogue().skus()));
        unlisted.removeAll(Set.copyOf(file.retired()));
        if (rule.retires(unlisted.size(), items.size())) {
            unlisted.forEach(sku -> retired.put(sku, ItemMerge.UNLISTED));
        } else {
            kept.addAll(unlisted);
        }
        file.retired().forEach(sku -> retired.put(sku, ItemMerge.INACTIVE));
        items.keySet().removeAll(retired.keySet());
        file.listed().forEach(row -> listed.add(over(items.get(row.sku()), row)));
        listed.forEach(item -> items.put(item.sku(), item));
    }

    private StockFile readStock(TableSource source, String warehouse) {
        List<String> skus = List.copyOf(items.keySet());
        StockFile file = null;
        if (!warehouse.isEmpty() && STOCK.sample(source, options).mapped().containsKey("warehouse")) {
            try {
                file = StockFile.readOnly(source, skus, options.withWarehouse(warehouse));
            } catch (StoppedReadingException stopped) {
                throw stopped;
            } catch (InputException e) {
                // The file may call the warehouse otherwise. Any other fault comes up again below.
            }
        }
        file = file == null ? StockFile.readOnly(source, skus, options) : file;
        readings.put(STOCK, file.reading());
        return file.only(skus);
    }

    private CompanySales readSales(TableSource source, List<KitPart> kits, String warehouse, boolean first) {
        CompanySales file = CompanySales.read(source, List.copyOf(items.values()), kits, options);
        readings.put(SALES, file.reading());
        for (String fault : file.unreadable().values()) {
            throw new InputException(fault);
        }
        if (file.warehouses().stream().anyMatch(warehouse::equalsIgnoreCase)) {
            salesWarehouse = warehouse;
        } else if (file.warehouses().size() > 1 && options.warehouse() == null) {
            notes.add(source.name() + ": the sales of " + String.join(", ", file.warehouses())
                    + " are added together. Pass --warehouse for one.");
        }
        DemandHistory weeks = file.history(List.copyOf(items.keySet()), salesWarehouse);
        if (first
                && weeks.weeks() > 0
                && weeks.skus().stream()
                        .allMatch(sku -> Arrays.stream(weeks.netSales(sku)).allMatch(sold -> sold == 0))) {
            throw new InputException(
                    source.name() + " has no sales of the group's items. Check that both files use the same codes.");
        }
        return file;
    }
}
