package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jointly.engine.Engine;
import org.jointly.engine.group.Group;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.engine.proposal.OpenOrders;
import org.jointly.engine.stock.OpenOrder;
import org.jointly.engine.stock.OpenOrder.OpenItem;
import org.jointly.history.CatalogueItem;
import org.jointly.problem.InputException;
import org.jointly.store.ConflictException;

/** A group's open orders, and saying what became of one. */
final class OpenOrderPages {
    static final String RECEIVED = "received";

    private final Engine engine;

    OpenOrderPages(Engine engine) {
        this.engine = engine;
    }

    void addTo(Routes routes) {
        routes.get("/group/orders", PLANNER, this::show);
        routes.post("/group/orders", PLANNER, this::act, this::show);
    }

    /** What was typed, if it was this order's form that came back. An added order has an empty key. */
    static Form typed(Visit visit, String key) {
        return visit.form().text("key").equals(key) ? visit.form() : Form.EMPTY;
    }

    private Response show(Visit visit) {
        String group = visit.groupId();
        Group found = engine.groups().get(group);
        return visit.view("openOrders")
                .with("group", found)
                .with("due", ListPage.of(visit.query()).cut(due(group)))
                .with("names", names(group))
                .with("today", engine.site().today())
                .with("orders", engine.openOrders().of(group))
                .show();
    }

    /** Orders can be marked even while the group's items or terms cannot be used. */
    private List<OpenOrderLine> due(String group) {
        try {
            return engine.items().dueIn(group);
        } catch (InputException unusable) {
            return List.of();
        }
    }

    private Map<String, String> names(String group) {
        try {
            return engine.groups().costsAndTerms(group).items().stream()
                    .collect(Collectors.toMap(CatalogueItem::sku, CatalogueItem::description));
        } catch (InputException unusable) {
            return Map.of();
        }
    }

    private Response act(Visit visit) {
        String group = visit.groupId();
        Form form = visit.form();
        String key = form.text("key");
        OpenOrders orders = engine.openOrders();
        String message = switch (form.text("do")) {
            case "received" -> {
                orders.received(group, key, visit.actor());
                yield "Marked as received.";
            }
            case "part" -> {
                orders.partReceived(
                        group,
                        key,
                        received(group, form),
                        form.text("due").isEmpty() ? null : due(form),
                        visit.actor());
                yield "Saved what has arrived. The rest still counts as on order.";
            }
            case "delayed" -> {
                orders.delayed(group, key, due(form), visit.actor());
                yield "Marked as delayed. It still counts as on order.";
            }
            case "cancelled" -> {
                orders.cancelled(group, key, visit.actor());
                yield "Marked as cancelled. Cancel it in the ERP too.";
            }
            case "add" -> {
                orders.add(group, lines(form), due(form), visit.actor());
                yield "The order now counts as on order.";
            }
            default -> throw new InputException("Choose what became of the order.");
        };
        return visit.goTo(Link.group(group, "orders"), Notice.good(message));
    }

    private Map<String, Double> received(String group, Form form) {
        OpenOrder order = engine.openOrders().of(group).stream()
                .filter(open -> open.key().equals(form.text("key")))
                .findFirst()
                .orElseThrow(() ->
                        new ConflictException("That order has been received or closed meanwhile. Nothing was saved."));
        Map<String, Double> received = new HashMap<>();
        for (OpenItem item : order.items()) {
            String field = Form.field(RECEIVED, item.sku());
            if (!form.text(field).isEmpty()) {
                received.put(item.sku(), form.number(field, "The quantity received of " + item.sku()));
            }
        }
        return received;
    }

    /** Lines of a code and a quantity, typed or pasted from two columns of a spreadsheet. */
    private static Map<String, Double> lines(Form form) {
        Map<String, Double> quantities = new HashMap<>();
        for (String line : form.text("lines")
                .lines()
                .filter(text -> !text.isBlank())
                .map(String::strip)
                .toList()) {
            int gap = Math.max(line.lastIndexOf(' '), line.lastIndexOf('\t'));
            if (gap < 0) {
                throw new InputException("The line \"" + Figures.shorten(line, 40)
                        + "\" has no quantity. Type the item's code, a space and the quantity.");
            }
            String sku = line.substring(0, gap).strip();
            Form quantity = new Form(Map.of("quantity", List.of(line.substring(gap + 1))), Map.of());
            quantities.merge(
                    sku, quantity.number("quantity", "The quantity of " + Figures.shorten(sku, 40)), Double::sum);
        }
        return quantities;
    }

    private static LocalDate due(Form form) {
        try {
            return LocalDate.parse(form.text("due"));
        } catch (DateTimeParseException e) {
            String found = form.text("due").isEmpty() ? "empty" : "\"" + Figures.shorten(form.text("due"), 40) + "\"";
            throw new InputException(
                    "The due date is " + found + ". Give the day on which the goods are expected, such as 2026-03-16.",
                    e);
        }
    }
}
