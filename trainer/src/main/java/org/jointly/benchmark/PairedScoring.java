package org.jointly.benchmark;

import org.jointly.benchmark.NeuralBenchmark.Cost;
import org.jointly.policy.Policy;
import org.jointly.problem.Demand;
import org.jointly.simulation.CycleSimulator;
import org.jointly.simulation.Estimate;
import org.jointly.simulation.Gap;
import org.jointly.simulation.Score;
import org.jointly.simulation.Streams;

/** Scores a slow policy by its gap to cost-rate on the same fresh demand, and cost-rate itself on far more. */
final class PairedScoring {
    /** cost-rate is scored until its standard error is about this share of its cost. */
    private static final double PRECISION = 2.5e-4;

    private static final int PILOT_CYCLES = 20_480;
    private static final double PAIRED_WEEKS = 3e5;
    private static final long PURPOSE = 0x43;

    private final long scoringSeed;
    private final Score baseline;
    private final int pairedCycles;
    private final Estimate pairedBaseline;

    PairedScoring(PaperProblem reference, Policy costRate, long seed) {
        scoringSeed = Streams.seed(Streams.seed(seed, PURPOSE), reference.name().hashCode());
        Score pilot = CycleSimulator.run(costRate, PILOT_CYCLES, Streams.seed(scoringSeed, 1));
        double factor = Math.max(1, Math.pow(pilot.stdError() / pilot.cost() / PRECISION, 2));
        baseline = CycleSimulator.run(costRate, (int) (PILOT_CYCLES * factor), Streams.seed(scoringSeed, 2));
        pairedCycles = (int) (PAIRED_WEEKS / Demand.WEEKS_A_YEAR * pilot.ordersPerYear());
        pairedBaseline = CycleSimulator.estimate(costRate, pairedCycles, scoringSeed);
    }

    Cost costRate() {
        return new Cost(baseline.cost(), baseline.stdError(), 0);
    }

    Cost cost(Policy policy) {
        Gap gap = CycleSimulator.estimate(policy, pairedCycles, scoringSeed).minus(pairedBaseline);
        return new Cost(
                baseline.cost() + gap.difference(), Math.hypot(baseline.stdError(), gap.stdError()), gap.stdError());
    }
}
