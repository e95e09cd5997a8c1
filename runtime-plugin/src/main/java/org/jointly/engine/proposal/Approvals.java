package org.jointly.engine.proposal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.decision.EditReview;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.proposal.internal.ProposalTable;
import org.jointly.engine.proposal.internal.ProposalWriter;
import org.jointly.engine.proposal.internal.Proposer;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;

/**
 * What planners do to a proposal. Each change names the revision that the planner saw, and is refused with a {@link
 * ConflictException} if the proposal has moved on. Each survives a rerun of the week. Public API.
 */
public final class Approvals {
    private static final int LONGEST_SNOOZE = 52;
    private static final Set<Status> OPEN = EnumSet.of(Status.PROPOSED, Status.EDITED, Status.NO_ORDER);

    private final Database database;
    private final ProposalWriter writer;
    private final Proposals proposals;
    private final Proposer proposer;
    private final Site site;
    private final AuditTrail audit;

    public Approvals(
            Database database,
            ProposalWriter writer,
            Proposals proposals,
            Proposer proposer,
            Site site,
            AuditTrail audit) {
        this.database = database;
        this.writer = writer;
        this.proposals = proposals;
        this.proposer = proposer;
        this.site = site;
        this.audit = audit;
    }

    /**
     * Puts the order in the outbox, where it never changes. If the {@linkplain #supplierClosed supplier is closed}, the
     * proposal's note and the audit trail say so.
     *
     * @throws ConflictException if it is stale: older than last week, or overtaken by a change of stock, items, prices or supplier
     */
    public Proposal approve(long id, int revision, String actor) {
        return change(id, revision, "approved", EnumSet.of(Status.PROPOSED, Status.EDITED), (handle, proposal) -> {
            proposer.staleness(handle, proposal).ifPresent(stale -> {
                throw new ConflictException("Proposal " + id + " cannot be approved, because " + stale.cause()
                        + (proposal.urgent()
                                ? ". Raise the urgent order again for a present one, or reject it."
                                : ". Run the group again for a present one, or reject it."));
            });
            String closed = supplierClosed(proposal.group())
                    .map(why -> " " + why + " Approved all the same.")
                    .orElse("");
            writer.approve(handle, proposal, (proposal.note() + closed).strip(), actor);
        });
    }

    /** A sentence that says so, if by its present calendar the group's supplier is closed today or takes no orders this week. */
    public Optional<String> supplierClosed(String group) {
        return proposer.supplierClosed(group);
    }

    /**
     * Changes quantities, also in a week with no order. The result still needs approval. A quantity may break a term:
     * {@link Proposals#review} tells beforehand, and the audit trail records it.
     *
     * @param quantities by sku; an item that is left out keeps its present quantity
     */
    public Proposal edit(long id, int revision, Map<String, Double> quantities, String note, String actor) {
        String why = Phrases.typed("note", note);
        EditReview review = proposals.review(id, quantities);
        return change(id, revision, "edited", OPEN, (handle, proposal) -> {
            if (proposal.status() == Status.NO_ORDER && !proposal.urgent()) {
                requireLatest(handle, proposal);
            }
            ProposalDetail before = ProposalTable.detail(handle, id);
            ProposalDetail after = Proposals.withQuantities(before, quantities);
            if (after.ordered().isEmpty() && !after.edits().isEmpty()) {
                throw new InputException("Every quantity is 0. To order nothing, reject the proposal.");
            }
            ProposalWriter.writeEdits(handle, after);
            open(handle, after, why, actor);
            writer.audit(actor, "proposal.edited", proposal, describe(before, after, review) + " " + why);
        });
    }

    /**
     * Drops the order. One that was approved can be withdrawn too, so that it stops counting as on order, but that
     * cancels nothing in the ERP.
     */
    public Proposal reject(long id, int revision, String reason, String actor) {
        String why = Phrases.typed("reason", reason);
        Set<Status> from = EnumSet.of(Status.PROPOSED, Status.EDITED, Status.APPROVED, Status.DELIVERED);
        return change(id, revision, "rejected", from, (handle, proposal) -> {
            writer.move(handle, proposal, Status.REJECTED, why, actor);
            writer.audit(
                    actor,
                    proposal.delivery() == null ? "proposal.rejected" : "proposal.withdrawn",
                    proposal,
                    "Worth " + Numbers.money(proposal.value()) + ". " + why);
        });
    }

    /** Sets the proposal aside, and the group's orders for {@code weeks} weeks counting this one. */
    public Proposal snooze(long id, int revision, int weeks, String reason, String actor) {
        if (weeks < 1 || weeks > LONGEST_SNOOZE) {
            throw new InputException("A snooze of " + weeks + " weeks is out of range. Give 1 to " + LONGEST_SNOOZE
                    + " weeks, or archive the group.");
        }
        String why = Phrases.typed("reason", reason);
        return change(id, revision, "snoozed", OPEN, (handle, proposal) -> {
            refuseUrgent(proposal, "snoozed. Reject it instead.");
            Week until = site.thisWeek().plus(weeks);
            handle.execute("UPDATE item_group SET snoozed_until = ? WHERE id = ?", until.monday(), proposal.group());
            writer.move(handle, proposal, Status.SNOOZED, why, actor);
            writer.audit(
                    actor,
                    "proposal.snoozed",
                    proposal,
                    "Worth " + Numbers.money(proposal.value()) + ". No orders until " + until + ". " + why);
        });
    }

    /** Undoes the rejection or snooze of a group's latest proposal, and ends the group's snooze. */
    public Proposal reopen(long id, int revision, String actor) {
        return change(id, revision, "reopened", EnumSet.of(Status.REJECTED, Status.SNOOZED), (handle, proposal) -> {
            refuseUrgent(proposal, "reopened. Raise another.");
            if (proposal.delivery() != null) {
                throw new ConflictException(
                        "Proposal " + id + " was withdrawn after its approval, so the ERP may hold"
                                + " it. It cannot be reopened: raise an urgent order, or let next week's run propose what is still needed.");
            }
            requireLatest(handle, proposal);
            clearSnooze(handle, proposal.group());
            open(handle, ProposalTable.detail(handle, id), "", actor);
            writer.audit(actor, "proposal.reopened", proposal, "");
        });
    }

    /** Lets a snoozed group order again from now on. A proposal that a planner snoozed stays so until it is reopened. */
    public void endSnooze(String group, String actor) {
        database.update(handle -> {
            if (GroupTable.lock(handle, group).snoozedUntil() != null) {
                clearSnooze(handle, group);
                audit.record(actor, "group.snooze-ended", group, "");
            }
        });
        proposer.refreshProposal(group);
    }

    private Proposal change(long id, int revision, String verb, Set<Status> from, BiConsumer<Handle, Proposal> change) {
        Proposal changed = writer.change(id, (handle, proposal) -> {
            requireUnchanged(handle, proposal, revision);
            if (!from.contains(proposal.status())) {
                throw new ConflictException(
                        "Proposal " + id + " cannot be " + verb + ", because its status is " + label(proposal) + ".");
            }
            change.accept(handle, proposal);
            proposer.refreshOrderAlerts(handle, proposal.group());
            return true;
        });
        // This week's decision counted an earlier order as it was. Approving it changes no figure.
        if (changed.status() != Status.APPROVED && changed.week().isBefore(site.thisWeek())) {
            proposer.refreshProposal(changed.group());
        }
        return changed;
    }

    /** Back to waiting for a planner. Without edits, a rerun may replace it again. */
    private void open(Handle handle, ProposalDetail detail, String note, String actor) {
        Status untouched = detail.ordered().isEmpty() ? Status.NO_ORDER : Status.PROPOSED;
        boolean edited = !detail.edits().isEmpty();
        writer.move(handle, detail.proposal(), edited ? Status.EDITED : untouched, note, actor);
        handle.execute(
                "UPDATE proposal SET touched = ? WHERE id = ?",
                edited,
                detail.proposal().id());
    }

    private static void refuseUrgent(Proposal proposal, String what) {
        if (proposal.urgent()) {
            throw new ConflictException("Proposal " + proposal.id() + " is an urgent order, which cannot be " + what);
        }
    }

    private static void clearSnooze(Handle handle, String group) {
        handle.execute("UPDATE item_group SET snoozed_until = NULL WHERE id = ?", group);
    }

    private static void requireUnchanged(Handle handle, Proposal proposal, int revision) {
        if (proposal.status() == Status.SUPERSEDED && proposal.urgent()) {
            throw new ConflictException("Urgent order " + proposal.id()
                    + " was out of date, and was set aside. Nothing was saved: raise it again.");
        }
        if (proposal.status() == Status.SUPERSEDED) {
            String replacement = ProposalTable.latest(handle, proposal.group())
                    .filter(latest -> latest.id() != proposal.id())
                    .map(latest -> " by proposal " + latest.id()
                            + " when the group was decided again. Nothing was saved: look at that one.")
                    .orElse(". Nothing was saved: run the group again.");
            throw new ConflictException("Proposal " + proposal.id() + " was replaced" + replacement);
        }
        if (proposal.revision() != revision) {
            throw new ConflictException("Proposal " + proposal.id() + " was changed by " + proposal.changedBy()
                    + " and is now " + label(proposal) + ", at revision " + proposal.revision() + " and not " + revision
                    + ". Nothing was saved: look at it again first.");
        }
    }

    private static void requireLatest(Handle handle, Proposal proposal) {
        Proposal latest = ProposalTable.latest(handle, proposal.group()).orElseThrow();
        if (latest.id() != proposal.id()) {
            throw new ConflictException("Proposal " + proposal.id() + " is for " + proposal.week() + ", and "
                    + latest.week() + " has been decided since. Change proposal " + latest.id() + " instead.");
        }
    }

    private static String label(Proposal proposal) {
        return proposal.status().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String describe(ProposalDetail before, ProposalDetail after, EditReview review) {
        List<String> changes = new ArrayList<>();
        for (ItemState item : after.items()) {
            String own =
                    before.edits().containsKey(item.sku()) ? " (proposed " + Numbers.plain(item.quantity()) + ")" : "";
            Phrases.change(changes, item.sku() + own, before.quantity(item), after.quantity(item));
        }
        List<String> sentences = new ArrayList<>();
        sentences.add(changes.isEmpty() ? "No quantity changed." : String.join("; ", changes) + ".");
        sentences.add("Expected extra cost " + Numbers.money(review.extraCost()) + ".");
        sentences.addAll(review.brokenTerms());
        return String.join(" ", sentences);
    }
}
