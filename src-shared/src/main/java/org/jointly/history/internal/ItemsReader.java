package org.jointly.history.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jointly.history.CatalogueItem;
import org.jointly.history.CostDefaults;
import org.jointly.history.ItemUnits;
import org.jointly.history.ListedItem;
import org.jointly.history.MinMax;
import org.jointly.history.internal.ItemCosts.GivenCosts;
import org.jointly.problem.InputException;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Numbers;
import org.jointly.problem.Problem;
import org.jointly.tables.BadRowException;
import org.jointly.tables.ColumnDoubt;
import org.jointly.tables.Field;
import org.jointly.tables.Header;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.Reading;
import org.jointly.tables.Table;
import org.jointly.tables.TableSource;
import org.jointly.terms.ItemQuote;
import org.jointly.terms.QuotedCurrency;
import org.jspecify.annotations.Nullable;

/** One pass over an items file. */
public final class ItemsReader {
    private static final int LONGEST_CODE = 200;
    private static final int LONGEST_DESCRIPTION = 500;
    private static final int MOST_IN_A_COMPANY = 100_000;
    private static final int NAMED = 5;

    /**
     * What the file holds.
     *
     * @param retired the codes that are no longer bought
     * @param withoutLeadTime the codes whose rows give none
     */
    public record ItemRows(
            List<ListedItem> items, List<String> retired, Set<String> withoutLeadTime, Reading reading) {}

    /**
     * What the company's other files and options say of its items.
     *
     * @param lostSales whether sales are lost unless a row says otherwise
     * @param fillRate the target for a supplier's items, or 0
     */
    public record UsualService(boolean lostSales, ToDoubleFunction<String> fillRate) {
        static final UsualService NONE = new UsualService(false, supplier -> 0);
    }

    /** An item whose costs may yet wait for the other items' prices. */
    private record ItemRow(
            String sku,
            String description,
            GivenCosts costs,
            ItemTerms terms,
            @Nullable MinMax levels,
            String supplier,
            String warehouse,
            ItemUnits units,
            ItemQuote quote) {

        ItemRow withMinimum(double least) {
            ItemTerms lower =
                    new ItemTerms(terms.leadTimeWeeks(), terms.packSize(), least, terms.weight(), terms.volume());
            return new ItemRow(sku, description, costs, lower, levels, supplier, warehouse, units, quote);
        }
    }

    private final TableSource source;
    private final Table table;
    private final ReadOptions options;
    private final Consumer<RowFault> faults;
    private final boolean company;
    private final ItemCosts costs;
    private final UsualService service;
    private final QuoteCells quotes;
    private final LeadTimes leadTimes;
    private final RetiredItems ended;
    private final UnusedColumns unused;
    private final Map<List<String>, ItemRow> rows = new LinkedHashMap<>();
    private final Set<String> retired = new LinkedHashSet<>();
    private final Set<String> withoutLeadTime = new HashSet<>();
    private final Map<String, Double> scales = new HashMap<>();
    private @Nullable List<String> above;
    private @Nullable BadRowException firstFault;
    private @Nullable BadRowException firstFree;

    private ItemsReader(
            TableSource source,
            Table table,
            ReadOptions options,
            CostDefaults defaults,
            UsualService service,
            @Nullable Consumer<RowFault> faults) {
        this.source = source;
        this.table = table;
        this.options = options;
        this.company = faults != null;
        this.faults = faults != null ? faults : RowFault.REFUSE;
        costs = new ItemCosts(table, defaults);
        this.service = service;
        quotes = new QuoteCells(table);
        quotes.takeColumnsWithUnits(true);
        leadTimes = new LeadTimes(table);
        ended = new RetiredItems(table, Vocabulary.today(options));
        unused = new UnusedColumns(table, column -> false);
    }

    /** The items of one group. A bad row refuses the file. */
    public static ItemRows readGroup(TableSource source, ReadOptions options, CostDefaults defaults) {
        try (Table table = TableKinds.open(source, TableKinds.ITEMS, options)) {
            return new ItemsReader(source, table, options, defaults, UsualService.NONE, null).read();
        }
    }

    /** A company's items, which may have a row for each warehouse. The file is refused only if every row is bad. */
    public static ItemRows readCompany(
            TableSource source,
            ReadOptions options,
            CostDefaults defaults,
            UsualService service,
            Consumer<RowFault> faults) {
        try (Table table = TableKinds.open(source, TableKinds.ITEMS, options)) {
            return new ItemsReader(source, table, options, defaults, service, faults).read();
        }
    }

    private ItemRows read() {
        while (table.next()) {
            String cell = table.code(table.header().column(KnownColumns.SKU));
            String sku = SkuMatcher.code(cell);
            try {
                if (sku.isEmpty()) {
                    continueItem();
                } else {
                    above = null;
                    readRow(sku, cell);
                }
            } catch (BadRowException fault) {
                String owner = above == null ? sku : above.get(0);
                faults.accept(new RowFault(
                        owner, table.text(KnownColumns.SUPPLIER), table.text(KnownColumns.WAREHOUSE), fault));
                firstFault = firstFault == null ? fault : firstFault;
                table.leaveOut(fault);
            }
            if (rows.size() + retired.size() > 2 * MOST_IN_A_COMPANY
                    || rows.size() > (company ? MOST_IN_A_COMPANY : Problem.MOST_ITEMS)) {
                throw table.bad(
                        "the file has more than " + (company ? MOST_IN_A_COMPANY : Problem.MOST_ITEMS)
                                + " items, which is the limit",
                        company
                                ? "List only the items that are bought."
                                : "List only the items that share one order cost.");
            }
        }
        Header header = table.header();
        List<ColumnDoubt> doubts = new ArrayList<>(ended.doubts(company ? faults : null));
        doubts.addAll(HeaderUnit.unlessStockUnits(
                header,
                List.of(
                        KnownColumns.MIN_ORDER,
                        KnownColumns.MIN_LEVEL,
                        KnownColumns.MAX_LEVEL,
                        KnownColumns.REORDER_QUANTITY),
                false));
        doubts.addAll(ItemDoubts.of(header, unused, company));
        table.stopOn(doubts);
        if (rows.isEmpty()) {
            throw firstFault != null
                    ? firstFault
                    : new InputException(source.name() + " has a header but no items"
                            + (retired.isEmpty() ? "" : " that are still bought") + ". Add one row for each item.");
        }
        List<ListedItem> items = priced();
        items.forEach(item -> retired.remove(item.sku()));
        long suppliers = items.stream()
                .map(ListedItem::supplier)
                .filter(name -> !name.isEmpty())
                .distinct()
                .count();
        List<QuotedCurrency> currencies = items.stream()
                .map(item -> item.quote().currency())
                .filter(currency -> !currency.code().isEmpty())
                .toList();
        if (!company && !currencies.isEmpty() && currencies.stream().allMatch(currency -> currency.rate() == 0)) {
            table.note("The file gives no exchange_rate for "
                    + Table.quoted(currencies.get(0).code())
                    + ". Unless the group has one, that is taken as the site's own currency.");
        }
        if (!company && suppliers > 1) {
            table.note("The items of " + suppliers + " suppliers are taken as one group, with one order cost.");
        }
        return new ItemRows(items, List.copyOf(retired), withoutLeadTime, table.reading("one row an item"));
    }

    private void readRow(String sku, String cell) {
        table.checkShape();
        if (sku.length() > LONGEST_CODE) {
            throw table.bad(
                    "sku is " + Table.quoted(sku) + ", but must have 1 to " + LONGEST_CODE + " characters",
                    "Give every item its code.");
        }
        String warehouse = table.text(KnownColumns.WAREHOUSE);
        if (options.warehouse() != null && !warehouse.isEmpty() && !warehouse.equalsIgnoreCase(options.warehouse())) {
            table.leaveOut("another warehouse");
            return;
        }
        String why = ended.why();
        if (why != null) {
            retired.add(sku);
            table.leaveOut(why);
            return;
        }
        unused.see(sku, 0);
        String description = table.text(KnownColumns.DESCRIPTION).isEmpty()
                ? SkuMatcher.name(cell)
                : table.text(KnownColumns.DESCRIPTION);
        ItemQuote quote = quotes.item(service.lostSales());
        GivenCosts given = costs.read(quote, service.fillRate().applyAsDouble(table.text(KnownColumns.SUPPLIER)));
        ItemUnits units = units();
        ItemRow row = new ItemRow(
                sku,
                description.substring(0, Math.min(description.length(), LONGEST_DESCRIPTION)),
                given,
                terms(units),
                levels(),
                table.text(KnownColumns.SUPPLIER),
                company ? warehouse : "",
                units,
                quote.withBacklogFollowingPrice(given.backlogRate() > 0));
        if (given.needsAPrice() && firstFree == null) {
            firstFree = table.bad("unit_cost is 0, so a holding rate gives no cost", "Give unit_cost or holding_cost.");
        }
        if (!leadTimes.isGiven()) {
            withoutLeadTime.add(sku);
        }
        List<String> key = List.of(sku, row.warehouse().toLowerCase(Locale.ROOT));
        ItemRow earlier = rows.putIfAbsent(key, row);
        if (earlier == null) {
            above = key;
        } else if (sameFigures(row, earlier) && (!company || row.supplier().equalsIgnoreCase(earlier.supplier()))) {
            table.leaveOut("same as an earlier row");
        } else {
            throw table.bad("the sku is listed twice, with different figures", "Keep one row for each item.");
        }
    }

    private static boolean sameFigures(ItemRow one, ItemRow other) {
        return one.description().equals(other.description())
                && one.costs().equals(other.costs())
                && one.terms().equals(other.terms())
                && one.quote().equals(other.quote())
                && Objects.equals(one.levels(), other.levels());
    }

    /** An ERP puts an item's further vendors, prices and rules on rows with no code and no cost. */
    private void continueItem() {
        if (!table.text(KnownColumns.UNIT_COST).isEmpty()
                || !table.text(KnownColumns.DESCRIPTION).isEmpty()) {
            above = null;
            table.leaveOut("no sku");
            return;
        }
        ItemRow item = above == null ? null : rows.get(above);
        // The vendor's other lines are price breaks, and the least of them is its minimum.
        if (above != null
                && item != null
                && !table.text(KnownColumns.MIN_PURCHASE).isEmpty()
                && table.text(KnownColumns.SUPPLIER).equals(item.supplier())) {
            rows.put(above, item.withMinimum(Math.min(item.terms().minOrder(), minimumBought(item.units()))));
        }
        table.leaveOut("continues the row above");
    }

    private ItemUnits units() {
        String stock = table.text(KnownColumns.UNIT);
        String purchase = table.text(KnownColumns.PURCHASE_UNIT);
        if (purchase.isEmpty() || purchase.equalsIgnoreCase(stock)) {
            return new ItemUnits(stock, stock, 1);
        }
        double factor = table.text(KnownColumns.CONVERSION_FACTOR).isEmpty()
                ? RowUnits.factor(purchase, stock)
                : RowUnits.givenFactor(table);
        if (factor == 0) {
            table.note("The size of the purchase unit " + Table.quoted(purchase) + " is not known, so such items are"
                    + " ordered in stock units. Add a conversion_factor column to order whole ones.");
        }
        return new ItemUnits(stock, purchase, factor);
    }

    private ItemTerms terms(ItemUnits units) {
        double pack = quantity(KnownColumns.PACK_SIZE, "Give the stock units in one pack.");
        if (pack == 0 && units.stockPerPurchase() > 1) {
            pack = units.stockPerPurchase();
            table.note("An item that is bought in a larger unit is ordered in whole ones of it.");
        }
        return new ItemTerms(
                leadTimes.weeks(),
                pack,
                Math.max(
                        quantity(KnownColumns.MIN_ORDER, "Give the fewest stock units that the supplier sells."),
                        minimumBought(units)),
                AmountCells.optional(table, KnownColumns.WEIGHT, "Give the weight of one stock unit."),
                AmountCells.optional(table, KnownColumns.VOLUME, "Give the volume of one stock unit."));
    }

    private double minimumBought(ItemUnits units) {
        double least = AmountCells.optional(
                table, KnownColumns.MIN_PURCHASE, "Give the fewest purchase units that the supplier sells.");
        if (least > 0 && units.stockPerPurchase() == 0) {
            throw table.bad(
                    "the minimum is in " + Table.quoted(units.purchase()) + ", whose size is not known",
                    "Add a conversion_factor column, with the stock units in one purchase unit.");
        }
        return Math.min(AmountCells.LARGEST, AmountCells.scaled(least, units.stockPerPurchase()));
    }

    private double quantity(Field field, String remedy) {
        return AmountCells.scaled(AmountCells.optional(table, field, remedy), scale(field));
    }

    private double scale(Field field) {
        return scales.computeIfAbsent(
                field.name(), name -> HeaderUnit.of(table.header().title(field)).scale());
    }

    private @Nullable MinMax levels() {
        double min = table.number(KnownColumns.MIN_LEVEL, 0) * scale(KnownColumns.MIN_LEVEL);
        double max = table.text(KnownColumns.MAX_LEVEL).isEmpty()
                ? min + table.number(KnownColumns.REORDER_QUANTITY, 0) * scale(KnownColumns.REORDER_QUANTITY)
                : table.number(KnownColumns.MAX_LEVEL) * scale(KnownColumns.MAX_LEVEL);
        if (table.text(KnownColumns.MIN_LEVEL).isEmpty() || (min == 0 && max == 0)) {
            // An ERP exports zeros for an item that has no rule.
            return null;
        }
        if (max < min && max != 0) {
            throw AmountCells.outOfRange(
                    table, KnownColumns.MAX_LEVEL, "at least min_level, " + Numbers.plain(min), "Check both levels.");
        }
        if (Math.max(Math.abs(min), Math.abs(max)) > AmountCells.LARGEST) {
            throw table.bad("min_level or max_level is beyond 1e15", "Give both in stock units.");
        }
        return new MinMax(min, Math.max(min, max));
    }

    /** A share of a price of 0 would be no cost at all, so a free item is kept as the cheapest of the others is. */
    private List<ListedItem> priced() {
        double cheapest = rows.values().stream()
                .mapToDouble(row -> row.costs().unit())
                .filter(cost -> cost > 0)
                .min()
                .orElse(0);
        List<String> free = rows.values().stream()
                .filter(row -> row.costs().needsAPrice())
                .map(ItemRow::sku)
                .toList();
        if (firstFree != null && cheapest == 0) {
            throw firstFree;
        }
        if (!free.isEmpty()) {
            table.note("The unit cost is 0 for " + String.join(", ", free.subList(0, Math.min(NAMED, free.size())))
                    + (free.size() > NAMED ? " and " + (free.size() - NAMED) + " more" : "")
                    + ". Holding and backlog are costed as for a price of " + Numbers.plain(cheapest)
                    + ", the lowest.");
        }
        List<ListedItem> items = new ArrayList<>();
        for (ItemRow row : rows.values()) {
            GivenCosts given = row.costs();
            double price = given.unit() > 0 ? given.unit() : cheapest;
            try {
                CatalogueItem item = new CatalogueItem(
                        row.sku(),
                        row.description(),
                        given.unit(),
                        given.holdingAt(price),
                        given.backlogAt(price),
                        row.terms(),
                        row.levels());
                CostDefaults rates =
                        given.needsAPrice() ? new CostDefaults(0, given.rates().serviceLevel()) : given.rates();
                items.add(new ListedItem(item, row.supplier(), row.warehouse(), row.units(), rates, row.quote()));
            } catch (InputException e) {
                faults.accept(new RowFault(
                        row.sku(), row.supplier(), row.warehouse(), e.at(source.name() + ", sku " + row.sku())));
            }
        }
        return items;
    }
}
