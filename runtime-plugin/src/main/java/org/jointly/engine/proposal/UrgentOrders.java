package org.jointly.engine.proposal;

import java.util.List;
import org.jointly.engine.proposal.internal.ProposalTable;
import org.jointly.engine.proposal.internal.UrgentProposer;
import org.jointly.store.Database;

/**
 * Further orders in a week whose own order is approved. Each is a {@link Proposal} with a key of its own, which {@link
 * Approvals} edits and approves within that week. No run makes, changes or approves one. Public API.
 */
public final class UrgentOrders {
    private final Database database;
    private final UrgentProposer proposer;

    public UrgentOrders(Database database, UrgentProposer proposer) {
        this.database = database;
        this.proposer = proposer;
    }

    /**
     * Starts an urgent order with no quantities, unless the week's own order was withdrawn. Its explanation has what the policy would add. A
     * group has one open at a time, so asking again gives the same one, or its replacement if it has gone stale.
     *
     * @throws org.jointly.store.ConflictException if the group's proposal of this week was never approved
     */
    public Proposal raise(String group, String actor) {
        return proposer.draft(group, actor);
    }

    /** Those that were raised after a proposal and not replaced, the oldest first. */
    public List<Proposal> after(long proposalId) {
        return database.read(handle -> ProposalTable.urgentAfter(handle, proposalId));
    }
}
