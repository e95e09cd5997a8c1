package org.jointly.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jointly.policy.Policy;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;

/**
 * Scores a policy that {@linkplain Policy#renews renews} from independent cycles, with no horizon.
 *
 * <p>With τ the weeks to the next order, the cost from just after an order is W = E[Σ γ^t g(X_t) + γ^τ c0] / (1 − E
 * γ^τ). The stretch from zero stock to the first order is sampled in the same way and put in front. Expected weekly
 * costs stand in for realised ones, and what remains of demand's noise is regressed out.
 */
public final class CycleSimulator {
    private static final int TASKS = 16;
    private static final int BLOCKS_PER_TASK = 16;
    private static final int BLOCKS = TASKS * BLOCKS_PER_TASK;

    /** With fewer cycles in a block, the regression could bias the cost by more than it gains. */
    private static final int FEWEST_FOR_CONTROLS = 8;

    private CycleSimulator() {}

    public static Score run(Policy policy, int cycles, long seed) {
        return estimate(policy, cycles, seed).score();
    }

    /** Plays {@code cycles} cycles, rounded up to a multiple of 256. */
    public static Estimate estimate(Policy policy, int cycles, long seed) {
        if (!policy.renews()) {
            throw new IllegalArgumentException(
                    "Policy " + policy.name() + " does not renew here: use the plain simulator");
        }
        DemandSampler sampler = DemandSampler.of(policy.model());
        int perBlock = Math.max(1, (cycles + BLOCKS - 1) / BLOCKS);
        List<CycleTotals> blocks = play(policy, sampler, false, perBlock, seed);
        List<CycleTotals> openings = play(policy, sampler, true, (perBlock + 15) / 16, Streams.seed(seed, -1));
        CycleTotals all = CycleTotals.sum(blocks);
        CycleTotals opening = CycleTotals.sum(openings);
        double afterOrder = all.cost / (all.cycles - all.endWorth);
        double weight = opening.endWorth / opening.cycles / (all.cycles - all.endWorth);

        // Each block's first-order effect on the ratio gives one sample of the cost.
        double[] errors = blocks.stream()
                .mapToDouble(block -> block.cost - afterOrder * (block.cycles - block.endWorth))
                .toArray();
        if (perBlock >= FEWEST_FOR_CONTROLS) {
            removeSurprise(errors, blocks);
        }
        WeeklyModel model = policy.model();
        double openingBacklog = model.openingBacklog();
        double[] samples = new double[BLOCKS];
        for (int b = 0; b < BLOCKS; b++) {
            CycleTotals first = openings.get(b);
            samples[b] = openingBacklog
                    + (first.cost + first.endWorth * afterOrder) / first.cycles
                    + weight * BLOCKS * errors[b];
        }
        CostSplit later = split(all, weight);
        CostSplit early = split(opening, 1 / opening.cycles);
        double demand = all.detailedWeeks * model.weeklyDemand();
        return new Estimate(
                policy,
                samples,
                new CostSplit(
                        early.order() + later.order(),
                        early.purchase() + later.purchase(),
                        early.holding() + later.holding(),
                        early.backlog() + later.backlog() + openingBacklog),
                demand > 0 ? 1 - all.unmet / demand : 1,
                all.orders / all.weeks * Demand.WEEKS_A_YEAR,
                "cycle");
    }

    /** The mean length of a few cycles, for sizing a run. */
    static double typicalWeeks(Policy policy, long seed) {
        CycleTotals pilot = new CycleRunner(policy, DemandSampler.of(policy.model()), false)
                .play(0, 1, 64, Streams.seed(seed, -2))
                .get(0);
        return pilot.weeks / pilot.cycles;
    }

    private static List<CycleTotals> play(
            Policy policy, DemandSampler sampler, boolean opening, int perBlock, long seed) {
        return IntStream.range(0, TASKS)
                .parallel()
                .mapToObj(task -> new CycleRunner(policy, sampler, opening)
                        .play(task * BLOCKS_PER_TASK, BLOCKS_PER_TASK, perBlock, seed))
                .toList()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static CostSplit split(CycleTotals totals, double weight) {
        double detailed = totals.purchase + totals.holding + totals.backlog;
        double scale = detailed == 0 ? 0 : weight * (totals.cost - totals.orderCost) / detailed;
        return new CostSplit(
                weight * totals.orderCost, scale * totals.purchase, scale * totals.holding, scale * totals.backlog);
    }

    /** Subtracts the part of each block's error that its surprises in demand explain, by least squares. */
    private static void removeSurprise(double[] errors, List<CycleTotals> blocks) {
        RealMatrix surprises = new Array2DRowRealMatrix(BLOCKS, CycleTotals.CONTROLS);
        RealMatrix centred = new Array2DRowRealMatrix(BLOCKS, CycleTotals.CONTROLS);
        for (int k = 0; k < CycleTotals.CONTROLS; k++) {
            int control = k;
            ArrayRealVector column = new ArrayRealVector(blocks.stream()
                    .mapToDouble(block -> block.surprise[control])
                    .toArray());
            double norm = column.getNorm();
            double mean = Arrays.stream(column.getDataRef()).average().orElse(0);
            // Demand that never varies leaves only rounding here, which explains nothing.
            if (column.mapSubtract(mean).getNorm() > 0.1 * norm) {
                surprises.setColumnVector(k, column.mapDivide(norm));
                centred.setColumnVector(k, column.mapSubtract(mean).mapDivide(norm));
            }
        }
        RealMatrix products = centred.transpose().multiply(centred);
        for (int k = 0; k < CycleTotals.CONTROLS; k++) {
            products.addToEntry(k, k, 1e-6);
        }
        double[] explained = surprises
                .operate(new SingularValueDecomposition(products)
                        .getSolver()
                        .solve(centred.preMultiply(new ArrayRealVector(errors))))
                .toArray();
        Arrays.setAll(errors, b -> errors[b] - explained[b]);
    }
}
