package org.jointly.engine.proposal.internal;

import java.lang.System.Logger.Level;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jointly.checks.Finding;
import org.jointly.engine.checks.internal.CheckRecord;
import org.jointly.engine.checks.internal.CheckTable;
import org.jointly.engine.checks.internal.ProposalChecks;
import org.jointly.engine.checks.internal.WeeklyCeiling;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.Shadow;
import org.jointly.engine.decision.internal.CountedStock;
import org.jointly.engine.decision.internal.Decider;
import org.jointly.engine.decision.internal.GroundedDecision;
import org.jointly.engine.decision.internal.PlanInputs;
import org.jointly.engine.forecast.internal.EventTable;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.projection.internal.StoredProjection;
import org.jointly.engine.proposal.Pause;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;
import org.jointly.terms.SupplierCalendar;
import org.jspecify.annotations.Nullable;

/**
 * Makes a group's one live proposal for a week, from what is stored.
 *
 * <p>The decision is worked out with no lock held, and is recorded only if nothing about the group has changed
 * meanwhile. So doing it twice, at once or after a crash, gives the same proposal once.
 */
public final class Proposer {
    private static final System.Logger LOG = System.getLogger(Proposer.class.getName());
    private static final int ATTEMPTS = 20;

    private record DecidedWeek(
            GroupData data,
            Week week,
            EarlierOrders earlier,
            GroundedDecision decided,
            CheckRecord checks,
            @Nullable Shadow shadow,
            @Nullable StoredProjection projection) {
        Explanation explanation() {
            return decided.explanation();
        }

        Status status() {
            if (!explanation().decision().order()) {
                return Status.NO_ORDER;
            }
            return data.group().snoozedIn(week) ? Status.SNOOZED : Status.PROPOSED;
        }

        boolean needsNoPlanner() {
            return status() == Status.PROPOSED
                    && explanation().decision().value() < data.settings().autoApproveBelow()
                    && !explanation().staleStock()
                    && !earlier.holds()
                    && !checks.holds();
        }
    }

    private record RecordedProposal(Proposal proposal, boolean changed) {}

    private final Database database;
    private final GroupReader reader;
    private final Decider decider;
    private final Projector projector;
    private final ProposalWriter writer;
    private final PauseSwitch pauses;
    private final Site site;

    public Proposer(
            Database database,
            GroupReader reader,
            Decider decider,
            Projector projector,
            ProposalWriter writer,
            PauseSwitch pauses,
            Site site) {
        this.database = database;
        this.reader = reader;
        this.decider = decider;
        this.projector = projector;
        this.writer = writer;
        this.pauses = pauses;
        this.site = site;
    }

    /** The decision that {@link #propose} would record. */
    public Explanation preview(String group, Week week) {
        GroupData data = reader.read(group);
        return decider.decide(data, week, earlierOrders(data, week, site.now()).counted())
                .explanation();
    }

    /** The week's live proposal: a new one, or the present one if it says the same or is out of a rerun's hands. */
    public Proposal propose(String group, Week week, Instant now, String actor) {
        return propose(group, week, now, actor, true);
    }

    /** Marks the group as failed. A decision that the week already has stays live. */
    public Proposal fail(String group, Week week, String reason, String actor) {
        pauses.noteDecision();
        return announce(database.transaction(handle -> {
            GroupTable.lock(handle, group);
            Optional<Proposal> latest = ProposalTable.latest(handle, group);
            if (latest.filter(later -> week.isBefore(later.week())).isPresent()) {
                if (site.thisWeek().isBefore(latest.get().week())) {
                    markFailed(handle, group, reason);
                }
                return new RecordedProposal(latest.get(), false);
            }
            RecordedProposal outcome = latest.filter(live -> live.week().equals(week))
                    .filter(live ->
                            live.status() != Status.FAILED || live.reason().equals(reason))
                    .map(live -> new RecordedProposal(live, false))
                    .orElseGet(() -> new RecordedProposal(
                            writer.insert(handle, group, week, Status.FAILED, reason, null, site.now(), actor), true));
            markFailed(handle, group, reason);
            return outcome;
        }));
    }

    /**
     * Brings this week's proposal into line with a change, if nobody has acted on it yet or the change has made their edit stale. It reads nothing from the ERP
     * and approves nothing.
     */
    public void refreshProposal(String group) {
        Week week = site.thisWeek();
        Optional<Proposal> present = database.read(handle -> ProposalTable.live(handle, group, week));
        if (present.filter(
                        live -> (!live.touched() && live.status() != Status.FAILED) || live.status() == Status.EDITED)
                .isEmpty()) {
            present.ifPresent(kept -> projector.refresh(group));
            return;
        }
        try {
            proposeForPlanner(group, week, site.now(), AuditTrail.ENGINE);
        } catch (InputException e) {
            fail(group, week, Phrases.of(e), AuditTrail.ENGINE);
        } catch (RuntimeException e) {
            // The change that led here is committed, and must not be reported as failed.
            LOG.log(Level.WARNING, "Group " + group + " could not be decided again", e);
        }
    }

    /** Counts a group's open orders again if they have raised alerts, under its lock. No proposal changes. */
    public void refreshOrderAlerts(Handle handle, String group) {
        if (WeekListRows.hasOrderAlerts(handle, group)) {
            boolean waits = ProposalTable.latest(handle, group)
                    .filter(latest -> latest.status().awaitsApproval())
                    .isPresent();
            earlierOrders(reader.read(group), site.thisWeek(), site.now())
                    .write(handle, waits ? pauses.peek(handle).orElse(null) : null);
            WeekListRows.refresh(handle, group);
        }
    }

    /** Why an order may no longer be approved, under its group's lock. */
    public Optional<Staleness> staleness(Handle handle, Proposal proposal) {
        GroupData data = reader.read(proposal.group());
        Week week = site.thisWeek();
        return Staleness.of(
                handle,
                ProposalTable.detail(handle, proposal.id()),
                reader.inWeek(data, week),
                earlierOrders(data, week, site.now()),
                week);
    }

    /** The sentence for a planner who approves today, if the supplier is closed or takes no orders this week. */
    public Optional<String> supplierClosed(String group) {
        GroupData data = reader.read(group);
        LocalDate today =
                LocalDate.ofInstant(site.now(), data.settings().schedule().zone());
        SupplierCalendar calendar =
                reader.inWeek(data, new Week(today)).buying().calendar();
        if (!calendar.takesOrders(today)) {
            return Optional.of("The supplier takes no orders this week.");
        }
        return calendar.closures().stream()
                .filter(closure -> !today.isBefore(closure.first()) && !today.isAfter(closure.last()))
                .findFirst()
                .map(closure -> "The supplier is closed until " + closure.last() + ".");
    }

    /** As {@link #propose}, but never approves. */
    Proposal proposeForPlanner(String group, Week week, Instant now, String actor) {
        return propose(group, week, now, actor, false);
    }

    /** Empty when the group has no stock figures. */
    public Optional<CountedStock> counted(GroupData data, Week week) {
        return data.stock().map(stock -> earlierOrders(data, week, site.now()).counted());
    }

    private Proposal propose(String group, Week week, Instant now, String actor, boolean inRun) {
        pauses.noteDecision();
        requireNoFutureWeek(group);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            GroupData data = reader.read(group);
            EarlierOrders earlier = earlierOrders(data, week, now);
            CountedStock counted = earlier.counted();
            GroundedDecision decided = decider.decide(data, week, counted);
            GroupInWeek inWeek = reader.inWeek(data, week);
            DecidedWeek draft = new DecidedWeek(
                    data,
                    week,
                    earlier,
                    decided,
                    check(inWeek, decided),
                    decider.shadow(data, week, counted).orElse(null),
                    projector.of(inWeek, earlier, decided, now).orElse(null));
            Optional<RecordedProposal> outcome = database.transaction(handle -> GroupTable.lockIfUnchanged(handle, data)
                    ? Optional.of(record(handle, draft, now, actor, inRun))
                    : Optional.empty());
            if (outcome.isPresent()) {
                if (outcome.get().proposal().touched()) {
                    projector.refresh(group);
                }
                return announce(outcome.get());
            }
        }
        throw new ConflictException("Group " + group + " kept changing while it was being decided. Run it again.");
    }

    private RecordedProposal record(Handle handle, DecidedWeek draft, Instant now, String actor, boolean inRun) {
        String group = draft.data().id();
        Proposal live = ProposalTable.latest(handle, group)
                .filter(latest -> !latest.week().isBefore(draft.week()))
                .orElse(null);
        if (live != null && !live.week().equals(draft.week())) {
            return new RecordedProposal(
                    live, false); // A later week is decided, and did not count on an order in this one.
        }
        ProposalDetail before = live == null ? null : ProposalTable.detail(handle, live.id());
        Staleness stale = before == null || !before.proposal().status().awaitsApproval()
                ? null
                : Staleness.of(handle, before, reader.inWeek(draft.data(), draft.week()), draft.earlier(), draft.week())
                        .orElse(null);
        boolean changed = false;
        if (live == null || before == null || stale != null || (!live.touched() && !repeats(draft, before))) {
            Explanation explanation = draft.explanation();
            String reason = BuyersReason.of(explanation);
            live = writer.insert(handle, group, draft.week(), draft.status(), reason, explanation, now, actor);
            PlanInputs inputs = draft.decided().inputs();
            if (inputs != null) {
                inputs.write(handle, live.id());
            }
            if (before != null && stale != null && before.proposal().status() == Status.EDITED) {
                CheckTable.write(handle, group, live.id(), draft.checks());
                live = writer.carryEdits(handle, before, stale, live, actor);
            }
            changed = true;
        }
        writer.replaceEarlier(handle, group, draft.week(), actor);
        Pause pause = pauses.peek(handle).orElse(null);
        boolean approved = !live.touched() && recordChecks(handle, draft, live, inRun && pause == null);
        if (approved) {
            String limit = Numbers.money(draft.data().settings().autoApproveBelow());
            writer.approve(handle, live, "Approved automatically, being below " + limit + ".", AuditTrail.ENGINE);
            changed = true;
        }
        draft.earlier().write(handle, live.status().awaitsApproval() ? pause : null);
        recordShadow(handle, draft);
        StoredProjection projection = draft.projection();
        if (projection != null && !live.touched()) {
            projection.write(handle, approved);
        }
        if (inRun) {
            handle.execute("UPDATE item_group SET failure = NULL WHERE id = ? AND failure IS NOT NULL", group);
        }
        WeekListRows.refresh(handle, group);
        return new RecordedProposal(ProposalTable.get(handle, live.id()), changed);
    }

    private CheckRecord check(GroupInWeek group, GroundedDecision decided) {
        GroupData data = group.data();
        Week week = group.week();
        return ProposalChecks.examine(
                group,
                week,
                decided,
                database.read(handle -> EventTable.input(handle, group)).events(),
                database.read(handle -> CheckTable.latest(handle, data.id())),
                () -> database.read(handle -> ProposalTable.earlierOrders(handle, data.id(), week)));
    }

    /** Tells whether the order is to be approved automatically, in which case it now counts towards the ceiling. */
    private static boolean recordChecks(Handle handle, DecidedWeek draft, Proposal live, boolean inRun) {
        boolean eligible = inRun && draft.needsNoPlanner();
        Optional<Finding> overCeiling = eligible
                ? WeeklyCeiling.charge(
                        handle,
                        draft.week(),
                        live.value(),
                        draft.data().settings().autoApproveWeeklyCeiling())
                : Optional.empty();
        CheckTable.write(
                handle,
                live.group(),
                live.id(),
                overCeiling.map(draft.checks()::with).orElse(draft.checks()));
        return eligible && overCeiling.isEmpty();
    }

    private static boolean repeats(DecidedWeek draft, ProposalDetail live) {
        Explanation earlier = live.explanation();
        return live.proposal().status() == draft.status() && earlier != null && earlier.repeats(draft.explanation());
    }

    /** The later week would stay the group's latest, and every week until then would repeat it. */
    private void requireNoFutureWeek(String group) {
        Week thisWeek = site.thisWeek();
        database.read(handle -> ProposalTable.latest(handle, group))
                .filter(latest -> thisWeek.isBefore(latest.week()))
                .ifPresent(latest -> {
                    String reason = "Group " + group + " has a proposal for " + latest.week() + ", but the clock says "
                            + thisWeek
                            + ", so the server's date is wrong, or was when that week was run. Make sure that it is"
                            + " right. Then have an administrator resume, which sets that proposal aside, and run the group again.";
                    pauses.start(Pause.Cause.CLOCK, reason, AuditTrail.ENGINE);
                    throw new ConflictException(reason);
                });
    }

    private static void markFailed(Handle handle, String group, String reason) {
        handle.execute("UPDATE item_group SET failure = ? WHERE id = ?", reason, group);
        WeekListRows.refresh(handle, group);
    }

    private static void recordShadow(Handle handle, DecidedWeek draft) {
        Shadow shadow = draft.shadow();
        if (shadow == null) {
            return;
        }
        String group = draft.data().id();
        handle.execute(
                "DELETE FROM shadow_decision WHERE group_id = ? AND week = ? AND version = ?",
                group,
                draft.week().monday(),
                shadow.version());
        handle.execute(
                "INSERT INTO shadow_decision (group_id, week, version, policy, order_value, line_count, reason)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?)",
                group,
                draft.week().monday(),
                shadow.version(),
                shadow.policy(),
                shadow.value(),
                shadow.lineCount(),
                shadow.reason());
    }

    private EarlierOrders earlierOrders(GroupData data, Week week, Instant now) {
        return database.read(handle -> new EarlierOrders(handle, reader, data, week, now));
    }

    private Proposal announce(RecordedProposal outcome) {
        if (outcome.changed()) {
            writer.announce(outcome.proposal());
        }
        return outcome.proposal();
    }
}
