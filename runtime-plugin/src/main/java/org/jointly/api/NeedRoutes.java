package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.CurrentCaller;
import org.jointly.api.http.PageParameters;
import org.jointly.api.http.QueryParameters;
import org.jointly.engine.Engine;
import org.jointly.engine.buyer.Needs;
import org.jointly.engine.projection.Need;
import org.jointly.engine.projection.Need.NeedKind;
import org.jointly.engine.site.Page;
import org.jspecify.annotations.Nullable;

/** What needs a planner. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class NeedRoutes {
    /** Its {@code sku} and {@code name} are null when it concerns the whole group. */
    public record NeedRow(
            NeedKind kind,
            String group,
            @Nullable String sku,
            @Nullable String name,
            double money,
            String reason,
            Need.Remedy action) {
        static NeedRow of(Need need) {
            boolean item = !need.sku().isEmpty();
            return new NeedRow(
                    need.kind(),
                    need.group(),
                    item ? need.sku() : null,
                    item ? need.name() : null,
                    need.money(),
                    need.reason(),
                    need.remedy());
        }
    }

    /** Its {@code groupsBehind} were not decided this week, or have newer data, so their needs are missing or old. */
    public record NeedTotals(List<Needs.NeedTotal> kinds, long groupsBehind) {}

    /** Its {@code aside} is true unless given. */
    public record SetAside(
            String group,
            NeedKind kind,
            String sku,
            @Nullable Boolean aside) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @GET
    @Path("needs")
    @Allowed(PLANNER)
    @Operation(summary = "Stock-outs, late orders, surplus stock and doubtful data, the most money first")
    public Page<NeedRow> listNeeds(
            @QueryParam("kind") @Nullable String kind,
            @QueryParam("aside") boolean aside,
            @BeanParam PageParameters page) {
        Page<Need> needs = engine.needs()
                .list(
                        kind == null ? null : QueryParameters.choice("kind", kind, NeedKind.class),
                        aside,
                        page.offset(),
                        page.limit());
        return page.of(needs.items().stream().map(NeedRow::of).toList(), needs.total());
    }

    @GET
    @Path("needs/totals")
    @Allowed(PLANNER)
    @Operation(summary = "The number of needs and the money at stake, by kind")
    public NeedTotals needTotals() {
        return new NeedTotals(engine.needs().totals(), engine.needs().groupsBehind());
    }

    @POST
    @Path("needs/aside")
    @Allowed(PLANNER)
    @Operation(summary = "Take an item's excess or dead stock off the list for 13 weeks, or put it back")
    public NeedTotals setNeedAside(SetAside need) {
        engine.needs()
                .setAside(need.group(), need.kind(), need.sku(), !Boolean.FALSE.equals(need.aside()), actor.name());
        return needTotals();
    }
}
