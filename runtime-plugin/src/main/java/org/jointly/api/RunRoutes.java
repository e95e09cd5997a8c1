package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.CurrentCaller;
import org.jointly.api.http.PageParameters;
import org.jointly.api.http.QueryParameters;
import org.jointly.engine.Engine;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.group.Group;
import org.jointly.engine.proposal.Overview;
import org.jointly.engine.run.Run;
import org.jointly.engine.run.RunResult;
import org.jointly.engine.site.Page;
import org.jspecify.annotations.Nullable;

/** The weekly run, and this week's list. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class RunRoutes {
    /** With {@code untilDone}, the answer waits for the last group. */
    public record RunRequest(
            @Nullable Boolean dryRun, @Nullable Boolean untilDone) {}

    /** Orders that fall due in the last {@code lateWeeks} weeks do not arrive. */
    public record Rehearsal(Integer weeks, @Nullable Integer lateWeeks) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @POST
    @Path("runs")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "Run this week now", description = "Running a week again is safe. A dry run proposes nothing.")
    public Run startRun(RunRequest request) {
        boolean dryRun = Boolean.TRUE.equals(request.dryRun());
        return Boolean.TRUE.equals(request.untilDone())
                ? engine.runs().runToEnd(dryRun, actor.name())
                : engine.runs().start(dryRun, actor.name());
    }

    @GET
    @Path("runs")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "List runs, the newest first")
    public Page<Run> listRuns(@BeanParam PageParameters page) {
        return engine.runs().list(page.offset(), page.limit());
    }

    @GET
    @Path("runs/{id}")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "A run's progress")
    public Run run(@PathParam("id") long id) {
        return engine.runs().get(id);
    }

    @GET
    @Path("runs/{id}/results")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "What a run did for each group, the failures first")
    public Page<RunResult> runResults(@PathParam("id") long id, @BeanParam PageParameters page) {
        return engine.runs().results(id, page.offset(), page.limit());
    }

    @POST
    @Path("groups/{group}/run")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "Run one group now")
    public RunResult runGroup(@PathParam("group") String group) {
        return engine.runs().runGroup(group, actor.name());
    }

    @POST
    @Path("groups/{group}/dry-run")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "What running one group now would propose")
    public DecisionAnswer dryRunGroup(@PathParam("group") String group) {
        Explanation decision = engine.runs().preview(group);
        return DecisionAnswer.of(decision, engine.alerts().ofDecision(group, decision));
    }

    @POST
    @Path("groups/{group}/rehearse")
    @Operation(
            summary = "Give a demonstration group a simulated past",
            description = "Only for an uploaded group that was never run. Nothing reaches an ERP.")
    public Group rehearse(@PathParam("group") String group, Rehearsal rehearsal) {
        engine.rehearse(group, rehearsal.weeks(), Objects.requireNonNullElse(rehearsal.lateWeeks(), 0), actor.name());
        return engine.groups().get(group);
    }

    @GET
    @Path("week")
    @Allowed(PLANNER)
    @Operation(
            summary = "Each group's latest proposal and alerts, the exceptions first",
            description = "The filter is all, exceptions, to-approve, approved, snoozed or no-order.")
    public Page<Overview.Row> week(
            @QueryParam("search") @DefaultValue("") String search,
            @QueryParam("filter") @DefaultValue("all") String filter,
            @BeanParam PageParameters page) {
        Overview.Filter kept = QueryParameters.choice("filter", filter, Overview.Filter.class);
        return engine.overview().list(search, kept, page.offset(), page.limit());
    }

    @GET
    @Path("week/totals")
    @Allowed(PLANNER)
    @Operation(summary = "The number of groups and their value, by status")
    public Overview.Totals weekTotals() {
        return engine.overview().totals();
    }
}
