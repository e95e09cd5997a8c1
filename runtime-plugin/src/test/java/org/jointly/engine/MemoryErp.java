package org.jointly.engine;

import java.time.Clock;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jointly.engine.port.ErpGroup;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.ErpSource;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.OrderSink;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.port.Sale;
import org.jointly.engine.port.Snapshot;
import org.jointly.engine.port.StockReport;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;

/** An ERP in memory. Its sink keeps every order that it is sent, so a duplicate would show. */
final class MemoryErp implements ErpSource, OrderSink {
    /** One group's rows. Each item sells its weekly mean every week. */
    static final class Shelf {
        final Map<String, ErpItem> items = new ConcurrentHashMap<>();
        final Map<String, ItemStock> levels = new ConcurrentHashMap<>();
        final Map<String, Double> weeklySales = new ConcurrentHashMap<>();
        final List<Sale> otherSales = new CopyOnWriteArrayList<>();
        final Set<String> countedKeys = ConcurrentHashMap.newKeySet();
        volatile Supplier<List<Sale>> madeSales = List::of;
        volatile UnaryOperator<Snapshot> extras = UnaryOperator.identity();
        volatile Runnable beforeRead = () -> {};

        void add(Item item) {
            items.put(
                    item.sku(),
                    new ErpItem(
                            item.sku(),
                            "Item " + item.sku(),
                            item.unitCost(),
                            item.holdingCost(),
                            item.backlogCost(),
                            item.terms(),
                            null,
                            null,
                            null));
            weeklySales.put(item.sku(), item.demand().weeklyMean());
            stock(item.sku(), 0);
        }

        void stock(String sku, double onHand) {
            stock(ItemStock.of(sku, onHand, 0, 0));
        }

        void stock(ItemStock level) {
            levels.put(level.sku(), level);
        }
    }

    final Map<ErpGroup, Shelf> shelves = new ConcurrentHashMap<>();
    final List<PurchaseOrder> received = new CopyOnWriteArrayList<>();
    volatile boolean down;

    private final Clock clock;

    MemoryErp(Clock clock) {
        this.clock = clock;
    }

    Shelf add(String warehouse, String supplier, Problem problem) {
        Shelf shelf = new Shelf();
        problem.items().forEach(shelf::add);
        shelves.put(
                new ErpGroup(warehouse, supplier, supplier + " at " + warehouse, problem.orderCost(), problem.terms()),
                shelf);
        return shelf;
    }

    @Override
    public List<ErpGroup> groups() {
        requireUp();
        return List.copyOf(shelves.keySet());
    }

    @Override
    public Snapshot read(ErpGroup group, LocalDate since, ZoneId zone) {
        requireUp();
        Shelf shelf = shelves.get(group);
        shelf.beforeRead.run();
        List<Sale> sales = new ArrayList<>(shelf.otherSales);
        sales.addAll(shelf.madeSales.get());
        since.datesUntil(LocalDate.ofInstant(clock.instant(), zone), Period.ofWeeks(1))
                .forEach(day -> shelf.weeklySales.forEach((sku, sold) -> sales.add(new Sale(sku, day, sold))));
        return shelf.extras.apply(new Snapshot(
                List.copyOf(shelf.items.values()),
                StockReport.of(List.copyOf(new TreeMap<>(shelf.levels).values()), shelf.countedKeys),
                sales));
    }

    @Override
    public String deliver(PurchaseOrder order) {
        requireUp();
        received.add(order);
        return "PO-" + received.size();
    }

    private void requireUp() {
        if (down) {
            throw new IllegalStateException("Connection refused");
        }
    }
}
