package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import java.util.List;
import java.util.Optional;
import org.jointly.engine.Engine;
import org.jointly.engine.buyer.Fact;
import org.jointly.engine.buyer.Fact.FactKind;
import org.jointly.engine.buyer.FactEffect;
import org.jointly.engine.group.Group;
import org.jointly.engine.site.Page;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Telling Jointly what a planner knows: first its effect on the order, and then saving it. */
final class FactPages {
    static final int LINES_SHOWN = 12;

    private final Engine engine;

    FactPages(Engine engine) {
        this.engine = engine;
    }

    void addTo(Routes routes) {
        routes.get("/tell", PLANNER, this::show);
        routes.post("/tell", PLANNER, this::act, this::show);
    }

    /** The group and the item may be empty. */
    static String link(FactKind kind, String group, String sku) {
        return Link.with(Link.with(Link.with("tell", "kind", Form.key(kind)), "id", group), "sku", sku);
    }

    /** To a target for every item that a search finds. */
    static String linkToAll(String search) {
        return Link.with(Link.with(link(FactKind.SERVICE_TARGET, "", ""), "all", "yes"), "q", search);
    }

    private Response show(Visit visit) {
        return page(visit, null);
    }

    private Response page(Visit visit, @Nullable FactEffect effect) {
        String search = search(visit);
        return visit.view("tell")
                .with("kind", kind(visit))
                .with("group", group(visit).map(engine.groups()::get).orElse(null))
                .with("sku", visit.query().verbatim("sku"))
                .with("search", search)
                .with("effect", effect)
                .show();
    }

    private Response act(Visit visit) {
        Form form = visit.form();
        FactKind kind = kind(visit);
        Fact fact = FactForm.of(kind)
                .read(kind, group(visit).or(() -> typedGroup(form)).orElse(null), search(visit), form);
        boolean seen = form.verbatim("seen").equals(FactForm.contents(form));
        if (!form.has("save") || !seen) {
            if (form.has("save")) {
                visit.refuse(409, "You changed the form, so nothing was saved. This is the new effect.");
            }
            return page(visit, engine.facts().preview(fact, visit.actor()));
        }
        List<String> groups = engine.facts().save(fact, visit.actor());
        String search = fact.search();
        String next = search != null
                ? Link.with("items", "q", search)
                : groups.size() > 1
                        ? Link.HOME
                        : fact.skus().size() == 1
                                ? Link.item(groups.get(0), fact.skus().get(0))
                                : Link.group(groups.get(0), "proposal");
        return visit.goTo(
                next, Notice.good("Saved. This week's proposal is decided again, unless someone has acted on it."));
    }

    /** A supplier may be typed by any part of its name, as long as that is of one supplier. */
    private Optional<String> typedGroup(Form form) {
        String typed = form.text("supplier");
        if (typed.isEmpty()) {
            return Optional.empty();
        }
        List<Group> found =
                engine.groups().list(typed, false, 0, Page.MAX_LIMIT).items();
        List<Group> exact = found.stream()
                .filter(group -> supplierOf(group).equalsIgnoreCase(typed))
                .toList();
        List<Group> meant = exact.isEmpty() ? found : exact;
        List<String> suppliers =
                meant.stream().map(FactPages::supplierOf).distinct().toList();
        if (suppliers.size() != 1) {
            throw new InputException(
                    suppliers.isEmpty()
                            ? "No supplier's name holds \"" + Figures.shorten(typed, 40)
                                    + "\". Look it up under Groups."
                            : "That could be " + suppliers.get(0) + " or " + suppliers.get(1)
                                    + ". Type more of the name.");
        }
        return Optional.of(meant.get(0).id());
    }

    private static String supplierOf(Group group) {
        return group.details().supplier().isEmpty()
                ? group.name()
                : group.details().supplier();
    }

    private static FactKind kind(Visit visit) {
        return visit.query().choice("kind", FactKind.class).orElse(FactKind.PROMOTION);
    }

    private static Optional<String> group(Visit visit) {
        return Optional.of(visit.groupId()).filter(id -> !id.isEmpty());
    }

    private static @Nullable String search(Visit visit) {
        return visit.query().has("all") && kind(visit) == FactKind.SERVICE_TARGET
                ? visit.query().text("q")
                : null;
    }
}
