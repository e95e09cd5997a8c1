package org.jointly.engine.port;

import java.util.List;
import org.jointly.forecast.DemandEvent;
import org.jointly.terms.SupplierQuote;

/**
 * One reading of a group. It takes the place of the reading before, so give everything each time. Sales, events,
 * stock-outs and receipts may be in any order, and those of other items are ignored.
 *
 * @param items those still bought, without the archived ones
 * @param stock with a level for every item
 * @param supplier its currency, freight and calendar
 * @param events promotions, past and planned, and other known demand. A planner's event of the same item, kind and
 *     week goes before them
 * @param references given back with each of the group's orders
 */
public record Snapshot(
        List<ErpItem> items,
        StockReport stock,
        List<Sale> sales,
        SupplierQuote supplier,
        List<DemandEvent> events,
        List<StockOutWeek> stockOuts,
        List<GoodsReceipt> receipts,
        ErpReferences references) {
    public Snapshot {
        items = List.copyOf(items);
        sales = List.copyOf(sales);
        events = List.copyOf(events);
        stockOuts = List.copyOf(stockOuts);
        receipts = List.copyOf(receipts);
    }

    /** What every ERP has. The {@code with} methods add the rest. */
    public Snapshot(List<ErpItem> items, StockReport stock, List<Sale> sales) {
        this(items, stock, sales, SupplierQuote.NONE, List.of(), List.of(), List.of(), ErpReferences.NONE);
    }

    public Snapshot withSupplier(SupplierQuote terms) {
        return new Snapshot(items, stock, sales, terms, events, stockOuts, receipts, references);
    }

    public Snapshot withEvents(List<DemandEvent> known) {
        return new Snapshot(items, stock, sales, supplier, known, stockOuts, receipts, references);
    }

    public Snapshot withStockOuts(List<StockOutWeek> weeks) {
        return new Snapshot(items, stock, sales, supplier, events, weeks, receipts, references);
    }

    public Snapshot withReceipts(List<GoodsReceipt> received) {
        return new Snapshot(items, stock, sales, supplier, events, stockOuts, received, references);
    }

    public Snapshot withReferences(ErpReferences ids) {
        return new Snapshot(items, stock, sales, supplier, events, stockOuts, receipts, ids);
    }
}
