package org.jointly.erp;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.ErpReferences;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.engine.port.Sale;
import org.jointly.engine.port.Snapshot;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.port.StockReport.Coverage;
import org.jointly.problem.InputException;
import org.jointly.problem.ItemTerms;
import org.jointly.terms.Freight;
import org.jointly.terms.PriceBreak;
import org.jointly.terms.SupplierCalendar;
import org.jointly.terms.SupplierQuote;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one group's queries into a snapshot. Rows of one item add up; rows of other items are ignored. */
final class SnapshotReader {
    /** What the rows have said about one item so far. */
    private static final class Tally {
        private final ErpItem item;
        private final TreeMap<LocalDate, Double> due = new TreeMap<>();
        private final List<PriceBreak> offers = new ArrayList<>();
        private final Map<LocalDate, Double> sold = new TreeMap<>();
        private double onHand;
        private double onOrder;
        private double reserved;

        Tally(ErpItem item) {
            this.item = item;
        }
    }

    private final QuerySession reading;
    private final DatedRows dated;
    private final LocalDate since;
    private final ZoneId zone;
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final ItemWarnings warnings = new ItemWarnings();
    private final List<String> withoutLeadTime = new ArrayList<>();
    private SupplierQuote supplier = SupplierQuote.NONE;
    private ErpReferences references = ErpReferences.NONE;

    SnapshotReader(QuerySession reading, LocalDate since, LocalDate today, ZoneId zone) {
        // The database compares in its own time zone, which may be a day away from the site's.
        this.reading = reading.with("since", since.minusDays(2));
        this.dated = new DatedRows(since, today, zone);
        this.since = since;
        this.zone = zone;
    }

    Snapshot read(Coverage coverage) {
        reading.forEach(ErpQuery.ORDER_TERMS, this::setSupplier);
        reading.forEach(ErpQuery.ITEMS, this::addItem);
        reading.forEach(ErpQuery.WARNINGS, row -> warnings.add(row.text("sku"), row.text("warning")));
        forEachOfOurs(ErpQuery.PRICE_BREAKS, SnapshotReader::addOffer);
        forEachOfOurs(ErpQuery.STOCK, SnapshotReader::addStock);
        forEachOfOurs(ErpQuery.OPEN_ORDERS, this::addOpenOrder);
        forEachOfOurs(ErpQuery.DEMAND, this::addSale);
        forEachOfOurs(ErpQuery.RECEIPTS, (tally, row) -> dated.addReceipt(row));
        forEachOfOurs(ErpQuery.PROMOTIONS, (tally, row) -> dated.addPromotion(row));
        forEachOfOurs(ErpQuery.STOCK_OUTS, (tally, row) -> dated.addStockOut(row));
        Set<String> keys = new HashSet<>();
        reading.forEach(ErpQuery.KNOWN_ORDERS, skus(), row -> keys.add(row.optionalText("order_key")));
        keys.remove("");
        if (!dated.hasReceipts()) {
            withoutLeadTime.forEach(
                    sku -> warnings.add(sku, "the ERP gives no lead time, so delivery is taken to be immediate"));
        }
        return dated.addedTo(snapshot(keys, coverage)).withReferences(references);
    }

    private Snapshot snapshot(Set<String> keys, Coverage coverage) {
        GroupPrices prices = new GroupPrices(
                supplier.currency(),
                tallies.values().stream().map(tally -> tally.item).toList(),
                warnings::add);
        List<OpenOrderLine> open = new ArrayList<>();
        List<ErpItem> items = new ArrayList<>();
        List<ItemStock> levels = new ArrayList<>();
        List<Sale> sales = new ArrayList<>();
        tallies.forEach((sku, tally) -> {
            items.add(prices.priced(tally.item, tally.offers));
            tally.due.forEach((date, quantity) -> open.add(new OpenOrderLine(sku, quantity, date)));
            levels.add(level(sku, tally));
            tally.sold.forEach((date, quantity) -> {
                if (quantity != 0) {
                    sales.add(new Sale(sku, date, quantity));
                }
            });
        });
        return new Snapshot(items, new StockReport(levels, keys, coverage, warnings.sentences(), open), sales)
                .withSupplier(supplier);
    }

    private List<String> skus() {
        return List.copyOf(tallies.keySet());
    }

    private void forEachOfOurs(ErpQuery query, BiConsumer<Tally, QueryRow> action) {
        reading.forEach(query, skus(), row -> {
            Tally tally = tallies.get(row.optionalText("sku"));
            if (tally != null) {
                action.accept(tally, row);
            }
        });
    }

    private void setSupplier(QueryRow row) {
        double charge = row.term("freight");
        double freeFrom = row.term("free_freight_from");
        if (freeFrom > 0 && charge == 0) {
            throw row.refusal("freight", "must be above 0 where free_freight_from is");
        }
        supplier = new SupplierQuote(
                0, 0, 0, new Freight(charge, freeFrom), SupplierCalendar.ALWAYS, GroupPrices.currencyOf(row));
        references = new ErpReferences(row.optionalText("warehouse_reference"), row.optionalText("supplier_reference"));
    }

    private static void addOffer(Tally tally, QueryRow row) {
        double price = row.number("unit_cost");
        if (price <= 0) {
            throw row.refusal("unit_cost", "must be above 0");
        }
        tally.offers.add(new PriceBreak(row.term("min_quantity"), price));
    }

    private void addItem(QueryRow row) {
        String sku = row.text("sku");
        Double holdingCost = row.optionalPositive("holding_cost");
        double unitCost = row.number("unit_cost");
        if (unitCost < 0 || (unitCost == 0 && holdingCost == null)) {
            throw row.refusal("unit_cost", "must be above 0");
        }
        if (row.optionalNumber("lead_time_days") == null) {
            withoutLeadTime.add(sku);
        }
        if (!row.optionalText("warning").isEmpty()) {
            warnings.add(sku, row.text("warning"));
        }
        ErpItem item = new ErpItem(
                        sku,
                        row.optionalText("name"),
                        unitCost,
                        holdingCost,
                        row.optionalPositive("backlog_cost"),
                        terms(row),
                        row.optionalNumber("min_level"),
                        row.optionalNumber("max_level"),
                        purchaseUnit(row))
                .withCurrency(GroupPrices.currencyOf(row));
        if (tallies.putIfAbsent(sku, new Tally(item)) != null) {
            throw row.refusal("sku", "an earlier row has the same code");
        }
    }

    private static ItemTerms terms(QueryRow row) {
        int weeks = ErpItem.weeksOf(row.term("lead_time_days"));
        double pack = row.term("pack_size");
        double minimum = row.term("min_order");
        double weight = row.term("weight");
        double volume = row.term("volume");
        try {
            return new ItemTerms(weeks, pack, minimum, weight, volume);
        } catch (InputException e) {
            throw e.at(row.place());
        }
    }

    private static @Nullable PurchaseUnit purchaseUnit(QueryRow row) {
        String name = row.optionalText("purchase_unit");
        Double size = row.optionalPositive("units_per_purchase_unit");
        String stockUnit = row.optionalText("unit");
        if (name.isEmpty() && size == null) {
            return stockUnit.isEmpty() ? null : new PurchaseUnit(stockUnit, 1, stockUnit);
        }
        return new PurchaseUnit(name, Objects.requireNonNullElse(size, 1.0), stockUnit.isEmpty() ? null : stockUnit);
    }

    private static void addStock(Tally tally, QueryRow row) {
        tally.onHand += row.numberOrZero("on_hand");
        tally.reserved += row.numberOrZero("reserved");
        tally.onOrder += Math.max(0, row.numberOrZero("on_order"));
    }

    /** Receiving too much on one order takes nothing from another. */
    private void addOpenOrder(Tally tally, QueryRow row) {
        double quantity = row.numberOrZero("quantity");
        if (quantity > 0) {
            tally.onOrder += quantity;
            LocalDate due = row.optionalDate("due", zone);
            if (due != null) {
                tally.due.merge(due, quantity, Double::sum);
            }
        }
    }

    private void addSale(Tally tally, QueryRow row) {
        LocalDate date = row.date("sold_at", zone);
        if (!date.isBefore(since)) {
            tally.sold.merge(date, row.number("quantity"), Double::sum);
        }
    }

    private ItemStock level(String sku, Tally tally) {
        if (tally.reserved < 0) {
            warnings.add(sku, "the ERP shows a negative reserved quantity, which is taken as none");
        }
        return new ItemStock(
                sku,
                tally.onHand,
                tally.onOrder,
                Math.max(0, tally.reserved),
                tally.due.isEmpty() ? null : tally.due.firstKey(),
                tally.due.isEmpty() ? null : tally.due.lastKey());
    }
}
