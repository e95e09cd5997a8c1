package org.jointly.calibration;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointly.bsde.GuidingHeuristic;
import org.jointly.bsde.LearnedNetworks;
import org.jointly.calibration.MeasuredCycles.Outcome;
import org.jointly.onnx.NetworkGauge;
import org.jointly.onnx.NetworkRule;
import org.jointly.onnx.PolicyGraph;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.simulation.Effort;
import org.jointly.simulation.Streams;

/** Extracts a policy from a graph as the paper does, and then calibrates it on the weekly model. */
public final class Calibrator {
    /**
     * Both extractions of one graph.
     *
     * @param paper z* from the networks alone, and an order when N(x) ≤ ε, with ε chosen by simulation
     * @param fullWeight calibrated, but held to the whole of the network's term
     */
    public record Result(ExtractedPolicy paper, ExtractedPolicy fullWeight, ExtractedPolicy calibrated) {}

    /** The shares of the network's term that are tried, from all of it to none. */
    public static final List<Double> WEIGHTS = List.of(1.0, 0.5, 0.25, 0.1, 0.03, 0.0);

    /** The largest weight is taken whose cost is within this share of the cheapest weight's. */
    private static final double WEIGHT_TOLERANCE = 2e-4;

    private static final long PURPOSE = 0xCA11;
    private static final double WEEKS = 120_000;
    private static final int REFINEMENTS = 2;
    /** The guard orders once g is above the long-run rate by this many times the rate's own height above g's floor. */
    private static final double GUARD_MARGIN = 2;
    /** Stands for no lower bound on a position. */
    private static final double UNBOUNDED = -1e30;

    @SuppressWarnings("ArrayRecordComponent")
    private record Trial(String source, double[] levels, MeasuredCycles cycles, Outcome outcome) {}

    private final LearnedNetworks learned;
    private final PolicyGraph graph;
    private final Policy costRate;
    private final WeeklyModel model;
    private final double rate;
    private final double guideRate;
    private final Effort effort;
    private final long seed;
    private final CycleSample sample;

    /**
     * @param costRate the tuned cost-rate policy. It places the guard, offers its levels as one more start, and lends
     *     its way of choosing quantities under supplier terms
     */
    public Calibrator(
            LearnedNetworks learned,
            PolicyGraph graph,
            Policy costRate,
            GuidingHeuristic guide,
            Effort effort,
            long seed) {
        this.learned = learned;
        this.graph = graph;
        this.costRate = costRate;
        this.model = costRate.model();
        this.rate = Objects.requireNonNull(costRate.parameters().threshold());
        this.guideRate = guide.yearlyCost() / Demand.WEEKS_A_YEAR;
        this.effort = effort;
        this.seed = Streams.seed(seed, PURPOSE);
        double weeks = Math.max(WEEKS / 10, effort.of(WEEKS)) * Math.min(1, 100.0 / model.size());
        this.sample = new CycleSample(model, rate, Demand.WEEKS_A_YEAR / guide.ordersPerYear(), weeks, this.seed);
    }

    /** {@link Result#paper} alone. */
    public ExtractedPolicy uncalibrated() {
        Trial paper = paperTrial();
        return extraction(paper, paper.outcome);
    }

    public Result run() {
        Trial paper = paperTrial();
        Trial best = weeklyTrial(PolicyNames.COST_RATE, costRate.parameters().levels());
        if (!costRate.renews()) {
            PlainSearch search = new PlainSearch(costRate, graph, best.cycles.termsNear(rate), effort, seed);
            ExtractedPolicy start = extraction(best, best.outcome);
            ExtractedPolicy fullWeight = search.atWeight(start, 1);
            return new Result(extraction(paper, paper.outcome), fullWeight, search.lightenUntilHarmless(fullWeight));
        }
        Trial refined = paper;
        for (int round = 0; round < REFINEMENTS; round++) {
            refined = weeklyTrial("refined", sample.bestLevels(refined.outcome.lengths()));
            best = refined.outcome.clearlyBeats(best.outcome) ? refined : best;
        }
        Outcome fullWeight = best.cycles.best(weeklyRule());
        return new Result(
                extraction(paper, paper.outcome), extraction(best, fullWeight), extraction(best, best.outcome));
    }

    private Trial paperTrial() {
        if (learned.settings().refitSteps() > 0) {
            // Only H has seen the weekly model. Cycles run far past the guide's cost, so that ε alone ends them.
            CycleSample longer = sample.withLimit(2 * guideRate - model.lowestWeeklyCost());
            return paperTrial("value", NetworkLevels.byValue(learned), longer, guideRate);
        }
        return Stream.of(
                        paperTrial("value", NetworkLevels.byValue(learned), sample, rate),
                        paperTrial("gradient", NetworkLevels.byGradient(learned), sample, rate))
                .min(Comparator.comparingDouble(trial -> trial.outcome.cost()))
                .orElseThrow();
    }

    private Trial paperTrial(String source, double[] exact, CycleSample demand, double usualCost) {
        double[] levels = IntStream.range(0, exact.length)
                .mapToDouble(item -> {
                    double step = model.item(item).item().demand().step();
                    return Math.rint(exact[item] / step) * step;
                })
                .toArray();
        // The paper has no guard. This one only ends cycles: past it, one week of waiting costs more than an order.
        double floor = model.lowestWeeklyCost() - 1;
        double ceiling = Math.max(usualCost, model.g(levels)) + model.problem().orderCost();
        NetworkRule rule = new NetworkRule(false, 1, floor, ceiling, Collections.nCopies(levels.length, UNBOUNDED));
        MeasuredCycles cycles = demand.measure(levels, new NetworkGauge(model, levels, rule, graph));
        return new Trial(source, levels, cycles, cycles.best(rule));
    }

    private Trial weeklyTrial(String source, double[] levels) {
        NetworkRule rule = weeklyRule();
        MeasuredCycles cycles = sample.measure(levels, new NetworkGauge(model, levels, rule, graph));
        List<Outcome> outcomes = WEIGHTS.stream()
                .map(weight ->
                        weight == 0 ? cycles.outcome(rule.withWeight(0), rate) : cycles.best(rule.withWeight(weight)))
                .toList();
        double cheapest = outcomes.stream().mapToDouble(Outcome::cost).min().orElseThrow();
        Outcome chosen = outcomes.stream()
                .filter(outcome -> outcome.cost() <= cheapest + WEIGHT_TOLERANCE * Math.abs(cheapest))
                .findFirst()
                .orElseThrow();
        return new Trial(source, levels, cycles, chosen);
    }

    private NetworkRule weeklyRule() {
        double height = Math.max(0, rate - model.lowestWeeklyCost());
        double margin = Math.min(model.problem().orderCost(), GUARD_MARGIN * height);
        List<Double> lowest = IntStream.range(0, model.size())
                .mapToObj(learned.region()::lowest)
                .toList();
        return new NetworkRule(true, 1, rate, rate + margin, lowest);
    }

    private ExtractedPolicy extraction(Trial trial, Outcome outcome) {
        return new ExtractedPolicy(
                costRate.parameters()
                        .withName(PolicyNames.NEURAL)
                        .withOrderUpTo(trial.levels)
                        .withThreshold(outcome.threshold()),
                outcome.rule(),
                trial.source);
    }
}
