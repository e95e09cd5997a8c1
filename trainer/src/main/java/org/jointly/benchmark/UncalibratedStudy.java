package org.jointly.benchmark;

import static org.jointly.benchmark.MarkdownTable.number;
import static org.jointly.benchmark.MarkdownTable.percent;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jointly.benchmark.NeuralBenchmark.Cost;
import org.jointly.bsde.LearnedNetworks;
import org.jointly.bsde.Preset;
import org.jointly.bsde.Torch;
import org.jointly.onnx.PolicyGraph;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.simulation.Effort;
import org.jointly.training.NetworkTraining;
import org.jointly.training.TrainingOptions;
import org.jointly.tuning.Tuner;

/** Trains a network for each problem with {@link Preset#WEEKLY}, and scores the paper's extraction from it. */
public final class UncalibratedStudy {
    private static final String INTRODUCTION = """
            # The network with no calibration

            Written by `./jointly benchmark --study uncalibrated`, with `--preset weekly` for every problem.
            Costs are discounted totals from zero stock, on demand that no training and no choice of ε has seen.
            Percentages are excess over the best known cost. ± is one standard error, and leaves out that of the best known cost.

            - "Network" orders up to its own z* when N(x) ≤ ε. [The neural policy](../neural.md#without-calibration) says what that uses.
            - "Untrained" is the same extraction from a network with its starting weights.
            - "Published" is the paper's own network.
            - The last two columns are distances from the levels of `cost-rate`, summed over the items, as a share of those levels. Training starts from the guide's levels, and never sees those of `cost-rate`.

            ## Summary

            """;

    /**
     * One problem.
     *
     * @param published the cost of the paper's network
     * @param levelDistance of z* from the levels of cost-rate, as a share of them
     * @param guideDistance the same for the guide's levels
     */
    public record Result(
            String problem,
            double bestKnown,
            double published,
            Cost network,
            Cost untrained,
            double levelDistance,
            double guideDistance) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Extraction(Cost cost, double[] levels) {}

    private UncalibratedStudy() {}

    public static BenchmarkReport run(List<PaperProblem> problems, long seed, ResultFolder folder) {
        List<Result> results = problems.stream()
                .map(reference -> folder.measured(
                        reference.name() + ".uncalibrated.seed" + seed, Result.class, () -> measure(reference, seed)))
                .toList();
        return new BenchmarkReport(INTRODUCTION + summary(results) + "\n## Each problem\n\n" + rows(results), results);
    }

    private static Result measure(PaperProblem reference, long seed) {
        WeeklyModel model = WeeklyModel.of(reference.problem());
        Policy costRate = Tuner.of(model, Effort.STANDARD, seed).tune(PolicyNames.COST_RATE);
        PairedScoring scoring = new PairedScoring(reference, costRate, seed);
        TrainingOptions options = TrainingOptions.defaults().withSeed(seed).withPreset(Preset.WEEKLY);
        NetworkTraining training = new NetworkTraining(Torch.on(Torch.Choice.CPU), costRate, options);
        Extraction network = extract(training, training.learn(step -> {}), model, scoring);
        double[] levels = costRate.parameters().levels();
        return new Result(
                reference.name(),
                reference.bestKnown(),
                Objects.requireNonNull(reference.published().get(PolicyNames.NEURAL)),
                network.cost,
                extract(training, training.learning().untrained(), model, scoring).cost,
                distance(network.levels, levels),
                distance(training.guide().orderUpTo(), levels));
    }

    private static Extraction extract(
            NetworkTraining training, LearnedNetworks learned, WeeklyModel model, PairedScoring scoring) {
        try (PolicyGraph graph = PolicyGraph.load(learned.function().toOnnx(), model.size())) {
            Policy policy = training.extract(learned, graph).policy(model, graph);
            return new Extraction(scoring.cost(policy), policy.parameters().levels());
        }
    }

    private static double distance(double[] levels, double[] from) {
        double distance = 0;
        double size = 0;
        for (int item = 0; item < from.length; item++) {
            distance += Math.abs(levels[item] - from[item]);
            size += Math.abs(from[item]);
        }
        return distance / size;
    }

    private static MarkdownTable summary(List<Result> results) {
        MarkdownTable table = new MarkdownTable("Policy", "Mean excess", "Lowest", "Highest");
        table.row(summaryRow("Network", results, Result::network));
        table.row(summaryRow("Untrained", results, Result::untrained));
        table.row(summaryRow("Published", results, result -> new Cost(result.published(), 0, 0)));
        return table;
    }

    private static List<String> summaryRow(String heading, List<Result> results, Function<Result, Cost> column) {
        DoubleSummaryStatistics excess = new DoubleSummaryStatistics();
        double variance = 0;
        for (Result result : results) {
            Cost cost = column.apply(result);
            excess.accept(cost.cost() / result.bestKnown() - 1);
            variance += Math.pow(cost.stdError() / result.bestKnown() / results.size(), 2);
        }
        String error = variance == 0 ? "" : " ± " + number(100 * Math.sqrt(variance), 3);
        return List.of(
                heading,
                percent(excess.getAverage(), 3) + error,
                percent(excess.getMin(), 2),
                percent(excess.getMax(), 2));
    }

    private static MarkdownTable rows(List<Result> results) {
        MarkdownTable table = new MarkdownTable(
                "Problem", "Best known", "Network", "Untrained", "Published", "z* is off by", "The guide is off by");
        for (Result result : results) {
            double best = result.bestKnown();
            table.row(
                    result.problem(),
                    number(best, 1),
                    excess(result.network(), best),
                    excess(result.untrained(), best),
                    percent(result.published() / best - 1, 2),
                    number(100 * result.levelDistance(), 1) + "%",
                    number(100 * result.guideDistance(), 1) + "%");
        }
        return table;
    }

    private static String excess(Cost cost, double best) {
        return percent(cost.cost() / best - 1, 2) + " ± " + number(100 * cost.stdError() / best, 2);
    }
}
