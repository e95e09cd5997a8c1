package org.jointly.simulation;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.jointly.policy.Policy;

/** A score with the independent samples behind it, so that two policies' costs can be compared pair by pair. */
public final class Estimate {
    private final Score score;
    private final double[] samples;

    /** @param samples independent estimates of the cost, whose mean is the score */
    Estimate(Policy policy, double[] samples, CostSplit shares, double fillRate, double ordersPerYear, String method) {
        this.samples = samples;
        this.score = new Score(
                        policy.name(),
                        0,
                        0,
                        0,
                        0,
                        shares,
                        Math.max(0, Math.min(1, fillRate)),
                        ordersPerYear,
                        method,
                        null)
                .withCost(policy.model(), StatUtils.mean(samples), stdError(samples), method);
    }

    public Score score() {
        return score;
    }

    /** Both estimates must come from the same simulator, sample size and seed. */
    public Gap minus(Estimate baseline) {
        if (samples.length != baseline.samples.length || !score.method().equals(baseline.score.method())) {
            throw new IllegalArgumentException("Only estimates from the same simulator and sample size can be paired");
        }
        double[] differences = new double[samples.length];
        Arrays.setAll(differences, k -> samples[k] - baseline.samples[k]);
        return new Gap(baseline.score.name(), StatUtils.mean(differences), stdError(differences));
    }

    private static double stdError(double[] values) {
        return Math.sqrt(StatUtils.variance(values) / values.length);
    }
}
