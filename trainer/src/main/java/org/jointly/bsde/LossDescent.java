package org.jointly.bsde;

import ai.djl.ndarray.NDManager;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** One attempt at minimising the loss, from a start or a checkpoint. It owns the tensors. */
final class LossDescent implements AutoCloseable {
    private static final int CURVE_POINTS = 150;
    /** Each restart divides the learning rate by this. */
    private static final double SLOWDOWN = 10;
    /** Violations this many times the first step's, in square, mean that the weights have run away. */
    private static final double RUNAWAY = 1e6;
    /** At the end they must be below this many times the first step's. */
    private static final double UNSETTLED = 100;

    final Networks networks;

    private final LearningSettings settings;
    private final int restarts;
    private final NDManager manager;
    private final Adam adam;
    private final Objective loss;
    private final PathSupply supply;
    private final List<TrainingCurvePoint> curve;
    private int step;
    private double firstSquaredSlack;

    LossDescent(
            Torch torch,
            NetworkUnits units,
            long seed,
            LearningState from,
            BiFunction<NetworkUnits, Networks, Objective> objective) {
        settings = units.settings;
        restarts = from.restarts();
        step = from.step();
        firstSquaredSlack = from.firstSquaredSlack();
        curve = new ArrayList<>(from.curve());
        manager = torch.newManager();
        networks = new Networks(manager, units, from.parameters());
        adam = new Adam(manager, from.adamMean(), from.adamSquare());
        loss = objective.apply(units, networks);
        supply = new PathSupply(units, seed, from, !(loss instanceof LiteralLoss));
    }

    /** The state before any step. Its paths have no positions yet, so they start where the process puts them. */
    static LearningState start(NetworkUnits units, long seed, int restarts) {
        float[] parameters = Networks.initial(units, ~seed + restarts);
        float[] zeros = new float[parameters.length];
        return new LearningState(restarts, 0, 0, parameters, zeros, zeros, new double[0], List.of());
    }

    int step() {
        return step;
    }

    int restarts() {
        return restarts;
    }

    List<TrainingCurvePoint> curve() {
        return List.copyOf(curve);
    }

    /** Takes the steps up to the curve's next point, and returns false if they diverged. */
    boolean advance() {
        int count = Math.min(Math.max(1, settings.steps() / CURVE_POINTS), settings.steps() - step);
        double meanLoss = 0;
        double violations = 0;
        double squaredSlack = 0;
        for (int taken = 0; taken < count; taken++) {
            Loss.Value value = takeStep();
            if (!Double.isFinite(value.loss()) || value.squaredSlack() > RUNAWAY * (1 + firstSquaredSlack)) {
                return false;
            }
            meanLoss += value.loss() / count;
            violations += value.violations() / count;
            squaredSlack += value.squaredSlack() / count;
        }
        curve.add(new TrainingCurvePoint(step, meanLoss, violations, squaredSlack));
        return step < settings.steps() || (squaredSlack <= UNSETTLED * (1 + firstSquaredSlack) && isFinite());
    }

    LearningState snapshot() {
        return new LearningState(
                restarts,
                step,
                firstSquaredSlack,
                networks.parameters.toFloatArray(),
                adam.mean.toFloatArray(),
                adam.square.toFloatArray(),
                supply.positions(),
                curve());
    }

    @Override
    public void close() {
        manager.close();
    }

    private Loss.Value takeStep() {
        ReferencePaths paths = supply.take(step);
        try (NDManager scope = manager.newSubManager()) {
            Loss.Value value = loss.evaluate(scope, paths, ScheduleStage.valueAt(settings.penalty(), step));
            double learningRate = ScheduleStage.valueAt(settings.learningRate(), step) / Math.pow(SLOWDOWN, restarts);
            adam.update(networks.parameters, value.gradient(), learningRate, step);
            if (step++ == 0) {
                firstSquaredSlack = value.squaredSlack();
            }
            return value;
        }
    }

    private boolean isFinite() {
        for (float number : networks.parameters.toFloatArray()) {
            if (!Float.isFinite(number)) {
                return false;
            }
        }
        return true;
    }
}
