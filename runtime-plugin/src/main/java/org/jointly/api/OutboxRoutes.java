package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;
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
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.CurrentCaller;
import org.jointly.api.http.FileAnswer;
import org.jointly.api.http.PageParameters;
import org.jointly.engine.Engine;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.site.Page;
import org.jointly.erp.ConnectionField;
import org.jointly.erp.OrderFile;
import org.jspecify.annotations.Nullable;

/** Approved orders on their way to the ERP. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class OutboxRoutes {
    private static final String FORMATS =
            "The format is csv, xlsx, odoo or erpnext. Import a file only once: a second import undoes"
                    + " a buyer's changes in Odoo, and makes a second order in ERPNext.";

    /** The ERP's name for an order. */
    public record Receipt(@Nullable String reference) {}

    public record Delivered(int delivered) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @GET
    @Path("outbox")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(
            summary = "Approved orders that the ERP has not acknowledged, the oldest first",
            description = "While orders are paused, an ERP client is given none.")
    public Page<PurchaseOrder> outbox(@BeanParam PageParameters page) {
        Page<PurchaseOrder> orders = engine.outbox().pending(page.offset(), page.limit());
        return actor.caller().role() == ERP_CLIENT && engine.pauses().current().isPresent()
                ? new Page<>(List.of(), 0, orders.offset(), orders.limit())
                : orders;
    }

    @POST
    @Path("outbox/{key}/acknowledge")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "Record that the ERP has an order", description = "Saying so again changes nothing.")
    public Proposal acknowledge(@PathParam("key") String key, Receipt receipt) {
        return engine.outbox().acknowledge(key, requireNonNullElse(receipt.reference(), ""), actor.name());
    }

    @POST
    @Path("outbox/deliver")
    @Operation(summary = "Send the outbox to the connected ERP now, with no wait for retries")
    public Delivered deliver() {
        return new Delivered(engine.deliverNow());
    }

    @GET
    @Path("outbox/file")
    @Produces(MediaType.WILDCARD)
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(
            summary = "Download a page of the outbox as one file",
            description = FORMATS + " The header X-Total-Count has the number of orders on all pages.")
    public Response outboxFile(
            @QueryParam("format") @DefaultValue("csv") String format, @BeanParam PageParameters page) {
        Page<PurchaseOrder> orders = outbox(page);
        return Response.fromResponse(file(orders.items(), format, "orders"))
                .header("X-Total-Count", orders.total())
                .build();
    }

    @GET
    @Path("orders/{proposal}/file")
    @Produces(MediaType.WILDCARD)
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "Download the order of an approved or delivered proposal", description = FORMATS)
    public Response orderFile(
            @PathParam("proposal") long id, @QueryParam("format") @DefaultValue("csv") String format) {
        return file(List.of(engine.outbox().order(id)), format, "order-" + id);
    }

    private Response file(List<PurchaseOrder> orders, String format, String stem) {
        OrderFile kind = OrderFile.named(format);
        String company = engine.site().connection().getOrDefault(ConnectionField.COMPANY.key(), "");
        return FileAnswer.of(kind.write(orders, company), kind.mediaType(), kind.fileName(stem));
    }
}
