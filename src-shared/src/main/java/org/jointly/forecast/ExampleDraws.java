package org.jointly.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jointly.forecast.NetworkExamples.Example;

/**
 * The batches that one member of a demand network is trained on, and their loss. Most of what the plain forecast misses
 * is chance, so all of this holds the member back from learning it. For one thread. Not public API.
 */
public final class ExampleDraws {
    /** Each member gives every run of so many weeks a random say, so that what only one shows averages out. */
    private static final int BLOCK_WEEKS = 8;

    /** The chance that a feature is hidden from one example. */
    private static final double HIDDEN = 0.2;

    /** By output: the penalty on half its square, which draws the network towards the plain forecast. */
    private static final double[] PULL = {20, 2, 2};

    /** The same on its mean over a batch. The plain forecast already follows what all items share. */
    private static final double[] SHARED_PULL = {100, 25, 25};

    private final List<Example> examples;
    private final RandomGenerator random;
    private final double[] cumulative;
    private final CorrectionLoss cost = new CorrectionLoss();
    private final List<Example> drawn = new ArrayList<>();

    ExampleDraws(List<Example> examples, RandomGenerator random) {
        this.examples = examples;
        this.random = random;
        cumulative = new double[examples.size()];
        Map<Integer, Double> says = new HashMap<>();
        double sum = 0;
        for (int at = 0; at < cumulative.length; at++) {
            Example example = examples.get(at);
            int block = Math.floorDiv(example.week(), BLOCK_WEEKS);
            sum += example.chance() * says.computeIfAbsent(block, unused -> random.nextExponential());
            cumulative[at] = sum;
        }
    }

    /** Fills the network's input with a new batch: {@link NetworkExamples#ROWS} rows for each example. */
    public void next(float[] features) {
        drawn.clear();
        for (int place = 0; place < features.length / (ItemFeatures.ROWS * DemandNetwork.INPUTS); place++) {
            int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
            Example example = examples.get(Math.min(cumulative.length - 1, found < 0 ? -found - 1 : found));
            drawn.add(example);
            Objects.requireNonNull(example.item().features()).copyTo(features, place);
            hideSome(features, place);
        }
    }

    /**
     * The mean loss of the network's answer to the latest batch.
     *
     * @param gradient is set to the loss's derivative by each number of the answer
     */
    public double loss(float[] answer, float[] gradient) {
        Arrays.fill(gradient, 0);
        double sum = 0;
        for (int place = 0; place < drawn.size(); place++) {
            Example example = drawn.get(place);
            Correction correction = new Correction(answer, place);
            sum += cost.add(example.item().plain(), correction, example.outcomes(), 1.0 / drawn.size(), gradient);
        }
        for (int at = 0; at < answer.length; at++) {
            gradient[at] = Math.abs(answer[at]) > Correction.LIMIT ? 0 : gradient[at];
        }
        for (int output = 0; output < DemandNetwork.OUTPUTS; output++) {
            sum += penalty(answer, output, gradient);
        }
        return sum;
    }

    private void hideSome(float[] features, int place) {
        for (int input = 0; input < DemandNetwork.INPUTS; input++) {
            if (!ItemFeatures.tellsTheWeek(input) && random.nextDouble() < HIDDEN) {
                for (int row = 0; row < ItemFeatures.ROWS; row++) {
                    features[(place * ItemFeatures.ROWS + row) * DemandNetwork.INPUTS + input] = 0;
                }
            }
        }
    }

    private static double penalty(float[] answer, int output, float[] gradient) {
        double share = (double) DemandNetwork.OUTPUTS / answer.length;
        double mean = 0;
        double squares = 0;
        for (int at = output; at < answer.length; at += DemandNetwork.OUTPUTS) {
            mean += share * answer[at];
            squares += share * answer[at] * answer[at];
        }
        for (int at = output; at < answer.length; at += DemandNetwork.OUTPUTS) {
            gradient[at] += (float) (share * (PULL[output] * answer[at] + SHARED_PULL[output] * mean));
        }
        return (PULL[output] * squares + SHARED_PULL[output] * mean * mean) / 2;
    }
}
