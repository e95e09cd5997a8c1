package org.jointly.benchmark;

import java.util.List;
import java.util.Objects;
import org.jointly.bsde.LearnedNetworks;
import org.jointly.bsde.Torch;
import org.jointly.calibration.Calibrator;
import org.jointly.calibration.ExtractedPolicy;
import org.jointly.onnx.PolicyGraph;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.simulation.Effort;
import org.jointly.training.NetworkTraining;
import org.jointly.training.TrainingOptions;
import org.jointly.tuning.Tuner;
import org.jspecify.annotations.Nullable;

/** Trains a network for each problem with the default settings, and scores each way of getting a policy out of it. */
public final class NeuralBenchmark {
    private final PaperProblem reference;
    private final WeeklyModel model;
    private final Tuner tuner;
    private final Policy costRate;
    private final long seed;
    private final PairedScoring scoring;

    /**
     * A policy's discounted cost from zero stock: that of cost-rate, plus the gap between the two on the same demand.
     *
     * @param gapError the standard error of that gap alone
     */
    public record Cost(double cost, double stdError, double gapError) {}

    /**
     * One problem.
     *
     * @param published the cost of the paper's network
     * @param uncalibrated the paper's extraction from our network
     * @param fullWeight calibrated, but held to the whole of the network's term
     * @param weight the share of that term which calibration kept
     * @param valueError for two items, the error of H
     */
    public record Result(
            String problem,
            double bestKnown,
            double published,
            Cost costRate,
            Cost neural,
            Cost uncalibrated,
            Cost fullWeight,
            Cost untrained,
            double weight,
            double untrainedWeight,
            String orderUpToSource,
            double violations,
            NeuralValueError.@Nullable Result valueError) {}

    private NeuralBenchmark(PaperProblem reference, long seed) {
        this.reference = reference;
        this.seed = seed;
        model = WeeklyModel.of(reference.problem());
        tuner = Tuner.of(model, Effort.STANDARD, seed);
        costRate = tuner.tune(PolicyNames.COST_RATE);
        scoring = new PairedScoring(reference, costRate, seed);
    }

    public static BenchmarkReport run(List<PaperProblem> problems, long seed, ResultFolder folder) {
        List<Result> results = problems.stream()
                .map(reference -> folder.measured(
                        reference.name() + ".neural.seed" + seed,
                        Result.class,
                        () -> new NeuralBenchmark(reference, seed).measure()))
                .toList();
        return new BenchmarkReport(NeuralTables.markdown(results), results);
    }

    private Result measure() {
        NetworkTraining training = new NetworkTraining(
                Torch.on(Torch.Choice.CPU), costRate, TrainingOptions.defaults().withSeed(seed));
        LearnedNetworks learned = training.learn(step -> {});
        LearnedNetworks blank = training.learning().untrained();
        try (PolicyGraph graph = PolicyGraph.load(learned.function().toOnnx(), model.size());
                PolicyGraph blankGraph = PolicyGraph.load(blank.function().toOnnx(), model.size())) {
            Calibrator.Result trained = training.calibrate(learned, graph);
            ExtractedPolicy untrained = training.calibrate(blank, blankGraph).calibrated();
            Cost neural = cost(trained.calibrated(), graph);
            return new Result(
                    reference.name(),
                    reference.bestKnown(),
                    Objects.requireNonNull(reference.published().get(PolicyNames.NEURAL)),
                    scoring.costRate(),
                    neural,
                    cost(trained.paper(), graph),
                    trained.fullWeight().equals(trained.calibrated()) ? neural : cost(trained.fullWeight(), graph),
                    cost(untrained, blankGraph),
                    trained.calibrated().rule().weight(),
                    untrained.rule().weight(),
                    trained.calibrated().orderUpToSource(),
                    learned.curve().get(learned.curve().size() - 1).violations(),
                    model.size() == 2
                            ? NeuralValueError.of(
                                    tuner.tune(PolicyNames.EXACT),
                                    trained.paper().parameters().levels(),
                                    graph,
                                    blankGraph)
                            : null);
        }
    }

    private Cost cost(ExtractedPolicy extraction, PolicyGraph graph) {
        return scoring.cost(extraction.policy(model, graph));
    }
}
