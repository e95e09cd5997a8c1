package org.jointly.bsde;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jspecify.annotations.Nullable;

/** Trains H and G: the paper's Algorithm 2, with checkpoints, and restarts when it diverges. One seed gives one result. */
public final class Learning {
    private static final int MAX_RESTARTS = 2;
    private static final long MAX_BATCH_FLOATS = 1 << 26;
    private static final Duration BETWEEN_CHECKPOINTS = Duration.ofSeconds(10);

    private final Torch torch;
    private final NetworkUnits units;
    private final long seed;

    public Learning(Torch torch, Diffusion diffusion, GuidingHeuristic guide, LearningSettings settings, long seed) {
        long batch = (long) settings.paths() * settings.intervals() * diffusion.items();
        if (batch > MAX_BATCH_FLOATS) {
            throw new InputException("paths × intervals × items is " + batch + ", but must be at most "
                    + MAX_BATCH_FLOATS + ". Lower paths in a settings file.");
        }
        if (settings.refitSteps() > 0 && settings.width() <= diffusion.items()) {
            throw new InputException("width is " + settings.width() + ", but with refitSteps it must be above the "
                    + diffusion.items() + " items. Raise width in the settings file.");
        }
        this.torch = torch;
        this.units = new NetworkUnits(diffusion, guide, settings);
        this.seed = seed;
    }

    /** The networks as the seed starts them. */
    public LearnedNetworks untrained() {
        try (LossDescent descent = new LossDescent(torch, units, seed, LossDescent.start(units, seed, 0), Loss::new)) {
            return outcome(descent);
        }
    }

    /**
     * Trains to the end.
     *
     * @param checkpointFile if given, training resumes from it when it exists, and saves to it as it goes
     * @param stepsTaken is told how far training is; it may throw to stop it
     * @throws TrainingException if training diverges at every learning rate tried
     */
    public LearnedNetworks run(@Nullable Path checkpointFile, IntConsumer stepsTaken) {
        return run(checkpointFile, stepsTaken, Loss::new);
    }

    /** The same training with DJL's own differentiation of every path, against which its speed is measured. */
    public LearnedNetworks runLiterally(IntConsumer stepsTaken) {
        return run(null, stepsTaken, LiteralLoss::new);
    }

    private LearnedNetworks run(
            @Nullable Path checkpointFile,
            IntConsumer stepsTaken,
            BiFunction<NetworkUnits, Networks, Objective> objective) {
        Optional<Checkpoint> checkpoint =
                Optional.ofNullable(checkpointFile).map(file -> new Checkpoint(file, identity()));
        LearningState from = checkpoint.flatMap(Checkpoint::read).orElseGet(() -> LossDescent.start(units, seed, 0));
        while (true) {
            try (LossDescent descent = new LossDescent(torch, units, seed, from, objective)) {
                if (finish(descent, checkpoint, stepsTaken)) {
                    refit(descent, stepsTaken);
                    return outcome(descent);
                }
                if (descent.restarts() == MAX_RESTARTS) {
                    throw new TrainingException("Training diverged " + (MAX_RESTARTS + 1) + " times, the last at step "
                            + descent.step() + ", though the learning rate was lowered each time. No model was written."
                            + " Lower learningRate or penalty in a settings file, or leave neural out of --policies.");
                }
                from = LossDescent.start(units, seed, descent.restarts() + 1);
            }
        }
    }

    /** Returns false if the descent diverged. */
    private boolean finish(LossDescent descent, Optional<Checkpoint> checkpoint, IntConsumer stepsTaken) {
        long saveAt = System.nanoTime();
        while (descent.step() < units.settings.steps()) {
            stepsTaken.accept(descent.step());
            if (!descent.advance()) {
                return false;
            }
            if (System.nanoTime() - saveAt >= 0 || descent.step() == units.settings.steps()) {
                checkpoint.ifPresent(file -> file.write(descent.snapshot()));
                saveAt = System.nanoTime() + BETWEEN_CHECKPOINTS.toNanos();
            }
        }
        stepsTaken.accept(descent.step());
        return true;
    }

    /** It is short, and follows from the seed alone, so a resumed run simply does it again. */
    private void refit(LossDescent descent, IntConsumer stepsTaken) {
        Problem problem = units.diffusion.problem();
        if (problem != null && units.settings.refitSteps() > 0) {
            new ValueRefit(descent.networks, units, WeeklyModel.of(problem), seed)
                    .run(() -> stepsTaken.accept(descent.step()));
        }
    }

    private LearnedNetworks outcome(LossDescent descent) {
        return new LearnedNetworks(
                descent.networks.export(), units.region, units.settings, descent.curve(), descent.restarts());
    }

    private String identity() {
        Diffusion diffusion = units.diffusion;
        double[] costs = new double[units.items()];
        Arrays.setAll(costs, item -> diffusion.stockCost().get(item).at(units.region.lowest(item)));
        double[] scalars = {diffusion.interestRate(), diffusion.orderCost(), units.rate(0)};
        return Arrays.deepToString(new Object[] {
            seed,
            units.settings.identity(),
            scalars,
            diffusion.unitCost(),
            diffusion.mean(),
            diffusion.volatility(),
            costs,
            units.region.level
        });
    }
}
