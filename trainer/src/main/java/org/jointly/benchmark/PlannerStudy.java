package org.jointly.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.jointly.simulation.CycleSimulator;
import org.jointly.simulation.Score;

/** Measures the {@code forecast} policy with demand known, where the best cost is known too. */
public final class PlannerStudy {
    private static final int CYCLES = 20_000;

    private PlannerStudy() {}

    /** The policy's cost on one problem, beside the lowest that is known. */
    public record PlannedCost(String problem, double cost, double stdError, double best) {
        double gap() {
            return cost / best - 1;
        }
    }

    public static BenchmarkReport run(List<PaperProblem> problems, long seed, ResultFolder folder) {
        List<PlannedCost> seasons = new ArrayList<>();
        MarkdownTable seasonTable = new MarkdownTable("Mean in week t of 52", "Optimum a year", "`forecast`", "Gap");
        for (SeasonProblem season : SeasonProblem.ALL) {
            PlannedCost result = folder.measured(
                    "season-" + (seasons.size() + 1) + ".forecast",
                    PlannedCost.class,
                    () -> new PlannedCost(season.name(), season.planned(), 0, season.optimum()));
            seasons.add(result);
            seasonTable.row(
                    result.problem(),
                    MarkdownTable.number(result.best(), 1),
                    MarkdownTable.number(result.cost(), 1),
                    MarkdownTable.percent(result.gap(), 2));
        }
        List<PlannedCost> steady = problems.stream()
                .map(problem -> folder.measured(
                        problem.name() + ".forecast.seed" + seed,
                        PlannedCost.class,
                        () -> steady(problem, CYCLES, seed)))
                .toList();
        List<PlannedCost> all = new ArrayList<>(seasons);
        all.addAll(steady);
        return new BenchmarkReport(
                "`forecast` on one item with a known season: Poisson demand, an order cost of 80, and 1 a week to hold a"
                        + " unit or 10 to owe one. Both costs are exact, by dynamic programming.\n\n" + seasonTable
                        + "\n`forecast` on the paper's steady problems, told their true demand. ± is one standard error,"
                        + " from 20,000 order cycles that the policy did not plan on.\n\n" + steadyTable(steady),
                all);
    }

    static PlannedCost steady(PaperProblem problem, int cycles, long seed) {
        Score score = CycleSimulator.run(new SteadyPlan(problem.problem()), cycles, seed);
        return new PlannedCost(problem.name(), score.cost(), score.stdError(), problem.bestKnown());
    }

    private static MarkdownTable steadyTable(List<PlannedCost> results) {
        MarkdownTable table = new MarkdownTable("Problem", "Best known", "`forecast`", "Gap");
        for (PlannedCost result : results) {
            table.row(
                    result.problem(),
                    MarkdownTable.number(result.best(), 1),
                    MarkdownTable.withError(result.cost(), result.stdError()),
                    MarkdownTable.percent(result.gap(), 2));
        }
        double mean = results.stream().mapToDouble(PlannedCost::gap).average().orElse(0);
        // The problems share their random numbers, so their errors are added and not taken as independent.
        double error = results.stream()
                .mapToDouble(result -> result.stdError() / result.best())
                .average()
                .orElse(0);
        table.row("Mean", "", "", MarkdownTable.percent(mean, 2) + " ± " + MarkdownTable.number(100 * error, 2));
        return table;
    }
}
