package org.jointly.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointly.backtest.GroupBacktest.NetworkSupplier;
import org.jointly.forecast.BlendedForecast;
import org.jointly.forecast.ItemForecast;
import org.jointly.forecast.RollingForecast;
import org.jointly.history.DemandHistory;
import org.jointly.history.ErpLevels;
import org.jointly.history.Fit;
import org.jointly.history.FitOptions;
import org.jointly.planning.PlanningTerms;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.simulation.Effort;
import org.jointly.simulation.Streams;
import org.jointly.simulation.internal.OrderPrice;
import org.jointly.tuning.Tuner;

/** One group's back-test in progress: it refits and forecasts, and gives every policy the same week of demand. */
final class GroupReplay {
    private static final int ITEMS_FOR_EXACT = 2;

    private final GroupToReplay group;
    private final DemandHistory history;
    private final RollingForecast site;
    private final ReplayOptions options;
    private final NetworkSupplier networks;
    private final FitOptions fit;
    private final PlanningTerms terms;
    private final int start;
    private final double[][] sales;
    private final Map<String, PolicyBooks> books = new LinkedHashMap<>();
    private final Map<String, Policy> steady = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private WeeklyModel model;
    private int week;
    private double demanded;
    private WeeksWithoutNetwork withoutNetwork = new WeeksWithoutNetwork(0, "");

    GroupReplay(GroupToReplay group, RollingForecast site, ReplayOptions options, NetworkSupplier networks) {
        this.group = group;
        this.site = site;
        this.options = options;
        this.networks = networks;
        history = group.history();
        start = options.warmUpIn(history.weeks());
        week = start;
        sales = group.catalogue().skus().stream().map(history::netSales).toArray(double[][]::new);
        // Correlations take time that grows with the square of the items, and only tuning reads them.
        fit = tunesAnything(options) ? group.fit() : group.fit().withCovariance(false);
        terms = new PlanningTerms(group.catalogue(), group.orderCost(), fit.interestRate(), fit.terms());
        model = WeeklyModel.of(problemSoFar());
        OrderPrice price = new OrderPrice(group.orderCost(), model.problem().items(), group.buying());
        long delays = Streams.seed(options.seed(), group.name().hashCode());
        for (String name : names(model.problem())) {
            books.put(name, new PolicyBooks(model, price, group.buying(), delays));
        }
    }

    /** The Monday of each week to replay. */
    static List<String> weeks(DemandHistory history, int start) {
        return IntStream.range(start, history.weeks())
                .mapToObj(at -> history.weekStart(at).toString())
                .toList();
    }

    void nextWeek() {
        int done = week - start;
        if (done % options.refitWeeks() == 0) {
            model = done == 0 ? model : WeeklyModel.of(problemSoFar());
            retune();
        }
        if (books.containsKey(PolicyNames.NEURAL) && done % options.neuralRefitWeeks() == 0) {
            steady.put(PolicyNames.NEURAL, networks.train(problemSoFar()));
        }
        LocalDate monday = history.weekStart(week);
        List<ItemForecast> forecasts = PolicyNames.ON_FORECAST.stream().anyMatch(books::containsKey)
                ? site.forecast(group.series(), monday).items()
                : List.of();
        double[] demand = demand();
        books.forEach((name, own) -> {
            if (PolicyNames.ON_ANY_FORECAST.contains(name)) {
                own.orderOnForecast(
                        monday,
                        name,
                        terms.withBuying(group.buying(), monday),
                        name.equals(PolicyNames.NEURAL_FORECAST) ? blended(monday) : forecasts);
            } else {
                own.orderBy(monday, Objects.requireNonNull(steady.get(name)));
            }
            own.closeWeek(demand);
        });
        demanded += Arrays.stream(demand).filter(units -> units > 0).sum();
        week++;
    }

    Set<String> policies() {
        return books.keySet();
    }

    /** The units asked for so far, which are the same under every policy. */
    double demanded() {
        return demanded;
    }

    /** What happened in this group's replay that its reader should know. */
    List<String> notes() {
        return Stream.concat(notes.stream(), withoutNetwork.notes().stream()).toList();
    }

    WeeksWithoutNetwork withoutNetwork() {
        return withoutNetwork;
    }

    /** The cheapest first. */
    List<ReplayedPolicy> results() {
        double baselineCost =
                Objects.requireNonNull(books.get(PolicyNames.MIN_MAX)).cost();
        List<ReplayedPolicy> results = new ArrayList<>();
        books.forEach((name, own) -> results.add(own.result(name, refitWeeks(name), baselineCost)));
        results.sort(Comparator.comparingDouble(ReplayedPolicy::cost));
        return results;
    }

    private static boolean tunesAnything(ReplayOptions options) {
        return options.policies().isEmpty()
                || options.policies().stream()
                        .anyMatch(name -> PolicyNames.ALL.contains(name) && !name.equals(PolicyNames.MIN_MAX));
    }

    private Set<String> names(Problem problem) {
        Set<String> names = new LinkedHashSet<>(options.policies());
        if (names.isEmpty()) {
            names.addAll(options.alsoOnForecast() ? PolicyNames.ON_FORECAST : List.of());
            if (options.alsoOnForecast() && site.hasNetwork()) {
                names.add(PolicyNames.NEURAL_FORECAST);
            }
            if (options.alsoOnForecast() && networks != NetworkSupplier.NONE) {
                names.add(PolicyNames.NEURAL);
            }
            names.addAll(PolicyNames.HEURISTICS);
            if (problem.size() <= ITEMS_FOR_EXACT && !problem.hasTerms()) {
                names.add(PolicyNames.EXACT);
            }
        }
        names.add(PolicyNames.MIN_MAX);
        return names;
    }

    private List<ItemForecast> blended(LocalDate monday) {
        BlendedForecast blend = site.blended(group.series(), monday);
        if (!blend.usesNetwork()) {
            withoutNetwork = new WeeksWithoutNetwork(withoutNetwork.weeks() + 1, blend.fallback());
        }
        return blend.forecast().items();
    }

    private Problem problemSoFar() {
        return Fit.of(group.catalogue(), history.before(history.weekStart(week)), fit)
                .problem();
    }

    private void retune() {
        Tuner tuner = Tuner.of(model, Effort.QUICK, options.seed());
        for (String name : List.copyOf(books.keySet())) {
            switch (name) {
                case PolicyNames.NEURAL, PolicyNames.FORECAST, PolicyNames.COVER, PolicyNames.NEURAL_FORECAST -> {}
                case PolicyNames.MIN_MAX -> steady.put(name, ErpLevels.over(tuner.tune(name), group.catalogue()));
                case PolicyNames.EXACT -> tuneExact(tuner);
                default -> steady.put(name, tuner.tune(name));
            }
        }
    }

    /** A refusal stops the back-test only if the user asked for this policy by name. */
    private void tuneExact(Tuner tuner) {
        try {
            steady.put(PolicyNames.EXACT, tuner.tune(PolicyNames.EXACT));
        } catch (InputException tooLarge) {
            if (!options.policies().isEmpty()) {
                throw tooLarge;
            }
            books.remove(PolicyNames.EXACT);
            notes.add("exact is left out. " + tooLarge.getMessage());
        }
    }

    private double[] demand() {
        double[] demand = new double[sales.length];
        Arrays.setAll(demand, i -> sales[i][week]);
        for (int i = 0; i < demand.length; i++) {
            if (Double.isNaN(demand[i])) {
                Demand expected = model.problem().items().get(i).demand();
                demand[i] = Math.rint(expected.weeklyMean() / expected.step()) * expected.step();
                notes.add(ReplayNotes.STOCK_OUTS);
            }
        }
        return demand;
    }

    private int refitWeeks(String name) {
        return switch (name) {
            case PolicyNames.FORECAST, PolicyNames.COVER, PolicyNames.NEURAL_FORECAST -> 1;
            case PolicyNames.NEURAL -> options.neuralRefitWeeks();
            case PolicyNames.MIN_MAX -> group.itemsWithErpLevels() == sales.length ? 0 : options.refitWeeks();
            default -> options.refitWeeks();
        };
    }
}
