package org.jointly.engine.proposal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jointly.engine.decision.EditReview;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.decision.Shadow;
import org.jointly.engine.decision.internal.Decider;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.proposal.internal.ProposalTable;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.PagedQuery;
import org.jointly.policy.Decision;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;
import org.jspecify.annotations.Nullable;

/** Reads proposals and their reasons. {@link Approvals} changes them. Public API. */
public final class Proposals {
    private static final double LARGEST_QUANTITY = 1e12;

    /**
     * A stored decision made again.
     *
     * @param same whether the order and every line came out as they did then
     */
    public record Replay(Decision stored, Decision replayed, boolean same) {}

    private final Database database;
    private final Decider decider;

    public Proposals(Database database, Decider decider) {
        this.database = database;
        this.decider = decider;
    }

    public ProposalDetail get(long id) {
        return database.read(handle -> ProposalTable.detail(handle, id));
    }

    /** The newest first. A null filter keeps all. Superseded proposals are listed only when that status is asked for. */
    public Page<Proposal> list(
            @Nullable String group, @Nullable Week week, @Nullable Status status, int offset, int limit) {
        return database.read(handle -> PagedQuery.of("proposal")
                .equal("group_id", group)
                .equal("week", week == null ? null : week.monday())
                .equal("status", status)
                .where(status == null ? "status <> 'SUPERSEDED'" : "TRUE")
                .page(handle, "*", "id DESC", ProposalTable.PROPOSAL, offset, limit));
    }

    /**
     * What these quantities would cost and break, with nothing saved.
     *
     * @param quantities by sku; an item that is left out keeps its present quantity
     */
    public EditReview review(long id, Map<String, Double> quantities) {
        ProposalDetail edited = withQuantities(get(id), quantities);
        return decider.review(
                edited.proposal().group(),
                id,
                explanation(edited),
                edited.items().stream().mapToDouble(edited::quantity).toArray());
    }

    /** Decides again from the stored inputs, by the policy and model version of that time. */
    public Replay replay(long id) {
        ProposalDetail detail = get(id);
        Decision stored = explanation(detail).decision();
        Decision replayed = decider.replay(detail.proposal().group(), id, explanation(detail));
        return new Replay(stored, replayed, stored.lines().equals(replayed.lines()));
    }

    /** The challengers' decisions beside the real ones, the newest week first. */
    public Page<ShadowWeek> shadows(String group, int offset, int limit) {
        return database.read(handle -> PagedQuery.of(
                        "shadow_decision s JOIN proposal p ON p.group_id = s.group_id AND p.live_week = s.week")
                .equal("s.group_id", GroupTable.get(handle, group).id())
                .page(
                        handle,
                        "p.*, s.version AS s_version, s.policy AS s_policy, s.order_value AS s_value,"
                                + " s.line_count AS s_lines, s.reason AS s_reason",
                        "s.week DESC, s.version DESC",
                        (row, context) -> new ShadowWeek(
                                new Shadow(
                                        row.getInt("s_version"),
                                        row.getString("s_policy"),
                                        row.getDouble("s_value"),
                                        row.getInt("s_lines"),
                                        row.getString("s_reason")),
                                ProposalTable.proposal(row)),
                        offset,
                        limit));
    }

    /** The stock that each decision from {@code first} on saw, the earliest first. */
    public List<StockWeek> stockHistory(String group, Week first) {
        List<ProposalDetail> weeks = database.read(handle -> ProposalTable.details(
                handle,
                "p.group_id = ? AND p.live_week >= ? AND p.status <> 'FAILED'",
                GroupTable.get(handle, group).id(),
                first.monday()));
        Map<Long, List<ProposalDetail>> urgent = database
                .read(handle -> ProposalTable.details(
                        handle,
                        "p.group_id = ? AND p.week >= ? AND p.follows_id IS NOT NULL AND p.status IN ('APPROVED', 'DELIVERED')",
                        group,
                        first.monday()))
                .stream()
                .collect(Collectors.groupingBy(
                        order -> Objects.requireNonNull(order.proposal().follows())));
        return weeks.stream()
                .map(week -> {
                    Status status = week.proposal().status();
                    boolean dropped =
                            status == Status.REJECTED || status == Status.SNOOZED || status == Status.SUPERSEDED;
                    Map<String, Double> ordered = new HashMap<>(bySku(week, item -> dropped ? 0 : week.quantity(item)));
                    for (ProposalDetail order :
                            urgent.getOrDefault(week.proposal().id(), List.of())) {
                        order.ordered().forEach(item -> ordered.merge(item.sku(), order.quantity(item), Double::sum));
                    }
                    return new StockWeek(
                            week.proposal().week(),
                            bySku(week, ItemState::onHand),
                            bySku(week, ItemState::position),
                            ordered);
                })
                .toList();
    }

    /** The proposal as it would be with these quantities laid over its present ones. */
    static ProposalDetail withQuantities(ProposalDetail detail, Map<String, Double> quantities) {
        Map<String, Double> proposed =
                explanation(detail).items().stream().collect(Collectors.toMap(ItemState::sku, ItemState::quantity));
        Map<String, Double> edits = new HashMap<>(detail.edits());
        quantities.forEach((sku, quantity) -> {
            Double own = proposed.get(sku);
            if (own == null) {
                throw new InputException("Item " + sku + " is not in proposal "
                        + detail.proposal().id() + ". Give quantities for its own items only.");
            }
            if (quantity == null || !(quantity >= 0 && quantity <= LARGEST_QUANTITY)) {
                throw new InputException("The quantity of " + sku + " is " + quantity + ", but must be from 0 to "
                        + Numbers.plain(LARGEST_QUANTITY) + ". Give stock units, or 0 to leave the item out.");
            }
            edits.compute(sku, (key, earlier) -> quantity.doubleValue() == own.doubleValue() ? null : quantity);
        });
        return new ProposalDetail(detail.proposal(), detail.explanation(), edits);
    }

    static Explanation explanation(ProposalDetail detail) {
        if (detail.explanation() == null) {
            throw new ConflictException("Proposal " + detail.proposal().id()
                    + " holds no decision, because its week failed. Mend the cause and run the group again.");
        }
        return detail.explanation();
    }

    private static Map<String, Double> bySku(ProposalDetail week, ToDoubleFunction<ItemState> figure) {
        return week.items().stream().collect(Collectors.toMap(ItemState::sku, figure::applyAsDouble));
    }
}
