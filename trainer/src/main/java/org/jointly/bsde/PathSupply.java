package org.jointly.bsde;

import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinTask;

/**
 * The paths of each step in turn. They do not depend on the networks, so the next step's can be drawn on another core
 * while this step's are in use. That changes no result.
 */
final class PathSupply {
    private final ReferenceProcess process;
    private final long seed;
    private final boolean drawsAhead;
    private ReferencePaths next;
    private ReferencePaths spare;
    private double[] positions;
    private ForkJoinTask<?> drawing;

    PathSupply(NetworkUnits units, long seed, LearningState from, boolean drawsAhead) {
        this.seed = seed;
        this.drawsAhead = drawsAhead;
        process = new ReferenceProcess(units, seed);
        System.arraycopy(from.positions(), 0, process.positions, 0, from.positions().length);
        next = new ReferencePaths(units.settings.paths(), units.settings.intervals(), units.items());
        spare = drawsAhead ? new ReferencePaths(next.count, next.intervals, next.items) : next;
        positions = process.positions.clone();
        drawing = draw(from.step(), next);
    }

    /** The paths of {@code step}, which must follow the last one taken. They are good until the next call. */
    ReferencePaths take(int step) {
        if (drawsAhead) {
            drawing.join();
        } else {
            drawing.invoke();
        }
        ReferencePaths taken = next;
        next = spare;
        spare = taken;
        positions = process.positions.clone();
        drawing = draw(step + 1, next);
        return taken;
    }

    /** Where the paths last taken ended, by path and item. */
    double[] positions() {
        return positions;
    }

    private ForkJoinTask<?> draw(int step, ReferencePaths into) {
        ForkJoinTask<?> task = ForkJoinTask.adapt(() ->
                process.advance(new SplittableRandom(new SplittableRandom(seed).nextLong() + step).split(), into));
        return drawsAhead ? task.fork() : task;
    }
}
