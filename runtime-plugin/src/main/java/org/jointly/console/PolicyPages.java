package org.jointly.console;

import static org.jointly.security.Role.PLANNER;

import java.util.List;
import org.jointly.engine.Engine;
import org.jointly.engine.decision.PolicyOption;
import org.jointly.engine.group.Group;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.run.BacktestStatus;
import org.jointly.problem.InputException;
import org.jointly.store.ConflictException;

/** A group's policies side by side, and switching between them. */
final class PolicyPages {
    private final Engine engine;

    PolicyPages(Engine engine) {
        this.engine = engine;
    }

    void addTo(Routes routes) {
        routes.get("/group/policies", PLANNER, this::show);
        routes.post("/group/policies", PLANNER, this::choose, this::show);
    }

    private Response show(Visit visit) {
        Group group = engine.groups().get(visit.groupId());
        List<PolicyOption> options = List.of();
        BacktestStatus backtest = null;
        String fault = null;
        try {
            options = engine.policies().compare(group.id());
            backtest = engine.backtests().current(group.id()).orElse(null);
        } catch (InputException e) {
            fault = e.getMessage();
        }
        return visit.view("policies")
                .with("group", group)
                .with("table", PolicyTable.of(options, backtest))
                .with("backtest", backtest)
                .with("fault", fault)
                .show();
    }

    private Response choose(Visit visit) {
        Form form = visit.form();
        String id = visit.groupId();
        Group group;
        if (form.has("undo")) {
            Group.Choice seen = engine.groups().get(id).choice();
            if (seen != null && !seen.at().toString().equals(form.text("undo"))) {
                throw new ConflictException(seen.by() + " has switched the policy since. Nothing was undone.");
            }
            group = engine.policies().undo(id, visit.actor());
        } else if (form.text("reason").isEmpty()) {
            throw new InputException("Give a reason for the switch, so that others know why it was made.");
        } else {
            String policy = form.text("policy");
            group = engine.policies().choose(id, policy.isEmpty() ? null : policy, form.text("reason"), visit.actor());
        }
        Proposal latest = engine.overview().of(id).proposal();
        boolean kept = latest != null
                && latest.touched()
                && latest.week().equals(engine.site().thisWeek());
        return visit.goTo(
                Link.group(id, "policies"),
                Notice.good("The policy is now " + Wording.policy(group.chosenPolicy()) + "."
                        + (kept ? " This week's proposal has been acted on, so it stays as it is." : "")));
    }
}
