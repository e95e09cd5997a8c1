package org.jointly.engine.buyer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jointly.engine.buyer.FactEffect.LineEffect;
import org.jointly.engine.buyer.FactEffect.OrderEffect;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.forecast.internal.SitePatterns;
import org.jointly.engine.group.Groups;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.projection.internal.GroupProjection;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.internal.Projector;
import org.jointly.engine.proposal.internal.ProposalTable;
import org.jointly.engine.proposal.internal.Proposer;
import org.jointly.engine.site.AuditTrail;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.store.Database;
import org.jspecify.annotations.Nullable;

/** Takes what a planner knows, and shows its effect on this week's orders first. Public API. */
public final class Facts {
    /** A preview decides this many groups at most. */
    public static final int PREVIEWED = 10;

    /** A preview compares the sales of this many weeks. */
    public static final int WEEKS = 26;

    /** One group as it would be decided now. {@code fault} says why it cannot be. */
    private record Trial(
            @Nullable Explanation decision,
            double sales,
            @Nullable String fault) {
        double value() {
            return decision == null ? 0 : decision.decision().value();
        }

        List<ItemState> items() {
            return decision == null ? List.of() : decision.items();
        }
    }

    /** Rolls a trial's transaction back. */
    private static final class Undo extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Database database;
    private final Groups groups;
    private final SitePatterns patterns;
    private final Proposer proposer;
    private final Projector projector;
    private final Site site;
    private final AuditTrail audit;

    public Facts(
            Database database,
            GroupReader reader,
            SitePatterns patterns,
            Proposer proposer,
            Projector projector,
            Site site,
            AuditTrail audit) {
        this.database = database;
        this.groups = new Groups(database, reader, site, audit);
        this.patterns = patterns;
        this.proposer = proposer;
        this.projector = projector;
        this.site = site;
        this.audit = audit;
    }

    /** Saves nothing. It refuses what {@link #save} would. */
    public FactEffect preview(Fact fact, String actor) {
        FactEntry entry = database.read(handle -> new FactEntry(handle, fact, groups, site, audit));
        Map<String, List<String>> skus = entry.skusByGroup();
        patterns.prepare(site.thisWeek());
        List<OrderEffect> orders = new ArrayList<>();
        for (String group : skus.keySet().stream().limit(PREVIEWED).toList()) {
            List<String> own = skus.getOrDefault(group, List.of());
            Trial before = trial(group, own);
            // The fact is stored and then undone, so that the preview is the very decision that saving leads to.
            try {
                database.update(handle -> {
                    entry.write(handle, List.of(group), actor);
                    orders.add(effect(handle, fact, group, before, trial(group, own)));
                    throw new Undo();
                });
            } catch (Undo expected) {
                // Nothing is kept.
            }
        }
        return new FactEffect(skus.values().stream().mapToInt(List::size).sum(), skus.size(), orders);
    }

    /** This week's proposals follow at once, unless someone has acted on them. Returns the groups that it bears on. */
    public List<String> save(Fact fact, String actor) {
        List<String> changed = database.transaction(handle -> {
            FactEntry entry = new FactEntry(handle, fact, groups, site, audit);
            entry.write(handle, entry.skusByGroup().keySet(), actor);
            return List.copyOf(entry.skusByGroup().keySet());
        });
        changed.forEach(proposer::refreshProposal);
        return changed;
    }

    private Trial trial(String group, List<String> skus) {
        double sales = 0;
        try {
            GroupProjection projection = projector.project(group).projection();
            Set<String> told = Set.copyOf(skus);
            for (int i = 0; i < projection.size(); i++) {
                sales += told.contains(projection.item(i).sku()) ? projection.demand(i, WEEKS) : 0;
            }
            return new Trial(proposer.preview(group, site.thisWeek()), sales, null);
        } catch (InputException e) {
            return new Trial(null, sales, Phrases.of(e));
        }
    }

    private OrderEffect effect(Handle handle, Fact fact, String group, Trial before, Trial after) {
        Map<String, Double> earlier =
                before.items().stream().collect(Collectors.toMap(ItemState::sku, ItemState::quantity));
        ToDoubleFunction<ItemState> was = item -> earlier.getOrDefault(item.sku(), 0.0);
        List<LineEffect> lines = after.items().stream()
                .filter(item -> item.quantity() != was.applyAsDouble(item))
                .sorted(Comparator.comparingDouble(
                        item -> -Math.abs(item.quantity() - was.applyAsDouble(item)) * item.unitCost()))
                .map(item -> new LineEffect(item.sku(), item.name(), was.applyAsDouble(item), item.quantity()))
                .toList();
        return new OrderEffect(
                group,
                groups.get(group).name(),
                before.value(),
                after.value(),
                GroupProjection.rounded(before.sales()),
                GroupProjection.rounded(after.sales()),
                lines,
                note(handle, fact, group, after));
    }

    private @Nullable String note(Handle handle, Fact fact, String group, Trial after) {
        Explanation decision = after.decision();
        if (decision == null) {
            return "No order can be worked out. " + after.fault();
        }
        if (fact.kind() != Fact.FactKind.CLOSURE
                && PolicyNames.ALL.contains(decision.decision().policy())) {
            return "This group's policy takes demand as steady, so it allows for no event or target. Switch it to the"
                    + " forecast under Policies.";
        }
        return ProposalTable.live(handle, group, site.thisWeek())
                        .filter(Proposal::touched)
                        .isPresent()
                ? "Someone has already acted on this week's proposal, so it stays as it is. Later orders allow for this."
                : null;
    }
}
