package org.jointly.host;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointly.engine.port.ErpGroup;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.ErpSource;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.engine.port.Sale;
import org.jointly.engine.port.Snapshot;
import org.jointly.engine.port.StockReport;
import org.jointly.problem.ItemTerms;
import org.jointly.terms.PriceBreak;

/** Gives Jointly the host's items, stock and sales. A real host would read its own entities here. */
@ApplicationScoped
public class Stockroom implements ErpSource {
    private static final int WEEKS_OF_SALES = 26;

    private record Article(String sku, String name, double price, int perBox, int onHand, int soldWeekly) {}

    private static final List<Article> ARTICLES = List.of(
            new Article("BOLT", "Generated bolt", 0.4, 50, 10, 120),
            new Article("HINGE", "Generated hinge", 3.5, 6, 2, 14));

    @Inject
    private OrderBook orders;

    @Override
    public List<ErpGroup> groups() {
        return List.of(ErpGroup.of("MAIN", "ACME", "Generated supplier at the main warehouse"));
    }

    @Override
    public Snapshot read(ErpGroup group, LocalDate since, ZoneId zone) {
        // The levels and the keys must come from one moment, or an order would be counted twice or not at all.
        List<PurchaseOrder> open = orders.all();
        List<ErpItem> items = new ArrayList<>();
        List<ItemStock> levels = new ArrayList<>();
        List<Sale> sales = new ArrayList<>();
        for (Article article : ARTICLES) {
            ItemTerms terms = new ItemTerms(ErpItem.weeksOf(5), article.perBox(), 0, 0, 0);
            items.add(ErpItem.of(article.sku(), article.name(), article.price(), terms)
                    .withPurchaseUnit(new PurchaseUnit("box", article.perBox(), "piece"))
                    .withPriceBreaks(List.of(new PriceBreak(20.0 * article.perBox(), 0.97 * article.price()))));
            levels.add(ItemStock.of(article.sku(), article.onHand(), 0, 0));
            for (int week = 1; week <= WEEKS_OF_SALES; week++) {
                sales.add(
                        new Sale(article.sku(), LocalDate.now(zone).minusWeeks(week), article.soldWeekly() + week % 5));
            }
        }
        Set<String> keys = open.stream().map(PurchaseOrder::key).collect(Collectors.toSet());
        return new Snapshot(items, StockReport.of(levels, keys).withOpenOrders(lines(open)), sales);
    }

    private static List<OpenOrderLine> lines(List<PurchaseOrder> open) {
        return open.stream()
                .flatMap(order -> order.lines().stream())
                .map(line -> new OpenOrderLine(line.sku(), line.quantity(), line.due()))
                .toList();
    }
}
