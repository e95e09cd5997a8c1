package org.jointly.engine.run.internal;

import java.lang.System.Logger.Level;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.group.internal.ErpImport;
import org.jointly.engine.port.ErpUnavailableException;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.internal.Proposer;
import org.jointly.engine.run.RunResult;
import org.jointly.engine.run.RunResult.Outcome;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.policy.Decision;
import org.jointly.problem.InputException;
import org.jointly.store.DatabaseUnavailableException;

/** Reads one group and decides its week. Any failure becomes that group's result, unless it cannot be recorded. */
public final class GroupRun {
    private static final System.Logger LOG = System.getLogger(GroupRun.class.getName());

    private final ErpImport erp;
    private final Proposer proposer;
    private final Site site;

    public GroupRun(ErpImport erp, Proposer proposer, Site site) {
        this.erp = erp;
        this.proposer = proposer;
        this.site = site;
    }

    public Explanation preview(String group, Week week) {
        erp.refresh(group);
        return proposer.preview(group, week);
    }

    public RunResult run(String group, Week week, boolean dryRun, String actor) {
        Outcome outcome = Outcome.FAILED;
        String reason;
        try {
            return dryRun ? dryRun(group, week) : propose(group, week, actor);
        } catch (DatabaseUnavailableException e) {
            throw e;
        } catch (ErpUnavailableException e) {
            outcome = Outcome.ERP_UNAVAILABLE;
            reason = Phrases.of(e);
        } catch (InputException e) {
            reason = Phrases.of(e);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
            LOG.log(Level.ERROR, "Group " + group + " failed in " + week, e);
            reason = "An unexpected error stopped the decision; the server's log has the details. " + Phrases.of(e);
        }
        Long proposal =
                dryRun ? null : proposer.fail(group, week, reason, actor).id();
        return new RunResult(group, outcome, proposal, null, 0, reason);
    }

    private RunResult dryRun(String group, Week week) {
        Decision decision = preview(group, week).decision();
        Outcome outcome = decision.order() ? Outcome.ORDER : Outcome.NO_ORDER;
        return new RunResult(group, outcome, null, decision.policy(), decision.value(), decision.reason());
    }

    private RunResult propose(String group, Week week, String actor) {
        erp.refresh(group);
        Proposal proposal = proposer.propose(group, week, site.now(), actor);
        Outcome outcome = switch (proposal.status()) {
            case PROPOSED, EDITED, APPROVED, DELIVERED -> Outcome.ORDER;
            case NO_ORDER -> Outcome.NO_ORDER;
            case REJECTED, SNOOZED, SUPERSEDED -> Outcome.SET_ASIDE;
            case FAILED -> Outcome.FAILED;
        };
        return new RunResult(group, outcome, proposal.id(), proposal.policy(), proposal.value(), proposal.reason());
    }
}
