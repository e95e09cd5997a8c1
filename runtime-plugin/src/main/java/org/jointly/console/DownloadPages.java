package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import java.util.List;
import org.jointly.engine.Engine;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.site.Page;
import org.jointly.erp.ConnectionField;
import org.jointly.erp.ConnectionSettings;
import org.jointly.erp.OrderFile;
import org.jointly.problem.InputException;

/** Approved orders as files for the ERP, and noting that it has them. */
final class DownloadPages {
    private static final int PAGE_SIZE = 200;

    private final Engine engine;

    DownloadPages(Engine engine) {
        this.engine = engine;
    }

    void addTo(Routes routes) {
        routes.get("/download", PLANNER, this::show);
        routes.post("/download", PLANNER, this::act, this::show);
    }

    static double value(PurchaseOrder order) {
        return order.lines().stream()
                .mapToDouble(line -> line.quantity() * line.unitCost())
                .sum();
    }

    private Response show(Visit visit) {
        Page<PurchaseOrder> page = ListPage.of(visit.query(), PAGE_SIZE).read(engine.outbox()::pending);
        return visit.view("download")
                .with("page", page)
                .with("pause", engine.pauses().current().orElse(null))
                .with(
                        "names",
                        GroupPages.names(engine.groups(), page.items().stream().map(PurchaseOrder::group)))
                .with(
                        "sentByItself",
                        ConnectionSettings.sendsOrders(engine.site().connection()))
                .show();
    }

    private Response act(Visit visit) {
        Form form = visit.form();
        List<PurchaseOrder> orders = form.all("proposal").stream()
                .distinct()
                .map(id -> engine.outbox().order(Form.parseId(id)))
                .toList();
        if (orders.isEmpty()) {
            throw new InputException("No order is ticked. Tick at least one, then try again.");
        }
        if (form.has("imported")) {
            orders.forEach(order -> engine.outbox().acknowledge(order.key(), "", visit.actor()));
            return visit.goTo(
                    "download", Notice.good("Marked " + Figures.count(orders.size(), "order") + " as imported."));
        }
        OrderFile format = OrderFile.named(form.text("format"));
        String company = engine.site().connection().getOrDefault(ConnectionField.COMPANY.key(), "");
        String stem = orders.size() == 1
                ? "order-" + orders.get(0).proposalId()
                : "orders-" + engine.site().thisWeek();
        return Response.download(format.fileName(stem), format.mediaType(), format.write(orders, company));
    }
}
