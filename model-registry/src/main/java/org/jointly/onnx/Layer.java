package org.jointly.onnx;

/**
 * A fully connected layer, {@code y = x W + b}.
 *
 * @param weights W in row-major order, one row for each input
 */
@SuppressWarnings("ArrayRecordComponent")
public record Layer(float[] weights, float[] bias) {
    public Layer {
        if (bias.length == 0 || weights.length == 0 || weights.length % bias.length != 0) {
            throw new IllegalArgumentException(weights.length + " weights do not fit " + bias.length + " outputs");
        }
    }

    public int inputs() {
        return weights.length / bias.length;
    }

    public int outputs() {
        return bias.length;
    }
}
