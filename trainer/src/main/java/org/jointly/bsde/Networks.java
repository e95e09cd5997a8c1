package org.jointly.bsde;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.jointly.onnx.Layer;
import org.jointly.onnx.ValueFunction;

/**
 * The networks H and G and the learned rate. All their numbers lie in one vector, in that order, and the layers are views
 * of it, so an optimiser step is a handful of tensor operations.
 */
final class Networks {
    /** The last layers start small, so that training starts close to H = rate / r − c·x. */
    private static final double OUTPUT_GAIN = 0.1;

    final NDArray parameters;
    final Perceptron value;
    final Perceptron gradient;
    final NDArray rate;

    private final NetworkUnits units;

    Networks(NDManager manager, NetworkUnits units, float[] numbers) {
        this(units, manager.create(numbers));
    }

    /** Views of an existing vector, which belong to its manager. */
    Networks(NetworkUnits units, NDArray parameters) {
        this.units = units;
        this.parameters = parameters;
        List<Shape> shapes = shapes(units);
        long[] ends = new long[shapes.size()];
        for (int at = 0; at < ends.length; at++) {
            ends[at] = (at == 0 ? 0 : ends[at - 1]) + shapes.get(at).size();
        }
        NDList pieces = parameters.split(ends);
        List<NDArray> views = new ArrayList<>();
        for (int at = 0; at < ends.length; at++) {
            views.add(pieces.get(at).reshape(shapes.get(at)));
        }
        value = new Perceptron(views.subList(0, views.size() / 2));
        gradient = new Perceptron(views.subList(views.size() / 2, views.size()));
        rate = pieces.get(ends.length);
    }

    /** Uniform He initialisation, drawn in Java so that a seed gives the same start on every device. */
    static float[] initial(NetworkUnits units, long seed) {
        List<Shape> shapes = shapes(units);
        float[] numbers =
                new float[1 + (int) shapes.stream().mapToLong(Shape::size).sum()];
        SplittableRandom random = new SplittableRandom(seed);
        int perNetwork = shapes.size() / 2;
        int next = 0;
        for (int at = 0; at < shapes.size(); at++) {
            Shape shape = shapes.get(at);
            double gain = at % perNetwork == perNetwork - 2 ? OUTPUT_GAIN : 1;
            double bound = shape.dimension() == 2 ? gain * Math.sqrt(6.0 / shape.get(1)) : 0;
            for (long left = shape.size(); left > 0; left--) {
                numbers[next++] = (float) (bound * (2 * random.nextDouble() - 1));
            }
        }
        return numbers;
    }

    /** The networks as they stand, with their scaling folded into the first and last layers. */
    ValueFunction export() {
        Diffusion diffusion = units.diffusion;
        return new ValueFunction(
                layers(value, output -> units.money),
                layers(gradient, item -> units.money * units.gradientScale(item)),
                units.region.centre.clone(),
                units.rate(rate.toFloatArray()[0]),
                diffusion.interestRate(),
                diffusion.unitCost(),
                diffusion.mean(),
                diffusion.volatility(),
                diffusion.stockCost().stream().map(StockCost::hinges).toList());
    }

    private List<Layer> layers(Perceptron network, IntToDoubleFunction outputScale) {
        List<Layer> layers = new ArrayList<>();
        for (int layer = 0; layer < network.layers(); layer++) {
            float[] byOutput = network.weights(layer).toFloatArray();
            float[] bias = network.bias(layer).toFloatArray();
            float[] byInput = new float[byOutput.length];
            int inputs = byOutput.length / bias.length;
            for (int out = 0; out < bias.length; out++) {
                double factor = layer == network.layers() - 1 ? outputScale.applyAsDouble(out) : 1;
                bias[out] = (float) (bias[out] * factor);
                for (int in = 0; in < inputs; in++) {
                    double divisor = layer == 0 ? units.region.scale[in] : 1;
                    byInput[in * bias.length + out] = (float) (byOutput[out * inputs + in] * factor / divisor);
                }
            }
            layers.add(new Layer(byInput, bias));
        }
        return layers;
    }

    private static List<Shape> shapes(NetworkUnits units) {
        List<Shape> shapes = new ArrayList<>();
        for (int outputs : new int[] {1, units.items()}) {
            int inputs = units.items();
            for (int layer = 0; layer <= units.settings.layers(); layer++) {
                int width = layer < units.settings.layers() ? units.settings.width() : outputs;
                shapes.add(new Shape(width, inputs));
                shapes.add(new Shape(width));
                inputs = width;
            }
        }
        return shapes;
    }
}
