package org.jointly.company;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jointly.history.KitPart;
import org.jointly.history.KitsFile;
import org.jointly.history.ListedItem;
import org.jointly.history.internal.ItemsReader;
import org.jointly.history.internal.ItemsReader.ItemRows;
import org.jointly.history.internal.ItemsReader.UsualService;
import org.jointly.history.internal.KitsReader;
import org.jointly.history.internal.OpenOrdersReader;
import org.jointly.history.internal.OpenOrdersReader.PurchaseRow;
import org.jointly.history.internal.RowFault;
import org.jointly.history.internal.StockReader;
import org.jointly.history.internal.StockReader.StockRows;
import org.jointly.history.internal.TypedNames;
import org.jointly.history.internal.WantedItems;
import org.jointly.problem.InputException;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** Each of a company's files, read once, before the rows are put into groups. */
final class CompanyRows {
    final Map<FileRole, Reading> readings = new EnumMap<>(FileRole.class);
    final Map<FileRole, List<RowFault>> faults = new EnumMap<>(FileRole.class);
    final List<PurchaseRow> openOrders = new ArrayList<>();
    final List<ListedItem> items;
    final List<String> retired;
    final Set<String> withoutLeadTime;
    final List<SupplierTerms> suppliers;
    final List<KitPart> kits;
    final @Nullable CompanySales sales;
    final @Nullable StockRows stock;

    CompanyRows(Map<FileRole, TableSource> files, MasterData known, CompanyOptions options) {
        ReadOptions read = options.read();
        TableSource file = files.get(FileRole.SUPPLIERS);
        suppliers = file == null ? known.suppliers() : readSuppliers(file, read);
        file = files.get(FileRole.ITEMS);
        if (file != null) {
            ItemRows rows = ItemsReader.readCompany(
                    file, read, options.costs(), usualService(options), faultsOf(FileRole.ITEMS));
            readings.put(FileRole.ITEMS, rows.reading());
            items = rows.items();
            retired = rows.retired();
            withoutLeadTime = rows.withoutLeadTime();
        } else if (known.items().isEmpty()) {
            throw new InputException("No items are known yet. Give the items file too.");
        } else {
            items = known.items();
            retired = List.of();
            withoutLeadTime = items.stream()
                    .filter(item -> item.item().terms().leadTimeWeeks() == 0)
                    .map(ListedItem::sku)
                    .collect(Collectors.toSet());
        }

        checkItemsNameSuppliers();
        file = files.get(FileRole.KITS);
        KitsFile kitsFile = file == null ? null : KitsReader.read(file, read, faultsOf(FileRole.KITS));
        kits = kitsFile == null ? known.kits() : kitsFile.parts();
        if (kitsFile != null) {
            readings.put(FileRole.KITS, kitsFile.reading());
        }

        // The small files go first, so that a question about one does not wait for the sales.
        WantedItems wanted = WantedItems.of(items, List.of());
        file = files.get(FileRole.STOCK);
        stock = file == null ? null : StockReader.readCompany(file, wanted, read, faultsOf(FileRole.STOCK));
        if (stock != null) {
            readings.put(FileRole.STOCK, stock.reading());
        }
        file = files.get(FileRole.OPEN_ORDERS);
        if (file != null) {
            readings.put(
                    FileRole.OPEN_ORDERS,
                    OpenOrdersReader.read(file, wanted, read, openOrders::add, faultsOf(FileRole.OPEN_ORDERS)));
        }
        file = files.get(FileRole.SALES);
        sales = file == null ? null : CompanySales.read(file, items, kits, read);
        if (sales != null) {
            readings.put(FileRole.SALES, sales.reading());
            sales.unreadable()
                    .forEach((sku, why) ->
                            faultsOf(FileRole.SALES).accept(new RowFault(sku, "", "", new InputException(why))));
        }
        checkCodesMatch(known.items().isEmpty());
    }

    String fileName(FileRole role) {
        Reading reading = readings.get(role);
        return reading == null ? "The " + role.label() + " file" : reading.file();
    }

    private List<SupplierTerms> readSuppliers(TableSource file, ReadOptions read) {
        SuppliersFile listed = SuppliersFile.read(file, read, faultsOf(FileRole.SUPPLIERS));
        readings.put(FileRole.SUPPLIERS, listed.reading());
        return listed.rows();
    }

    private UsualService usualService(CompanyOptions options) {
        Map<String, Double> targets = new TreeMap<>(TypedNames.ORDER);
        suppliers.stream()
                .filter(row -> row.quote().fillRate() > 0)
                .forEach(row -> targets.putIfAbsent(row.supplier(), row.quote().fillRate()));
        return new UsualService(options.lostSales(), supplier -> targets.getOrDefault(supplier, options.fillRate()));
    }

    private void checkItemsNameSuppliers() {
        if (readings.containsKey(FileRole.SUPPLIERS)
                && !suppliers.isEmpty()
                && items.stream().allMatch(item -> item.supplier().isEmpty())) {
            throw new InputException(fileName(FileRole.SUPPLIERS)
                    + " cannot apply, because no item names its supplier. Add a supplier column"
                    + " to the items, or map yours, as in --columns \"items.supplier=Your header\".");
        }
    }

    /** A file with none of the items is the wrong file, though a later week may have no sales. */
    private void checkCodesMatch(boolean firstImport) {
        CompanySales sold = sales;
        boolean noSales = firstImport
                && sold != null
                && sold.unreadable().isEmpty()
                && items.stream().allMatch(item -> sold.lines(item.sku()).isEmpty());
        boolean noStock = stock != null && stock.levels().isEmpty() && !faults.containsKey(FileRole.STOCK);
        if (noSales || noStock) {
            FileRole role = noSales ? FileRole.SALES : FileRole.STOCK;
            String leftOut = Objects.requireNonNull(readings.get(role)).leftOut().stream()
                    .findFirst()
                    .map(rows -> " Left out as \"" + rows.reason() + "\": " + String.join("; ", rows.examples()) + ".")
                    .orElse("");
            throw new InputException(fileName(role) + " has no " + role.label()
                    + " of any of the items. Check that both files use the same codes." + leftOut);
        }
    }

    private Consumer<RowFault> faultsOf(FileRole role) {
        return fault -> faults.computeIfAbsent(role, key -> new ArrayList<>()).add(fault);
    }
}
