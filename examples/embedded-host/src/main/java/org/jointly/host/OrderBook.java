package org.jointly.host;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jointly.engine.port.OrderSink;
import org.jointly.engine.port.PurchaseOrder;

/** Takes the approved orders. A real host would store them, with a unique index on the key. */
@ApplicationScoped
public class OrderBook implements OrderSink {
    private final Map<String, PurchaseOrder> byKey = new LinkedHashMap<>();

    @Override
    public synchronized String deliver(PurchaseOrder order) {
        byKey.putIfAbsent(order.key(), order);
        return "PO-" + (List.copyOf(byKey.keySet()).indexOf(order.key()) + 1);
    }

    public synchronized List<PurchaseOrder> all() {
        return List.copyOf(byKey.values());
    }
}
