package org.jointly.onnx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** Value functions with random weights. */
final class RandomFunctions {
    static final double HOLDING = 2;
    static final double BACKLOG = 30;

    private RandomFunctions() {}

    /** One with correlated demand. */
    static ValueFunction of(int items, int hiddenLayers, int width) {
        SplittableRandom random = new SplittableRandom(items + 100L * hiddenLayers);
        double[][] volatility = new double[items][items];
        for (int item = 0; item < items; item++) {
            Arrays.setAll(volatility[item], factor -> random.nextDouble(-1, 2));
            Arrays.fill(volatility[item], item + 1, items, 0);
        }
        return new ValueFunction(
                layers(random, items, hiddenLayers, width, 1),
                layers(random, items, hiddenLayers, width, items),
                random.doubles(items, 0, 2).toArray(),
                40,
                0.05,
                random.doubles(items, 0.1, 1).toArray(),
                random.doubles(items, 1, 5).toArray(),
                volatility,
                Collections.nCopies(items, HingeCost.of(HOLDING, BACKLOG)));
    }

    /** One whose learned term is the same everywhere, in money a year. */
    static ValueFunction constant(int items, float learned) {
        Layer hidden = new Layer(new float[items], new float[1]);
        return new ValueFunction(
                List.of(hidden, new Layer(new float[1], new float[] {learned})),
                List.of(hidden, new Layer(new float[items], new float[items])),
                new double[items],
                0,
                1,
                new double[items],
                new double[items],
                new double[items][items],
                Collections.nCopies(items, HingeCost.of(HOLDING, BACKLOG)));
    }

    private static List<Layer> layers(SplittableRandom random, int items, int hiddenLayers, int width, int outputs) {
        List<Layer> layers = new ArrayList<>();
        for (int layer = 0; layer <= hiddenLayers; layer++) {
            int in = layer == 0 ? items : width;
            int out = layer == hiddenLayers ? outputs : width;
            layers.add(new Layer(floats(random, in * out, Math.sqrt(4.0 / in)), floats(random, out, 0.5)));
        }
        return layers;
    }

    static float[] floats(SplittableRandom random, int count, double bound) {
        float[] floats = new float[count];
        for (int at = 0; at < count; at++) {
            floats[at] = (float) random.nextDouble(-bound, bound);
        }
        return floats;
    }
}
