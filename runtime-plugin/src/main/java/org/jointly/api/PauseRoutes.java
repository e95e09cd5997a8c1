package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.Instant;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.CurrentCaller;
import org.jointly.engine.Engine;
import org.jspecify.annotations.Nullable;

/** The pause of automatic approval and delivery. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class PauseRoutes {
    /** All but {@code paused} are null while orders go out as usual. */
    public record PauseStatus(
            boolean paused,
            @Nullable String reason,
            @Nullable Instant since) {}

    public record PauseRequest(@Nullable String reason) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @GET
    @Path("pause")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "Whether automatic approval and delivery are paused, and why")
    public PauseStatus pauseStatus() {
        return engine.pauses()
                .current()
                .map(pause -> new PauseStatus(true, pause.reason(), pause.since()))
                .orElse(new PauseStatus(false, null, null));
    }

    @POST
    @Path("pause")
    @Operation(summary = "Pause automatic approval and delivery")
    public PauseStatus pause(PauseRequest request) {
        engine.pauses().pause(Objects.requireNonNullElse(request.reason(), ""), actor.name());
        return pauseStatus();
    }

    @POST
    @Path("resume")
    @Operation(
            summary = "Resume automatic approval and delivery",
            description = "The clock is taken to be right: proposals of weeks still to come are set aside.")
    public PauseStatus resume() {
        engine.pauses().resume(actor.name());
        return pauseStatus();
    }
}
