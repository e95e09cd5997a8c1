package org.jointly.bsde;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** A rule that derives {@link LearningSettings} from a problem. */
public enum Preset {
    /** Small networks for a CPU. Only the scales of time, stock and money depend on the problem, through its tuned heuristic. */
    DEFAULT,
    /** The architectures, batch sizes and schedules of the paper's Appendix B, for the nearest of its problem groups. */
    PAPER,
    /** The default's sizes, brought closer to the weekly model, so that the networks give a good policy uncalibrated. */
    WEEKLY;

    private static final int STEPS = 2_000;
    private static final int FEWEST_STEPS = 20;
    private static final int PATHS = 512;
    private static final int INTERVALS = 8;
    private static final double ORDERS_PER_PATH = 0.5;
    /** With two hidden layers, the graph's Hessian trace costs no more than one layer does. */
    private static final int LAYERS = 2;

    private static final int WIDTH = 64;
    private static final double FIRST_LEARNING_RATE = 1e-2;
    /** A lower penalty lets H and z* rise too high. A higher one leaves too few violating paths to teach G. */
    private static final double LAST_PENALTY = 1_500;

    /**
     * Brownian demand can run backwards, which real demand never does, so at its full variance waiting looks too good
     * and lumpy items are ordered late.
     */
    private static final double WEEKLY_VARIANCE_SHARE = 0.4;

    /** The units of H's first layer that are left to share, once each item has its own. */
    private static final int SHARED_UNITS = 14;

    private static final int MOST_REFIT_STEPS = 10_000;

    /** The settings for a problem. {@code minutes} sets the steps from the sizes, never from a clock. */
    public LearningSettings settings(
            Diffusion diffusion, GuidingHeuristic guide, OptionalDouble minutes, LearningSettingsFile overrides) {
        LearningSettings sized = overrides.applyTo(derive(diffusion, guide, STEPS));
        if (this == PAPER && minutes.isEmpty()) {
            return sized;
        }
        double steps = minutes.isPresent() ? 60 * minutes.getAsDouble() / secondsPerStep(sized, diffusion) : STEPS;
        int planned = overrides.steps().orElse((int) Math.min(1e8, Math.max(FEWEST_STEPS, steps)));
        return overrides.withSteps(planned).applyTo(derive(diffusion, guide, planned));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private LearningSettings derive(Diffusion diffusion, GuidingHeuristic guide, int steps) {
        return this == PAPER ? paper(diffusion, guide) : forCpu(diffusion, guide, steps);
    }

    private LearningSettings forCpu(Diffusion diffusion, GuidingHeuristic guide, int steps) {
        boolean weekly = this == WEEKLY;
        // A longer run sees enough violating paths to bear a higher penalty, which holds H closer to the true value.
        double lastPenalty = LAST_PENALTY * Math.pow(Math.max(1, Math.min(2, (double) steps / STEPS)), 2);
        return new LearningSettings(
                LAYERS,
                weekly ? Math.max(WIDTH, diffusion.items() + SHARED_UNITS) : WIDTH,
                weekly ? PATHS / 2 : PATHS,
                INTERVALS,
                steps,
                ORDERS_PER_PATH / guide.ordersPerYear(),
                guide.ordersPerYear(),
                0.1,
                0.3,
                0,
                1,
                1 / guide.costUnit(diffusion),
                false,
                false,
                ScheduleStage.following(done -> FIRST_LEARNING_RATE * (1 + Math.cos(Math.PI * done)) / 2, steps),
                ScheduleStage.following(done -> Math.pow(lastPenalty, Math.min(1, done / 0.7)), steps),
                weekly ? 0.5 : 0.8,
                weekly ? 2 : 1.2,
                weekly ? WEEKLY_VARIANCE_SHARE : 1,
                weekly,
                weekly ? Math.min(steps, MOST_REFIT_STEPS) : 0);
    }

    /** T, ν, α, the last β and the box vary by problem in the paper. These are its commonest values for each group. */
    private static LearningSettings paper(Diffusion diffusion, GuidingHeuristic guide) {
        int items = diffusion.items();
        double variation = 0;
        for (int item = 0; item < items; item++) {
            double mean = diffusion.mean()[item];
            variation += mean > 0 ? Math.sqrt(diffusion.variance(item)) / mean / items : 0;
        }
        boolean small = items <= 5;
        boolean large = items > 24;
        boolean slow = !small && (large || variation > 0.75);
        List<ScheduleStage> learningRate;
        if (small) {
            learningRate = stages(0, 1e-3, 10_000, 1e-4, 15_000, 1e-5, 20_000, 1e-6);
        } else if (slow) {
            learningRate = stages(0, 1e-3, 5_000, 2e-4, 10_000, 1e-4, 20_000, 1e-5, 30_000, 1e-6);
        } else {
            learningRate = stages(0, 1e-3, 5_000, 5e-4, 10_000, 1e-4, 15_000, 1e-5, 20_000, 1e-6);
        }
        List<ScheduleStage> penalty = stages(0, 1, 2_500, 10, 5_000, 100, 7_500, 1e3, 10_000, 1e4);
        if (!slow) {
            penalty.add(new ScheduleStage(15_000, 1e5));
        }
        penalty.add(new ScheduleStage(20_000, small ? 1e7 : 1e6));
        return new LearningSettings(
                small ? 5 : large ? 4 : 3,
                small ? 100 : 1_000,
                small ? 2_500 : 5_000,
                100,
                small ? 25_000 : 40_000,
                0.1,
                guide.ordersPerYear(),
                0.4,
                0,
                0,
                1,
                large ? 0.01 : 0.1,
                true,
                true,
                learningRate,
                penalty,
                slow ? 0.5 : 0,
                small || slow ? 1.5 : 2,
                1,
                false,
                0);
    }

    private static List<ScheduleStage> stages(double... stepsAndValues) {
        List<ScheduleStage> schedule = new ArrayList<>();
        for (int at = 0; at < stepsAndValues.length; at += 2) {
            schedule.add(new ScheduleStage((int) stepsAndValues[at], stepsAndValues[at + 1]));
        }
        return schedule;
    }

    /** A model of a step's time on one core of a recent server: G's products, its activations, and drawing the paths. */
    private static double secondsPerStep(LearningSettings settings, Diffusion diffusion) {
        double width = settings.width();
        double products = width * (2.0 * diffusion.items() + (settings.layers() - 1) * width);
        double perRow = 3e-11 * products + 1.5e-9 * settings.layers() * width + 1e-8 * diffusion.items();
        return 1e-3 + perRow * settings.paths() * settings.intervals();
    }
}
