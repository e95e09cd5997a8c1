package org.jointly.engine.proposal;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jointly.checks.Finding;
import org.jointly.engine.checks.internal.CheckRecord;
import org.jointly.engine.checks.internal.CheckTable;
import org.jointly.engine.checks.internal.ProposalChecks;
import org.jointly.engine.checks.internal.WeeklyCeiling;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.forecast.internal.EventTable;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.proposal.internal.CheckAlerts;
import org.jointly.engine.proposal.internal.ProposalTable;
import org.jointly.engine.proposal.internal.ProposalWriter;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.forecast.PlannerInput;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;

/** What the checks found in each decision, and planners' acceptance of it. Public API. */
public final class Alerts {
    private final Database database;
    private final GroupReader reader;
    private final ProposalWriter writer;
    private final Site site;

    public Alerts(Database database, GroupReader reader, ProposalWriter writer, Site site) {
        this.database = database;
        this.reader = reader;
        this.writer = writer;
        this.site = site;
    }

    /** The gravest first, with those that are accepted. The week's list leaves those out. */
    public List<Alert> of(long proposalId) {
        return database.read(handle -> CheckAlerts.of(handle, ProposalTable.get(handle, proposalId)));
    }

    /** For a decision of this week that is not stored. It is not compared with the group's past. */
    public List<Alert> ofDecision(String group, Explanation decision) {
        Week week = site.thisWeek();
        GroupInWeek inWeek = reader.inWeek(reader.read(group), week);
        PlannerInput input = database.read(handle -> EventTable.input(handle, inWeek));
        return ProposalChecks.examineAlone(inWeek, week, decision, input.events()).stream()
                .map(CheckAlerts::unstored)
                .toList();
    }

    /**
     * Takes an alert off the week's list, and stops it holding the group's orders, until its cause changes. This approves
     * nothing: the next run may.
     *
     * @param code the alert's, as the planner saw it
     * @throws ConflictException if the group has been decided again, or the alert has changed
     */
    public List<Alert> accept(long proposalId, String code, String note, String actor) {
        String why = Phrases.typed("note", note);
        writer.change(proposalId, (handle, proposal) -> {
            CheckRecord checks = current(handle, proposal);
            Finding finding = find(checks, proposal, code);
            if (checks.acceptanceOf(finding).isEmpty()) {
                CheckTable.write(
                        handle, proposal.group(), proposalId, checks.accepting(finding, actor, site.now(), why));
                writer.audit(
                        actor, "alert.accepted", proposal, finding.reason() + (why.isEmpty() ? "" : " Note: " + why));
            }
            return false;
        });
        return of(proposalId);
    }

    /** Undoes {@link #accept}. */
    public List<Alert> reopen(long proposalId, String code, String actor) {
        writer.change(proposalId, (handle, proposal) -> {
            CheckRecord checks = current(handle, proposal);
            Finding finding = find(checks, proposal, code);
            if (checks.acceptanceOf(finding).isPresent()) {
                CheckTable.write(handle, proposal.group(), proposalId, checks.reopening(finding));
                writer.audit(actor, "alert.reopened", proposal, finding.reason());
            }
            return false;
        });
        return of(proposalId);
    }

    /** The value that counts towards this week's ceiling on automatic approvals. */
    public double approvedAutomatically() {
        Week week = site.thisWeek();
        return database.read(handle -> WeeklyCeiling.used(handle, week));
    }

    private static CheckRecord current(Handle handle, Proposal proposal) {
        long latest = CheckTable.latestId(handle, proposal.group()).orElse(proposal.id());
        if (latest > proposal.id()) {
            throw new ConflictException("Group " + proposal.group() + " has been decided again since proposal "
                    + proposal.id() + ". Look at the alerts of proposal " + latest + ".");
        }
        return CheckTable.of(handle, proposal.id());
    }

    private static Finding find(CheckRecord checks, Proposal proposal, String code) {
        return checks.findings().stream()
                .filter(finding -> code.equals(CheckAlerts.code(finding)))
                .findFirst()
                .orElseThrow(() -> new ConflictException("Proposal " + proposal.id()
                        + " has no alert with that code. Its cause may have changed: look at its alerts again."));
    }
}
