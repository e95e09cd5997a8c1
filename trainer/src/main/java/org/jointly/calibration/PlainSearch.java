package org.jointly.calibration;

import java.util.Comparator;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.jointly.onnx.PolicyGraph;
import org.jointly.policy.Policy;
import org.jointly.simulation.Effort;
import org.jointly.simulation.Estimate;
import org.jointly.simulation.Gap;
import org.jointly.simulation.PlainSimulator;

/**
 * Chooses the threshold and weight by plain simulation, for problems whose supplier terms keep the stock from renewing.
 * Such runs are noisy, so a weight must prove harmless against the cost-rate policy on demand that it was not chosen on.
 */
final class PlainSearch {
    private static final int WEEKS = 520;
    private static final int SEARCH_PATHS = 64;
    private static final int PROOF_PATHS = 384;
    private static final int FEWEST_PATHS = 16;
    /** A weight is harmless if its extra cost, plus one standard error, is below this share. */
    private static final double HARMLESS = 1.5e-3;

    private final Policy costRate;
    private final PolicyGraph graph;
    private final double usualTerm;
    private final double termSpread;
    private final Effort effort;
    private final long seed;

    /** @param terms the graph's term in the states where the cost-rate rule is about to order */
    PlainSearch(Policy costRate, PolicyGraph graph, StatisticalSummary terms, Effort effort, long seed) {
        this.costRate = costRate;
        this.graph = graph;
        this.usualTerm = terms.getN() == 0 ? 0 : terms.getMean();
        this.termSpread = terms.getN() == 0 ? 0 : terms.getStandardDeviation();
        this.effort = effort;
        this.seed = seed;
    }

    /** The cheapest of a few thresholds around the one that matches the cost-rate rule on average. */
    ExtractedPolicy atWeight(ExtractedPolicy start, double weight) {
        record Tried(ExtractedPolicy extraction, double cost) {}
        return DoubleStream.of(0, -0.7, 0.7)
                .mapToObj(shift -> with(start, weight, shift))
                .map(candidate -> new Tried(
                        candidate,
                        simulate(policy(candidate), SEARCH_PATHS, seed).score().cost()))
                .min(Comparator.comparingDouble(Tried::cost))
                .orElseThrow()
                .extraction();
    }

    /** The largest weight that is harmless. At 0 the policy is the cost-rate rule, which always is. */
    ExtractedPolicy lightenUntilHarmless(ExtractedPolicy fullWeight) {
        Estimate baseline = simulate(costRate, PROOF_PATHS, seed + 1);
        for (double weight : Calibrator.WEIGHTS) {
            if (weight > 0) {
                ExtractedPolicy candidate = weight == 1 ? fullWeight : atWeight(fullWeight, weight);
                Gap gap = simulate(policy(candidate), PROOF_PATHS, seed + 1).minus(baseline);
                if (gap.difference() + gap.stdError()
                        <= HARMLESS * baseline.score().cost()) {
                    return candidate;
                }
            }
        }
        return with(fullWeight, 0, 0);
    }

    private ExtractedPolicy with(ExtractedPolicy start, double weight, double shift) {
        double rate = Objects.requireNonNull(costRate.parameters().threshold());
        return new ExtractedPolicy(
                start.parameters().withThreshold(rate + weight * (shift * termSpread - usualTerm)),
                start.rule().withWeight(weight),
                start.orderUpToSource());
    }

    private Policy policy(ExtractedPolicy extraction) {
        return extraction.policy(costRate.model(), graph);
    }

    private Estimate simulate(Policy policy, int paths, long runSeed) {
        double share = Math.min(1, 100.0 / policy.model().size());
        return PlainSimulator.estimate(policy, (int) Math.max(FEWEST_PATHS, share * effort.of(paths)), WEEKS, runSeed);
    }
}
