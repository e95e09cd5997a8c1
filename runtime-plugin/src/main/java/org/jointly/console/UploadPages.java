package org.jointly.console;

import static org.jointly.console.DraftPreview.ITEMS;
import static org.jointly.console.DraftPreview.SALES;
import static org.jointly.console.DraftPreview.STOCK;
import static org.jointly.security.Role.PLANNER;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jointly.console.UploadDrafts.Draft;
import org.jointly.engine.Engine;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.Upload;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.StockReport;
import org.jointly.history.Catalogue;
import org.jointly.history.DemandHistory;
import org.jointly.history.StockLevel;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** From files, through a preview of how they were read, to a proposal: for a new group, or one that exists. */
final class UploadPages {
    private static final List<String> OPTIONS =
            List.of("columns", "dateOrder", "decimal", "encoding", "sheet", "warehouse");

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
        routes.post("/upload/preview", PLANNER, Routes.inTurn(this::confirm), Routes.inTurn(this::preview));
    }

    /** The reading options in a form, as one text. */
    static String options(Form form) {
        return OPTIONS.stream().map(form::text).collect(Collectors.joining("|"));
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
        if (existing(visit).isEmpty()) {
            details(form);
            if (form.file(ITEMS).isEmpty() || form.file(SALES).isEmpty()) {
                throw new InputException("A new group needs two files. Choose both its items and its sales.");
            }
        } else if (form.files().isEmpty()) {
            throw new InputException("No file was chosen. Choose at least one.");
        }
        Draft draft = drafts.keep(form, List.of(ITEMS, SALES, STOCK), visit.actor());
        return visit.goTo(Link.with(Link.with("upload/preview", "id", visit.groupId()), "draft", draft.key()));
    }

    private Response preview(Visit visit) {
        Draft draft = draft(visit);
        return show(visit, draft, read(visit, draft));
    }

    private Response show(Visit visit, Draft draft, DraftPreview preview) {
        Optional<Group> group = existing(visit);
        return visit.view("preview")
                .with(
                        "name",
                        group.map(Group::name).orElseGet(() -> draft.form().text("name")))
                .with("isNew", group.isEmpty())
                .with("preview", preview)
                .with("asked", unstocked(visit, draft, preview))
                .show();
    }

    private Response confirm(Visit visit) {
        Form form = visit.form();
        Draft draft = draft(visit);
        DraftPreview preview = read(visit, draft);
        Catalogue catalogue = preview.catalogue();
        // Options that were changed and not yet previewed are shown first, whichever button was pressed.
        if (catalogue == null || !form.has("save") || !options(form).equals(form.text("previewed"))) {
            return show(visit, draft, preview);
        }
        Upload upload = new Upload(
                null, draft.files().containsKey(ITEMS) ? catalogue : null, null, stock(visit, draft, preview));
        DemandHistory history = preview.history();
        Group group = existing(visit).orElse(null);
        if (group == null) {
            Details details = details(draft.form());
            group = engine.groups()
                    .push(
                            freeId(details.name()),
                            upload.withDetails(details).withDemand(Objects.requireNonNull(history)),
                            visit.actor());
        } else {
            engine.groups().push(group.id(), upload, visit.actor());
            if (history != null) {
                engine.groups().addDemand(group.id(), history, visit.actor());
            }
        }
        drafts.drop(draft);
        return group.archived()
                ? visit.goTo(Link.group(group.id()), Notice.good("The files are saved."))
                : GroupPages.decide(engine, visit, group.id(), "The files are saved.");
    }

    /** The items whose stock the planner is asked to type, because no file gives it. */
    private Set<String> unstocked(Visit visit, Draft draft, DraftPreview preview) {
        Catalogue catalogue = preview.catalogue();
        if (catalogue == null) {
            return Set.of();
        }
        if (preview.stock() == null && existing(visit).isPresent()) {
            StockReport stored = engine.groups().report(visit.groupId()).stock();
            boolean stillFits = stored != null
                    && Set.copyOf(catalogue.skus())
                            .equals(stored.levels().stream().map(ItemStock::sku).collect(Collectors.toSet()));
            if (stillFits || !draft.files().containsKey(ITEMS)) {
                return Set.of();
            }
        }
        Set<String> asked = new HashSet<>(catalogue.skus());
        asked.removeAll(preview.stockBySku().keySet());
        return asked;
    }

    /** The file's levels and the typed ones, or null to keep the group's own. */
    private @Nullable StockReport stock(Visit visit, Draft draft, DraftPreview preview) {
        List<StockLevel> levels = new ArrayList<>(preview.stockBySku().values());
        int assumed = 0;
        for (String sku : new TreeSet<>(unstocked(visit, draft, preview))) {
            String field = Form.field(STOCK, sku);
            levels.add(new StockLevel(sku, visit.form().numberOrZero(field, "The stock of " + sku), 0, 0));
            assumed += visit.form().text(field).isEmpty() ? 1 : 0;
        }
        if (levels.isEmpty()) {
            return null;
        }
        StockReport report = StockReport.ofFile(levels);
        List<String> warnings = assumed == 0
                ? List.of()
                : List.of("No stock was given for " + Figures.count(assumed, "item") + ", so it is taken as 0.");
        return new StockReport(report.levels(), report.countedKeys(), report.coverage(), warnings);
    }

    private DraftPreview read(Visit visit, Draft draft) {
        return DraftPreview.of(
                draft,
                visit.form(),
                engine.site().settings(),
                () -> engine.groups().costsAndTerms(visit.groupId()).catalogue());
    }

    private Draft draft(Visit visit) {
        return drafts.get(visit.query().text("draft"), visit.actor());
    }

    private Optional<Group> existing(Visit visit) {
        return visit.query().has("id") ? Optional.of(engine.groups().get(visit.groupId())) : Optional.empty();
    }

    private static Details details(Form form) {
        double orderCost = form.number("orderCost", "The cost of one order");
        if (orderCost <= 0) {
            throw new InputException("The cost of one order is " + form.text("orderCost") + ". Give one above 0.");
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
