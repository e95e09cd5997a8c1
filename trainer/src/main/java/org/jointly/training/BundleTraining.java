package org.jointly.training;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jointly.bsde.LearnedNetworks;
import org.jointly.bsde.Torch;
import org.jointly.bsde.TrainingCurvePoint;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.MeasuredPolicy;
import org.jointly.bundle.Provenance;
import org.jointly.calibration.Calibrator;
import org.jointly.calibration.ExtractedPolicy;
import org.jointly.history.ErpLevels;
import org.jointly.onnx.NetworkCard;
import org.jointly.onnx.PolicyGraph;
import org.jointly.policy.ItemCost;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WaitingValues;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.InputException;
import org.jointly.problem.NotedProblem;
import org.jointly.problem.Problem;
import org.jointly.simulation.Evaluation;
import org.jointly.simulation.Score;
import org.jointly.tuning.Tuner;

/** Turns a problem into a bundle. One seed gives one result, and several threads may train at once. */
public final class BundleTraining {
    /** The most items that a network is trained for. */
    public static final int MOST_NETWORK_ITEMS = 1_000;

    /** {@code exact} is solved unasked when it has about this many states or fewer. */
    private static final double QUICK_STATES = 1e5;

    private final WeeklyModel model;
    private final Map<String, String> notes;
    private final Map<String, NotedProblem.OwnLevels> erpLevels;
    private final TrainingOptions options;
    private final TrainingProgress progress;

    private BundleTraining(NotedProblem noted, TrainingOptions options, TrainingProgress progress) {
        this.model = WeeklyModel.of(noted.problem());
        this.notes = noted.notes();
        this.erpLevels = noted.erpLevels();
        this.options = options;
        this.progress = progress;
    }

    /**
     * Tunes and trains the policies, and scores them on demand that none has seen. A bundle with {@code neural} always
     * holds {@code cost-rate} too, as its yardstick and its fallback.
     *
     * @throws InputException if the options do not suit the problem
     * @throws org.jointly.bsde.TrainingException if the network cannot be trained
     * @throws CancellationException if the thread is interrupted
     */
    public static TrainedBundle run(Problem problem, TrainingOptions options, TrainingProgress progress) {
        return run(new NotedProblem(problem, Map.of()), options, progress);
    }

    /** The problem's notes go into the bundle's provenance. */
    public static TrainedBundle run(NotedProblem problem, TrainingOptions options, TrainingProgress progress) {
        return new BundleTraining(problem, options, progress).run();
    }

    private TrainedBundle run() {
        if (!options.policies().isEmpty() && !options.policies().contains(PolicyNames.NEURAL)) {
            List<Policy> policies = tune(options.policies());
            return new TrainedBundle(
                    Bundle.of(model.problem(), measured(policies, score(policies)), provenance()), List.of());
        }
        if (model.size() > MOST_NETWORK_ITEMS) {
            throw new InputException("The group has " + model.size() + " items, but neural takes at most "
                    + MOST_NETWORK_ITEMS + ". Use --policies " + String.join(",", PolicyNames.HEURISTICS) + ".");
        }
        Torch torch = Torch.on(options.device());
        progress.note("Training on " + torch.description() + ".");
        List<String> names =
                new ArrayList<>(options.policies().isEmpty() ? PolicyNames.HEURISTICS : options.policies());
        names.removeAll(List.of(PolicyNames.NEURAL, PolicyNames.COST_RATE));
        names.add(0, PolicyNames.COST_RATE);
        if (options.policies().isEmpty() && !erpLevels.isEmpty()) {
            names.add(PolicyNames.MIN_MAX);
        }
        return withNetwork(torch, tune(names));
    }

    private List<Policy> tune(List<String> names) {
        Tuner tuner = Tuner.of(model, options.effort(), options.seed());
        if (names.contains(PolicyNames.EXACT)) {
            tuner.tune(PolicyNames.EXACT); // First, so that a problem too large for it is refused at once.
        }
        List<Policy> policies = new ArrayList<>();
        for (String name : names) {
            report("Tuning", policies.size(), names.size());
            Policy tuned = tuner.tune(name);
            policies.add(name.equals(PolicyNames.MIN_MAX) ? ErpLevels.over(tuned, erpLevels) : tuned);
        }
        if (options.policies().isEmpty() && exactIsQuick(tuner.tune(PolicyNames.COST_RATE))) {
            policies.add(tuner.tune(PolicyNames.EXACT));
        }
        report("Tuning", names.size(), names.size());
        return policies;
    }

    private TrainedBundle withNetwork(Torch torch, List<Policy> tuned) {
        NetworkTraining network = new NetworkTraining(torch, tuned.get(0), options);
        LearnedNetworks learned = network.learn(
                step -> report("Learning", step, network.settings().steps()));
        if (learned.restarts() > 0) {
            progress.note("Training diverged, and was done again with a lower learning rate.");
        }
        byte[] onnx = learned.function().toOnnx();
        try (PolicyGraph graph = PolicyGraph.load(onnx, model.size())) {
            report("Calibrating", 0, 1);
            Calibrator.Result result = network.calibrate(learned, graph);
            report("Calibrating", 1, 1);
            ExtractedPolicy paper = result.paper();
            List<Policy> policies = new ArrayList<>(List.of(result.calibrated().policy(model, graph)));
            policies.addAll(tuned);
            policies.add(paper.policy(model, graph));
            List<Score> scores = score(policies);
            Score before = scores.get(policies.size() - 1);
            double epsilon = -Demand.WEEKS_A_YEAR * threshold(policies.remove(policies.size() - 1));
            NetworkCard card = new NetworkCard(
                    result.calibrated().rule(),
                    new NetworkCard.Calibration(
                            before.cost(),
                            before.stdError(),
                            scores.get(0).cost(),
                            scores.get(0).stdError(),
                            epsilon,
                            paper.parameters().orderUpTo(),
                            result.calibrated().orderUpToSource()),
                    describe(torch, learned));
            Bundle bundle = Bundle.of(model.problem(), measured(policies, scores), provenance(), card, onnx);
            return new TrainedBundle(bundle, learned.curve());
        }
    }

    private List<Score> score(List<Policy> policies) {
        report("Scoring", 0, 1);
        List<Score> scores = Evaluation.compare(policies, options.effort(), options.seed());
        report("Scoring", 1, 1);
        return scores;
    }

    private boolean exactIsQuick(Policy costRate) {
        Problem problem = model.problem();
        if (model.size() > WaitingValues.MOST_ITEMS
                || problem.hasTerms()
                || !problem.covariance().isEmpty()) {
            return false;
        }
        double states = 1;
        for (int item = 0; item < model.size(); item++) {
            ItemCost cost = model.item(item);
            double level = cost.g(cost.argMin()) + threshold(costRate) - model.lowestWeeklyCost();
            states *= 1 + (cost.positionAbove(level) - cost.positionBelow(level)) / cost.spacing();
        }
        return states <= QUICK_STATES;
    }

    private Map<String, Object> describe(Torch torch, LearnedNetworks learned) {
        Map<String, Object> facts = new ObjectMapper().convertValue(learned.settings(), new TypeReference<>() {});
        facts.put("preset", options.preset().toString());
        facts.put("device", torch.deviceType());
        facts.put("pytorch", torch.version());
        facts.put("restarts", learned.restarts());
        if (!learned.curve().isEmpty()) {
            TrainingCurvePoint last = learned.curve().get(learned.curve().size() - 1);
            facts.put("finalLoss", last.loss());
            facts.put("finalViolations", last.violations());
        }
        return facts;
    }

    private Provenance provenance() {
        Map<String, String> details = new HashMap<>(notes);
        details.put("effort", options.effort().name().toLowerCase(Locale.ROOT));
        return Provenance.now(options.seed(), details);
    }

    private void report(String stage, int done, int total) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Training was stopped.");
        }
        progress.report(stage, done, total);
    }

    private static List<MeasuredPolicy> measured(List<Policy> policies, List<Score> scores) {
        return IntStream.range(0, policies.size())
                .mapToObj(k -> new MeasuredPolicy(policies.get(k).parameters(), scores.get(k)))
                .toList();
    }

    private static double threshold(Policy policy) {
        return Objects.requireNonNull(policy.parameters().threshold());
    }
}
