package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.CurrentCaller;
import org.jointly.engine.Engine;
import org.jointly.engine.stock.OpenOrder;
import org.jointly.engine.stock.OpenOrder.OpenItem;
import org.jspecify.annotations.Nullable;

/** A group's open orders, and what became of them. Each change answers with the orders that are still open. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class OpenOrderRoutes {
    public record AwaitedOrders(List<AwaitedOrder> orders) {}

    /**
     * An order whose goods have not all arrived.
     *
     * @param proposalId null for an order that a planner added
     * @param question why it holds the group's automatic approval, or null
     */
    public record AwaitedOrder(
            String key,
            @Nullable Long proposalId,
            LocalDate placedOn,
            @Nullable String question,
            List<AwaitedLine> lines) {
        static AwaitedOrder of(OpenOrder order) {
            return new AwaitedOrder(
                    order.key(),
                    order.proposalId(),
                    order.placedOn(),
                    order.question(),
                    order.items().stream().map(AwaitedLine::of).toList());
        }
    }

    /**
     * One item of it, in stock units.
     *
     * @param inErp the part of {@code open} that the stock figures show as on order
     * @param added what Jointly adds to the stock figures for it
     */
    public record AwaitedLine(String sku, double ordered, double open, double inErp, double added, LocalDate due) {
        static AwaitedLine of(OpenItem item) {
            return new AwaitedLine(item.sku(), item.ordered(), item.open(), item.inErp(), item.added(), item.due());
        }
    }

    /** By sku, all that has arrived of the order so far, and when the rest is expected. */
    public record PartReceipt(
            Map<String, Double> received, @Nullable LocalDate due) {}

    public record NewDueDate(LocalDate due) {}

    /** By sku, what is still to come. */
    public record OutsideOrder(Map<String, Double> quantities, LocalDate due) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @GET
    @Path("groups/{group}/open-orders")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "The group's orders whose goods have not all arrived, the oldest first")
    public AwaitedOrders openOrders(@PathParam("group") String group) {
        return new AwaitedOrders(
                engine.openOrders().of(group).stream().map(AwaitedOrder::of).toList());
    }

    @POST
    @Path("groups/{group}/open-orders")
    @Allowed(PLANNER)
    @Operation(summary = "Count an order that was placed outside Jointly, and that the stock figures do not show")
    public AwaitedOrders addOpenOrder(@PathParam("group") String group, OutsideOrder order) {
        engine.openOrders().add(group, order.quantities(), order.due(), actor.name());
        return openOrders(group);
    }

    @POST
    @Path("groups/{group}/open-orders/{key}/received")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "Record that all of an order has arrived")
    public AwaitedOrders markReceived(@PathParam("group") String group, @PathParam("key") String key) {
        engine.openOrders().received(group, key, actor.name());
        return openOrders(group);
    }

    @POST
    @Path("groups/{group}/open-orders/{key}/part-received")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "Record how much of an order has arrived so far", description = "The rest goes on counting.")
    public AwaitedOrders markPartReceived(
            @PathParam("group") String group, @PathParam("key") String key, PartReceipt receipt) {
        engine.openOrders().partReceived(group, key, receipt.received(), receipt.due(), actor.name());
        return openOrders(group);
    }

    @POST
    @Path("groups/{group}/open-orders/{key}/delayed")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "Give an order a new due date")
    public AwaitedOrders markDelayed(@PathParam("group") String group, @PathParam("key") String key, NewDueDate delay) {
        engine.openOrders().delayed(group, key, delay.due(), actor.name());
        return openOrders(group);
    }

    @POST
    @Path("groups/{group}/open-orders/{key}/cancelled")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(
            summary = "Record that the rest of an order will never come",
            description = "This cancels nothing in the ERP.")
    public AwaitedOrders markCancelled(@PathParam("group") String group, @PathParam("key") String key) {
        engine.openOrders().cancelled(group, key, actor.name());
        return openOrders(group);
    }
}
