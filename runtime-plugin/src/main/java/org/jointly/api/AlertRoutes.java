package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.CurrentCaller;
import org.jointly.engine.Engine;
import org.jointly.engine.proposal.Alert;
import org.jspecify.annotations.Nullable;

/** Accepting what a check found. A request names the alert by the code that the caller saw. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class AlertRoutes {
    public record AlertToAccept(String code, @Nullable String note) {}

    public record AlertToReopen(String code) {}

    /** A proposal's alerts after a change, in the form that the week's list has them. */
    public record ProposalAlerts(List<Alert> alerts) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @POST
    @Path("proposals/{id}/alerts/accept")
    @Allowed(PLANNER)
    @Operation(
            summary = "Accept an alert until its cause changes",
            description = "This approves nothing. The next run may.")
    public ProposalAlerts acceptAlert(@PathParam("id") long id, AlertToAccept alert) {
        String note = requireNonNullElse(alert.note(), "");
        return new ProposalAlerts(engine.alerts().accept(id, alert.code(), note, actor.name()));
    }

    @POST
    @Path("proposals/{id}/alerts/reopen")
    @Allowed(PLANNER)
    @Operation(summary = "Undo the acceptance of an alert")
    public ProposalAlerts reopenAlert(@PathParam("id") long id, AlertToReopen alert) {
        return new ProposalAlerts(engine.alerts().reopen(id, alert.code(), actor.name()));
    }
}
