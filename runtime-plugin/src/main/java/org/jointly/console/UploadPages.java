package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jointly.boot.MemoryBudget;
import org.jointly.company.FileRole;
import org.jointly.console.UploadDrafts.Draft;
import org.jointly.engine.Engine;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Group;
import org.jointly.engine.imports.GroupPreview;
import org.jointly.engine.imports.GroupTarget;
import org.jointly.engine.imports.ImportRules;
import org.jointly.engine.imports.UnlistedItems;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** From one group's files, through a preview of what they change, to its proposal. The group may be new. */
final class UploadPages {
    static final String ITEMS = "items";
    static final String SALES = "sales";
    static final String STOCK = "stock";

    private static final List<String> FIELDS = List.of(ITEMS, SALES, STOCK);

    private final Engine engine;
    private final UploadDrafts drafts;
    private final long limit;

    UploadPages(Engine engine, UploadDrafts drafts, long limit) {
        this.engine = engine;
        this.drafts = drafts;
        this.limit = limit;
    }

    void addTo(Routes routes) {
        routes.get("/upload", PLANNER, this::ask);
        routes.upload("/upload", PLANNER, limit, this::receive, this::ask);
        routes.get("/upload/preview", PLANNER, Routes.inTurn(this::preview));
        routes.post("/upload/preview", PLANNER, this::confirm, Routes.inTurn(this::preview));
    }

    /** The average of the weeks with known demand. */
    static double weeklySales(GroupPreview preview, String sku) {
        return Arrays.stream(preview.history().demand(sku))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private Response ask(Visit visit) {
        return visit.view("upload")
                .with("group", existing(visit).orElse(null))
                .with("settings", engine.site().settings())
                .with("limit", limit)
                .show();
    }

    private Response receive(Visit visit) {
        Form form = visit.form();
        boolean isNew = existing(visit).isEmpty();
        if (isNew) {
            details(form);
            if (form.file(ITEMS).isEmpty() || form.file(SALES).isEmpty()) {
                throw new InputException("A new group needs two files. Choose both its items and its sales.");
            }
        } else if (form.files().isEmpty()) {
            throw new InputException("No file was chosen. Choose at least one.");
        }
        Draft draft = drafts.keep(form, FIELDS, visit.actor());
        Map<Integer, FileRole> roles = new HashMap<>();
        FIELDS.forEach(field -> form.files(field)
                .forEach(file -> roles.put(roles.size(), FileRole.valueOf(field.toUpperCase(Locale.ROOT)))));
        ImportRules rules = isNew ? ImportRules.DEFAULT : engine.imports().groupRules(visit.groupId());
        // A new group that names no warehouse may be another shop with the same items.
        boolean takesItems = !isNew || !form.text("warehouseCode").isEmpty();
        draft.choose(new DraftChoices(roles, rules, UnlistedItems.JUDGE, takesItems));
        return visit.goTo(Link.with(Link.with("upload/preview", "id", visit.groupId()), "draft", draft.key()));
    }

    private Response preview(Visit visit) {
        Draft draft = draft(visit);
        GroupTarget target = target(visit, draft);
        try {
            return show(visit, draft, engine.imports().previewGroup(target, draft.request()), null);
        } catch (InputException stop) {
            return show(visit, draft, null, stop);
        }
    }

    private Response show(Visit visit, Draft draft, @Nullable GroupPreview preview, @Nullable InputException stop) {
        Optional<Group> group = existing(visit);
        return visit.view("preview")
                .with(
                        "name",
                        group.map(Group::name).orElseGet(() -> draft.form().text("name")))
                .with("isNew", group.isEmpty())
                .with("draft", draft)
                .with("preview", preview)
                .with("stop", stop)
                .with("columns", draft.choices().columns(engine.imports(), draft.tables(), stop))
                .show();
    }

    /** The files are read within the uploads' memory budget, and the group is decided after it. */
    private Response confirm(Visit visit) {
        Draft draft = draft(visit);
        GroupTarget target = target(visit, draft).withOnHand(typedStock(visit.form()));
        Optional<Response> again = MemoryBudget.alone(() -> {
            // Choices that were changed and not yet previewed are shown first, whichever button was pressed.
            boolean changed = draft.choose(draft.choices().after(visit.form(), engine.imports(), draft.tables()));
            if (changed || !visit.form().has("save")) {
                return Optional.of(preview(visit));
            }
            engine.imports().mergeGroup(target, draft.request(), visit.actor());
            return Optional.empty();
        });
        if (again.isPresent()) {
            return again.get();
        }
        drafts.drop(draft);
        return engine.groups().get(target.id()).archived()
                ? visit.goTo(Link.group(target.id()), Notice.good("The files are saved."))
                : GroupPages.decide(engine, visit, target.id(), "The files are saved.");
    }

    private GroupTarget target(Visit visit, Draft draft) {
        GroupTarget target = existing(visit)
                .map(group -> GroupTarget.of(group.id()))
                .orElseGet(() -> {
                    Details details = details(draft.form());
                    return GroupTarget.of(freeId(details.name())).withDetails(details);
                });
        return target.takingItems(draft.choices().takesItems());
    }

    private static Map<String, Double> typedStock(Form form) {
        Map<String, Double> typed = new HashMap<>();
        for (String sku : form.skus(STOCK)) {
            if (!form.text(Form.field(STOCK, sku)).isEmpty()) {
                typed.put(sku, form.number(Form.field(STOCK, sku), "The stock of " + sku));
            }
        }
        return typed;
    }

    private Draft draft(Visit visit) {
        return drafts.get(visit.query().text("draft"), visit.actor());
    }

    private Optional<Group> existing(Visit visit) {
        return visit.query().has("id") ? Optional.of(engine.groups().get(visit.groupId())) : Optional.empty();
    }

    private static Details details(Form form) {
        double orderCost = form.number("orderCost", "The cost of one order");
        if (orderCost < 0) {
            throw new InputException("The cost of one order is " + form.text("orderCost") + ". Give 0 or more.");
        }
        return new Details(form.text("name"), form.text("warehouseCode"), form.text("supplier"), orderCost, null);
    }

    /** An id made from the name, which no group has yet. */
    private String freeId(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-");
        String stem = plain.substring(0, Math.min(plain.length(), 60)).replaceAll("^-|-$", "");
        String base = stem.isEmpty() ? "group" : stem;
        String id = base;
        for (int number = 2; engine.groups().find(id).isPresent(); number++) {
            id = base + "-" + number;
        }
        return id;
    }
}
