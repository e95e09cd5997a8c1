package org.jointly.host;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jointly.boot.Identity;
import org.jointly.engine.Engine;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.run.Run;
import org.jointly.security.Role;

/** The host's own screens. The container signs the user in, and Jointly records that name with each change. */
@Path("/")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
public class Purchasing {
    /** A proposal, as far as this host shows it. */
    public record Suggestion(long id, int revision, String status, String reason) {
        static Suggestion of(Proposal proposal) {
            return new Suggestion(
                    proposal.id(), proposal.revision(), proposal.status().name(), proposal.reason());
        }
    }

    @Inject
    private Engine engine;

    @Inject
    private Identity identity;

    @Inject
    private OrderBook orders;

    @Inject
    private Noticeboard noticeboard;

    /** Runs the week now. Jointly's own schedule does the same every Monday. */
    @POST
    @Path("week")
    public List<Suggestion> runWeek() {
        Run run = engine.runs().runToEnd(false, identity.require(Role.PLANNER));
        return engine.proposals().list(null, run.week(), null, 0, 100).items().stream()
                .map(Suggestion::of)
                .toList();
    }

    @POST
    @Path("proposals/{id}/approve")
    public Suggestion approve(@PathParam("id") long id, @QueryParam("revision") int revision) {
        return Suggestion.of(engine.approvals().approve(id, revision, identity.require(Role.PLANNER)));
    }

    @GET
    @Path("orders")
    public List<PurchaseOrder> orders() {
        return orders.all();
    }

    @GET
    @Path("notices")
    public List<String> notices() {
        return noticeboard.notices();
    }
}
