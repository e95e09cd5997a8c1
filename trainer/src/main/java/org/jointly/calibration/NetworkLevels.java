package org.jointly.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jointly.bsde.LearnedNetworks;
import org.jointly.bsde.ReferenceRegion;
import org.jointly.onnx.Layer;

/** The paper's two ways from the networks to the order-up-to vector z*, in double precision. */
public final class NetworkLevels {
    private NetworkLevels() {}

    /** Minimises H(z) + c·z, which is the value network's output plus a constant. */
    public static double[] byValue(LearnedNetworks learned) {
        return search(
                learned,
                (input, gradient) ->
                        differentiate(learned.function().value(), input, output -> new double[] {1}, gradient)[0]);
    }

    /** Solves G(z) = −c, where the gradient network's output is zero, by least squares. */
    public static double[] byGradient(LearnedNetworks learned) {
        return search(learned, (input, gradient) -> {
            double[] residual = differentiate(learned.function().gradient(), input, double[]::clone, gradient);
            return Arrays.stream(residual).map(value -> value * value / 2).sum();
        });
    }

    /** Searches the settings' box from the reference levels, with each item measured in its own scale. */
    private static double[] search(LearnedNetworks learned, BoxLbfgs.Objective ofCentred) {
        ReferenceRegion region = learned.region();
        double[] centre = learned.function().centre();
        double[] best = BoxLbfgs.minimise(
                (scaled, gradient) -> {
                    double[] centred = new double[scaled.length];
                    Arrays.setAll(centred, item -> scaled[item] * region.scale(item));
                    double value = ofCentred.evaluate(centred, gradient);
                    Arrays.setAll(gradient, item -> gradient[item] * region.scale(item));
                    return value;
                },
                scaledLevels(learned, 1),
                scaledLevels(learned, learned.settings().searchFrom()),
                scaledLevels(learned, learned.settings().searchTo()));
        Arrays.setAll(best, item -> centre[item] + best[item] * region.scale(item));
        return best;
    }

    private static double[] scaledLevels(LearnedNetworks learned, double factor) {
        ReferenceRegion region = learned.region();
        double[] centre = learned.function().centre();
        return IntStream.range(0, centre.length)
                .mapToDouble(item -> (region.level(item, factor) - centre[item]) / region.scale(item))
                .toArray();
    }

    /** Returns a network's output, and writes the gradient of a loss in its input, given that in its output. */
    private static double[] differentiate(
            List<Layer> layers, double[] input, UnaryOperator<double[]> outputGradient, double[] inputGradient) {
        List<double[]> activations = new ArrayList<>(List.of(input));
        for (int at = 0; at < layers.size(); at++) {
            Layer layer = layers.get(at);
            double[] in = activations.get(at);
            double[] out = new double[layer.outputs()];
            Arrays.setAll(out, o -> layer.bias()[o]);
            for (int i = 0; i < in.length; i++) {
                for (int o = 0; o < out.length; o++) {
                    out[o] += in[i] * layer.weights()[i * out.length + o];
                }
            }
            if (at < layers.size() - 1) {
                Arrays.setAll(out, o -> out[o] > 0 ? out[o] : Math.expm1(out[o]));
            }
            activations.add(out);
        }
        double[] output = activations.get(layers.size());
        double[] delta = outputGradient.apply(output);
        for (int at = layers.size() - 1; at >= 0; at--) {
            double[] in = activations.get(at);
            double[] before = new double[in.length];
            for (int i = 0; i < in.length; i++) {
                for (int o = 0; o < delta.length; o++) {
                    before[i] += layers.get(at).weights()[i * delta.length + o] * delta[o];
                }
                before[i] *= at == 0 ? 1 : 1 + Math.min(0, in[i]);
            }
            delta = before;
        }
        System.arraycopy(delta, 0, inputGradient, 0, delta.length);
        return output;
    }
}
