package org.jointly.erp;

import java.util.List;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.Sale;
import org.jointly.engine.port.Snapshot;

/** One item's part of a snapshot. */
final class Snapshots {
    private Snapshots() {}

    static List<String> skus(Snapshot snapshot) {
        return snapshot.items().stream().map(ErpItem::sku).toList();
    }

    static ErpItem item(Snapshot snapshot, String sku) {
        return snapshot.items().get(skus(snapshot).indexOf(sku));
    }

    static ItemStock level(Snapshot snapshot, String sku) {
        return snapshot.stock().levels().stream()
                .filter(level -> level.sku().equals(sku))
                .findFirst()
                .orElseThrow();
    }

    static List<Sale> sales(Snapshot snapshot, String sku) {
        return snapshot.sales().stream().filter(sale -> sale.sku().equals(sku)).toList();
    }
}
