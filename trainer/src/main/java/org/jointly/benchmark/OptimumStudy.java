package org.jointly.benchmark;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WaitingValues;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.simulation.CycleSimulator;
import org.jointly.simulation.Effort;
import org.jointly.simulation.Gap;
import org.jointly.simulation.PlainSimulator;
import org.jointly.simulation.Streams;
import org.jointly.tuning.Tuner;

/** Measures how far cost-rate is from the optimum, on generated problems of one to three items. */
public final class OptimumStudy {
    private static final int CYCLES = 200_000;

    private OptimumStudy() {}

    /**
     * cost-rate's cost above the optimum, as shares of the optimum.
     *
     * @param bestOtherGap the same for the cheapest of the other five heuristics
     */
    public record Result(
            int number,
            int items,
            double lowestBacklogRatio,
            double optimum,
            double gap,
            double gapError,
            double bestOtherGap) {}

    public static BenchmarkReport run(int count, long seed, ResultFolder folder) {
        List<Result> results = IntStream.rangeClosed(1, count)
                .mapToObj(number -> folder.measured(
                        "generated-" + number + ".seed" + seed, Result.class, () -> measure(number, seed)))
                .toList();
        MarkdownTable table = new MarkdownTable(
                "Problems", "Count", "Mean gap", "Worst gap", "Its standard error", "Best other heuristic, mean gap");
        for (int size = 1; size <= WaitingValues.MOST_ITEMS; size++) {
            int items = size;
            summarise(
                    table,
                    size == 1 ? "1 item" : size + " items",
                    results.stream().filter(result -> result.items() == items).toList());
        }
        summarise(
                table,
                "A backlog cost under 3 times holding",
                results.stream()
                        .filter(result -> result.lowestBacklogRatio() < 3)
                        .toList());
        summarise(table, "All", results);
        return new BenchmarkReport(
                "`cost-rate` above `exact` on generated problems that `exact` can solve, paired on common cycles.\n\n"
                        + table,
                results);
    }

    private static Result measure(int number, long seed) {
        SplittableRandom random = Streams.of(seed, number);
        while (true) {
            try {
                return measure(number, RandomProblems.of(1 + number % WaitingValues.MOST_ITEMS, random), seed);
            } catch (InputException tooLargeForExact) {
                // Draw another.
            }
        }
    }

    private static Result measure(int number, Problem problem, long seed) {
        WeeklyModel model = WeeklyModel.of(problem);
        Tuner tuner = Tuner.of(model, Effort.STANDARD, seed);
        Policy exact = tuner.tune(PolicyNames.EXACT);
        double optimum = exact.knownCost().orElseThrow();
        Gap gap = CycleSimulator.estimate(tuner.tune(PolicyNames.COST_RATE), CYCLES, seed)
                .minus(CycleSimulator.estimate(exact, CYCLES, seed));
        List<Policy> others = PolicyNames.HEURISTICS.stream()
                .filter(name -> !name.equals(PolicyNames.COST_RATE))
                .map(tuner::tune)
                .toList();
        double bestOther = others.stream()
                        .mapToDouble(other -> PlainSimulator.run(other, 200, model.horizon(), seed)
                                .cost())
                        .min()
                        .orElseThrow()
                - PlainSimulator.run(exact, 200, model.horizon(), seed).cost();
        double ratio = problem.items().stream()
                .mapToDouble(item -> item.backlogCost() / item.holdingCost())
                .min()
                .orElseThrow();
        return new Result(
                number,
                problem.size(),
                ratio,
                optimum,
                gap.difference() / optimum,
                gap.stdError() / optimum,
                bestOther / optimum);
    }

    private static void summarise(MarkdownTable table, String label, List<Result> results) {
        results.stream()
                .max(Comparator.comparingDouble(Result::gap))
                .ifPresent(worst -> table.row(
                        label,
                        Integer.toString(results.size()),
                        MarkdownTable.percent(
                                results.stream()
                                        .mapToDouble(Result::gap)
                                        .average()
                                        .orElseThrow(),
                                3),
                        MarkdownTable.percent(worst.gap(), 3),
                        MarkdownTable.number(100 * worst.gapError(), 3) + "%",
                        MarkdownTable.percent(
                                results.stream()
                                        .mapToDouble(Result::bestOtherGap)
                                        .average()
                                        .orElseThrow(),
                                2)));
    }
}
