package org.jointly.company;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.history.ListedItem;
import org.jointly.history.StockLevel;
import org.jointly.history.internal.OpenOrdersReader.PurchaseRow;
import org.jointly.history.internal.StockReader.StockPlace;
import org.jointly.history.internal.StockReader.StockRows;
import org.jointly.history.internal.TypedNames;
import org.jointly.problem.InputException;
import org.jointly.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a company's warehouses are planned apart, and which of them each item is in.
 *
 * <p>They are apart only if both the sales and the stock tell them apart. An item is then in each one where it is
 * listed, sells, has stock or was before.
 */
final class WarehousePlan {
    private static final int NAMED = 5;

    private final CompanyRows rows;
    private final List<String> notes;

    /** Each name as it is spelt in the groups. */
    private final Map<String, String> spellings = new TreeMap<>(TypedNames.ORDER);

    private final Set<String> ofStock = new TreeSet<>(TypedNames.ORDER);
    private final Map<String, Map<String, Long>> linesBySku = new HashMap<>();
    private final Map<String, Long> linesOverall = new LinkedHashMap<>();
    private final Map<String, Map<String, Long>> linesBySupplier = new TreeMap<>(TypedNames.ORDER);
    private final Map<List<String>, StockLevel> levels = new HashMap<>();

    /** The one name of all groups, which may be empty, or null if the warehouses are apart. */
    private final @Nullable String together;

    private boolean stockByPlace;

    WarehousePlan(CompanyRows rows, MasterData known, @Nullable String chosen, List<String> notes) {
        this.rows = rows;
        this.notes = notes;
        Set<String> before = names(known.items().stream().map(ListedItem::warehouse));
        Set<String> ofSales = names(rows.sales == null ? Stream.empty() : rows.sales.warehouses().stream());
        Stream.concat(before.stream(), ofSales.stream()).forEach(this::spelt);
        nameStock(names(Stream.concat(before.stream(), ofSales.stream())));
        together = chosen != null ? spelt(chosen) : together(known, before, ofSales);
        if (together == null) {
            locate(known);
        }
        if (rows.stock != null) {
            rows.stock.levels().forEach((place, level) -> {
                String warehouse = ofRow(place.sku(), stockName(place));
                levels.merge(List.of(place.sku(), warehouse), level, StockLevel::plus);
            });
        }
    }

    boolean apart() {
        return together == null;
    }

    /** The warehouses that an item is in, the busiest first. */
    List<String> of(String sku, String supplier) {
        if (together != null) {
            return List.of(together);
        }
        Map<String, Long> own = linesBySku.getOrDefault(sku, Map.of());
        return own.isEmpty()
                ? busiestFirst(linesBySupplier.getOrDefault(supplier, linesOverall))
                        .subList(0, 1)
                : busiestFirst(own);
    }

    /** As {@link #of}, for an item that could not be read, and is known only by its rows in the stock file. */
    List<String> possibleFor(String sku, String supplier) {
        if (together != null || linesBySku.containsKey(sku) || rows.stock == null) {
            return of(sku, supplier);
        }
        Set<String> stocked = names(rows.stock.others().getOrDefault(sku.toLowerCase(Locale.ROOT), Set.of()).stream()
                .map(this::stockName));
        return stocked.isEmpty()
                ? of(sku, supplier)
                : stocked.stream().map(this::spelt).toList();
    }

    /** Where a row belongs that names this warehouse, or none. */
    String ofRow(String sku, String named) {
        return together == null && spellings.containsKey(named)
                ? spelt(named)
                : of(sku, "").get(0);
    }

    /** Whether a name that a row gives is this group's warehouse, or says nothing against it. */
    boolean mayBe(String named, String warehouse) {
        return together != null || !spellings.containsKey(named) || TypedNames.same(named, warehouse);
    }

    /** Whether the stock file has any row for the warehouse. */
    boolean stockCovers(String warehouse) {
        return rows.stock != null && (together != null || ofStock.contains(warehouse));
    }

    @Nullable
    StockLevel stock(String sku, String warehouse) {
        return levels.get(List.of(sku, warehouse));
    }

    private @Nullable String together(MasterData known, Set<String> before, Set<String> ofSales) {
        Set<String> all = names(Stream.of(before, ofSales, ofStock).flatMap(Set::stream));
        FileRole silent = rows.sales != null && ofSales.isEmpty()
                ? FileRole.SALES
                : rows.stock != null && ofStock.isEmpty() ? FileRole.STOCK : null;
        if (silent != null && before.size() > 1) {
            throw new InputException(rows.fileName(silent)
                    + " does not say which warehouse each row is of, but the company has "
                    + listed(before) + ". Add a warehouse column, or map yours, as in --columns \"" + silent.kind()
                    + ".warehouse=Your header\".");
        }
        if (!ofSales.isEmpty()
                && !ofStock.isEmpty()
                && before.isEmpty()
                && ofSales.stream().noneMatch(ofStock::contains)) {
            throw new InputException(rows.fileName(FileRole.SALES) + " has the warehouses " + listed(ofSales) + ", but "
                    + rows.fileName(FileRole.STOCK) + " has " + listed(ofStock)
                    + ". Spell them alike, or pass --columns"
                    + " \"warehouse=\" to plan them as one.");
        }
        boolean plannedAsOne = !known.items().isEmpty() && before.isEmpty();
        if (silent == null && !plannedAsOne) {
            rows.items.stream()
                    .map(ListedItem::warehouse)
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> {
                        if (!all.isEmpty() || rows.readings.size() == 1) {
                            all.add(spelt(name));
                        }
                    });
            return all.size() > 1
                    ? null
                    : all.stream().findFirst().map(this::spelt).orElse("");
        }
        if (all.size() > 1) {
            notes.add("The warehouses " + listed(all) + " are planned as one, "
                    + (silent == null
                            ? "as they were before."
                            : "because " + rows.fileName(silent)
                                    + " does not tell them apart. Add a warehouse column to it, or"
                                    + " plan each with --warehouse."));
        }
        return before.stream()
                .findFirst()
                .orElse(all.size() == 1 && !plannedAsOne ? all.iterator().next() : "");
    }

    /** A stock file may name a warehouse in full and by the start of its locations. It goes by what the sales use. */
    private void nameStock(Set<String> expected) {
        StockRows stock = rows.stock;
        if (stock == null) {
            return;
        }
        stockByPlace = stock.places().stream().noneMatch(place -> expected.contains(place.warehouse()))
                && stock.places().stream().anyMatch(place -> expected.contains(place.place()));
        stock.places().stream()
                .map(this::stockName)
                .filter(name -> !name.isEmpty())
                .map(this::spelt)
                .forEach(ofStock::add);
        Set<String> places = names(stock.places().stream().map(StockPlace::place));
        if (ofStock.isEmpty() && places.size() > 1) {
            notes.add("The stock of the locations " + listed(places) + " is added together.");
        }
    }

    private String stockName(StockPlace place) {
        return stockByPlace ? place.place() : place.warehouse();
    }

    private void locate(MasterData known) {
        Stream.concat(known.items().stream(), rows.items.stream())
                .forEach(item -> count(item.sku(), item.warehouse(), 0));
        CompanySales sales = rows.sales;
        if (sales != null) {
            rows.items.stream()
                    .map(ListedItem::sku)
                    .distinct()
                    .forEach(sku -> sales.lines(sku).forEach((warehouse, lines) -> count(sku, warehouse, lines)));
        }
        if (rows.stock != null) {
            rows.stock.levels().keySet().forEach(place -> count(place.sku(), stockName(place), 0));
        }
        for (PurchaseRow order : rows.openOrders) {
            count(order.sku(), spellings.containsKey(order.warehouse()) ? order.warehouse() : "", 0);
        }
        spellings.values().forEach(warehouse -> linesOverall.putIfAbsent(warehouse, 0L));
        for (ListedItem item : rows.items) {
            linesBySku
                    .getOrDefault(item.sku(), Map.of())
                    .forEach((warehouse, lines) -> linesBySupplier
                            .computeIfAbsent(item.supplier(), key -> new LinkedHashMap<>())
                            .merge(warehouse, lines, Long::sum));
        }
        rows.items.forEach(
                item -> count(item.sku(), of(item.sku(), item.supplier()).get(0), 0));
    }

    private void count(String sku, String warehouse, long lines) {
        if (!warehouse.isEmpty()) {
            linesBySku.computeIfAbsent(sku, key -> new LinkedHashMap<>()).merge(spelt(warehouse), lines, Long::sum);
            linesOverall.merge(spelt(warehouse), lines, Long::sum);
        }
    }

    private String spelt(String warehouse) {
        return spellings.computeIfAbsent(warehouse, name -> name);
    }

    private static List<String> busiestFirst(Map<String, Long> lines) {
        return lines.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Set<String> names(Stream<String> names) {
        return names.filter(name -> !name.isEmpty())
                .collect(Collectors.toCollection(() -> new TreeSet<>(TypedNames.ORDER)));
    }

    private static String listed(Set<String> names) {
        return names.stream().limit(NAMED).map(Table::quoted).collect(Collectors.joining(", "))
                + (names.size() > NAMED ? " and more" : "");
    }
}
