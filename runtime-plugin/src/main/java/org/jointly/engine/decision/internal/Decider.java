package org.jointly.engine.decision.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jointly.engine.decision.EditReview;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.decision.PolicyOption;
import org.jointly.engine.decision.Shadow;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.onnx.NetworkException;
import org.jointly.onnx.Provider;
import org.jointly.policy.Decision;
import org.jointly.policy.OrderReview;
import org.jointly.policy.Parameters;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.Stock;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.problem.Problem;
import org.jointly.simulation.Score;
import org.jointly.store.Database;
import org.jointly.store.ModelRegistry;
import org.jspecify.annotations.Nullable;

/**
 * Turns a group's data and stock into an explained decision: by the planner's choice, else by the champion's network,
 * else by the cheapest heuristic with the reason.
 */
public final class Decider implements AutoCloseable {
    private record VersionKey(String group, int number) {}

    private final ModelRegistry registry;
    private final GroupReader reader;
    private final Site site;
    private final Provider provider;
    private final ModelCache cache;
    private final Refits refits;

    public Decider(
            Database database,
            ModelRegistry registry,
            GroupReader reader,
            Site site,
            Provider provider,
            int cachedModels) {
        this.registry = registry;
        this.reader = reader;
        this.site = site;
        this.provider = provider;
        this.cache = new ModelCache(cachedModels);
        this.refits = new Refits(database, site, cache);
    }

    public Explanation decide(GroupData data, Week week, CountedStock counted) {
        try (AvailablePolicies available = available(data, week)) {
            return decide(available, counted, data.group().chosenPolicy());
        }
    }

    /** From these levels alone, as if nothing had been proposed before. */
    public Explanation decideOnce(String group, List<ItemStock> levels, @Nullable String policy) {
        GroupData data = reader.read(group);
        String wanted = policy == null ? data.group().chosenPolicy() : PolicyNames.require(policy);
        Instant now = site.now();
        LocalDate today = LocalDate.ofInstant(now, data.settings().schedule().zone());
        try (AvailablePolicies available = available(data, new Week(today))) {
            List<ItemStock> matched = available.inWeek().matched(levels);
            return decide(
                    available,
                    new CountedStock(matched, Map.of(), List.of(), Stock.NO_ORDER_YET, today, now, false, List.of()),
                    wanted);
        }
    }

    /** What the group's challenger would do, or empty if it has none. Its faults never reach the real decision. */
    public Optional<Shadow> shadow(GroupData data, Week week, CountedStock counted) {
        Integer version = data.roles().challenger();
        if (version == null) {
            return Optional.empty();
        }
        try (PolicySource challenger = open(data.id(), version)) {
            Optional<String> difference = reader.inWeek(data, week).differenceFrom(challenger.problem());
            if (difference.isPresent()) {
                throw new InputException("It was trained for other items, costs or terms: " + difference.get() + ".");
            }
            String policy = challenger.model().manifest().network() != null
                    ? PolicyNames.NEURAL
                    : challenger.model().cheapestHeuristic().orElseThrow();
            Decision decision = challenger.model().policy(policy).explain(stock(challenger, counted));
            return Optional.of(new Shadow(
                    version, policy, decision.value(), decision.lines().size(), decision.reason()));
        } catch (InputException | NetworkException e) {
            return Optional.of(new Shadow(version, null, 0, 0, Phrases.of(e)));
        }
    }

    /** Every policy, the unavailable ones too. With no stock, they come without today's order. */
    public List<PolicyOption> compare(GroupData data, Week week, @Nullable CountedStock counted) {
        try (AvailablePolicies available = available(data, week)) {
            List<PolicyOption> options = PolicyNames.ALL.stream()
                    .map(name -> option(available, name, counted))
                    .toList();
            String wanted = Optional.ofNullable(data.group().chosenPolicy()).orElse(PolicyNames.NEURAL);
            boolean usable =
                    options.stream().anyMatch(option -> option.name().equals(wanted) && option.score() != null);
            String inUse = usable ? wanted : available.cheapestHeuristic();
            PolicyOption cheapest = options.stream()
                    .min(Comparator.comparingDouble(option -> option.score() == null
                            ? Double.MAX_VALUE
                            : option.score().cost()))
                    .orElseThrow();
            List<PolicyOption> marked = new ArrayList<>();
            for (PolicyOption option : options) {
                marked.add(new PolicyOption(
                        option.name(),
                        option.score(),
                        option.today(),
                        option.unavailable(),
                        option.name().equals(cheapest.name()),
                        option.name().equals(inUse)));
            }
            return marked;
        }
    }

    /** Why the group cannot use a policy now, or empty when it can. */
    public Optional<Fallback> obstacle(GroupData data, Week week, String policy) {
        try (AvailablePolicies available = available(data, week)) {
            return available.obstacle(policy);
        }
    }

    /** Makes a stored decision again, from its own inputs and by the very policy that made it. */
    public Decision replay(String group, Explanation stored) {
        return with(
                group,
                stored,
                source -> source.model().policy(stored.decision().policy()).explain(stock(stored)));
    }

    /** What it would mean to order these quantities, one for each of the stored decision's items. */
    public EditReview review(String group, Explanation stored, double[] quantities) {
        return with(group, stored, source -> {
            Problem problem = source.problem();
            Parameters parameters = source.model()
                    .manifest()
                    .policy(stored.decision().policy())
                    .orElseThrow()
                    .parameters();
            double[] proposed =
                    stored.items().stream().mapToDouble(ItemState::quantity).toArray();
            OrderReview review =
                    OrderReview.of(WeeklyModel.of(problem), parameters, stock(stored), proposed, quantities);
            double value = 0;
            for (int i = 0; i < quantities.length; i++) {
                value += quantities[i] * problem.items().get(i).unitCost();
            }
            return new EditReview(Numbers.tidy(value), review.extraCost(), review.brokenTerms());
        });
    }

    public int loadedModels() {
        return cache.size();
    }

    @Override
    public void close() {
        cache.close();
    }

    private static Explanation decide(AvailablePolicies available, CountedStock counted, @Nullable String chosen) {
        String wanted = chosen == null ? PolicyNames.NEURAL : chosen;
        Fallback fallback = available.obstacle(wanted).orElse(null);
        if (fallback == null) {
            PolicySource source = available.source(wanted);
            try {
                return new MatchedStock(source.problem(), counted)
                        .explain(source, wanted, available.inWeek(), chosen != null, null);
            } catch (NetworkException e) {
                fallback = new Fallback(
                        Fallback.Cause.NON_FINITE,
                        "The network of model version " + source.version() + " gave no usable answer. "
                                + Phrases.of(e));
            }
        }
        String heuristic = available.cheapestHeuristic();
        PolicySource source = available.source(heuristic);
        return new MatchedStock(source.problem(), counted)
                .explain(source, heuristic, available.inWeek(), false, fallback);
    }

    private static PolicyOption option(AvailablePolicies available, String name, @Nullable CountedStock counted) {
        Optional<Fallback> obstacle = available.obstacle(name);
        if (obstacle.isPresent()) {
            return new PolicyOption(name, null, null, obstacle.get().reason(), false, false);
        }
        PolicySource source = available.source(name);
        Score score = source.model().manifest().policy(name).orElseThrow().score();
        try {
            Decision today =
                    counted == null ? null : source.model().policy(name).explain(stock(source, counted));
            return new PolicyOption(name, score, today, null, false, false);
        } catch (NetworkException e) {
            return new PolicyOption(name, null, null, Phrases.of(e), false, false);
        } catch (InputException incompleteStock) {
            return new PolicyOption(name, score, null, null, false, false);
        }
    }

    private AvailablePolicies available(GroupData data, Week week) {
        Integer version = data.roles().champion();
        if (version == null) {
            return AvailablePolicies.without(
                    reader.inWeek(data, week),
                    refits,
                    new Fallback(Fallback.Cause.MISSING, "No network has been promoted for this group."));
        }
        PolicySource champion;
        try {
            champion = open(data.id(), version);
        } catch (InputException unreadable) {
            return AvailablePolicies.without(
                    reader.inWeek(data, week), refits, AvailablePolicies.damaged(version, Phrases.of(unreadable)));
        }
        try {
            return AvailablePolicies.of(GroupInWeek.of(data, champion.problem(), week), refits, champion);
        } catch (RuntimeException e) {
            champion.close();
            throw e;
        }
    }

    private PolicySource open(String group, int version) {
        return new PolicySource(
                cache.lease(new VersionKey(group, version), () -> registry.load(group, version, provider)),
                version,
                null);
    }

    private <T> T with(String group, Explanation stored, Function<PolicySource, T> work) {
        try (PolicySource source = stored.modelVersion() != null
                ? open(group, stored.modelVersion())
                : refits.open(Objects.requireNonNull(stored.fitId()))) {
            return work.apply(source);
        }
    }

    private static Stock stock(PolicySource source, CountedStock counted) {
        return new MatchedStock(source.problem(), counted).stock();
    }

    private static Stock stock(Explanation stored) {
        return Stock.of(stored.items().stream().mapToDouble(ItemState::position).toArray(), stored.weeksSinceOrder());
    }
}
