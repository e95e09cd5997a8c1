package org.jointly.engine;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.MeasuredPolicy;
import org.jointly.bundle.Provenance;
import org.jointly.onnx.HingeCost;
import org.jointly.onnx.Layer;
import org.jointly.onnx.NetworkCard;
import org.jointly.onnx.NetworkRule;
import org.jointly.onnx.ValueFunction;
import org.jointly.policy.Parameters;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;
import org.jointly.simulation.CostSplit;
import org.jointly.simulation.Score;

/**
 * Bundles whose parameters are set by hand, so that a test knows each answer. Every policy orders when {@code A} is at
 * or below {@value #POINT_A}, and then fills {@code A} to {@value #TARGET_A} and {@code B} to its own target. Their costs
 * are made up: {@code neural} is the cheapest policy and {@code cost-rate} the cheapest heuristic.
 */
final class TestModels {
    static final double POINT_A = 5;
    static final double TARGET_A = 60;
    static final double TARGET_B = 24;
    static final int REVIEW_WEEKS = 4;

    static final Item A = Item.of("A", 2, 2, 200, Demand.poisson(520));
    static final Item B = Item.of("B", 10, 2, 200, Demand.poisson(260));
    static final Problem PROBLEM = Problem.of("test", 20, 0.05, List.of(A, B));

    private TestModels() {}

    static byte[] bundle(Problem problem) {
        return bundle(problem, TARGET_A, TARGET_B);
    }

    static byte[] bundle(Problem problem, double targetA, double targetB) {
        return bundle(problem, new double[] {targetA, targetB}, network(problem, 1, 2, 1e-4f), 900);
    }

    static byte[] withNetworkCost(double cost) {
        return bundle(PROBLEM, new double[] {TARGET_A, TARGET_B}, network(PROBLEM, 1, 2, 1e-4f), cost);
    }

    /** A network that is sound on empty shelves, and overflows where {@code A} is below -10. */
    static byte[] overflowing() {
        Layer steep = new Layer(new float[] {-1e19f, 0}, new float[] {-1e20f});
        Layer flat = new Layer(new float[2], new float[1]);
        ValueFunction function = function(
                PROBLEM,
                List.of(steep, new Layer(new float[] {1e19f}, new float[1])),
                List.of(flat, new Layer(new float[2], new float[2])));
        return bundle(PROBLEM, new double[] {TARGET_A, TARGET_B}, function, 900);
    }

    /** Random weights of at most {@code scale}. */
    static ValueFunction network(Problem problem, int hiddenLayers, int width, float scale) {
        SplittableRandom random = new SplittableRandom(1);
        IntFunction<List<Layer>> layers = outputs -> IntStream.rangeClosed(0, hiddenLayers)
                .mapToObj(at -> {
                    float[] bias = new float[at == hiddenLayers ? outputs : width];
                    float[] weights = new float[(at == 0 ? problem.size() : width) * bias.length];
                    for (int k = 0; k < weights.length; k++) {
                        weights[k] = (float) random.nextDouble(-scale, scale);
                    }
                    return new Layer(weights, bias);
                })
                .toList();
        return function(problem, layers.apply(1), layers.apply(problem.size()));
    }

    /** The policies in the order of their made-up costs. The first is {@code neural}. */
    static byte[] bundle(Problem problem, List<Parameters> policies, ValueFunction network, double networkCost) {
        List<MeasuredPolicy> measured = new ArrayList<>();
        for (Parameters policy : policies) {
            if (policy.name().equals("exact") && problem.hasTerms()) {
                continue;
            }
            double cost = measured.isEmpty() ? networkCost : 990 + 10 * measured.size();
            CostSplit split = new CostSplit(10, 20, 15, 5);
            measured.add(new MeasuredPolicy(
                    policy, new Score(policy.name(), cost, 1, 50, 0.05, split, 0.98, 5, "plain", null)));
        }
        NetworkCard card = new NetworkCard(
                new NetworkRule(true, 1, 0, 1e9, Collections.nCopies(problem.size(), -100.0)),
                new NetworkCard.Calibration(
                        networkCost, 1, networkCost, 1, -1, policies.get(0).orderUpTo(), "test"),
                Map.of());
        Provenance provenance = new Provenance("Jointly's tests", Instant.EPOCH, 1, Map.of());
        return Bundle.of(problem, measured, provenance, card, network.toOnnx()).toBytes();
    }

    private static byte[] bundle(Problem problem, double[] targets, ValueFunction network, double networkCost) {
        double threshold = WeeklyModel.of(problem).g(new double[] {POINT_A + 0.5, targets[1]});
        double[] points = {POINT_A, targets[1] - 1};
        double missing = targets[0] - POINT_A;
        Function<String, Parameters> policy = name -> Parameters.of(name, targets);
        return bundle(
                problem,
                List.of(
                        policy.apply("neural").withThreshold(threshold),
                        policy.apply("cost-rate").withThreshold(threshold),
                        policy.apply("exact").withThreshold(threshold),
                        policy.apply("periodic").withReviewWeeks(REVIEW_WEEKS),
                        policy.apply("aggregate").withAggregateQuantity(missing),
                        policy.apply("hybrid").withAggregateQuantity(missing).withReviewWeeks(8),
                        policy.apply("can-order")
                                .withReorderPoints(new double[] {POINT_A, 0})
                                .withCanOrderPoints(points),
                        policy.apply("independent").withReorderPoints(points),
                        Parameters.minMax(points, targets)),
                network,
                networkCost);
    }

    private static ValueFunction function(Problem problem, List<Layer> value, List<Layer> gradient) {
        List<Item> items = problem.items();
        double[][] volatility = new double[items.size()][items.size()];
        for (int i = 0; i < volatility.length; i++) {
            volatility[i][i] = Math.sqrt(items.get(i).demand().variance());
        }
        return new ValueFunction(
                value,
                gradient,
                new double[items.size()],
                1000,
                problem.interestRate(),
                items.stream().mapToDouble(Item::unitCost).toArray(),
                items.stream().mapToDouble(item -> item.demand().mean()).toArray(),
                volatility,
                items.stream()
                        .map(item -> HingeCost.of(item.holdingCost(), item.backlogCost()))
                        .toList());
    }
}
