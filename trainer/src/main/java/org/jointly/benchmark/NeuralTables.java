package org.jointly.benchmark;

import static org.jointly.benchmark.MarkdownTable.number;
import static org.jointly.benchmark.MarkdownTable.percent;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jointly.benchmark.NeuralBenchmark.Cost;
import org.jointly.benchmark.NeuralBenchmark.Result;
import org.jointly.calibration.Calibrator;
import org.jointly.problem.Numbers;

/** The results of {@link NeuralBenchmark} as Markdown. */
final class NeuralTables {
    /** A column of the tables. */
    private record Variant(String heading, Function<Result, Cost> cost) {}

    private static final List<Variant> VARIANTS = List.of(
            new Variant("`neural`", Result::neural),
            new Variant("Full weight", Result::fullWeight),
            new Variant("Uncalibrated", Result::uncalibrated),
            new Variant("Untrained", Result::untrained),
            new Variant("`cost-rate`", Result::costRate));

    private NeuralTables() {}

    static String markdown(List<Result> results) {
        return """
                # The neural policy on the paper's problems

                Written by `./jointly benchmark --policies neural`, with the default settings for every problem.
                Costs are discounted totals from zero stock, on demand that no training, tuning or calibration has seen.
                Percentages are excess over the best known cost. ± is one standard error, and leaves out that of the best known cost.

                - `neural` is the trained network after calibration. Calibration keeps the share "Weight" of the network's term: at 0 the policy is the cost-rate rule.
                - "Levels" says where its order-up-to levels came from: `cost-rate`, or the network's z* `refined` by simulation.
                - "Full weight" is the same with the weight held at 1.
                - "Uncalibrated" is the paper's extraction from the same network: its own z*, and ε chosen by simulation.
                - "Untrained" is a network with its starting weights, after the same calibration.
                - "Published" is the paper's own network.

                ## Summary

                """
                + summary(results) + "\n" + weights(results) + "\n## Each problem\n\n" + rows(results)
                + valueErrors(results);
    }

    private static MarkdownTable summary(List<Result> results) {
        MarkdownTable table = new MarkdownTable(
                "Policy", "Mean excess", "Lowest", "Highest", "Mean gap to `cost-rate`, on the same demand");
        for (Variant variant : VARIANTS) {
            double gap = 0;
            double variance = 0;
            for (Result result : results) {
                Cost cost = variant.cost.apply(result);
                gap += (cost.cost() - result.costRate().cost()) / result.bestKnown() / results.size();
                variance += Math.pow(cost.gapError() / result.bestKnown() / results.size(), 2);
            }
            table.row(summaryRow(
                    variant.heading,
                    results,
                    result -> variant.cost.apply(result).cost(),
                    variance == 0 ? "" : percent(gap, 3) + " ± " + number(100 * Math.sqrt(variance), 3)));
        }
        table.row(summaryRow("Published", results, Result::published, ""));
        return table;
    }

    private static List<String> summaryRow(
            String heading, List<Result> results, ToDoubleFunction<Result> cost, String gap) {
        DoubleSummaryStatistics excess = results.stream()
                .mapToDouble(result -> cost.applyAsDouble(result) / result.bestKnown() - 1)
                .summaryStatistics();
        return List.of(
                heading,
                percent(excess.getAverage(), 3),
                percent(excess.getMin(), 2),
                percent(excess.getMax(), 2),
                gap);
    }

    private static MarkdownTable weights(List<Result> results) {
        MarkdownTable table = new MarkdownTable("Weight kept", "Trained networks", "Untrained networks");
        for (double weight : Calibrator.WEIGHTS) {
            table.row(
                    Numbers.plain(weight),
                    Long.toString(results.stream()
                            .filter(result -> result.weight() == weight)
                            .count()),
                    Long.toString(results.stream()
                            .filter(result -> result.untrainedWeight() == weight)
                            .count()));
        }
        return table;
    }

    private static MarkdownTable rows(List<Result> results) {
        List<String> headings = new ArrayList<>(List.of("Problem", "Best known", "`neural` cost", "Weight", "Levels"));
        VARIANTS.forEach(variant -> headings.add(variant.heading));
        headings.add("Published");
        MarkdownTable table = new MarkdownTable(headings);
        for (Result result : results) {
            double best = result.bestKnown();
            List<String> cells = new ArrayList<>(List.of(
                    result.problem(),
                    number(best, 1),
                    MarkdownTable.withError(
                            result.neural().cost(), result.neural().stdError()),
                    Numbers.plain(result.weight()),
                    result.orderUpToSource()));
            for (Variant variant : VARIANTS) {
                Cost cost = variant.cost.apply(result);
                cells.add(percent(cost.cost() / best - 1, 2) + " ± " + number(100 * cost.stdError() / best, 2));
            }
            cells.add(percent(result.published() / best - 1, 2));
            table.row(cells);
        }
        return table;
    }

    private static String valueErrors(List<Result> results) {
        if (results.stream().allMatch(result -> result.valueError() == null)) {
            return "";
        }
        MarkdownTable table = new MarkdownTable(
                "Problem",
                "Exact S",
                "Network's z*",
                "Positions",
                "Mean size",
                "Mean error",
                "Largest error",
                "Mean error, untrained");
        for (Result result : results) {
            NeuralValueError.Result error = result.valueError();
            if (error != null) {
                table.row(
                        result.problem(),
                        levels(error.exactLevels()),
                        levels(error.networkLevels()),
                        number(error.positions(), 0),
                        number(error.meanSize(), 2),
                        number(error.mean(), 2) + " (" + number(100 * error.mean() / error.meanSize(), 1) + "%)",
                        number(error.largest(), 2),
                        number(error.untrainedMean(), 2));
            }
        }
        return """

                ## The value function on two items

                The error of H(x) − H(z*) against the exact solver's V(x) − V(z*), in money, over every position up to S at which the exact policy waits.
                "Mean size" is the mean of |V(x) − V(z*)|. The network learns the diffusion and the solver the weekly model, so the error includes the gap between the two models.

                """ + table;
    }

    private static String levels(List<Double> levels) {
        return levels.stream().map(Numbers::plain).collect(Collectors.joining(", "));
    }
}
