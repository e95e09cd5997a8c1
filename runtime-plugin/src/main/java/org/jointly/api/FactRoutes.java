package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.CurrentCaller;
import org.jointly.engine.Engine;
import org.jointly.engine.buyer.Fact;
import org.jointly.engine.buyer.FactEffect;
import org.jspecify.annotations.Nullable;

/** What a planner knows, with its effect shown first. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class FactRoutes {
    /** The fields are those of {@link Fact}. */
    public record NewFact(
            Fact.FactKind kind,
            @Nullable String group,
            @Nullable List<String> skus,
            @Nullable String search,
            @Nullable LocalDate date,
            @Nullable LocalDate until,
            @Nullable Double amount,
            @Nullable String like) {
        Fact toFact() {
            return new Fact(kind, group, skus == null ? List.of() : skus, search, date, until, amount, like);
        }
    }

    /** The groups that it bears on. */
    public record SavedFact(List<String> groups) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @POST
    @Path("facts/preview")
    @Allowed(PLANNER)
    @Operation(summary = "What a fact would do to this week's orders, with nothing saved")
    public FactEffect previewFact(NewFact fact) {
        return engine.facts().preview(fact.toFact(), actor.name());
    }

    @POST
    @Path("facts")
    @Allowed(PLANNER)
    @Operation(summary = "Save a promotion, customer order, new item, phase-out, sale to ignore, closure or target")
    public SavedFact saveFact(NewFact fact) {
        return new SavedFact(engine.facts().save(fact.toFact(), actor.name()));
    }
}
