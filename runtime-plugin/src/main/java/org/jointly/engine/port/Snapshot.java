package org.jointly.engine.port;

import java.util.List;

/**
 * One reading of a group.
 *
 * @param items those still bought, without the archived ones
 * @param stock with a level for every item
 * @param sales in any order; those of other items are ignored
 */
public record Snapshot(List<ErpItem> items, StockReport stock, List<Sale> sales) {
    public Snapshot {
        items = List.copyOf(items);
        sales = List.copyOf(sales);
    }
}
