package org.jointly.engine.proposal;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.group.internal.ErpFacts;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.proposal.internal.PauseSwitch;
import org.jointly.engine.proposal.internal.ProposalTable;
import org.jointly.engine.proposal.internal.ProposalWriter;
import org.jointly.engine.proposal.internal.Proposer;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.internal.PagedQuery;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;
import org.jointly.store.MissingException;
import org.jointly.terms.QuotedCurrency;

/**
 * The approved orders that the ERP does not have yet. An order stays here, under the same key, until it is acknowledged,
 * so a client that stores the key with each order never makes one twice. Public API.
 */
public final class Outbox {
    private final Database database;
    private final ProposalWriter writer;
    private final Proposer proposer;
    private final PauseSwitch pauses;
    private final Site site;

    public Outbox(Database database, ProposalWriter writer, Proposer proposer, PauseSwitch pauses, Site site) {
        this.proposer = proposer;
        this.database = database;
        this.writer = writer;
        this.pauses = pauses;
        this.site = site;
    }

    /** The oldest first. Reading changes no order. One that was approved during a {@link Pause} is left out until it ends. */
    public Page<PurchaseOrder> pending(int offset, int limit) {
        boolean paused = pauses.current().isPresent();
        return database.read(handle -> {
            Page<Long> ids = PagedQuery.of("proposal")
                    .where("status = 'APPROVED'")
                    .where(paused ? "next_attempt_at IS NOT NULL" : "TRUE")
                    .page(handle, "id", "id", (row, context) -> row.getLong("id"), offset, limit);
            List<PurchaseOrder> orders = ids.items().stream()
                    .map(id -> order(handle, ProposalTable.detail(handle, id)))
                    .toList();
            return new Page<>(orders, ids.total(), offset, limit);
        });
    }

    /** The order of an approved or delivered proposal, to download it again. */
    public PurchaseOrder order(long proposalId) {
        return database.read(handle -> {
            ProposalDetail detail = ProposalTable.detail(handle, proposalId);
            if (detail.proposal().status() == Status.REJECTED) {
                throw new ConflictException("Proposal " + proposalId + " was rejected, so it has no order.");
            }
            return order(handle, detail);
        });
    }

    /**
     * Records that the ERP has the order. Saying so again changes nothing. It holds even if a planner withdrew the order
     * while it was on its way, because the ERP has it all the same.
     *
     * @param reference the ERP's name for the order, or empty
     */
    public Proposal acknowledge(String key, String reference, String actor) {
        String name = Phrases.typed("reference", reference);
        long id = database.read(handle -> handle.select(
                        "SELECT id FROM proposal WHERE order_key = ? AND approved_on IS NOT NULL",
                        Phrases.typed("key", key))
                .mapTo(Long.class)
                .findOne()
                .orElseThrow(() -> new MissingException(
                        "No approved order has the key \"" + key + "\". Take the key from the outbox.")));
        AtomicBoolean revived = new AtomicBoolean();
        Proposal delivered = writer.change(id, (handle, proposal) -> {
            if (delivery(proposal).deliveredAt() != null) {
                return false;
            }
            writer.move(handle, proposal, Status.DELIVERED, proposal.note(), actor);
            handle.execute(
                    "UPDATE proposal SET delivered_at = ?, reference = ?, delivery_failure = NULL,"
                            + " next_attempt_at = NULL WHERE id = ?",
                    site.now(),
                    name,
                    id);
            revived.set(proposal.status() == Status.REJECTED);
            String late = revived.get() ? "It reached the ERP although it was withdrawn. " : "";
            writer.audit(actor, "proposal.delivered", proposal, late + name);
            proposer.refreshOrderAlerts(handle, proposal.group());
            return true;
        });
        if (revived.get()) {
            proposer.refreshProposal(delivered.group());
        }
        return delivered;
    }

    private static Proposal.Delivery delivery(Proposal proposal) {
        if (proposal.delivery() == null) {
            throw new ConflictException("Proposal " + proposal.id() + " has no order yet. Approve it first.");
        }
        return proposal.delivery();
    }

    private static PurchaseOrder order(Handle handle, ProposalDetail detail) {
        Proposal proposal = detail.proposal();
        LocalDate date = delivery(proposal).approvedOn();
        ProposalTable.Destination to = ProposalTable.destination(handle, proposal.id());
        QuotedCurrency currency = detail.buying().currency();
        List<PurchaseOrder.Line> lines = detail.ordered().stream()
                .map(item -> new PurchaseOrder.Line(
                        item.sku(),
                        item.name(),
                        detail.quantity(item),
                        currency.fromSite(detail.pricePaid(item)),
                        date.plusWeeks(item.terms().leadTimeWeeks()),
                        item.purchaseUnit()))
                .toList();
        return new PurchaseOrder(
                proposal.key(),
                proposal.id(),
                proposal.group(),
                to.warehouse(),
                to.supplier(),
                date,
                lines,
                currency.code(),
                ErpFacts.of(handle, proposal.group()).references());
    }
}
