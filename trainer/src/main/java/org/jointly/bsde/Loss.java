package org.jointly.bsde;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDArrays;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's penalised loss and its gradient. A path's slack is
 *
 * <pre>
 * H(x₀) − e^(−rT) H(x_T) − Σ e^(−rt) (G·σΔB + f Δt + the cost of any order)
 * </pre>
 *
 * <p>The true value function is the largest H whose slack is never positive, so the loss rewards H(x₀) and penalises the
 * square of positive slack. Only the few violating paths have a gradient through G. So G runs forward on every path, in
 * pieces that fit the processor's cache and with nothing kept, and then again with a backward pass on those few. H's
 * passes run alongside G's.
 */
final class Loss implements Objective {
    /**
     * The loss on one batch.
     *
     * @param violations the share of paths whose slack is positive
     * @param squaredSlack the mean of slack₊²
     */
    record Value(double loss, double violations, double squaredSlack, NDArray gradient) {}

    private static final int FLOATS_PER_LAYER = 1 << 16;
    /** Wide networks do not fit the cache anyway, and their products need this many rows to run at full speed. */
    private static final int FEWEST_ROWS = 1_024;

    private final NetworkUnits units;
    private final Networks networks;
    private final int items;
    private final int pathLength;
    private final int pathsPerPiece;
    private final Martingales martingales;
    private final DeviceBuffer ends;
    private final DeviceBuffer endGradients;
    private final DeviceBuffer states;
    private final DeviceBuffer shocks;

    Loss(NetworkUnits units, Networks networks) {
        this.units = units;
        this.networks = networks;
        LearningSettings settings = units.settings;
        items = units.items();
        pathLength = settings.intervals() * items;
        int cached = Math.max(FEWEST_ROWS, FLOATS_PER_LAYER / settings.width());
        int rows = networks.parameters.getDevice().isGpu() ? 64 * cached : cached;
        pathsPerPiece = Math.min(settings.paths(), Math.max(1, rows / settings.intervals()));
        martingales = new Martingales(networks.gradient, items, pathLength, pathsPerPiece);
        ends = new DeviceBuffer(2 * settings.paths() * items);
        endGradients = new DeviceBuffer(2 * settings.paths());
        states = new DeviceBuffer(pathsPerPiece * pathLength);
        shocks = new DeviceBuffer(pathsPerPiece * pathLength);
    }

    @Override
    public Value evaluate(NDManager scope, ReferencePaths paths, double penalty) {
        int count = paths.count;
        NDArray endStates = ends.add(paths.ends, 0, paths.ends.length).toTensor(scope, items);
        double[] gains = new double[count];
        List<NDArray> valueLayers = SecondCore.alongside(
                () -> networks.value.activations(endStates), () -> martingales.fill(gains, scope, paths));
        float[] values = valueLayers.get(valueLayers.size() - 1).toFloatArray();
        double rate = networks.rate.toFloatArray()[0];

        double penaltyWeight = units.penaltyWeight(penalty);
        double rewardWeight = units.rewardWeight(penalty);
        double valuePerRate = units.valuePerRate();
        double meanValue = paths.fixedValue + rate * valuePerRate;
        double squaredSlack = 0;
        double[] pull = new double[count];
        int[] violating = new int[count];
        int violations = 0;
        for (int path = 0; path < count; path++) {
            double drop = values[path] - units.endDiscount * values[count + path];
            double excess = Math.max(0, paths.fixedSlack[path] + rate * units.slackPerRate() + drop - gains[path]);
            meanValue += values[path] / (double) count;
            squaredSlack += excess * excess / count;
            pull[path] = 2 * penaltyWeight * excess / count;
            if (excess > 0) {
                violating[violations++] = path;
            }
        }

        for (int path = 0; path < count; path++) {
            endGradients.add((float) (pull[path] - rewardWeight / count));
        }
        for (int path = 0; path < count; path++) {
            endGradients.add((float) (-units.endDiscount * pull[path]));
        }
        int[] violators = Arrays.copyOf(violating, violations);
        NDArray ofG = scope.zeros(new Shape(networks.gradient.size()));
        NDList gradient = SecondCore.alongside(
                () -> networks.value.backward(valueLayers, endGradients.toTensor(scope, 1)),
                () -> addThroughG(ofG, scope, paths, violators, pull));
        gradient.add(ofG);
        double totalPull = Arrays.stream(pull).sum();
        gradient.add(
                scope.create(new float[] {(float) (totalPull * units.slackPerRate() - rewardWeight * valuePerRate)}));
        double loss = penaltyWeight * squaredSlack - rewardWeight * meanValue;
        return new Value(loss, (double) violations / count, squaredSlack, NDArrays.concat(gradient));
    }

    /** Adds the gradient in G's parameters, where {@code pull} is the loss's derivative in each path's slack. */
    private void addThroughG(NDArray total, NDManager scope, ReferencePaths paths, int[] violating, double[] pull) {
        for (int from = 0; from < violating.length; from += pathsPerPiece) {
            for (int at = from; at < Math.min(violating.length, from + pathsPerPiece); at++) {
                int start = violating[at] * pathLength;
                float factor = (float) -pull[violating[at]];
                states.add(paths.states, start, pathLength);
                for (int index = start; index < start + pathLength; index++) {
                    shocks.add(factor * paths.shocks[index]);
                }
            }
            try (NDManager piece = scope.newSubManager()) {
                List<NDArray> layers = networks.gradient.activations(states.toTensor(piece, items));
                total.addi(NDArrays.concat(networks.gradient.backward(layers, shocks.toTensor(piece, items))));
            }
        }
    }
}
