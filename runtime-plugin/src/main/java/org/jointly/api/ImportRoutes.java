package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.MULTIPART_FORM_DATA;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.BodyHeaders;
import org.jointly.api.http.CurrentCaller;
import org.jointly.api.http.PageParameters;
import org.jointly.boot.Configuration;
import org.jointly.company.FileRole;
import org.jointly.engine.Engine;
import org.jointly.engine.imports.GroupTarget;
import org.jointly.engine.imports.ImportEntry;
import org.jointly.engine.imports.ImportRequest;
import org.jointly.engine.imports.ImportRules;
import org.jointly.engine.imports.Imports;
import org.jointly.engine.imports.UnlistedItems;
import org.jointly.engine.site.Page;
import org.jointly.problem.InputException;
import org.jointly.tables.TableSource;
import org.jspecify.annotations.Nullable;

/** Files that add to what is stored: the whole company's, or one group's. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class ImportRoutes {
    /** The parts of a company import. {@code files} may repeat: each is recognised by its content. */
    record CompanyParts(
            @Nullable InputStream files,
            @Nullable InputStream items,
            @Nullable InputStream demand,
            @Nullable InputStream stock,
            @Nullable InputStream suppliers,
            @Nullable InputStream openOrders,
            @Nullable InputStream kits,
            @Nullable InputStream events,
            @Nullable String columns,
            @Nullable String dateOrder,
            @Nullable String decimal,
            @Nullable String encoding,
            @Nullable String sheet,
            @Nullable String onlyWarehouse,
            @Nullable Boolean noRowIsZero,
            @Nullable Boolean forgetRules,
            @Nullable String unlistedItems,
            @Nullable Boolean preview) {}

    /** The parts of a merge into one group. */
    record MergeParts(
            @Nullable InputStream items,
            @Nullable InputStream demand,
            @Nullable InputStream stock,
            @Nullable String columns,
            @Nullable String dateOrder,
            @Nullable String decimal,
            @Nullable String encoding,
            @Nullable String sheet,
            @Nullable String onlyWarehouse,
            @Nullable Boolean noRowIsZero,
            @Nullable Boolean forgetRules,
            @Nullable String unlistedItems,
            @Nullable Boolean leaveOtherGroups,
            @Nullable Boolean preview) {}

    /** One company import. When files from the folder were {@code refused}, the summary says why. */
    public record LoggedImport(long id, Instant at, String actor, boolean refused, String summary) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Configuration configuration;

    @Inject
    private Engine engine;

    @POST
    @Path("imports")
    @Consumes(MULTIPART_FORM_DATA)
    @Allowed({PLANNER, ERP_CLIENT})
    @RequestBodySchema(CompanyParts.class)
    @Operation(
            summary = "Make and update every group from company-wide files",
            description = "After the first import, sales and stock are enough. Start a run to get the proposals.")
    public ImportAnswer importCompany(@BeanParam BodyHeaders headers, InputStream body) throws IOException {
        Imports imports = engine.imports();
        return UploadForm.answer(CompanyParts.class, headers, body, configuration, form -> {
            ImportRules rules = form.rules(imports.companyRules());
            Map<FileRole, TableSource> files = form.namedFiles();
            imports.recognise(form.unnamedFiles(), rules).forEach((role, file) -> {
                if (files.putIfAbsent(role, file) != null) {
                    throw new InputException(
                            file.name() + " holds " + role.label() + ", as another file does. Send one of each kind.");
                }
            });
            ImportRequest request = new ImportRequest(files, rules, form.unlistedItems(UnlistedItems.JUDGE));
            return form.flag("preview")
                    ? ImportAnswer.of(imports.previewCompany(request), false)
                    : ImportAnswer.of(imports.importCompany(request, actor.name()), true);
        });
    }

    @GET
    @Path("imports")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "List the company imports, the newest first")
    public Page<LoggedImport> listImports(@BeanParam PageParameters page) {
        Page<ImportEntry> log = engine.imports().log(page.offset(), page.limit());
        return new Page<>(
                log.items().stream()
                        .map(entry -> new LoggedImport(
                                entry.id(), entry.at(), entry.actor(), entry.refused(), entry.summary()))
                        .toList(),
                log.total(),
                log.offset(),
                log.limit());
    }

    @GET
    @Path("imports/{import}")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "What a company import did")
    public ImportAnswer importReport(@PathParam("import") long id) {
        return ImportAnswer.of(engine.imports().report(id), true);
    }

    @POST
    @Path("groups/{group}/merge")
    @Consumes(MULTIPART_FORM_DATA)
    @Allowed({PLANNER, ERP_CLIENT})
    @RequestBodySchema(MergeParts.class)
    @Operation(
            summary = "Add items, sales or stock to a group, from CSV or xlsx files",
            description = "Whatever the files do not mention stays as it is.")
    public ImportAnswer mergeFiles(@PathParam("group") String group, @BeanParam BodyHeaders headers, InputStream body)
            throws IOException {
        Imports imports = engine.imports();
        return UploadForm.answer(MergeParts.class, headers, body, configuration, form -> {
            ImportRequest request = new ImportRequest(
                    form.namedFiles(), form.rules(imports.groupRules(group)), form.unlistedItems(UnlistedItems.KEEP));
            GroupTarget target = GroupTarget.of(group).takingItems(!form.flag("leaveOtherGroups"));
            return form.flag("preview")
                    ? ImportAnswer.of(imports.previewGroup(target, request).report(), false)
                    : ImportAnswer.of(imports.mergeGroup(target, request, actor.name()), true);
        });
    }
}
