package org.jointly.bsde;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.nn.Activation;
import ai.djl.nn.core.Linear;
import java.util.ArrayList;
import java.util.List;

/**
 * A fully connected network with an ELU after every layer but the last. Every tensor that it makes belongs to the
 * manager of its input.
 *
 * <p>The backward pass is written out, because DJL's automatic one takes a lock for the whole JVM and cannot leave out
 * rows whose gradient is zero.
 */
public final class Perceptron {
    /** For each layer, its weights (outputs by inputs) and then its bias. */
    private final List<NDArray> parameters;

    public Perceptron(List<NDArray> parameters) {
        this.parameters = List.copyOf(parameters);
    }

    int layers() {
        return parameters.size() / 2;
    }

    /** How many numbers it learns. */
    long size() {
        return parameters.stream().mapToLong(NDArray::size).sum();
    }

    NDArray weights(int layer) {
        return parameters.get(2 * layer);
    }

    NDArray bias(int layer) {
        return parameters.get(2 * layer + 1);
    }

    public NDArray output(NDArray input) {
        return activations(input).get(layers());
    }

    /** The output, freeing each layer's result as soon as it is used, so that the next can reuse its memory. */
    NDArray outputOnly(NDArray input) {
        NDArray tensor = affine(input, 0);
        for (int layer = 1; layer < layers(); layer++) {
            try (NDArray activation = elu(tensor)) {
                tensor = affine(activation, layer);
            }
        }
        return tensor;
    }

    /** The input, and then the result of each layer. */
    public List<NDArray> activations(NDArray input) {
        List<NDArray> results = new ArrayList<>(List.of(input));
        for (int layer = 0; layer < layers(); layer++) {
            NDArray affine = affine(results.get(layer), layer);
            results.add(layer < layers() - 1 ? elu(affine) : affine);
        }
        return results;
    }

    /** The gradient of a loss in each parameter, flattened, given its gradient in the output. */
    public NDList backward(List<NDArray> activations, NDArray outputGradient) {
        NDList gradients = new NDList();
        NDArray delta = outputGradient;
        for (int layer = layers() - 1; layer >= 0; layer--) {
            NDArray input = activations.get(layer);
            gradients.add(0, delta.sum(new int[] {0}));
            gradients.add(0, delta.transpose().matMul(input).flatten());
            if (layer > 0) {
                delta = throughElu(delta.matMul(weights(layer)), input);
            }
        }
        return gradients;
    }

    /** For each row, the gradient of the sum of its outputs in its input. */
    NDArray inputGradient(List<NDArray> activations) {
        NDArray delta = activations.get(layers()).onesLike();
        for (int layer = layers() - 1; layer > 0; layer--) {
            delta = throughElu(delta.matMul(weights(layer)), activations.get(layer));
        }
        return delta.matMul(weights(0));
    }

    /** Multiplies in place by ELU′, which is 1 − (ReLU − ELU). PyTorch's clamp takes several times as long. */
    private static NDArray throughElu(NDArray delta, NDArray activation) {
        try (NDArray rectified = Activation.relu(activation)) {
            return delta.subi(rectified.subi(activation).muli(delta));
        }
    }

    /** Frees its argument. */
    private static NDArray elu(NDArray affine) {
        try (affine) {
            return Activation.elu(affine, 1);
        }
    }

    private NDArray affine(NDArray input, int layer) {
        return Linear.linear(input, weights(layer), bias(layer)).singletonOrThrow();
    }
}
