package org.jointly.bsde;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import ai.djl.training.GradientCollector;

/**
 * The loss as one formula over every path, differentiated by DJL. It is the yardstick for the speed of {@link Loss} and
 * the check on its gradient. Only one thread of a JVM may use it at a time.
 */
final class LiteralLoss implements Objective {
    private final NetworkUnits units;
    private final NDArray parameters;

    LiteralLoss(NetworkUnits units, Networks networks) {
        this.units = units;
        this.parameters = networks.parameters;
    }

    @Override
    public Loss.Value evaluate(NDManager scope, ReferencePaths paths, double penalty) {
        NDArray leaf = scope.create(parameters.toFloatArray());
        leaf.setRequiresGradient(true);
        float[] fixedSlack = new float[paths.count];
        for (int path = 0; path < paths.count; path++) {
            fixedSlack[path] = (float) paths.fixedSlack[path];
        }
        Shape rows = new Shape((long) paths.count * paths.intervals, paths.items);
        try (GradientCollector collector = scope.getEngine().newGradientCollector()) {
            Networks networks = new Networks(units, leaf);
            NDArray values = networks.value
                    .output(scope.create(paths.ends, new Shape(2L * paths.count, paths.items)))
                    .reshape(2, paths.count);
            NDArray martingales = networks.gradient
                    .output(scope.create(paths.states, rows))
                    .mul(scope.create(paths.shocks, rows))
                    .reshape(paths.count, -1)
                    .sum(new int[] {1});
            NDArray slack = values.get(0)
                    .sub(values.get(1).mul((float) units.endDiscount))
                    .sub(martingales)
                    .add(networks.rate.mul((float) units.slackPerRate()))
                    .add(scope.create(fixedSlack));
            NDArray squaredSlack = slack.maximum(0f).square().mean();
            NDArray meanValue = values.get(0)
                    .mean()
                    .add(networks.rate.sum().mul((float) units.valuePerRate()))
                    .add((float) paths.fixedValue);
            NDArray loss = squaredSlack
                    .mul((float) units.penaltyWeight(penalty))
                    .sub(meanValue.mul((float) units.rewardWeight(penalty)));
            collector.backward(loss);
            double violations = slack.gt(0f).countNonzero().getLong();
            return new Loss.Value(
                    loss.getFloat(), violations / paths.count, squaredSlack.getFloat(), leaf.getGradient());
        }
    }
}
