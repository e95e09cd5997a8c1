package org.jointly.engine.decision.internal;

import java.lang.System.Logger.Level;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jointly.engine.decision.EditReview;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.decision.PolicyOption;
import org.jointly.engine.decision.Shadow;
import org.jointly.engine.decision.WeekTerms;
import org.jointly.engine.forecast.internal.SeriesReader;
import org.jointly.engine.forecast.internal.SiteNetwork;
import org.jointly.engine.forecast.internal.SitePatterns;
import org.jointly.engine.group.internal.GroupData;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.group.internal.GroupReader;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.site.Site;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.onnx.NetworkException;
import org.jointly.onnx.Provider;
import org.jointly.planning.SteadyOrder;
import org.jointly.planning.WeekPlan;
import org.jointly.policy.Decision;
import org.jointly.policy.OrderReview;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.Stock;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.store.Database;
import org.jointly.store.DatabaseUnavailableException;
import org.jointly.store.ModelRegistry;
import org.jspecify.annotations.Nullable;

/**
 * Turns a group's data and stock into an explained decision: by the planner's choice, else by the champion's network,
 * else on a forecast, with the site's demand network if it has one, else by the cheapest heuristic. It records why a policy was passed over.
 */
public final class Decider implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Decider.class.getName());

    private record VersionKey(String group, int number) {}

    private final Database database;
    private final ModelRegistry registry;
    private final GroupReader reader;
    private final SeriesReader series;
    private final SitePatterns patterns;
    private final SiteNetwork network;
    private final Site site;
    private final Provider provider;
    private final ModelCache cache;
    private final Refits refits;

    public Decider(
            Database database,
            ModelRegistry registry,
            GroupReader reader,
            SeriesReader series,
            SitePatterns patterns,
            SiteNetwork network,
            Site site,
            Provider provider,
            int cachedModels) {
        this.database = database;
        this.registry = registry;
        this.reader = reader;
        this.series = series;
        this.patterns = patterns;
        this.network = network;
        this.site = site;
        this.provider = provider;
        this.cache = new ModelCache(cachedModels);
        this.refits = new Refits(database, site, cache);
    }

    public GroundedDecision decide(GroupData data, Week week, CountedStock counted) {
        try (AvailablePolicies available = available(data, week)) {
            return decide(available, week, counted, data.group().chosenPolicy());
        }
    }

    /** From these levels alone, as if nothing had been proposed before. */
    public Explanation decideOnce(String group, List<ItemStock> levels, @Nullable String policy) {
        GroupData data = reader.read(group);
        String wanted = policy == null ? data.group().chosenPolicy() : PolicyNames.requireAny(policy);
        Instant now = site.now();
        LocalDate today = LocalDate.ofInstant(now, data.settings().schedule().zone());
        try (AvailablePolicies available = available(data, new Week(today))) {
            List<ItemStock> matched = available.inWeek().matched(levels);
            return decide(
                            available,
                            new Week(today),
                            new CountedStock(
                                    matched, Map.of(), List.of(), Stock.NO_ORDER_YET, today, now, false, List.of()),
                            wanted)
                    .explanation();
        }
    }

    /** What the group's challenger would do, or empty if it has none. Its faults never reach the real decision. */
    public Optional<Shadow> shadow(GroupData data, Week week, CountedStock counted) {
        Integer version = data.roles().challenger();
        if (version == null) {
            return Optional.empty();
        }
        try (PolicySource challenger = open(data.id(), version)) {
            GroupInWeek inWeek = reader.inWeek(data, week);
            Optional<String> difference = inWeek.differenceFrom(challenger.problem());
            if (difference.isPresent()) {
                throw new InputException("It was trained for other items, costs or terms: " + difference.get() + ".");
            }
            String policy = challenger.model().manifest().network() != null
                    ? PolicyNames.NEURAL
                    : challenger.model().cheapestHeuristic().orElseThrow();
            Decision decision =
                    new MatchedStock(challenger.problem().skus(), counted).decide(challenger, policy, inWeek);
            return Optional.of(new Shadow(
                    version, policy, decision.value(), decision.lines().size(), decision.reason()));
        } catch (InputException | NetworkException e) {
            return Optional.of(new Shadow(version, null, 0, 0, Phrases.of(e)));
        }
    }

    /** Every policy, the unavailable ones too. With no stock, they come without today's order. */
    public List<PolicyOption> compare(GroupData data, Week week, @Nullable CountedStock counted) {
        try (AvailablePolicies available = available(data, week)) {
            return new PolicyComparison(available, onForecast(available, week), counted).options();
        }
    }

    /** Why the group cannot use a policy now, or empty when it can. */
    public Optional<Fallback> obstacle(GroupData data, Week week, String policy) {
        try (AvailablePolicies available = available(data, week)) {
            return available.obstacle(policy);
        }
    }

    /**
     * Lends the champion's network to {@code work}, or null if it has none that fits the group with its items in their
     * present order.
     */
    public <T> T withOwnNetwork(GroupData data, Week week, Function<@Nullable Policy, T> work) {
        try (AvailablePolicies available = available(data, week)) {
            Policy own = available.obstacle(PolicyNames.NEURAL).isPresent()
                    ? null
                    : available.source(PolicyNames.NEURAL).model().policy(PolicyNames.NEURAL);
            boolean aligned = own != null
                    && own.model()
                            .problem()
                            .skus()
                            .equals(available.inWeek().costs().skus());
            return work.apply(aligned ? own : null);
        }
    }

    /** Makes a stored decision again, from its own inputs and by the very policy that made it. */
    public Decision replay(String group, long proposal, Explanation stored) {
        String policy = stored.decision().policy();
        return PolicyNames.ON_ANY_FORECAST.contains(policy)
                ? plan(proposal, stored).decision()
                : with(
                        group,
                        stored,
                        source ->
                                hardTerms(source, stored).decide(source.model().policy(policy), stock(stored)));
    }

    /** What it would mean to order these quantities, one for each of the stored decision's items. */
    public EditReview review(String group, long proposal, Explanation stored, double[] quantities) {
        String policy = stored.decision().policy();
        double[] proposed =
                stored.items().stream().mapToDouble(ItemState::quantity).toArray();
        OrderReview review = PolicyNames.ON_ANY_FORECAST.contains(policy)
                ? plan(proposal, stored).review(proposed, quantities)
                : with(group, stored, source -> reviewSteady(source, stored, proposed, quantities));
        double value = 0;
        for (int i = 0; i < quantities.length; i++) {
            value += quantities[i] * stored.pricePaid(stored.items().get(i), quantities[i]);
        }
        return new EditReview(Numbers.tidy(value), review.extraCost(), review.brokenTerms());
    }

    public int loadedModels() {
        return cache.size();
    }

    @Override
    public void close() {
        cache.close();
    }

    private GroundedDecision decide(
            AvailablePolicies available, Week week, CountedStock counted, @Nullable String chosen) {
        String wanted = chosen == null ? PolicyNames.NEURAL : chosen;
        if (PolicyNames.ON_ANY_FORECAST.contains(wanted)) {
            return decideOnForecast(available, week, counted, wanted, true, null);
        }
        Fallback fallback = available.obstacle(wanted).orElse(null);
        if (fallback == null) {
            try {
                return decideSteady(available, counted, wanted, chosen != null, null);
            } catch (NetworkException e) {
                fallback = new Fallback(
                        Fallback.Cause.NON_FINITE,
                        "The network of model version "
                                + available.source(wanted).version() + " gave no usable answer. " + Phrases.of(e));
            }
        }
        return decideOnForecast(available, week, counted, PolicyNames.NEURAL_FORECAST, chosen != null, fallback);
    }

    /**
     * @param named whether a planner or the caller named a policy, be it this one or the one passed over
     * @param passedOver why the intended policy does not decide, or null when this one was chosen
     */
    private GroundedDecision decideOnForecast(
            AvailablePolicies available,
            Week week,
            CountedStock counted,
            String policy,
            boolean named,
            @Nullable Fallback passedOver) {
        ForecastPolicies onForecast = onForecast(available, week);
        Fallback.Cause cause = passedOver == null ? Fallback.Cause.CHOICE_UNAVAILABLE : passedOver.cause();
        String reason = SeriesReader.NOTHING_TO_FORECAST;
        if (onForecast.usable()) {
            MatchedStock stock = onForecast.match(counted);
            try {
                return policy.equals(PolicyNames.NEURAL_FORECAST)
                        ? withNetwork(onForecast, stock, named, passedOver)
                        : onForecast.decide(policy, stock, passedOver == null, passedOver);
            } catch (DatabaseUnavailableException e) {
                throw e;
            } catch (RuntimeException e) {
                LOG.log(
                        e instanceof InputException ? Level.DEBUG : Level.ERROR,
                        "Group " + available.inWeek().data().id() + " could not be planned on a forecast",
                        e);
                cause = Fallback.Cause.FORECAST_FAILED;
                reason = "The policy " + (passedOver == null ? policy : PolicyNames.FORECAST) + " could not decide. "
                        + Phrases.of(e);
            }
        }
        Fallback fallback = new Fallback(cause, passedOver == null ? reason : passedOver.reason() + " " + reason);
        return decideSteady(available, counted, available.cheapestHeuristic(), false, fallback);
    }

    /** By {@code neural-forecast}, or else by {@code forecast} with the reason. */
    private static GroundedDecision withNetwork(
            ForecastPolicies onForecast, MatchedStock stock, boolean named, @Nullable Fallback passedOver) {
        Fallback obstacle = onForecast.networkObstacle().orElse(null);
        boolean noFault = passedOver == null || passedOver.cause() == Fallback.Cause.MISSING;
        if (obstacle == null) {
            // For a group with no network of its own and no choice, this is the intended policy.
            return onForecast.decide(
                    PolicyNames.NEURAL_FORECAST, stock, passedOver == null, noFault && !named ? null : passedOver);
        }
        Fallback both = passedOver == null
                ? obstacle
                : new Fallback(
                        noFault ? obstacle.cause() : passedOver.cause(),
                        noFault && !named && onForecast.siteHasNetwork()
                                ? obstacle.reason()
                                : passedOver.reason() + " " + obstacle.reason());
        return onForecast.decide(PolicyNames.FORECAST, stock, false, both);
    }

    private static GroundedDecision decideSteady(
            AvailablePolicies available,
            CountedStock counted,
            String policy,
            boolean chosen,
            @Nullable Fallback fallback) {
        PolicySource source = available.source(policy);
        return GroundedDecision.of(new MatchedStock(source.problem().skus(), counted)
                .explain(source, policy, available.inWeek(), chosen, fallback));
    }

    private ForecastPolicies onForecast(AvailablePolicies available, Week week) {
        return new ForecastPolicies(available.inWeek(), week, series, patterns, network);
    }

    private WeekPlan plan(long proposal, Explanation stored) {
        return database.read(handle -> PlanInputs.read(handle, proposal))
                .plan(stored.decision().policy(), stored.weeksSinceOrder());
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

    private static OrderReview reviewSteady(
            PolicySource source, Explanation stored, double[] proposed, double[] quantities) {
        OrderReview own = OrderReview.of(
                WeeklyModel.of(source.problem()),
                source.model()
                        .manifest()
                        .policy(stored.decision().policy())
                        .orElseThrow()
                        .parameters(),
                stock(stored),
                proposed,
                quantities);
        return hardTerms(source, stored).review(own, stock(stored).toArray(), proposed, quantities);
    }

    private static SteadyOrder hardTerms(PolicySource source, Explanation stored) {
        WeekTerms terms = stored.terms();
        Map<String, Double> prices =
                stored.items().stream().collect(Collectors.toMap(ItemState::sku, ItemState::unitCost));
        return new SteadyOrder(
                source.problemAt(prices), stored.buying(), terms == null ? LocalDate.EPOCH : terms.week());
    }

    private static Stock stock(Explanation stored) {
        return Stock.of(stored.items().stream().mapToDouble(ItemState::position).toArray(), stored.weeksSinceOrder());
    }
}
