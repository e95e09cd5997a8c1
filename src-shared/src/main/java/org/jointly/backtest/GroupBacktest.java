package org.jointly.backtest;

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
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jointly.history.Catalogue;
import org.jointly.history.DemandHistory;
import org.jointly.history.ErpLevels;
import org.jointly.history.Fit;
import org.jointly.history.FitOptions;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.InputException;
import org.jointly.problem.Numbers;
import org.jointly.problem.Problem;
import org.jointly.simulation.Effort;
import org.jointly.tuning.Tuner;

/** Replays a history week by week under several policies, each refitted on the weeks before only. */
public final class GroupBacktest {
    private static final int WARM_UP_WEEKS = 26;
    private static final int SHORT_WARM_UP_WEEKS = 13;
    private static final int FEWEST_WEEKS_REPLAYED = 4;
    private static final int ITEMS_FOR_EXACT = 2;

    /** Supplies {@code neural}, which this module cannot train. */
    @FunctionalInterface
    public interface NetworkSupplier {
        /** The policy for a problem. It is used until the next call, or the end of the back-test. */
        Policy train(Problem problem);
    }

    private final Catalogue catalogue;
    private final DemandHistory history;
    private final ReplayOptions options;
    private final NetworkSupplier trainer;
    private final int start;
    private final double[][] sales;
    private final Map<String, PolicyBooks> replays = new LinkedHashMap<>();
    private final Map<String, Policy> policies = new HashMap<>();
    private final Set<String> events = new LinkedHashSet<>();

    private GroupBacktest(Catalogue catalogue, DemandHistory history, ReplayOptions options, NetworkSupplier trainer) {
        this.catalogue = catalogue;
        this.history = history;
        this.options = options;
        this.trainer = trainer;
        start = warmUp(history, options);
        sales = catalogue.skus().stream().map(history::netSales).toArray(double[][]::new);
    }

    /**
     * Replays any policies but {@code neural}.
     *
     * @param progress told the share done, from 0 to 1. Throw from it to stop the run
     * @throws InputException if the history is too short
     */
    public static ReplayedGroup run(
            Catalogue catalogue, DemandHistory history, ReplayOptions options, DoubleConsumer progress) {
        return run(catalogue, history, options, progress, problem -> {
            throw new InputException("A back-test of neural needs the trainer. Run ./jointly backtest with"
                    + " --policies neural, or leave it out here.");
        });
    }

    public static ReplayedGroup run(
            Catalogue catalogue,
            DemandHistory history,
            ReplayOptions options,
            DoubleConsumer progress,
            NetworkSupplier trainer) {
        return new GroupBacktest(catalogue, history, options, trainer).replay(progress);
    }

    private static int warmUp(DemandHistory history, ReplayOptions options) {
        int usual = history.weeks() >= WARM_UP_WEEKS + SHORT_WARM_UP_WEEKS ? WARM_UP_WEEKS : SHORT_WARM_UP_WEEKS;
        int weeks = options.warmUpWeeks() > 0 ? options.warmUpWeeks() : usual;
        if (history.weeks() - FEWEST_WEEKS_REPLAYED < weeks) {
            throw new InputException("The history has " + history.weeks() + " whole weeks, but a back-test needs "
                    + weeks + " to warm up and " + FEWEST_WEEKS_REPLAYED + " to replay. Give a longer history, or a"
                    + " shorter --warm-up.");
        }
        return weeks;
    }

    private ReplayedGroup replay(DoubleConsumer progress) {
        WeeklyModel model = modelBefore(start);
        for (String name : names(model.problem())) {
            replays.put(name, new PolicyBooks(model));
        }
        for (int week = start; week < history.weeks(); week++) {
            progress.accept((double) (week - start) / (history.weeks() - start));
            int done = week - start;
            if (done % options.refitWeeks() == 0) {
                model = done == 0 ? model : modelBefore(week);
                retune(model);
            }
            if (replays.containsKey(PolicyNames.NEURAL) && done % options.neuralRefitWeeks() == 0) {
                policies.put(PolicyNames.NEURAL, trainer.train(problemBefore(week)));
            }
            double[] demand = demandOf(week, model.problem());
            for (Map.Entry<String, PolicyBooks> replay : replays.entrySet()) {
                Policy policy = Objects.requireNonNull(policies.get(replay.getKey()));
                replay.getValue().week(history.weekStart(week), policy, demand);
            }
        }
        progress.accept(1);
        return result();
    }

    private Set<String> names(Problem problem) {
        Set<String> names = new LinkedHashSet<>(options.policies());
        if (names.isEmpty()) {
            names.addAll(PolicyNames.HEURISTICS);
            if (problem.size() <= ITEMS_FOR_EXACT && !problem.hasTerms()) {
                names.add(PolicyNames.EXACT);
            }
        }
        names.add(PolicyNames.MIN_MAX);
        return names;
    }

    private Problem problemBefore(int week) {
        return Fit.of(catalogue, history.before(history.weekStart(week)), options.fit())
                .problem();
    }

    private WeeklyModel modelBefore(int week) {
        return WeeklyModel.of(problemBefore(week));
    }

    private void retune(WeeklyModel model) {
        Tuner tuner = Tuner.of(model, Effort.QUICK, options.seed());
        for (String name : List.copyOf(replays.keySet())) {
            switch (name) {
                case PolicyNames.NEURAL -> {}
                case PolicyNames.MIN_MAX -> policies.put(name, ErpLevels.over(tuner.tune(name), catalogue));
                case PolicyNames.EXACT -> tuneExact(tuner);
                default -> policies.put(name, tuner.tune(name));
            }
        }
    }

    /** A refusal stops the back-test only if the user asked for this policy by name. */
    private void tuneExact(Tuner tuner) {
        try {
            policies.put(PolicyNames.EXACT, tuner.tune(PolicyNames.EXACT));
        } catch (InputException tooLarge) {
            if (!options.policies().isEmpty()) {
                throw tooLarge;
            }
            replays.remove(PolicyNames.EXACT);
            events.add("exact is left out. " + tooLarge.getMessage());
        }
    }

    private double[] demandOf(int week, Problem fitted) {
        double[] demand = new double[sales.length];
        Arrays.setAll(demand, i -> sales[i][week]);
        for (int i = 0; i < demand.length; i++) {
            if (Double.isNaN(demand[i])) {
                Demand expected = fitted.items().get(i).demand();
                demand[i] = Math.rint(expected.weeklyMean() / expected.step()) * expected.step();
                events.add("In a week marked as a stock-out, demand is taken as the mean fitted at the time.");
            }
        }
        return demand;
    }

    private ReplayedGroup result() {
        double baselineCost =
                Objects.requireNonNull(replays.get(PolicyNames.MIN_MAX)).cost();
        List<ReplayedPolicy> results = new ArrayList<>();
        replays.forEach((name, replay) -> results.add(replay.result(name, refitWeeks(name), baselineCost)));
        results.sort(Comparator.comparingDouble(ReplayedPolicy::cost));
        List<String> weeks = IntStream.range(start, history.weeks())
                .mapToObj(week -> history.weekStart(week).toString())
                .toList();
        return new ReplayedGroup(options.fit().name(), weeks, baseline(), notes(), results);
    }

    private int refitWeeks(String name) {
        if (name.equals(PolicyNames.MIN_MAX) && itemsWithErpLevels() == sales.length) {
            return 0;
        }
        return name.equals(PolicyNames.NEURAL) ? options.neuralRefitWeeks() : options.refitWeeks();
    }

    private long itemsWithErpLevels() {
        return catalogue.items().stream().filter(item -> item.levels() != null).count();
    }

    private String baseline() {
        String textbook = "a textbook reorder point and order quantity, refitted like the other policies";
        long given = itemsWithErpLevels();
        if (given == sales.length) {
            return "min-max uses the ERP's own levels, unchanged throughout.";
        }
        return given == 0
                ? "min-max gives each item " + textbook + "."
                : "min-max uses the ERP's own levels for " + given + " of " + sales.length + " items. The rest have "
                        + textbook + ".";
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add("The first " + start + " weeks only feed the first fit. Policies are refitted "
                + every(options.refitWeeks()) + ", on past weeks only: " + window() + ".");
        notes.add(
                replays.containsKey(PolicyNames.NEURAL)
                        ? "neural is trained again " + every(options.neuralRefitWeeks()) + "."
                        : "neural is not included: it is trained only on request, with --policies neural.");
        notes.add(
                "Cost is " + Numbers.plain(options.fit().orderCost()) + " for each week with an order, plus the items'"
                        + " holding and backlog cost. Purchases are not counted, since every policy buys what is sold.");
        notes.add("All policies open with the same stock. One history holds luck: an order that just meets or misses a"
                + " large week can change the ranking.");
        notes.addAll(events);
        return notes;
    }

    private String window() {
        FitOptions fit = options.fit();
        String halfLife = ", with a half-life of " + Numbers.plain(fit.halfLifeWeeks());
        return "the latest " + fit.windowWeeks() + " at most" + (fit.halfLifeWeeks() == 0 ? "" : halfLife);
    }

    private static String every(int weeks) {
        return weeks == 1 ? "every week" : "every " + weeks + " weeks";
    }
}
