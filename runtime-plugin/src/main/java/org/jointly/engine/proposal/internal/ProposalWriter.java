package org.jointly.engine.proposal.internal;

import java.lang.System.Logger.Level;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.StoredJson;
import org.jointly.problem.Numbers;
import org.jointly.store.Database;
import org.jspecify.annotations.Nullable;

/**
 * Writes proposals. Each change holds its group's lock, and commits together with its audit entry and the group's row in
 * the week's list. The listener hears of it afterwards.
 */
public final class ProposalWriter {
    private static final System.Logger LOG = System.getLogger(ProposalWriter.class.getName());

    private final Database database;
    private final Site site;
    private final AuditTrail audit;
    private final PauseSwitch pauses;
    private final Consumer<Proposal> listener;

    public ProposalWriter(
            Database database, Site site, AuditTrail audit, PauseSwitch pauses, Consumer<Proposal> listener) {
        this.database = database;
        this.site = site;
        this.audit = audit;
        this.pauses = pauses;
        this.listener = listener;
    }

    /** Runs a change on a proposal as it is under the lock. The change returns whether there is news to tell. */
    public Proposal change(long id, BiFunction<Handle, Proposal, Boolean> change) {
        List<Proposal> news = new ArrayList<>();
        Proposal changed = database.transaction(handle -> {
            String group = ProposalTable.get(handle, id).group();
            GroupTable.lock(handle, group);
            boolean tell = change.apply(handle, ProposalTable.get(handle, id));
            WeekListRows.refresh(handle, group);
            Proposal after = ProposalTable.get(handle, id);
            if (tell) {
                news.add(after);
            }
            return after;
        });
        news.forEach(this::announce);
        return changed;
    }

    /** Gives a proposal a new status, and takes it out of the hands of reruns. */
    public void move(Handle handle, Proposal proposal, Status status, String note, String actor) {
        handle.execute(
                "UPDATE proposal SET status = ?, note = ?, touched = TRUE, revision = revision + 1, changed_at = ?,"
                        + " changed_by = ? WHERE id = ?",
                status,
                note,
                site.now(),
                actor,
                proposal.id());
    }

    public void approve(Handle handle, Proposal proposal, String note, String actor) {
        move(handle, proposal, Status.APPROVED, note, actor);
        Instant now = site.now();
        // With no time for a first attempt, it stays out of the outbox for as long as the pause lasts.
        handle.createUpdate(
                        "UPDATE proposal SET approved_on = :on, approved_at = :at, next_attempt_at = :next WHERE id = :id")
                .bind("on", LocalDate.ofInstant(now, site.settings().schedule().zone()))
                .bind("at", now)
                .bindByType("next", pauses.peek(handle).isPresent() ? null : now, Instant.class)
                .bind("id", proposal.id())
                .execute();
        fixDestination(handle, proposal.id());
        PreparedBatch items = handle.prepareBatch("INSERT INTO ordered_item (proposal_id, sku) VALUES (?, ?)");
        ProposalTable.detail(handle, proposal.id()).ordered().forEach(item -> items.add(proposal.id(), item.sku()));
        items.execute();
        audit(actor, "proposal.approved", proposal, "Worth " + Numbers.money(proposal.value()) + ". " + note);
    }

    /** Adds the live proposal of a week, in place of any that it has. A failure has no explanation. */
    Proposal insert(
            Handle handle,
            String group,
            Week week,
            Status status,
            String reason,
            @Nullable Explanation explanation,
            Instant now,
            String actor) {
        handle.execute(
                "UPDATE proposal SET status = 'SUPERSEDED', live_week = NULL, revision = revision + 1, changed_at = ?,"
                        + " changed_by = ? WHERE group_id = ? AND live_week = ?",
                now,
                actor,
                group,
                week.monday());
        return insertRow(handle, group, week, status, reason, explanation, now, actor, null);
    }

    /**
     * While the week's own order stands, an urgent one starts with every quantity at 0, so that nobody who wants one item
     * approves others unawares. After a withdrawal it starts with the policy's quantities.
     */
    Proposal insertUrgent(Handle handle, Proposal approved, Explanation explanation, String actor) {
        boolean prefilled = explanation.decision().order() && approved.status() == Status.REJECTED;
        Status status = prefilled ? Status.PROPOSED : Status.NO_ORDER;
        String reason = "An urgent order, on top of the week's own.";
        Proposal draft = insertRow(
                handle,
                approved.group(),
                approved.week(),
                status,
                reason,
                explanation,
                site.now(),
                actor,
                approved.id());
        if (!prefilled) {
            Map<String, Double> zeros = new HashMap<>();
            explanation.decision().lines().forEach(line -> zeros.put(line.sku(), 0.0));
            writeEdits(handle, new ProposalDetail(draft, explanation, zeros));
        }
        return ProposalTable.get(handle, draft.id());
    }

    /** Keeps a proposal that nobody approved only for the record. */
    void supersede(Handle handle, Proposal proposal, String actor) {
        handle.execute(
                "UPDATE proposal SET status = 'SUPERSEDED', revision = revision + 1, changed_at = ?, changed_by = ? WHERE id = ?",
                site.now(),
                actor,
                proposal.id());
    }

    private static Proposal insertRow(
            Handle handle,
            String group,
            Week week,
            Status status,
            String reason,
            @Nullable Explanation explanation,
            Instant now,
            String actor,
            @Nullable Long follows) {
        Fallback fallback = explanation == null ? null : explanation.fallback();
        long id = handle.createUpdate("""
                        INSERT INTO proposal (order_key, group_id, week, live_week, status, policy, model_version, fit_id,
                            fallback_cause, fallback_reason, due, stale_stock, reason, order_value, line_count,
                            created_at, changed_at, changed_by, follows_id)
                        VALUES (:key, :group, :week, :live, :status, :policy, :version, :fit,
                            :cause, :why, :due, :stale, :reason, :value, :lines, :now, :now, :actor, :follows)""")
                .bind("key", UUID.randomUUID().toString())
                .bind("group", group)
                .bind("week", week.monday())
                .bindByType("live", follows == null ? week.monday() : null, LocalDate.class)
                .bind("follows", follows)
                .bind("status", status)
                .bind(
                        "policy",
                        explanation == null ? null : explanation.decision().policy())
                .bind("version", explanation == null ? null : explanation.modelVersion())
                .bind("fit", explanation == null ? null : explanation.fitId())
                .bind("cause", fallback == null ? null : fallback.cause().name())
                .bind("why", fallback == null ? null : fallback.reason())
                .bind("due", explanation != null && explanation.decision().due())
                .bind("stale", explanation != null && explanation.staleStock())
                .bind("reason", reason)
                .bind("value", explanation == null ? 0 : explanation.decision().value())
                .bind(
                        "lines",
                        explanation == null ? 0 : explanation.decision().lines().size())
                .bind("now", now)
                .bind("actor", actor)
                .executeAndReturnGeneratedKeys("id")
                .mapTo(Long.class)
                .one();
        fixDestination(handle, id);
        if (explanation != null) {
            handle.execute(
                    "INSERT INTO proposal_explanation (proposal_id, content) VALUES (?, ?)",
                    id,
                    StoredJson.pack(explanation));
        }
        return ProposalTable.get(handle, id);
    }

    /**
     * Retires what earlier weeks left waiting: what nobody touched, what is too old to be approved, and urgent orders.
     * They keep their weeks, for the group's history.
     */
    void replaceEarlier(Handle handle, String group, Week week, String actor) {
        List<Proposal> waiting = handle.select(
                        "SELECT * FROM proposal WHERE group_id = ? AND (live_week < ?"
                                + " AND (status = 'PROPOSED' OR status = 'EDITED' AND live_week < ?)"
                                + " OR follows_id IS NOT NULL AND week <> ? AND status IN ('NO_ORDER', 'PROPOSED', 'EDITED'))",
                        group,
                        week.monday(),
                        Staleness.oldestApprovable(week).monday(),
                        week.monday())
                .map(ProposalTable.PROPOSAL)
                .list();
        for (Proposal earlier : waiting) {
            supersede(handle, earlier, actor);
            if (earlier.status() == Status.EDITED) {
                audit(actor, "proposal.replaced", earlier, "It was edited, but not approved in time.");
            }
        }
    }

    /** Notes that a stale proposal was replaced, and gives the new one the planner's quantities if they still apply. */
    Proposal carryEdits(Handle handle, ProposalDetail stale, Staleness why, Proposal fresh, String actor) {
        ProposalDetail plain = ProposalTable.detail(handle, fresh.id());
        Map<String, Double> typed = new HashMap<>(stale.edits());
        if (fresh.urgent()) {
            stale.items().forEach(item -> typed.put(item.sku(), stale.quantity(item)));
        }
        Map<String, Double> edits = new HashMap<>(plain.edits());
        for (ItemState item : plain.items()) {
            Double units = typed.get(item.sku());
            if (why.needStands() && units != null) {
                edits.put(item.sku(), units);
                edits.remove(item.sku(), item.quantity());
            }
        }
        ProposalDetail edited = new ProposalDetail(fresh, plain.explanation(), edits);
        boolean carried = !edits.equals(plain.edits()) && !edited.ordered().isEmpty();
        audit(
                actor,
                "proposal.replaced",
                stale.proposal(),
                "It was edited, but " + why.cause() + "."
                        + (carried ? " Its quantities pass to proposal " + fresh.id() + "." : ""));
        if (carried) {
            writeEdits(handle, edited);
            move(handle, fresh, Status.EDITED, stale.proposal().note(), actor);
        }
        return ProposalTable.get(handle, fresh.id());
    }

    /** Stores a planner's quantities, with the value and the number of lines that they come to. */
    public static void writeEdits(Handle handle, ProposalDetail edited) {
        handle.execute(
                "UPDATE proposal SET edits = ?, order_value = ?, line_count = ? WHERE id = ?",
                StoredJson.text(new ProposalTable.Edits(edited.edits())),
                Numbers.tidy(edited.ordered().stream()
                        .mapToDouble(item -> edited.quantity(item) * edited.pricePaid(item))
                        .sum()),
                edited.ordered().size(),
                edited.proposal().id());
    }

    private static void fixDestination(Handle handle, long id) {
        handle.execute(
                "UPDATE proposal SET warehouse = (SELECT g.warehouse FROM item_group g WHERE g.id = proposal.group_id),"
                        + " supplier = (SELECT g.supplier FROM item_group g WHERE g.id = proposal.group_id) WHERE id = ?",
                id);
    }

    public void audit(String actor, String action, Proposal proposal, String detail) {
        audit.record(
                actor,
                action,
                proposal.group(),
                ((proposal.urgent() ? "Urgent order " : "Proposal ") + proposal.id() + " of " + proposal.week() + ". "
                                + detail)
                        .strip());
    }

    /** The change is committed, so a listener's failure must not look like the change's. */
    void announce(Proposal proposal) {
        try {
            listener.accept(proposal);
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "A listener failed on proposal " + proposal.id(), e);
        }
    }
}
