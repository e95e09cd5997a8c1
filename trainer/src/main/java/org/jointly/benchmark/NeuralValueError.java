package org.jointly.benchmark;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jointly.onnx.PolicyGraph;
import org.jointly.policy.ItemCost;
import org.jointly.policy.Policy;
import org.jointly.policy.WaitingValues;
import org.jointly.policy.WeeklyModel;

/** For two items, how far H(x) − H(z*) is from V(x) − V(z*), where V is the exact value of the weekly model. */
public final class NeuralValueError {
    /**
     * The errors in money, over every position up to the exact levels at which the exact policy waits.
     *
     * @param meanSize the mean of |V(x) − V(z*)|
     * @param untrainedMean the mean error of an untrained network
     */
    public record Result(
            List<Double> exactLevels,
            List<Double> networkLevels,
            int positions,
            double meanSize,
            double mean,
            double largest,
            double untrainedMean) {}

    private NeuralValueError() {}

    static Result of(Policy exact, double[] networkLevels, PolicyGraph trained, PolicyGraph untrained) {
        WeeklyModel model = exact.model();
        double[] levels = exact.parameters().levels();
        double rate = Objects.requireNonNull(exact.parameters().threshold());
        double[] top = {Math.max(levels[0], networkLevels[0]), Math.max(levels[1], networkLevels[1])};
        WaitingValues waiting = new WaitingValues(model, rate, top);
        List<double[]> positions = new ArrayList<>();
        positions.add(networkLevels);
        for (double first : axis(model, 0, levels[0], rate)) {
            for (double second : axis(model, 1, levels[1], rate)) {
                double[] position = {first, second};
                if (waiting.at(position, 0) < 0) {
                    positions.add(position);
                }
            }
        }
        // Up to a constant, V(x) is min(0, U(x)) − c·x.
        double[] values = positions.stream()
                .mapToDouble(position -> Math.min(0, waiting.at(position, 0))
                        - model.item(0).item().unitCost() * position[0]
                        - model.item(1).item().unitCost() * position[1])
                .toArray();
        DoubleSummaryStatistics errors = errors(values, values(trained, positions));
        return new Result(
                exact.parameters().orderUpTo(),
                List.of(networkLevels[0], networkLevels[1]),
                (int) errors.getCount(),
                errors(values, new float[values.length]).getAverage(),
                errors.getAverage(),
                errors.getMax(),
                errors(values, values(untrained, positions)).getAverage());
    }

    private static double[] axis(WeeklyModel model, int item, double level, double rate) {
        ItemCost cost = model.item(item);
        double low = cost.positionBelow(cost.g(cost.argMin()) + rate - model.lowestWeeklyCost());
        return IntStream.rangeClosed(0, (int) ((level - low) / cost.spacing()))
                .mapToDouble(step -> level - step * cost.spacing())
                .toArray();
    }

    private static float[] values(PolicyGraph graph, List<double[]> positions) {
        float[] flat = new float[2 * positions.size()];
        for (int at = 0; at < flat.length; at++) {
            flat[at] = (float) positions.get(at / 2)[at % 2];
        }
        return graph.run(PolicyGraph.VALUE, flat, positions.size());
    }

    /** Each is measured from its own first entry, which is at z*. */
    private static DoubleSummaryStatistics errors(double[] exact, float[] learned) {
        return IntStream.range(1, exact.length)
                .mapToDouble(at -> Math.abs((learned[at] - learned[0]) - (exact[at] - exact[0])))
                .summaryStatistics();
    }
}
