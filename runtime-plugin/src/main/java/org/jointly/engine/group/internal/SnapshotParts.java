package org.jointly.engine.group.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.engine.port.Snapshot;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.site.Settings;
import org.jointly.engine.site.Week;
import org.jointly.forecast.DemandEvent;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.history.CostDefaults;
import org.jointly.history.DemandHistory;
import org.jointly.history.HistoryBuilder;
import org.jointly.history.MinMax;
import org.jointly.problem.InputException;
import org.jointly.problem.ItemTerms;
import org.jointly.terms.ItemQuote;
import org.jointly.terms.SupplierQuote;

/** One reading of the ERP, in the parts that a group stores. Lists are sorted, so that the ERP's order is no change. */
record SnapshotParts(
        GroupPart.Items items, SupplierQuote supplier, GroupPart.Sales demand, StockReport stock, ErpFacts facts) {

    /** The sales are those from {@code since} up to {@code week}. */
    static SnapshotParts of(Snapshot snapshot, Settings settings, LocalDate since, Week week) {
        ReceivedLeadTimes leadTimes = new ReceivedLeadTimes(snapshot.items(), snapshot.receipts(), week);
        GroupPart.Items items = items(snapshot.items(), leadTimes, settings.costDefaults());
        List<String> skus = items.catalogue().skus();
        StockReport stock = snapshot.stock();
        return new SnapshotParts(
                items,
                snapshot.supplier().orLeadTimeSpread(leadTimes.spread()),
                sales(snapshot, skus, settings.schedule().zone(), since, week),
                new StockReport(
                        stock.levels(),
                        stock.countedKeys(),
                        stock.coverage(),
                        Stream.concat(stock.warnings().stream(), leadTimes.warnings().stream())
                                .toList(),
                        stock.openOrders()),
                new ErpFacts(events(snapshot.events(), Set.copyOf(skus)), snapshot.references()));
    }

    /** Stores them, under the lock of the group's row. */
    void write(Handle handle, String group, Instant readAt) {
        GroupItemTable.write(handle, group, items);
        if (!supplier.equals(GroupPart.SUPPLIER.read(handle, group).orElse(SupplierQuote.NONE))) {
            GroupPart.SUPPLIER.write(handle, group, supplier);
            GroupTable.nextRevision(handle, group);
        }
        if (!facts.equals(ErpFacts.of(handle, group))) {
            ErpFacts.PART.write(handle, group, facts);
        }
        GroupPart.DEMAND.write(handle, group, demand);
        GroupTable.writeStock(handle, group, stock, readAt);
    }

    private static GroupPart.Sales sales(
            Snapshot snapshot, List<String> skus, ZoneId zone, LocalDate since, Week week) {
        HistoryBuilder sales = DemandHistory.builder(skus, zone).from(since).until(week.monday());
        snapshot.sales().forEach(sale -> sales.add(sale.sku(), sale.date(), sale.quantity()));
        snapshot.stockOuts().forEach(out -> sales.markStockOut(out.sku(), out.date()));
        return GroupPart.Sales.of(sales.build());
    }

    /** The reading is of one warehouse, so its events need name none. */
    private static List<DemandEvent> events(List<DemandEvent> events, Set<String> skus) {
        return events.stream()
                .filter(event -> skus.contains(event.sku()))
                .map(event -> new DemandEvent(event.sku(), event.date(), event.kind(), event.amount()))
                .sorted(Comparator.comparing(DemandEvent::sku)
                        .thenComparing(DemandEvent::date)
                        .thenComparing(DemandEvent::kind)
                        .thenComparingDouble(DemandEvent::amount))
                .toList();
    }

    private static GroupPart.Items items(List<ErpItem> items, ReceivedLeadTimes leadTimes, CostDefaults defaults) {
        Map<String, PurchaseUnit> units = new HashMap<>();
        Map<String, CostLinks> links = new HashMap<>();
        Map<String, ItemQuote> quotes = new HashMap<>();
        for (ErpItem item : items) {
            if (item.purchaseUnit() != null) {
                units.put(item.sku(), item.purchaseUnit());
            }
            if (!item.quote().equals(ItemQuote.NONE)) {
                quotes.put(item.sku(), item.quote());
                // A cost that is made from a foreign price is converted with it, and one that the ERP gives is not.
                links.put(item.sku(), new CostLinks(item.holdingCost() == null, item.backlogCost() == null));
            }
        }
        List<CatalogueItem> sorted = items.stream()
                .map(item -> item(item, leadTimes.termsOf(item), defaults))
                .sorted(Comparator.comparing(CatalogueItem::sku))
                .toList();
        return new GroupPart.Items(new Catalogue(sorted), units, links, quotes);
    }

    private static CatalogueItem item(ErpItem item, ItemTerms terms, CostDefaults defaults) {
        try {
            double holding = item.holdingCost() == null ? defaults.holdingCost(item.unitCost()) : item.holdingCost();
            double backlog = item.backlogCost() == null ? defaults.backlogCost(holding) : item.backlogCost();
            MinMax levels = item.min() == null || item.max() == null ? null : new MinMax(item.min(), item.max());
            return new CatalogueItem(item.sku(), item.name(), item.unitCost(), holding, backlog, terms, levels);
        } catch (InputException e) {
            throw e.at("Item " + item.sku());
        }
    }
}
