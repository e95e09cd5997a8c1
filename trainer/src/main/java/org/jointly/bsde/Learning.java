package org.jointly.bsde;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Trains H and G: the paper's Algorithm 2, with checkpoints, and restarts when it diverges. One seed gives one result. */
public final class Learning {
    private static final int MAX_RESTARTS = 2;
    private static final long MAX_BATCH_FLOATS = 1 << 26;
    private static final Duration BETWEEN_CHECKPOINTS = Duration.ofSeconds(10);

    private final Torch torch;
    private final Units units;
    private final long seed;

    public Learning(Torch torch, Diffusion diffusion, Guide guide, Settings settings, long seed) {
        long batch = (long) settings.paths() * settings.intervals() * diffusion.items();
        if (batch > MAX_BATCH_FLOATS) {
            throw new InputException("paths × intervals × items is " + batch + ", but must be at most "
                    + MAX_BATCH_FLOATS + ". Lower paths in a settings file.");
        }
        this.torch = torch;
        this.units = new Units(diffusion, guide, settings);
        this.seed = seed;
    }

    /** The networks as the seed starts them. */
    public Learned untrained() {
        try (Descent descent = new Descent(torch, units, seed, Descent.start(units, seed, 0), Loss::new)) {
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
    public Learned run(@Nullable Path checkpointFile, IntConsumer stepsTaken) {
        return run(checkpointFile, stepsTaken, Loss::new);
    }

    /** The same training with DJL's own differentiation of every path, against which its speed is measured. */
    public Learned runLiterally(IntConsumer stepsTaken) {
        return run(null, stepsTaken, LiteralLoss::new);
    }

    private Learned run(
            @Nullable Path checkpointFile, IntConsumer stepsTaken, BiFunction<Units, Networks, Objective> objective) {
        Optional<Checkpoint> checkpoint =
                Optional.ofNullable(checkpointFile).map(file -> new Checkpoint(file, identity()));
        Snapshot from = checkpoint.flatMap(Checkpoint::read).orElseGet(() -> Descent.start(units, seed, 0));
        while (true) {
            try (Descent descent = new Descent(torch, units, seed, from, objective)) {
                if (finish(descent, checkpoint, stepsTaken)) {
                    return outcome(descent);
                }
                if (descent.restarts() == MAX_RESTARTS) {
                    throw new TrainingException("Training diverged " + (MAX_RESTARTS + 1) + " times, the last at step "
                            + descent.step() + ", though the learning rate was lowered each time. No model was written."
                            + " Lower learningRate or penalty in a settings file, or leave neural out of --policies.");
                }
                from = Descent.start(units, seed, descent.restarts() + 1);
            }
        }
    }

    /** Returns false if the descent diverged. */
    private boolean finish(Descent descent, Optional<Checkpoint> checkpoint, IntConsumer stepsTaken) {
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

    private Learned outcome(Descent descent) {
        return new Learned(
                descent.networks.export(), units.region, units.settings, descent.curve(), descent.restarts());
    }

    private String identity() {
        Diffusion diffusion = units.diffusion;
        double[] costs = new double[units.items()];
        Arrays.setAll(costs, item -> diffusion.stockCost().get(item).at(units.region.lowest(item)));
        double[] scalars = {diffusion.interestRate(), diffusion.orderCost(), units.rate(0)};
        return Arrays.deepToString(new Object[] {
            seed,
            units.settings,
            scalars,
            diffusion.unitCost(),
            diffusion.mean(),
            diffusion.volatility(),
            costs,
            units.region.level
        });
    }
}
