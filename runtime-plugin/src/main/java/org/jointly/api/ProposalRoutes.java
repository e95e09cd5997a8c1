package org.jointly.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static java.util.Objects.requireNonNullElse;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jointly.api.http.Allowed;
import org.jointly.api.http.CurrentCaller;
import org.jointly.api.http.PageParameters;
import org.jointly.api.http.QueryParameters;
import org.jointly.engine.Engine;
import org.jointly.engine.decision.EditReview;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Proposals;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Week;
import org.jointly.problem.Numbers;
import org.jointly.terms.Freight;
import org.jspecify.annotations.Nullable;

/** Proposals and their life. A change names the revision that the caller saw. */
@Path("/")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class ProposalRoutes {
    /**
     * A proposal in full.
     *
     * @param lines the order as it stands, edits included
     * @param explanation the policy's own decision with its inputs, or null when the week failed
     * @param alerts what the checks found, accepted or not
     * @param freight what the order as it stands pays for delivery
     * @param toFreeFreight how much more it must be worth to be delivered free; 0 if it is, or if no order is
     * @param supplierClosed set while the proposal is open and its supplier is closed
     */
    public record Explained(
            Proposal proposal,
            List<OrderLine> lines,
            @Nullable Explanation explanation,
            List<Alert> alerts,
            double freight,
            double toFreeFreight,
            @Nullable String supplierClosed) {}

    /** Until the order is approved, {@code arrives} takes it to be approved today. */
    public record OrderLine(
            String sku,
            String name,
            double quantity,
            double unitCost,
            LocalDate arrives,
            @Nullable NextBreak nextBreak) {}

    /** With {@code more} units the line reaches {@code quantity}, and each costs {@code unitCost}. */
    public record NextBreak(double quantity, double unitCost, double more) {}

    /** Quantities by sku. An item that is left out keeps its own. */
    public record Edit(
            Integer revision,
            Map<String, Double> quantities,
            @Nullable String note) {}

    public record Quantities(Map<String, Double> quantities) {}

    public record Rejection(Integer revision, @Nullable String reason) {}

    /** The weeks count this one. */
    public record Snooze(
            Integer revision, Integer weeks, @Nullable String reason) {}

    @Inject
    private CurrentCaller actor;

    @Inject
    private Engine engine;

    @GET
    @Path("proposals")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "List proposals, the newest first", description = "A week is written as 2026-W07.")
    public Page<Proposal> listProposals(
            @QueryParam("group") @Nullable String group,
            @QueryParam("week") @Nullable String week,
            @QueryParam("status") @Nullable String status,
            @BeanParam PageParameters page) {
        return engine.proposals()
                .list(
                        group,
                        week == null ? null : Week.parse(week),
                        status == null ? null : QueryParameters.choice("status", status, Status.class),
                        page.offset(),
                        page.limit());
    }

    @GET
    @Path("proposals/{id}")
    @Allowed({PLANNER, ERP_CLIENT})
    @Operation(summary = "A proposal's lines, reasons and inputs")
    public Explained proposal(@PathParam("id") long id) {
        ProposalDetail detail = engine.proposals().get(id);
        Proposal proposal = detail.proposal();
        LocalDate today = engine.site().today();
        List<OrderLine> lines =
                detail.ordered().stream().map(item -> line(detail, item, today)).toList();
        Freight freight = lines.isEmpty() ? Freight.NONE : detail.buying().freight();
        boolean open = proposal.status().awaitsApproval() || proposal.status() == Status.NO_ORDER;
        return new Explained(
                proposal,
                lines,
                detail.explanation(),
                engine.alerts().of(id),
                freight.on(proposal.value()),
                Numbers.tidy(freight.shortOfFree(proposal.value())),
                open ? engine.approvals().supplierClosed(proposal.group()).orElse(null) : null);
    }

    @POST
    @Path("groups/{group}/urgent-order")
    @Allowed(PLANNER)
    @Operation(
            summary = "Start a second order in a week whose own is approved",
            description = "Edit and approve it as any proposal. While one is open, this gives that one.")
    public Proposal raiseUrgentOrder(@PathParam("group") String group) {
        return engine.urgentOrders().raise(group, actor.name());
    }

    @GET
    @Path("proposals/{id}/replay")
    @Allowed(PLANNER)
    @Operation(summary = "Decide again from the stored inputs, by the policy and version of that time")
    public Proposals.Replay replay(@PathParam("id") long id) {
        return engine.proposals().replay(id);
    }

    @POST
    @Path("proposals/{id}/review")
    @Allowed(PLANNER)
    @Operation(summary = "What other quantities would cost and which terms they would break, with nothing saved")
    public EditReview review(@PathParam("id") long id, Quantities edit) {
        return engine.proposals().review(id, edit.quantities());
    }

    @POST
    @Path("proposals/{id}/edit")
    @Allowed(PLANNER)
    @Operation(summary = "Change quantities")
    public Proposal edit(@PathParam("id") long id, Edit edit) {
        String note = requireNonNullElse(edit.note(), "");
        return engine.approvals().edit(id, edit.revision(), edit.quantities(), note, actor.name());
    }

    @POST
    @Path("proposals/{id}/approve")
    @Allowed(PLANNER)
    @Operation(summary = "Approve the order, which puts it in the outbox")
    public Proposal approve(@PathParam("id") long id, SeenRevision seen) {
        return engine.approvals().approve(id, seen.revision(), actor.name());
    }

    @POST
    @Path("proposals/{id}/reject")
    @Allowed(PLANNER)
    @Operation(summary = "Drop the order", description = "This cancels nothing that the ERP already has.")
    public Proposal reject(@PathParam("id") long id, Rejection rejection) {
        String reason = requireNonNullElse(rejection.reason(), "");
        return engine.approvals().reject(id, rejection.revision(), reason, actor.name());
    }

    @POST
    @Path("proposals/{id}/snooze")
    @Allowed(PLANNER)
    @Operation(summary = "Set the group's orders aside for some weeks")
    public Proposal snooze(@PathParam("id") long id, Snooze snooze) {
        String reason = requireNonNullElse(snooze.reason(), "");
        return engine.approvals().snooze(id, snooze.revision(), snooze.weeks(), reason, actor.name());
    }

    @POST
    @Path("proposals/{id}/reopen")
    @Allowed(PLANNER)
    @Operation(summary = "Undo a rejection or a snooze")
    public Proposal reopen(@PathParam("id") long id, SeenRevision seen) {
        return engine.approvals().reopen(id, seen.revision(), actor.name());
    }

    private static OrderLine line(ProposalDetail detail, ItemState item, LocalDate today) {
        double quantity = detail.quantity(item);
        NextBreak next = detail.buying()
                .of(item.sku())
                .nextBreak(item.unitCost(), quantity)
                .map(offer ->
                        new NextBreak(offer.quantity(), offer.unitCost(), Numbers.tidy(offer.quantity() - quantity)))
                .orElse(null);
        return new OrderLine(
                item.sku(), item.name(), quantity, detail.pricePaid(item), detail.arrival(item, today), next);
    }
}
