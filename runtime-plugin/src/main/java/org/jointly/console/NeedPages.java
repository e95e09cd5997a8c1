package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import org.jointly.console.Wording.Badge;
import org.jointly.engine.Engine;
import org.jointly.engine.buyer.Fact.FactKind;
import org.jointly.engine.buyer.Needs;
import org.jointly.engine.projection.Need;
import org.jointly.engine.projection.Need.NeedKind;
import org.jointly.engine.site.Page;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** What needs a planner, across the company. */
final class NeedPages {
    /** Where a need is dealt with. */
    record NeedAction(String label, String link) {}

    private final Engine engine;

    NeedPages(Engine engine) {
        this.engine = engine;
    }

    void addTo(Routes routes) {
        routes.get("/needs", PLANNER, this::show);
        routes.post("/needs", PLANNER, this::setAside, this::show);
    }

    static String link(@Nullable NeedKind kind, boolean aside) {
        return Link.with(Link.with("needs", "show", kind == null ? "" : Form.key(kind)), "aside", aside ? "yes" : "");
    }

    static Badge badge(NeedKind kind) {
        return switch (kind) {
            case STOCK_OUT -> new Badge("Running out", Tone.BAD);
            case LATE_ORDER -> new Badge("Late order", Tone.WARN);
            case EXCESS -> new Badge("Too much stock", Tone.INFO);
            case DEAD_STOCK -> new Badge("Not selling", Tone.PLAIN);
            case DOUBTFUL_DATA -> new Badge("Doubtful data", Tone.WARN);
        };
    }

    static NeedAction action(Need need) {
        String proposal = Link.group(need.group(), "proposal");
        String line = Link.with(proposal, "sku", need.sku());
        return switch (need.remedy()) {
            case ORDER -> new NeedAction("Order it", line);
            case APPROVE -> new NeedAction("Review the order", line);
            case CHASE -> new NeedAction("See what to chase", Link.group(need.group(), "orders"));
            case UPDATE_ORDER -> new NeedAction("Update the order", Link.group(need.group(), "orders"));
            case PROMOTE ->
                new NeedAction("Plan a promotion", FactPages.link(FactKind.PROMOTION, need.group(), need.sku()));
            case PHASE_OUT ->
                new NeedAction("Phase it out", FactPages.link(FactKind.PHASE_OUT, need.group(), need.sku()));
            case CHECK_DATA -> new NeedAction("Check the data", proposal);
        };
    }

    private Response show(Visit visit) {
        NeedKind kind = visit.query().choice("show", NeedKind.class).orElse(null);
        boolean aside = visit.query().has("aside");
        Page<Need> page = ListPage.of(visit.query())
                .read((offset, limit) -> engine.needs().list(kind, aside, offset, limit));
        return visit.view("needs")
                .with("page", page)
                .with("kind", kind)
                .with("aside", aside)
                .with("totals", engine.needs().totals())
                .with("behind", engine.needs().groupsBehind())
                .with(
                        "groups",
                        GroupPages.names(engine.groups(), page.items().stream().map(Need::group)))
                .show();
    }

    private Response setAside(Visit visit) {
        Form form = visit.form();
        boolean aside = form.text("do").equals("aside");
        NeedKind kind = form.choice("kind", NeedKind.class)
                .orElseThrow(() -> new InputException("The form is incomplete. Reload the page and try again."));
        engine.needs().setAside(form.verbatim("group"), kind, form.verbatim("sku"), aside, visit.actor());
        return visit.goTo(
                visit.request().link(),
                Notice.good(aside ? "Set aside for " + Needs.WEEKS_ASIDE + " weeks." : "It is back on the list."));
    }
}
