package org.jointly.engine.proposal;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jointly.engine.decision.PolicyOption;
import org.jointly.engine.decision.internal.Decider;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.proposal.internal.Proposer;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.policy.PolicyNames;
import org.jointly.store.ConflictException;
import org.jointly.store.Database;
import org.jspecify.annotations.Nullable;

/** A group's policies side by side, and the planner's choice among them. Public API. */
public final class PolicyChoices {
    private final Database database;
    private final GroupReader reader;
    private final Decider decider;
    private final Proposer proposer;
    private final Site site;
    private final AuditTrail audit;

    public PolicyChoices(
            Database database, GroupReader reader, Decider decider, Proposer proposer, Site site, AuditTrail audit) {
        this.database = database;
        this.reader = reader;
        this.decider = decider;
        this.proposer = proposer;
        this.site = site;
        this.audit = audit;
    }

    /** Every policy with what it would order from the stored stock, the steady ones scored on one problem. This may need a refit. */
    public List<PolicyOption> compare(String group) {
        GroupData data = reader.read(group);
        Week week = site.thisWeek();
        return decider.compare(data, week, proposer.counted(data, week).orElse(null));
    }

    /**
     * Switches the group's policy, and decides this week's proposal again unless someone has acted on it. Choosing
     * {@code neural} while no network can be used is allowed: decisions fall back, and say why, until there is one.
     *
     * @param policy null leaves it to the engine: a fit champion's network, or else {@code neural-forecast}, or else {@code forecast}
     */
    public Group choose(String group, @Nullable String policy, String reason, String actor) {
        if (policy != null && PolicyNames.requireAny(policy).equals(PolicyNames.EXACT)) {
            decider.obstacle(reader.read(group), site.thisWeek(), policy).ifPresent(obstacle -> {
                throw new ConflictException(obstacle.reason());
            });
        }
        return switchTo(group, current -> policy, "policy.switched", Phrases.typed("reason", reason), actor);
    }

    /** Goes back to what held before the latest switch. */
    public Group undo(String group, String actor) {
        return switchTo(
                group,
                current -> {
                    if (current.choice() == null) {
                        throw new ConflictException(
                                "The policy of group " + group + " was never switched, so there is nothing to undo.");
                    }
                    return current.choice().previous();
                },
                "policy.undone",
                "Undoes the switch before.",
                actor);
    }

    private Group switchTo(
            String group, Function<Group, @Nullable String> target, String action, String reason, String actor) {
        Group switched = database.transaction(handle -> {
            Group before = GroupTable.lock(handle, group);
            String policy = target.apply(before);
            if (Objects.equals(policy, before.chosenPolicy())) {
                return before;
            }
            handle.execute(
                    "UPDATE item_group SET previous_policy = chosen_policy, chosen_policy = ?, choice_reason = ?,"
                            + " chosen_by = ?, chosen_at = ? WHERE id = ?",
                    policy,
                    reason,
                    actor,
                    site.now(),
                    group);
            String change = "From " + name(before.chosenPolicy()) + " to " + name(policy) + ". " + reason;
            audit.record(actor, action, group, change.strip());
            return GroupTable.get(handle, group);
        });
        proposer.refreshProposal(group);
        return switched;
    }

    private static String name(@Nullable String policy) {
        return policy == null ? "automatic" : policy;
    }
}
