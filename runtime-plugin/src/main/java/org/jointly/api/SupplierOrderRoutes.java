package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.CurrentCaller;
import org.jointly.api.http.PageParameters;
import org.jointly.engine.Engine;
import org.jointly.engine.proposal.Letterhead;
import org.jointly.engine.proposal.SupplierOrder;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Week;
import org.jspecify.annotations.Nullable;

/** What the console prints for suppliers, for a program that lays it out or sends it itself. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class SupplierOrderRoutes {
    public record NewLetterhead(
            String company,
            @Nullable String address,
            @Nullable String note) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @GET
    @Path("orders")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(
            summary = "The orders approved in a week, as suppliers see them",
            description = "A week is written as 2026-W07. With none, it is this week.")
    public Page<SupplierOrder> supplierOrders(
            @QueryParam("week") @Nullable String week, @BeanParam PageParameters page) {
        return engine.supplierOrders()
                .approvedIn(week == null ? engine.site().thisWeek() : Week.parse(week), page.offset(), page.limit());
    }

    @GET
    @Path("orders/{proposal}")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "An approved order as its supplier sees it")
    public SupplierOrder supplierOrder(@PathParam("proposal") long id) {
        return engine.supplierOrders().get(id);
    }

    @GET
    @Path("letterhead")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "The buyer's name, address and note on printed orders")
    public Letterhead letterhead() {
        return engine.supplierOrders().letterhead();
    }

    @PUT
    @Path("letterhead")
    @Operation(summary = "Replace the letterhead")
    public Letterhead changeLetterhead(NewLetterhead given) {
        engine.supplierOrders()
                .changeLetterhead(
                        new Letterhead(
                                given.company(),
                                requireNonNullElse(given.address(), ""),
                                requireNonNullElse(given.note(), "")),
                        actor.name());
        return letterhead();
    }
}
