package org.jointly.benchmark;

import static org.jointly.benchmark.MarkdownTable.number;
import static org.jointly.benchmark.MarkdownTable.percent;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WaitingValues;
import org.jointly.policy.WeeklyModel;
import org.jointly.simulation.CycleSimulator;
import org.jointly.simulation.Effort;
import org.jointly.simulation.PlainSimulator;
import org.jointly.simulation.Score;
import org.jointly.simulation.Streams;
import org.jointly.tuning.Tuner;
import org.jspecify.annotations.Nullable;

/** Tunes the heuristics and solves the two-item problems, and sets their costs beside the known ones. */
public final class PolicyBenchmark {
    /** cost-rate is scored until its standard error is about this share of its cost. */
    private static final double FINE = 1.5e-4;

    private static final double USUAL = 5e-4;
    private static final int PILOT_CYCLES = 20_480;
    private static final int PILOT_PATHS = 64;
    private static final double CHECK_ITEM_WEEKS = 4e7;

    private final PaperProblem reference;
    private final WeeklyModel model;
    private final Tuner tuner;
    private final long seed;

    /**
     * One policy on one problem.
     *
     * @param reference the paper's cost, or the best known for cost-rate and exact
     * @param simulatorGap for a policy that renews, the plain simulator's cost less this one, in standard errors
     */
    public record Result(
            String problem,
            String policy,
            double cost,
            double stdError,
            @Nullable Double reference,
            @Nullable Double simulatorGap,
            Parameters parameters) {

        double excess() {
            return cost / Objects.requireNonNull(reference) - 1;
        }
    }

    private PolicyBenchmark(PaperProblem reference, long seed) {
        this.reference = reference;
        this.model = WeeklyModel.of(reference.problem());
        this.tuner = Tuner.of(model, Effort.STANDARD, seed);
        this.seed = Streams.seed(seed, reference.name().hashCode());
    }

    /** {@code exact} is left out for the problems that are too large for it. */
    public static BenchmarkReport run(
            List<PaperProblem> problems, List<String> policies, long seed, ResultFolder folder) {
        List<Result> results = new ArrayList<>();
        for (PaperProblem reference : problems) {
            PolicyBenchmark benchmark = new PolicyBenchmark(reference, seed);
            for (String policy : policies) {
                if (!policy.equals(PolicyNames.EXACT) || benchmark.model.size() <= WaitingValues.MOST_ITEMS) {
                    results.add(folder.measured(
                            reference.name() + "." + policy + ".seed" + seed,
                            Result.class,
                            () -> benchmark.measure(policy)));
                }
            }
        }
        return new BenchmarkReport(
                "Each policy's cost against its reference: the best known cost for `cost-rate` and `exact`, and the paper's for the others.\n"
                        + "The last column is the largest gap between the plain simulator and the reported cost, in standard errors.\n\n"
                        + summary(results, policies)
                        + "\nDiscounted cost from zero stock, with its standard error and its excess over the reference.\n\n"
                        + table(problems, results, policies),
                results);
    }

    private Result measure(String name) {
        Policy policy = tuner.tune(name);
        boolean againstBest = name.equals(PolicyNames.COST_RATE) || name.equals(PolicyNames.EXACT);
        Double known = againstBest
                ? Double.valueOf(reference.bestKnown())
                : reference.published().get(name);
        double cost;
        double stdError = 0;
        if (policy.knownCost().isPresent()) {
            cost = policy.knownCost().getAsDouble();
        } else {
            Score score = score(policy, againstBest ? FINE : USUAL);
            cost = score.cost();
            stdError = score.stdError();
        }
        Double simulatorGap = null;
        if (policy.renews()) {
            Score plain = PlainSimulator.run(
                    policy,
                    (int) (CHECK_ITEM_WEEKS / model.size() / model.horizon()),
                    model.horizon(),
                    Streams.seed(seed, 2));
            simulatorGap = (plain.cost() - cost) / Math.hypot(plain.stdError(), stdError);
        }
        return new Result(reference.name(), name, cost, stdError, known, simulatorGap, policy.parameters());
    }

    /** A short run gives the spread, and so the length of the run that counts. */
    private Score score(Policy policy, double relativeError) {
        int pilotSize = policy.renews() ? PILOT_CYCLES : PILOT_PATHS;
        Score pilot = simulate(policy, pilotSize, Streams.seed(seed, 1));
        double factor = Math.max(1, Math.pow(pilot.stdError() / pilot.cost() / relativeError, 2));
        return simulate(policy, (int) (pilotSize * factor), seed);
    }

    private Score simulate(Policy policy, int size, long runSeed) {
        return policy.renews()
                ? CycleSimulator.run(policy, size, runSeed)
                : PlainSimulator.run(policy, size, model.horizon(), runSeed);
    }

    private static MarkdownTable summary(List<Result> results, List<String> policies) {
        MarkdownTable table = new MarkdownTable(
                "Policy",
                "Problems",
                "Mean excess",
                "Lowest",
                "Highest",
                "Largest standard error",
                "Simulators differ by");
        for (String policy : policies) {
            List<Result> own = results.stream()
                    .filter(result -> result.policy().equals(policy))
                    .toList();
            DoubleSummaryStatistics excess = own.stream()
                    .filter(result -> result.reference() != null)
                    .mapToDouble(Result::excess)
                    .summaryStatistics();
            if (excess.getCount() > 0) {
                OptionalDouble gap = own.stream()
                        .map(Result::simulatorGap)
                        .filter(Objects::nonNull)
                        .mapToDouble(Math::abs)
                        .max();
                table.row(
                        policy,
                        Long.toString(excess.getCount()),
                        percent(excess.getAverage(), 4),
                        percent(excess.getMin(), 4),
                        percent(excess.getMax(), 4),
                        number(
                                        100
                                                * own.stream()
                                                        .mapToDouble(result -> result.stdError() / result.cost())
                                                        .max()
                                                        .orElse(0),
                                        3)
                                + "%",
                        gap.isPresent() ? number(gap.getAsDouble(), 1) : "");
            }
        }
        return table;
    }

    private static MarkdownTable table(List<PaperProblem> problems, List<Result> results, List<String> policies) {
        MarkdownTable table = new MarkdownTable(Stream.concat(Stream.of("Problem", "Best known"), policies.stream())
                .toList());
        for (PaperProblem reference : problems) {
            List<String> cells = new ArrayList<>(List.of(reference.name(), number(reference.bestKnown(), 2)));
            for (String policy : policies) {
                cells.add(results.stream()
                        .filter(result -> result.problem().equals(reference.name())
                                && result.policy().equals(policy))
                        .findAny()
                        .map(PolicyBenchmark::cell)
                        .orElse(""));
            }
            table.row(cells);
        }
        return table;
    }

    private static String cell(Result result) {
        String cost = result.stdError() == 0
                ? number(result.cost(), 2)
                : MarkdownTable.withError(result.cost(), result.stdError());
        return result.reference() == null ? cost : cost + " (" + percent(result.excess(), 2) + ")";
    }
}
