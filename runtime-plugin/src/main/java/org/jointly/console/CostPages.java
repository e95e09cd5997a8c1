package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import java.util.List;
import org.jointly.engine.group.CostsAndTerms;
import org.jointly.engine.group.FurtherTerms;
import org.jointly.engine.group.GroupReport;
import org.jointly.engine.group.Groups;
import org.jointly.engine.site.Page;
import org.jointly.history.CatalogueItem;
import org.jointly.problem.OrderTerms;
import org.jointly.store.ConflictException;

/** Editing a group's costs and terms. */
final class CostPages {
    /** The figures of the order as a whole. */
    record OrderCells(
            EditableFigure cost,
            EditableFigure minValue,
            EditableFigure maxWeight,
            EditableFigure maxVolume,
            EditableFigure maxUnits) {
        static OrderCells of(CostsAndTerms costs) {
            OrderTerms terms = costs.terms();
            return new OrderCells(
                    new EditableFigure("orderCost", "Cost of one order", costs.orderCost()),
                    new EditableFigure("minValue", "Minimum order value", terms.minValue()),
                    new EditableFigure("maxWeight", "Maximum weight", terms.maxWeight()),
                    new EditableFigure("maxVolume", "Maximum volume", terms.maxVolume()),
                    new EditableFigure("maxUnits", "Maximum units", terms.maxUnits()));
        }

        List<EditableFigure> all() {
            return List.of(cost, minValue, maxWeight, maxVolume, maxUnits);
        }
    }

    private final Groups groups;

    CostPages(Groups groups) {
        this.groups = groups;
    }

    void addTo(Routes routes) {
        routes.get("/group/costs", PLANNER, this::show);
        routes.post("/group/costs", PLANNER, this::save, this::show);
    }

    private Response show(Visit visit) {
        GroupReport report = groups.report(visit.groupId());
        List<CatalogueItem> items =
                report.costs() == null ? List.of() : report.costs().items();
        Page<CatalogueItem> page = ListPage.of(visit.query()).cut(items);
        FurtherTerms further = report.costs() == null ? FurtherTerms.NONE : groups.furtherTerms(visit.groupId());
        return visit.view("costs")
                .with("report", report)
                .with("further", further)
                .with("page", page)
                .show();
    }

    private Response save(Visit visit) {
        Form form = visit.form();
        String id = visit.groupId();
        int revision = form.whole("revision", "The revision");
        try {
            if (form.has("reset")) {
                groups.resetEdits(id, revision, visit.actor());
                return visit.goTo(visit.request().link(), Notice.good("Every edit is dropped."));
            }
            groups.edit(
                    id,
                    revision,
                    edited(groups.costsAndTerms(id), form),
                    TermCell.changes(groups.furtherTerms(id), form),
                    visit.actor());
            return visit.goTo(visit.request().link(), Notice.good("The costs and terms are saved."));
        } catch (ConflictException e) {
            return show(visit.refuse(
                    409,
                    "These costs changed while you were working. Nothing of yours was saved: your figures are marked"
                            + " below, among the present ones. Save again to apply them."));
        }
    }

    private static CostsAndTerms edited(CostsAndTerms present, Form form) {
        OrderCells order = OrderCells.of(present);
        return new CostsAndTerms(
                order.cost().read(form),
                new OrderTerms(
                        order.minValue().read(form),
                        order.maxWeight().read(form),
                        order.maxVolume().read(form),
                        order.maxUnits().read(form)),
                present.items().stream()
                        .map(item -> CostField.edited(item, form))
                        .toList());
    }
}
