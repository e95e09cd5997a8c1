package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jointly.company.FileRole;
import org.jointly.console.UploadDrafts.Draft;
import org.jointly.engine.Engine;
import org.jointly.engine.imports.ImportReport;
import org.jointly.engine.imports.ImportRules;
import org.jointly.engine.imports.Imports;
import org.jointly.engine.imports.UnlistedItems;
import org.jointly.problem.InputException;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** The company import: choosing its files, a preview of what they change, and the reports of earlier ones. */
final class CompanyPages {
    static final String FILES = "files";

    private static final int IMPORTS_LISTED = 10;

    private final Engine engine;
    private final Imports imports;
    private final UploadDrafts drafts;
    private final long limit;

    CompanyPages(Engine engine, UploadDrafts drafts, long limit) {
        this.engine = engine;
        this.imports = engine.imports();
        this.drafts = drafts;
        this.limit = limit;
    }

    void addTo(Routes routes) {
        routes.get("/import", PLANNER, this::ask);
        routes.upload("/import", PLANNER, limit, Routes.inTurn(this::receive), this::ask);
        routes.get("/import/preview", PLANNER, Routes.inTurn(this::preview));
        routes.post("/import/preview", PLANNER, Routes.inTurn(this::confirm), Routes.inTurn(this::preview));
        routes.get("/import/report", PLANNER, this::report);
    }

    private Response ask(Visit visit) {
        return visit.view("companyImport")
                .with("known", imports.knowsCompany())
                .with("folder", imports.folder().orElse(null))
                .with("limit", limit)
                .with("log", ListPage.of(visit.query(), IMPORTS_LISTED).read(imports::log))
                .show();
    }

    /** A week's sales and stock are saved at once. Anything else, or any question, leads to the preview. */
    private Response receive(Visit visit) {
        if (visit.form().files(FILES).isEmpty()) {
            throw new InputException("No file was chosen. Choose all of them at once.");
        }
        ImportRules rules = imports.companyRules();
        Draft draft = drafts.keep(visit.form(), List.of(FILES), visit.actor());
        draft.choose(new DraftChoices(roles(draft.tables(), rules), rules, UnlistedItems.JUDGE, true));
        boolean weekly = List.of(FileRole.SALES, FileRole.STOCK, FileRole.OPEN_ORDERS)
                .containsAll(draft.choices().roles().values());
        if (visit.form().has("save") && weekly) {
            try {
                return save(visit, draft);
            } catch (InputException question) {
                // The preview meets it again, and asks.
            }
        }
        return visit.goTo(Link.with("import/preview", "draft", draft.key()));
    }

    private Response preview(Visit visit) {
        Draft draft = draft(visit);
        try {
            return show(visit, draft, draft.report(() -> imports.previewCompany(draft.request())), null);
        } catch (InputException stop) {
            return show(visit, draft, null, stop);
        }
    }

    private Response show(Visit visit, Draft draft, @Nullable ImportReport report, @Nullable InputException stop) {
        return visit.view("companyPreview")
                .with("draft", draft)
                .with("report", report)
                .with("stop", stop)
                .with("columns", draft.choices().columns(imports, draft.tables(), stop))
                .show();
    }

    /** Choices that were changed and not yet previewed are shown first, whichever button was pressed. */
    private Response confirm(Visit visit) {
        Draft draft = draft(visit);
        boolean changed = draft.choose(draft.choices().after(visit.form(), imports, draft.tables()));
        return changed || !visit.form().has("save")
                ? visit.goTo(Link.with("import/preview", "draft", draft.key()))
                : save(visit, draft);
    }

    private Response save(Visit visit, Draft draft) {
        ImportReport report = imports.importCompany(draft.request(), visit.actor());
        drafts.drop(draft);
        engine.runs().start(false, visit.actor());
        String text = "Imported " + report.summary();
        return visit.goTo(
                Link.HOME,
                report.notes().isEmpty() && report.heldGroups() == 0
                        ? Notice.good(text)
                        : Notice.warning(
                                text + " " + String.join(" ", report.notes()) + " The report is under Import."));
    }

    private Response report(Visit visit) {
        long id = visit.query().id("id");
        return visit.view("companyReport")
                .with("id", id)
                .with("report", imports.report(id))
                .show();
    }

    /** By each file's number. One that cannot be told is left for the planner to name. */
    private Map<Integer, FileRole> roles(List<TableSource> files, ImportRules rules) {
        Map<Integer, FileRole> roles = new HashMap<>();
        try {
            imports.recognise(files, rules).forEach((role, file) -> roles.put(files.indexOf(file), role));
        } catch (InputException notAll) {
            if (files.size() > 1) {
                files.forEach(file ->
                        roles(List.of(file), rules).values().forEach(role -> roles.put(files.indexOf(file), role)));
            }
        }
        return roles;
    }

    private Draft draft(Visit visit) {
        return drafts.get(visit.query().text("draft"), visit.actor());
    }
}
