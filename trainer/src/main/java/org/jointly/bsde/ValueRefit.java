package org.jointly.bsde;

import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDArrays;
import ai.djl.ndarray.NDManager;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jointly.policy.WeeklyModel;

/**
 * Learns H anew from the weekly model, by least squares on {@link ValueSamples}, and leaves G as the paper's loss made
 * it. That loss gives one number for a whole path, and only on the few violating paths, which is too little to place
 * each of many items. This one has a number for every item on every path, and sees the skew of demand.
 *
 * <p>z* is the minimum of H + c·z, so H must curve upwards in every item. A dense first layer learns that very slowly.
 * So each item has one unit of that layer to itself, which starts in the shape of a stock cost: steep below the item's
 * level, and flat above.
 */
final class ValueRefit {
    private static final double FIRST_LEARNING_RATE = 1e-2;
    /** The weight of a position that is not near the levels. Its samples are far noisier. */
    private static final float FAR_WEIGHT = 0.3f;
    /** The weight of the error in the value, where that in the gradient has 1. */
    private static final float VALUE_WEIGHT = 0.3f;
    /** The step of the central difference in {@link #gradient}, as a share of the error. */
    private static final float NUDGE = 0.02f;
    /** The units that all items share start at this share of the usual size. */
    private static final float SHARED_GAIN = 0.3f;

    private final Networks networks;
    private final NetworkUnits units;
    private final int items;
    private final int size;
    private final SplittableRandom random;
    private final ValueSamples samples;

    ValueRefit(Networks networks, NetworkUnits units, WeeklyModel model, long seed) {
        this.networks = networks;
        this.units = units;
        items = units.items();
        size = (int) networks.value.size();
        random = new SplittableRandom(seed).split();
        samples = new ValueSamples(units, model, random);
    }

    /** Replaces H and the rate. {@code beforeStep} may throw to stop it. */
    void run(Runnable beforeStep) {
        int steps = units.settings.refitSteps();
        try (NDManager manager = networks.parameters.getManager().newSubManager()) {
            NDArray parameters = networks.parameters.split(new long[] {size}).get(0);
            parameters.muli(0).addi(manager.create(initial()));
            NDArray free = manager.create(free());
            NDArray weights = manager.create(weights()).reshape(-1, 1);
            Adam adam = new Adam(manager, new float[size], new float[size]);
            for (int step = 0; step < steps; step++) {
                beforeStep.run();
                try (NDManager scope = manager.newSubManager()) {
                    double learningRate = FIRST_LEARNING_RATE * (1 + Math.cos(Math.PI * step / steps)) / 2;
                    adam.update(parameters, gradient(scope, weights).muli(free), learningRate, step);
                }
            }
        }
        networks.rate.muli(0).addi((float) units.learnedRate(samples.rate()));
    }

    /**
     * With e the error in ∇H, the gradient of ½|e|² in the parameters is that of H's slope along e, with e held fixed.
     * A central difference gives that slope, so one ordinary backward pass serves both errors.
     */
    private NDArray gradient(NDManager scope, NDArray weights) {
        samples.draw();
        Perceptron value = networks.value;
        NDArray states = samples.states.toTensor(scope, items);
        List<NDArray> layers = value.activations(states);
        NDArray nudge = value.inputGradient(layers)
                .subi(samples.gradients.toTensor(scope, items))
                .muli(NUDGE);
        NDArray halfError = layers.get(value.layers())
                .sub(samples.values.toTensor(scope, 1))
                .muli(VALUE_WEIGHT / 2);
        NDArray pull = halfError
                .add(0.5f / NUDGE)
                .muli(weights)
                .concat(halfError.sub(0.5f / NUDGE).muli(weights));
        return NDArrays.concat(
                value.backward(value.activations(states.add(nudge).concat(states.sub(nudge))), pull));
    }

    /** H's numbers, which begin with the first layer's weights by unit and item, and then its bias. */
    private float[] initial() {
        float[] numbers = Arrays.copyOf(Networks.initial(units, random.nextLong()), size);
        int biases = units.settings.width() * items;
        for (int at = 0; at < biases; at++) {
            numbers[at] *= at < items * items ? 0 : SHARED_GAIN;
        }
        ReferenceRegion region = units.region;
        for (int item = 0; item < items; item++) {
            numbers[item * items + item] = -1;
            numbers[biases + item] = (float) ((region.level[item] - region.centre[item]) / region.scale[item] - 1);
        }
        return numbers;
    }

    /** 0 for each weight that would show an item's own unit another item, and 1 for all other numbers. */
    private float[] free() {
        float[] free = new float[size];
        Arrays.fill(free, items * items, size, 1);
        for (int item = 0; item < items; item++) {
            free[item * items + item] = 1;
        }
        return free;
    }

    private static float[] weights() {
        float[] weights = new float[2 * ValueSamples.PAIRS];
        Arrays.fill(weights, FAR_WEIGHT);
        Arrays.fill(weights, 0, 2 * ValueSamples.NEAR_PAIRS, 1);
        return weights;
    }
}
