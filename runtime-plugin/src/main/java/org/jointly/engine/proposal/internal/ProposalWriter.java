package org.jointly.engine.proposal.internal;

import java.lang.System.Logger.Level;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.proposal.Proposal;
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
    private final Consumer<Proposal> listener;

    public ProposalWriter(Database database, Site site, AuditTrail audit, Consumer<Proposal> listener) {
        this.database = database;
        this.site = site;
        this.audit = audit;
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
        handle.execute(
                "UPDATE proposal SET approved_on = ?, next_attempt_at = ? WHERE id = ?",
                LocalDate.ofInstant(now, site.settings().schedule().zone()),
                now,
                proposal.id());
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
        Fallback fallback = explanation == null ? null : explanation.fallback();
        long id = handle.createUpdate("""
                        INSERT INTO proposal (order_key, group_id, week, live_week, status, policy, model_version, fit_id,
                            fallback_cause, fallback_reason, due, stale_stock, reason, order_value, line_count,
                            created_at, changed_at, changed_by)
                        VALUES (:key, :group, :week, :week, :status, :policy, :version, :fit,
                            :cause, :why, :due, :stale, :reason, :value, :lines, :now, :now, :actor)""")
                .bind("key", UUID.randomUUID().toString())
                .bind("group", group)
                .bind("week", week.monday())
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
        if (explanation != null) {
            handle.execute(
                    "INSERT INTO proposal_explanation (proposal_id, content) VALUES (?, ?)",
                    id,
                    StoredJson.pack(explanation));
        }
        return ProposalTable.get(handle, id);
    }

    public void audit(String actor, String action, Proposal proposal, String detail) {
        audit.record(
                actor,
                action,
                proposal.group(),
                ("Proposal " + proposal.id() + " of " + proposal.week() + ". " + detail).strip());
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
