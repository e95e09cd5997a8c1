package org.jointly.console;

import static org.jointly.security.Role.ADMINISTRATOR;
import static org.jointly.security.Role.PLANNER;

import java.util.List;
import org.jointly.engine.Engine;
import org.jointly.engine.proposal.Letterhead;
import org.jointly.engine.proposal.SupplierOrder;
import org.jointly.engine.proposal.SupplierOrders;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Week;

/** Purchase orders laid out for paper, and the letterhead that they carry. */
final class PrintPages {
    private static final int ORDERS_A_PAGE = 100;

    private final Engine engine;
    private final SupplierOrders orders;

    PrintPages(Engine engine) {
        this.engine = engine;
        this.orders = engine.supplierOrders();
    }

    void addTo(Routes routes) {
        routes.get("/print", PLANNER, this::printWeek);
        routes.get("/proposal/print", PLANNER, this::printOne);
        routes.get("/setup/letterhead", ADMINISTRATOR, this::letterhead);
        routes.post("/setup/letterhead", ADMINISTRATOR, this::saveLetterhead, this::letterhead);
    }

    private Response printOne(Visit visit) {
        SupplierOrder order = orders.get(visit.query().id("id"));
        return print(visit, "Purchase order " + order.number(), new Page<>(List.of(order), 1, 0, 1))
                .with("back", Link.proposal(order.proposalId()))
                .with("week", null)
                .show();
    }

    private Response printWeek(Visit visit) {
        String asked = visit.query().text("week");
        Week week = asked.isEmpty() ? engine.site().thisWeek() : Week.parse(asked);
        Page<SupplierOrder> page = ListPage.of(visit.query(), ORDERS_A_PAGE)
                .read((offset, limit) -> orders.approvedIn(week, offset, limit));
        return print(visit, "Purchase orders " + week, page)
                .with("back", Link.HOME)
                .with("week", week)
                .show();
    }

    private Templates.View print(Visit visit, String title, Page<SupplierOrder> page) {
        return visit.view("print")
                .with("title", title)
                .with("letterhead", orders.letterhead())
                .with("page", page);
    }

    private Response letterhead(Visit visit) {
        return visit.view("letterhead").with("letterhead", orders.letterhead()).show();
    }

    private Response saveLetterhead(Visit visit) {
        Form form = visit.form();
        orders.changeLetterhead(
                new Letterhead(form.text("company"), form.text("address"), form.text("note")), visit.actor());
        return visit.goTo("setup/letterhead", Notice.good("The letterhead is saved."));
    }
}
