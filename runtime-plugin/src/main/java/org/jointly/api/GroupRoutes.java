package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.CurrentCaller;
import org.jointly.api.http.PageParameters;
import org.jointly.engine.Engine;
import org.jointly.engine.group.CostsAndTerms;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.GroupReport;
import org.jointly.engine.site.Page;
import org.jointly.history.FitReport;
import org.jointly.problem.ProblemFile;
import org.jspecify.annotations.Nullable;

/** Groups, and what planners set for them. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class GroupRoutes {
    public record GroupChange(Boolean archived) {}

    /** The fit, or the {@code fault} that keeps a problem from being made. */
    public record DemandFit(
            @Nullable FitReport fit, @Nullable String fault) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @GET
    @Path("groups")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "List groups", description = "With archived=true, the archived ones too.")
    public Page<Group> listGroups(
            @QueryParam("search") @DefaultValue("") String search,
            @QueryParam("archived") boolean archived,
            @BeanParam PageParameters page) {
        return engine.groups().list(search, archived, page.offset(), page.limit());
    }

    @GET
    @Path("groups/{group}")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "A group")
    public Group group(@PathParam("group") String group) {
        return engine.groups().get(group);
    }

    @PATCH
    @Path("groups/{group}")
    @Allowed(PLANNER)
    @Operation(summary = "Take a group out of the runs, or bring it back")
    public Group archiveGroup(@PathParam("group") String group, GroupChange change) {
        return engine.groups().setArchived(group, change.archived(), actor.name());
    }

    @DELETE
    @Path("groups/{group}/snooze")
    @Allowed(PLANNER)
    @Operation(summary = "Let a snoozed group order again")
    public Group endSnooze(@PathParam("group") String group) {
        engine.approvals().endSnooze(group, actor.name());
        return engine.groups().get(group);
    }

    @GET
    @Path("groups/{group}/fit")
    @Allowed(PLANNER)
    @Operation(summary = "How demand was fitted to the history, with warnings by item")
    public DemandFit fit(@PathParam("group") String group) {
        GroupReport report = engine.groups().report(group);
        return new DemandFit(report.fit(), report.fault());
    }

    @GET
    @Path("groups/{group}/problem")
    @Allowed(PLANNER)
    @Operation(summary = "The problem file that a network should be trained on today")
    public JsonNode problem(@PathParam("group") String group) {
        return ProblemFile.toTree(engine.groups().problem(group));
    }

    @GET
    @Path("groups/{group}/costs")
    @Allowed(PLANNER)
    @Operation(summary = "The costs and terms in force")
    public GroupCosts costs(@PathParam("group") String group) {
        // Read first, so that a change in between makes the revision too old and never too new.
        int revision = engine.groups().get(group).revision();
        return GroupCosts.of(
                revision, engine.groups().costsAndTerms(group), engine.groups().furtherTerms(group));
    }

    @PATCH
    @Path("groups/{group}/costs")
    @Allowed(PLANNER)
    @Operation(summary = "Override costs and terms", description = "Overrides outlast later uploads and readings.")
    public GroupCosts overrideCosts(@PathParam("group") String group, GroupCosts.CostChange change) {
        CostsAndTerms wanted = change.over(engine.groups().costsAndTerms(group));
        engine.groups().edit(group, change.revision(), wanted, change.furtherChanges(), actor.name());
        return costs(group);
    }

    @POST
    @Path("groups/{group}/costs/reset")
    @Allowed(PLANNER)
    @Operation(summary = "Drop every override of costs and terms")
    public GroupCosts resetCosts(@PathParam("group") String group, SeenRevision seen) {
        engine.groups().resetEdits(group, seen.revision(), actor.name());
        return costs(group);
    }
}
