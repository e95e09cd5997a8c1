package org.jointly.demand;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jointly.bsde.Adam;
import org.jointly.bsde.DeviceBuffer;
import org.jointly.bsde.Perceptron;
import org.jointly.bsde.Torch;
import org.jointly.forecast.DemandNetwork;
import org.jointly.forecast.ExampleDraws;
import org.jointly.forecast.NetworkExamples;
import org.jointly.onnx.Layer;

/** One member of a demand network while it is trained. It owns the tensors. */
final class MemberDescent implements AutoCloseable {
    private static final int ROWS = DemandRecipe.BATCH * NetworkExamples.ROWS;

    /** The learning rate rises over this share of the steps, and then falls to 0. */
    private static final double WARM_UP = 0.1;

    /** A feature whose root mean square is below this starts with smaller weights, and with none if it is never seen. */
    private static final double USUAL_SIZE = 0.2;

    private final ExampleDraws draws;
    private final DemandRecipe recipe;
    private final SplittableRandom random;
    private final int[] widths;
    private final NDManager manager;
    private final List<NDArray> parameters = new ArrayList<>();
    private final List<Adam> adams = new ArrayList<>();
    private final Perceptron network;
    private final float[] features = new float[ROWS * DemandNetwork.INPUTS];
    private final float[] gradient = new float[ROWS * DemandNetwork.OUTPUTS];
    private final DeviceBuffer featureBuffer = new DeviceBuffer(features.length);
    private final DeviceBuffer gradientBuffer = new DeviceBuffer(gradient.length);

    MemberDescent(Torch torch, NetworkExamples examples, DemandRecipe recipe, SplittableRandom random) {
        draws = examples.draws(random);
        this.recipe = recipe;
        this.random = random;
        widths = new int[] {DemandNetwork.INPUTS, recipe.width(), recipe.width(), DemandNetwork.OUTPUTS};
        manager = torch.newManager();
        for (int layer = 0; layer + 1 < widths.length; layer++) {
            parameters.add(manager.create(initialWeights(layer), new Shape(widths[layer + 1], widths[layer])));
            parameters.add(manager.create(new float[widths[layer + 1]]));
        }
        for (NDArray tensor : parameters) {
            int size = Math.toIntExact(tensor.size());
            adams.add(new Adam(manager, new float[size], new float[size]));
        }
        network = new Perceptron(parameters);
    }

    /** Takes step number {@code step} of {@code steps}, counted from 0, and returns the loss before it. */
    double step(int step, int steps) {
        draws.next(features);
        double done = (step + 0.5) / steps;
        double rate = recipe.learningRate() * Math.min(done / WARM_UP, (1 - done) / (1 - WARM_UP));
        try (NDManager scope = manager.newSubManager()) {
            List<NDArray> activations = network.activations(
                    featureBuffer.add(features, 0, features.length).toTensor(scope, DemandNetwork.INPUTS));
            float[] answer = activations.get(activations.size() - 1).toFloatArray();
            double loss = draws.loss(answer, gradient);
            List<NDArray> gradients = network.backward(
                    activations,
                    gradientBuffer.add(gradient, 0, gradient.length).toTensor(scope, DemandNetwork.OUTPUTS));
            for (int at = 0; at < parameters.size(); at++) {
                NDArray flat = parameters.get(at).flatten();
                flat.attach(scope);
                adams.get(at).update(flat.muli((float) (1 - rate * recipe.decay())), gradients.get(at), rate, step);
            }
            return loss;
        }
    }

    /** DJL's own answer for rows of features. */
    float[] corrections(float[] rows) {
        try (NDManager scope = manager.newSubManager()) {
            Shape shape = new Shape(rows.length / DemandNetwork.INPUTS, DemandNetwork.INPUTS);
            return network.output(scope.create(rows, shape)).toFloatArray();
        }
    }

    List<Layer> layers() {
        List<Layer> layers = new ArrayList<>();
        for (int at = 0; at < parameters.size(); at += 2) {
            layers.add(new Layer(
                    parameters.get(at).transpose().toFloatArray(),
                    parameters.get(at + 1).toFloatArray()));
        }
        return layers;
    }

    @Override
    public void close() {
        manager.close();
    }

    /** Outputs by inputs. The last layer's are small, so that training starts near the plain forecast. */
    private float[] initialWeights(int layer) {
        int inputs = widths[layer];
        double[] scales = new double[inputs];
        Arrays.fill(scales, layer + 2 == widths.length ? 0.05 : 1);
        double[] sizes = layer == 0 ? featureSizes() : new double[0];
        for (int input = 0; input < sizes.length; input++) {
            scales[input] = Math.min(1, sizes[input] / USUAL_SIZE);
        }
        float[] weights = new float[widths[layer + 1] * inputs];
        for (int at = 0; at < weights.length; at++) {
            weights[at] = (float) (scales[at % inputs] * random.nextGaussian() / Math.sqrt(inputs));
        }
        return weights;
    }

    private double[] featureSizes() {
        draws.next(features);
        double[] sizes = new double[DemandNetwork.INPUTS];
        for (int at = 0; at < features.length; at++) {
            sizes[at % sizes.length] += features[at] * features[at];
        }
        Arrays.setAll(sizes, input -> Math.sqrt(sizes[input] / ROWS));
        return sizes;
    }
}
