package org.jointly.company;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointly.company.ImportFault.FaultEffect;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.history.ListedItem;
import org.jointly.history.StockLevel;
import org.jointly.history.internal.OpenOrdersReader.PurchaseRow;
import org.jointly.history.internal.RowFault;
import org.jointly.history.internal.SkuMatcher;
import org.jointly.history.internal.TypedNames;
import org.jointly.problem.InputException;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Numbers;
import org.jointly.problem.OrderTerms;
import org.jointly.tables.Reading;
import org.jointly.tables.Table;
import org.jointly.terms.QuotedCurrency;
import org.jointly.terms.SupplierQuote;
import org.jspecify.annotations.Nullable;

/** Puts a company's rows into groups, and gives each fault to the item or group that it concerns. */
final class GroupAssembly {
    private static final int NAMED = 5;

    /** A group while its rows are gathered. */
    private static final class GatheredGroup {
        final String supplier;
        final String warehouse;
        final List<ListedItem> items = new ArrayList<>();
        final List<ImportFault> faults = new ArrayList<>();
        SupplierQuote quote = SupplierQuote.NONE;

        GatheredGroup(String supplier, String warehouse) {
            this.supplier = supplier;
            this.warehouse = warehouse;
        }

        Stream<QuotedCurrency> currencies() {
            return Stream.concat(
                    Stream.of(quote.currency()),
                    items.stream().map(item -> item.quote().currencyAt(quote)));
        }

        void add(FaultEffect effect, FileRole file, String sku, String message) {
            faults.add(new ImportFault(effect, file, supplier, warehouse, sku, message));
        }
    }

    private record FileFault(FileRole file, RowFault row) {}

    private final CompanyRows rows;
    private final MasterData known;
    private final CompanyOptions options;
    private final List<String> notes = new ArrayList<>();
    private final WarehousePlan warehouses;
    private final Map<String, Map<String, GatheredGroup>> gathered = new TreeMap<>(TypedNames.ORDER);
    private final Map<String, List<SupplierTerms>> termsBySupplier = new TreeMap<>(TypedNames.ORDER);
    private final Map<String, List<FileFault>> faultsBySku = new LinkedHashMap<>();
    private final Map<String, List<PurchaseRow>> ordersBySku = new HashMap<>();
    private final Map<String, RowFault> skippedBySku = new HashMap<>();
    private final Set<String> unknownLeadTimes = new LinkedHashSet<>();
    private final List<ListedItem> placed = new ArrayList<>();

    GroupAssembly(CompanyRows rows, MasterData known, CompanyOptions options) {
        this.rows = rows;
        this.known = known;
        this.options = options;
        warehouses = new WarehousePlan(rows, known, options.read().warehouse(), notes);
        rows.suppliers.forEach(terms -> termsBySupplier
                .computeIfAbsent(terms.supplier(), key -> new ArrayList<>())
                .add(terms));
        rows.openOrders.forEach(order -> ordersBySku
                .computeIfAbsent(order.sku(), key -> new ArrayList<>())
                .add(order));
        SkuMatcher codes =
                new SkuMatcher(rows.items.stream().map(ListedItem::sku).toList());
        rows.faults.forEach((file, faults) -> faults.stream()
                .filter(fault -> file != FileRole.SUPPLIERS)
                .forEach(fault -> faultsBySku
                        .computeIfAbsent(
                                file == FileRole.ITEMS
                                        ? fault.sku()
                                        : Objects.requireNonNullElse(codes.match(fault.sku()), ""),
                                key -> new ArrayList<>())
                        .add(new FileFault(file, fault))));
        if (rows.sales != null) {
            rows.sales.skipped().forEach(fault -> skippedBySku.put(fault.sku(), fault));
        }
    }

    Company company() {
        Map<String, List<ListedItem>> rowsBySku = bySku(rows.items);
        rowsBySku.forEach(this::place);
        holdUnlisted(rowsBySku.keySet());
        List<GatheredGroup> all = gathered.values().stream()
                .flatMap(byWarehouse -> byWarehouse.values().stream())
                .toList();
        all.forEach(this::settleQuote);
        checkRates(all);
        List<CompanyGroup> groups = all.stream().map(this::group).toList();
        if (!unknownLeadTimes.isEmpty()) {
            notes.add(noLeadTime(unknownLeadTimes));
        }
        List<String> idle = termsBySupplier.keySet().stream()
                .filter(name -> !gathered.containsKey(name))
                .toList();
        if (!idle.isEmpty() && rows.readings.containsKey(FileRole.SUPPLIERS)) {
            notes.add(rows.fileName(FileRole.SUPPLIERS) + " has suppliers with no item: " + listed(idle) + ".");
        }
        List<String> unlisted = gathered.keySet().stream()
                .filter(name -> !name.isEmpty() && !termsBySupplier.containsKey(name))
                .filter(name -> rows.faults.getOrDefault(FileRole.SUPPLIERS, List.of()).stream()
                        .noneMatch(fault -> TypedNames.same(fault.supplier(), name)))
                .toList();
        if (!unlisted.isEmpty() && rows.readings.containsKey(FileRole.SUPPLIERS)) {
            notes.add(rows.fileName(FileRole.SUPPLIERS) + " gives no terms for " + listed(unlisted) + ".");
        }
        Reading stock = rows.readings.get(FileRole.STOCK);
        if (stock != null
                && !rows.readings.containsKey(FileRole.OPEN_ORDERS)
                && Collections.disjoint(stock.columns().keySet(), Set.of("on_order", "more_on_order", "projected"))) {
            notes.add(stock.file() + " does not say what is on order, and there is no file of open orders.");
        }
        return new Company(
                groups,
                new MasterData(placed, rows.suppliers, rows.kits),
                rows.retired,
                rows.readings,
                notes,
                groups.stream().flatMap(group -> group.faults().stream()).toList(),
                rows.sales);
    }

    private void place(String sku, List<ListedItem> listed) {
        for (String warehouse : warehouses.of(sku, listed.get(0).supplier())) {
            ListedItem row = Stream.of(warehouse, "")
                    .flatMap(name -> listed.stream().filter(item -> TypedNames.same(item.warehouse(), name)))
                    .findFirst()
                    .orElse(listed.get(0));
            GatheredGroup group = gathered(row.supplier(), warehouse);
            ListedItem item = new ListedItem(
                    withLeadTime(row.item(), group), group.supplier, warehouse, row.units(), row.rates(), row.quote());
            placed.add(item);
            Optional<FileFault> fault = faultsBySku.getOrDefault(sku, List.of()).stream()
                    .filter(each -> warehouses.mayBe(each.row().warehouse(), warehouse))
                    .findFirst();

            if (fault.isPresent()) {
                group.add(
                        FaultEffect.ITEM_HELD,
                        fault.get().file(),
                        sku,
                        fault.get().row().cause().getMessage());

            } else {
                group.items.add(item);
            }
        }
    }

    /** An item whose only row is bad is reported in its supplier's group, and stays as it was known. */
    private void holdUnlisted(Set<String> listed) {
        Map<String, List<ListedItem>> before = bySku(known.items());
        Set<String> reported = new HashSet<>(listed);
        for (RowFault fault : rows.faults.getOrDefault(FileRole.ITEMS, List.of())) {
            if (reported.add(fault.sku())) {
                List<ListedItem> earlier = before.getOrDefault(fault.sku(), List.of());
                placed.addAll(earlier);
                String supplier =
                        earlier.isEmpty() ? fault.supplier() : earlier.get(0).supplier();
                for (String warehouse : warehouses.possibleFor(fault.sku(), supplier)) {
                    gathered(supplier, warehouse)
                            .add(
                                    FaultEffect.ITEM_HELD,
                                    FileRole.ITEMS,
                                    fault.sku(),
                                    fault.cause().getMessage());
                }
            }
        }
    }

    private void settleQuote(GatheredGroup group) {
        SupplierTerms own = termsOf(group);
        group.quote = (own == null ? SupplierQuote.NONE : own.quote()).orFillRate(options.fillRate());
        try {
            group.quote = group.quote.forItems(
                    group.items.stream().map(ListedItem::quote).toList());
        } catch (InputException mixed) {
            group.add(
                    FaultEffect.GROUP_HELD,
                    FileRole.ITEMS,
                    "",
                    mixed.at(rows.fileName(FileRole.ITEMS)).getMessage());
        }
    }

    private void checkRates(List<GatheredGroup> groups) {
        MissingRates rates = new MissingRates(
                groups.stream().filter(group -> !group.items.isEmpty()).flatMap(GatheredGroup::currencies));
        rates.assumedOwn()
                .filter(code -> !code.isEmpty())
                .ifPresent(code -> notes.add(code + " has no exchange rate, and is taken as the site's own currency."));
        for (GatheredGroup group : groups) {
            SupplierTerms own = termsOf(group);
            FileRole file =
                    own == null || own.quote().currency().code().isEmpty() ? FileRole.ITEMS : FileRole.SUPPLIERS;
            rates.warning(group.currencies()).ifPresent(text -> group.add(FaultEffect.WARNING, file, "", text));
        }
    }

    private CompanyGroup group(GatheredGroup group) {
        PricedItems priced = new PricedItems(group.items, group.quote, options.interestRate());
        priced.contradictions.forEach((sku, why) ->
                group.add(FaultEffect.ITEM_HELD, FileRole.ITEMS, sku, rows.fileName(FileRole.ITEMS) + ": " + why));
        List<String> skus = priced.items.stream().map(ListedItem::sku).toList();
        SupplierTerms own = termsOf(group);
        OrderTerms terms =
                own == null ? options.terms() : orElse(group.quote.inSiteCurrency(own.terms()), options.terms());
        Double orderCost = own != null && own.orderCost() != null ? own.orderCost() : options.orderCost();
        checkTerms(group, priced, orderCost != null, terms);

        checkLeadTimes(group);
        List<DueOrder> dated = new ArrayList<>();
        List<StockLevel> stock = new ArrayList<>();
        Set<String> noRow = new LinkedHashSet<>();
        for (String sku : skus) {
            double ordered = openOrders(group, sku, dated);
            StockLevel level = warehouses.stock(sku, group.warehouse);
            if (warehouses.stockCovers(group.warehouse)) {
                if (level == null) {
                    noRow.add(sku);
                    level = new StockLevel(sku, 0, 0, 0);
                }
                // The open orders are the detail of what the stock file has on order, so the two are never added.
                stock.add(new StockLevel(sku, level.onHand(), Math.max(level.onOrder(), ordered), level.reserved()));
            }
            RowFault skipped = skippedBySku.get(sku);
            if (skipped != null) {
                group.add(
                        FaultEffect.WARNING,
                        FileRole.SALES,
                        sku,
                        skipped.cause().getMessage() + " The row is left out.");
            }
        }
        if (!noRow.isEmpty()) {
            group.add(
                    FaultEffect.WARNING,
                    FileRole.STOCK,
                    "",
                    rows.fileName(FileRole.STOCK) + " has no row for " + listed(noRow)
                            + ". Their stock is taken as 0.");
        }
        if (rows.stock != null && !warehouses.stockCovers(group.warehouse)) {
            group.add(
                    FaultEffect.GROUP_HELD,
                    FileRole.STOCK,
                    "",
                    rows.fileName(FileRole.STOCK) + " has no row for the warehouse " + Table.quoted(group.warehouse)
                            + ". Export its stock too, with a row of 0 if it has none.");
        }
        return new CompanyGroup(
                group.supplier,
                group.warehouse,
                priced.items,
                history(group, skus),
                orderCost == null ? 0 : orderCost,
                terms,
                priced.buying(),
                stock,
                noRow,
                dated,
                group.faults);
    }

    private DemandHistory history(GatheredGroup group, List<String> skus) {
        return rows.sales == null
                ? DemandHistory.builder(skus, ZoneOffset.UTC).build()
                : rows.sales.history(skus, warehouses.apart() ? group.warehouse : "");
    }

    private void checkTerms(GatheredGroup group, PricedItems priced, boolean hasOrderCost, OrderTerms terms) {
        Optional<RowFault> badRow = rows.faults.getOrDefault(FileRole.SUPPLIERS, List.of()).stream()
                .filter(fault -> TypedNames.same(fault.supplier(), group.supplier)
                        && warehouses.mayBe(fault.warehouse(), group.warehouse))
                .findFirst();
        String fault = badRow.map(row -> row.cause().getMessage()).orElse(null);
        if (fault == null && !hasOrderCost) {
            fault = (group.supplier.isEmpty()
                            ? "The items with no supplier have"
                            : "The supplier " + Table.quoted(group.supplier) + " has")
                    + " no order cost. Give it in a suppliers file, or pass --order-cost.";
        }
        if (fault == null && !priced.items.isEmpty()) {
            fault = priced.contradiction(terms);
        }
        if (fault != null) {
            group.add(FaultEffect.GROUP_HELD, FileRole.SUPPLIERS, "", fault);
        }
    }

    /** An empty lead time beside the supplier's others is most likely an oversight, so it is more than a note. */
    private void checkLeadTimes(GatheredGroup group) {
        List<String> unknown = group.items.stream()
                .filter(item -> item.item().terms().leadTimeWeeks() == 0)
                .map(ListedItem::sku)
                .filter(rows.withoutLeadTime::contains)
                .toList();
        if (unknown.isEmpty() || !rows.readings.containsKey(FileRole.ITEMS)) {
            return;
        }
        if (!group.supplier.isEmpty()
                && group.items.stream().anyMatch(item -> item.item().terms().leadTimeWeeks() > 0)) {
            group.add(FaultEffect.WARNING, FileRole.ITEMS, "", noLeadTime(unknown));
        } else {
            unknownLeadTimes.addAll(unknown);
        }
    }

    private String noLeadTime(Collection<String> skus) {
        return rows.fileName(FileRole.ITEMS) + " gives no lead time for " + listed(skus)
                + ". An item with none is taken to arrive at once, so too little may be ordered. Give lead_time_days"
                + " for the item or its supplier.";
    }

    /** Adds the item's dated lines at this warehouse, and returns the total of all its lines there. */
    private double openOrders(GatheredGroup group, String sku, List<DueOrder> dated) {
        List<String> homes = warehouses.of(sku, group.supplier);
        // A line that names no warehouse goes where the stock file expects something, or else to the busiest.
        List<String> expecting = homes.stream()
                .filter(home -> Optional.ofNullable(warehouses.stock(sku, home))
                        .filter(level -> level.onOrder() > 0)
                        .isPresent())
                .toList();
        String likeliest = expecting.isEmpty() ? homes.get(0) : expecting.get(0);
        double total = 0;
        boolean guessed = false;
        for (PurchaseRow order : ordersBySku.getOrDefault(sku, List.of())) {
            boolean named = homes.stream().anyMatch(name -> TypedNames.same(order.warehouse(), name));
            if (TypedNames.same(group.warehouse, named ? order.warehouse() : likeliest)) {
                guessed |= !named && homes.size() > 1 && expecting.size() != 1;
                total += order.quantity();
                if (order.due() != null) {
                    dated.add(new DueOrder(sku, order.quantity(), order.due()));
                }
            }
        }
        if (guessed) {
            group.add(
                    FaultEffect.WARNING,
                    FileRole.OPEN_ORDERS,
                    sku,
                    rows.fileName(FileRole.OPEN_ORDERS) + " does not say which warehouse sku " + sku
                            + " is ordered for, so it counts at " + Table.quoted(group.warehouse)
                            + ". Add a warehouse column.");
        }
        return Numbers.tidy(total);
    }

    private CatalogueItem withLeadTime(CatalogueItem item, GatheredGroup group) {
        SupplierTerms own = termsOf(group);
        ItemTerms terms = item.terms();
        return own == null || terms.leadTimeWeeks() > 0 || !rows.withoutLeadTime.contains(item.sku())
                ? item
                : item.withTerms(new ItemTerms(
                        own.leadTimeWeeks(), terms.packSize(), terms.minOrder(), terms.weight(), terms.volume()));
    }

    /** The supplier's row for the group's warehouse, or else its row for all. */
    private @Nullable SupplierTerms termsOf(GatheredGroup group) {
        List<SupplierTerms> own = termsBySupplier.getOrDefault(group.supplier, List.of());
        return Stream.of(group.warehouse, "")
                .flatMap(name -> own.stream().filter(terms -> TypedNames.same(terms.warehouse(), name)))
                .findFirst()
                .orElse(null);
    }

    private GatheredGroup gathered(String supplier, String warehouse) {
        Map<String, GatheredGroup> own = gathered.computeIfAbsent(supplier, key -> new TreeMap<>(TypedNames.ORDER));
        String spelt = own.isEmpty() ? supplier : own.values().iterator().next().supplier;
        return own.computeIfAbsent(warehouse, key -> new GatheredGroup(spelt, warehouse));
    }

    private static OrderTerms orElse(OrderTerms own, OrderTerms others) {
        return new OrderTerms(
                own.minValue() > 0 ? own.minValue() : others.minValue(),
                own.maxWeight() > 0 ? own.maxWeight() : others.maxWeight(),
                own.maxVolume() > 0 ? own.maxVolume() : others.maxVolume(),
                own.maxUnits() > 0 ? own.maxUnits() : others.maxUnits());
    }

    private static Map<String, List<ListedItem>> bySku(List<ListedItem> items) {
        return items.stream().collect(Collectors.groupingBy(ListedItem::sku, LinkedHashMap::new, Collectors.toList()));
    }

    private static String listed(Collection<String> names) {
        return names.stream().limit(NAMED).collect(Collectors.joining(", "))
                + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "");
    }
}
