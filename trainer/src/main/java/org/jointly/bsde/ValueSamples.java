package org.jointly.bsde;

import java.util.SplittableRandom;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;

/**
 * Batches of positions for {@link ValueRefit}, each with one sample of the value network's output and of its gradient,
 * in the networks' units. Positions come in mirrored pairs that meet the same demand, so that their difference shows the
 * curvature with little noise.
 */
final class ValueSamples {
    /** The first pairs lie around the reference levels, where z* is sought. */
    static final int NEAR_PAIRS = 24;
    /** The others lie anywhere in a cycle, and somewhat past its end. */
    static final int PAIRS = NEAR_PAIRS + 8;

    private static final double SHARED_SPREAD = 0.2;
    private static final double NEAR_SPREAD = 0.25;
    private static final double OLDEST_IN_CYCLES = 1.5;
    private static final int LONGEST_IN_CYCLES = 30;
    /** The share of its error that the rate sheds in one batch. */
    private static final double RATE_GAIN = 0.05;

    final DeviceBuffer states;
    final DeviceBuffer values = new DeviceBuffer(2 * PAIRS);
    final DeviceBuffer gradients;

    private final NetworkUnits units;
    private final MarginalCosts costs;
    private final SplittableRandom random;
    private double weeklyRate;

    ValueSamples(NetworkUnits units, WeeklyModel model, SplittableRandom random) {
        this.units = units;
        this.random = random;
        double longest = LONGEST_IN_CYCLES * Demand.WEEKS_A_YEAR / units.settings.orderRate();
        costs = new MarginalCosts(model, (int) Math.min(model.horizon(), Math.ceil(longest)));
        states = new DeviceBuffer(2 * PAIRS * units.items());
        gradients = new DeviceBuffer(2 * PAIRS * units.items());
        weeklyRate = units.rate(0) / Demand.WEEKS_A_YEAR;
    }

    /** The long-run cost in money a year, as the cycles that start near the levels have shown it so far. */
    double rate() {
        return weeklyRate * Demand.WEEKS_A_YEAR;
    }

    /** Adds one batch to the buffers. */
    void draw() {
        ReferenceRegion region = units.region;
        double[] above = new double[units.items()];
        double[] below = new double[units.items()];
        double excess = 0;
        double weeks = 0;
        for (int pair = 0; pair < PAIRS; pair++) {
            boolean near = pair < NEAR_PAIRS;
            double shared = SHARED_SPREAD * random.nextGaussian();
            double years = near ? 0 : OLDEST_IN_CYCLES * random.nextDouble() / units.settings.orderRate();
            for (int item = 0; item < above.length; item++) {
                double middle = region.level[item] - units.diffusion.mean()[item] * years;
                double offset = region.scale[item] * (shared + (near ? NEAR_SPREAD : 1) * random.nextGaussian());
                above[item] = middle + offset;
                below[item] = middle - offset;
            }
            long demand = random.nextLong();
            for (double[] position : new double[][] {above, below}) {
                MarginalCosts.Stretch stretch = add(position, demand);
                if (near) {
                    excess += units.diffusion.orderCost() + stretch.excess();
                    weeks += Math.max(1, stretch.weeks());
                }
            }
        }
        weeklyRate += RATE_GAIN * excess / weeks;
    }

    private MarginalCosts.Stretch add(double[] position, long demand) {
        ReferenceRegion region = units.region;
        MarginalCosts.Stretch stretch = costs.follow(new SplittableRandom(demand), position, weeklyRate);
        values.add((float) (stretch.excess() / units.money));
        for (int item = 0; item < position.length; item++) {
            states.add((float) ((position[item] - region.centre[item]) / region.scale[item]));
            gradients.add((float) (stretch.marginal()[item] * region.scale[item] / units.money));
        }
        return stretch;
    }
}
