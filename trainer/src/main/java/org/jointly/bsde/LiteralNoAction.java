package org.jointly.bsde;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import ai.djl.pytorch.engine.PtNDArray;
import ai.djl.pytorch.jni.JniUtils;
import ai.djl.training.GradientCollector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jointly.onnx.HingeCost;
import org.jointly.onnx.Layer;
import org.jointly.onnx.ValueFunction;

/**
 * The no-action term in DJL, with one backward pass through G for each item. It is the yardstick for the speed of the
 * exported graph. Only one thread of a JVM may use it at a time.
 */
public final class LiteralNoAction implements AutoCloseable {
    private final ValueFunction function;
    private final NDManager manager;
    private final Perceptron value;
    private final Perceptron gradient;
    private final NDArray centre;
    private final NDArray mean;
    /** The columns of σ. */
    private final List<NDArray> loadings = new ArrayList<>();

    public LiteralNoAction(Torch torch, ValueFunction function) {
        this.function = function;
        manager = torch.newManager();
        value = network(function.value());
        gradient = network(function.gradient());
        centre = vector(function.centre());
        mean = vector(function.mean());
        for (int factor = 0; factor < function.items(); factor++) {
            int column = factor;
            loadings.add(vector(Arrays.stream(function.volatility())
                    .mapToDouble(row -> row[column])
                    .toArray()));
        }
    }

    /** N(x) in money a year, for each row of positions. */
    public double[] at(float[] positions) {
        int states = positions.length / function.items();
        float[] learned = learned(positions, states);
        double[] terms = new double[states];
        for (int state = 0; state < states; state++) {
            terms[state] = function.rate() + learned[state];
            for (int item = 0; item < function.items(); item++) {
                double position = positions[state * function.items() + item];
                terms[state] -= function.unitCost()[item] * (function.mean()[item] + function.interestRate() * position)
                        + stockCost(function.stockCost().get(item), position);
            }
        }
        return terms;
    }

    @Override
    public void close() {
        manager.close();
    }

    @SuppressWarnings("try") // The collector only has to be open.
    private float[] learned(float[] positions, int states) {
        try (NDManager scope = manager.newSubManager()) {
            NDArray input =
                    scope.create(positions, new Shape(states, function.items())).sub(centre);
            NDArray sum = value.output(input).flatten().mul((float) function.interestRate());
            input.setRequiresGradient(true);
            NDArray slopes;
            try (GradientCollector recording = scope.getEngine().newGradientCollector()) {
                slopes = gradient.output(input);
            }
            sum.addi(slopes.matMul(mean));
            for (NDArray loading : loadings) {
                // DJL's collector frees the graph after one pass, which would cost a forward pass for each item too.
                JniUtils.backward(
                        (PtNDArray) slopes, (PtNDArray) slopes.zerosLike().addi(loading), true, false);
                NDArray row = input.getGradient();
                sum.subi(row.matMul(loading).muli(0.5f));
                row.muli(0f);
            }
            return sum.toFloatArray();
        }
    }

    private static double stockCost(HingeCost cost, double position) {
        double sum = cost.intercept() + cost.slope() * position;
        for (int k = 0; k < cost.knots().length; k++) {
            sum += cost.weights()[k] * Math.max(0, cost.knots()[k] - position);
        }
        return sum;
    }

    private Perceptron network(List<Layer> layers) {
        List<NDArray> parameters = new ArrayList<>();
        for (Layer layer : layers) {
            parameters.add(manager.create(layer.weights(), new Shape(layer.inputs(), layer.outputs()))
                    .transpose());
            parameters.add(manager.create(layer.bias()));
        }
        return new Perceptron(parameters);
    }

    private NDArray vector(double[] numbers) {
        float[] floats = new float[numbers.length];
        for (int at = 0; at < floats.length; at++) {
            floats[at] = (float) numbers[at];
        }
        return manager.create(floats);
    }
}
