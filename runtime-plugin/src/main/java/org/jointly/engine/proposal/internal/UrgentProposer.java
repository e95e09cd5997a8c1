package org.jointly.engine.proposal.internal;

import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.decision.internal.Decider;
import org.jointly.engine.decision.internal.GroundedDecision;
import org.jointly.engine.decision.internal.PlanInputs;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;
import org.jspecify.annotations.Nullable;

/**
 * Drafts an urgent order: a decision on the stock with this week's approved orders counted in, for a planner to fill
 * in. As with {@link Proposer}, it is worked out with no lock held, and recorded only if the group has not changed.
 */
public final class UrgentProposer {
    private static final int ATTEMPTS = 20;

    private final Database database;
    private final GroupReader reader;
    private final Decider decider;
    private final ProposalWriter writer;
    private final Site site;

    public UrgentProposer(Database database, GroupReader reader, Decider decider, ProposalWriter writer, Site site) {
        this.database = database;
        this.reader = reader;
        this.decider = decider;
        this.writer = writer;
        this.site = site;
    }

    /** The group's one open urgent order, which is made unless it is there and still holds. */
    public Proposal draft(String group, String actor) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            GroupData data = reader.read(group);
            Week week = site.thisWeek();
            Proposal approved = approved(data, week);
            EarlierOrders earlier = database.read(handle -> new EarlierOrders(handle, reader, data, week, site.now()));
            GroundedDecision decided = decider.decide(data, week, earlier.countedWithThisWeeks());
            Optional<Proposal> draft = database.transaction(handle -> {
                if (!GroupTable.lockIfUnchanged(handle, data)) {
                    return Optional.empty();
                }
                ProposalDetail open = open(handle, approved).orElse(null);
                Staleness stale = open == null
                        ? null
                        : Staleness.of(handle, open, reader.inWeek(data, week), earlier, week)
                                .orElse(null);
                return Optional.of(
                        open != null && stale == null && stands(open, decided)
                                ? open.proposal()
                                : record(handle, approved, decided, open, stale, actor));
            });
            if (draft.isPresent()) {
                writer.announce(draft.get());
                return draft.get();
            }
        }
        throw new ConflictException("Group " + group + " kept changing. Raise the urgent order again.");
    }

    private Proposal approved(GroupData data, Week week) {
        if (data.group().archived()) {
            throw new ConflictException("Group " + data.id() + " is archived. Restore it to order for it.");
        }
        return database.read(handle -> ProposalTable.live(handle, data.id(), week))
                .filter(live -> live.delivery() != null)
                .orElseThrow(
                        () -> new ConflictException(
                                "Group " + data.id() + " has no approved order in " + week
                                        + ", so it needs no second one. Put the quantities into this week's proposal, and run the group first if it has none."));
    }

    private static Optional<ProposalDetail> open(Handle handle, Proposal approved) {
        return ProposalTable.urgentAfter(handle, approved.id()).stream()
                .filter(order -> order.status().awaitsApproval() || order.status() == Status.NO_ORDER)
                .findFirst()
                .map(order -> ProposalTable.detail(handle, order.id()));
    }

    private static boolean stands(ProposalDetail open, GroundedDecision decided) {
        return open.proposal().status() == Status.EDITED
                || Objects.requireNonNull(open.explanation()).repeats(decided.explanation());
    }

    private Proposal record(
            Handle handle,
            Proposal approved,
            GroundedDecision decided,
            @Nullable ProposalDetail replaced,
            @Nullable Staleness stale,
            String actor) {
        Proposal draft = writer.insertUrgent(handle, approved, decided.explanation(), actor);
        PlanInputs inputs = decided.inputs();
        if (inputs != null) {
            inputs.write(handle, draft.id());
        }
        writer.audit(actor, "proposal.raised", draft, "On top of proposal " + approved.id() + ".");
        if (replaced != null) {
            writer.supersede(handle, replaced.proposal(), actor);
            if (stale != null && replaced.proposal().status() == Status.EDITED) {
                draft = writer.carryEdits(handle, replaced, stale, draft, actor);
            }
        }
        WeekListRows.refresh(handle, approved.group());
        return draft;
    }
}
