package org.jointly.training;

import java.util.List;
import java.util.function.IntConsumer;
import org.jointly.bsde.Diffusion;
import org.jointly.bsde.GuidingHeuristic;
import org.jointly.bsde.LearnedNetworks;
import org.jointly.bsde.Learning;
import org.jointly.bsde.LearningSettings;
import org.jointly.bsde.Preset;
import org.jointly.bsde.Torch;
import org.jointly.calibration.Calibrator;
import org.jointly.calibration.ExtractedPolicy;
import org.jointly.onnx.PolicyGraph;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.simulation.Effort;
import org.jointly.simulation.Evaluation;
import org.jointly.simulation.Score;
import org.jointly.simulation.Streams;
import org.jointly.tuning.Tuner;

/** The network's part of training one problem, guided by its tuned cost-rate policy or, if the preset says so, by (Q,S). */
public final class NetworkTraining {
    private static final long GUIDE_PURPOSE = 0x601D;
    private static final long LEARNING_PURPOSE = 0xB5DE;
    /** A group that hardly ever orders is explored as if it ordered this often a year. */
    private static final double FEWEST_ORDERS = 0.1;

    private final Policy costRate;
    private final TrainingOptions options;
    private final GuidingHeuristic guide;
    private final LearningSettings settings;
    private final Learning learning;

    public NetworkTraining(Torch torch, Policy costRate, TrainingOptions options) {
        this.costRate = costRate;
        this.options = options;
        WeeklyModel model = costRate.model();
        Diffusion diffusion = Diffusion.of(model.problem());
        // The paper's own guide, so that nothing in the uncalibrated policy comes from the tuning of cost-rate.
        Policy heuristic = options.preset() == Preset.WEEKLY
                ? Tuner.of(model, Effort.QUICK, options.seed()).tune(PolicyNames.AGGREGATE)
                : costRate;
        Score score = Evaluation.compare(List.of(heuristic), Effort.QUICK, Streams.seed(options.seed(), GUIDE_PURPOSE))
                .get(0);
        guide = new GuidingHeuristic(
                heuristic.parameters().levels(),
                Math.max(FEWEST_ORDERS, Math.min(Demand.WEEKS_A_YEAR, score.ordersPerYear())),
                model.yearly(score.cost() - model.openingBacklog()));
        settings = options.preset().settings(diffusion, guide, options.minutes(), options.settings());
        learning = new Learning(torch, diffusion, guide, settings, Streams.seed(options.seed(), LEARNING_PURPOSE));
    }

    public LearningSettings settings() {
        return settings;
    }

    public GuidingHeuristic guide() {
        return guide;
    }

    public Learning learning() {
        return learning;
    }

    /** Trains, with the options' checkpoint. */
    public LearnedNetworks learn(IntConsumer stepsTaken) {
        return learning.run(options.checkpoint(), stepsTaken);
    }

    /** Extracts and calibrates a policy from the exported graph of {@code learned}. */
    public Calibrator.Result calibrate(LearnedNetworks learned, PolicyGraph graph) {
        return calibrator(learned, graph).run();
    }

    /** Only extracts, as the paper does. */
    public ExtractedPolicy extract(LearnedNetworks learned, PolicyGraph graph) {
        return calibrator(learned, graph).uncalibrated();
    }

    private Calibrator calibrator(LearnedNetworks learned, PolicyGraph graph) {
        return new Calibrator(learned, graph, costRate, guide, options.effort(), options.seed());
    }
}
