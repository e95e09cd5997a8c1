package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.CurrentCaller;
import org.jointly.api.http.FileAnswer;
import org.jointly.api.http.PageParameters;
import org.jointly.engine.Engine;
import org.jointly.engine.site.AuditEntry;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Settings;
import org.jointly.engine.site.Week;
import org.jointly.erp.ConnectionCheck;
import org.jointly.erp.ConnectionSettings;
import org.jointly.problem.InputException;
import org.jointly.store.Backup;
import org.jointly.store.Database;
import org.jspecify.annotations.Nullable;

/** The schedule, the connection to the ERP, the audit trail and backups. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class SiteRoutes {
    /**
     * How the site stands now.
     *
     * @param nextRun null while the schedule is switched off
     * @param erpFault why this node's latest call to the ERP failed
     */
    public record SiteStatus(
            Week week, @Nullable Instant nextRun, @Nullable String erpFault, int loadedModels) {}

    public record Checked(boolean passed, List<ConnectionCheck.Finding> findings) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Database database;

    @Inject
    private Engine engine;

    @GET
    @Path("status")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "The site's week, its next run, and any fault of the ERP")
    public SiteStatus status() {
        return new SiteStatus(
                engine.site().thisWeek(),
                engine.site().nextScheduledStart().orElse(null),
                engine.erpFault().orElse(null),
                engine.loadedModels());
    }

    @GET
    @Path("settings")
    @Allowed(PLANNER)
    @Operation(summary = "The schedule, the limit of automatic approval, and default costs")
    public Settings settings() {
        return engine.site().settings();
    }

    @PATCH
    @Path("settings")
    @Operation(summary = "Change some of the settings")
    public Settings changeSettings(SettingsChange change) {
        engine.site().change(change.over(settings()), actor.name());
        return settings();
    }

    @GET
    @Path("connection")
    @Operation(summary = "The connection to the ERP, with its passwords masked")
    public Map<String, String> connection() {
        return ConnectionSettings.redacted(engine.site().connection());
    }

    @PUT
    @Path("connection")
    @Operation(
            summary = "Replace the connection to the ERP",
            description = "A password that is masked or left out is kept, unless its address changes.")
    public Map<String, String> connect(Map<String, String> submitted) {
        if (submitted.isEmpty()) {
            throw new InputException("The connection is empty. Send its settings, or DELETE it to disconnect.");
        }
        engine.site().connect(ConnectionSettings.merged(engine.site().connection(), submitted), actor.name());
        return connection();
    }

    @DELETE
    @Path("connection")
    @Operation(summary = "Disconnect from the ERP")
    public Map<String, String> disconnect() {
        engine.site().connect(Map.of(), actor.name());
        return connection();
    }

    @POST
    @Path("connection/check")
    @Operation(summary = "Try the connection in the body, or with no body the stored one. Nothing is written")
    public Checked checkConnection(Map<String, String> submitted) {
        Map<String, String> stored = engine.site().connection();
        ConnectionCheck check = ConnectionCheck.run(
                submitted.isEmpty() ? stored : ConnectionSettings.merged(stored, submitted),
                Clock.system(settings().schedule().zone()));
        return new Checked(check.passed(), check.findings());
    }

    @GET
    @Path("audit")
    @Operation(summary = "Every change and who made it, the newest first")
    public Page<AuditEntry> audit(
            @QueryParam("group") @Nullable String group,
            @QueryParam("search") @DefaultValue("") String search,
            @BeanParam PageParameters page) {
        return engine.audit().list(group, search, page.offset(), page.limit());
    }

    @GET
    @Path("backup")
    @Produces(FileAnswer.ZIP)
    @Operation(summary = "Download the whole database as it is at one moment")
    public Response backup() {
        engine.audit().record(actor.name(), "backup.downloaded", null, "");
        StreamingOutput content = out -> Backup.write(database, out);
        return FileAnswer.of(content, FileAnswer.ZIP, "jointly-backup.zip");
    }
}
