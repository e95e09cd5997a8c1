package org.jointly.onnx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Writes a {@link ValueFunction} as an ONNX graph of standard operators.
 *
 * <p>The no-action term is N(x) = −½ Tr(σσᵀ ∇G) + μ·G + r H − f. The graph adds it up as {@code learned + rate − c·μ − r
 * c·x − f}, where {@code learned} is all that the two networks contribute. That keeps the large constant in H out of
 * single-precision differences, and lets the weekly test put its own cost in the place of f.
 */
final class GraphWriter {
    private final ValueFunction function;
    private final GraphBuilder graph = new GraphBuilder();
    private final Map<Layer, String> written = new HashMap<>();
    private final int items;

    GraphWriter(ValueFunction function) {
        this.function = function;
        this.items = function.items();
    }

    byte[] write() {
        double interest = function.interestRate();
        double[] unitCost = function.unitCost();
        String position = graph.input(PolicyGraph.POSITION, items);
        String centred = graph.node("Sub", position, graph.vector(function.centre()));
        String unitCosts = graph.vector(unitCost);
        String stockValue = graph.sum(graph.node("Mul", position, unitCosts), 1);

        String valueNet = graph.sum(last(activations(centred, function.value())), 1);
        String level = graph.constant(function.rate() / interest);
        graph.output(PolicyGraph.VALUE, graph.node("Add", graph.node("Sub", valueNet, stockValue), level));

        List<String> gradientNet = activations(centred, function.gradient());
        graph.output(PolicyGraph.GRADIENT, graph.node("Sub", last(gradientNet), unitCosts), items);

        String interests = graph.constant(interest);
        String drift = graph.sum(graph.node("Mul", last(gradientNet), graph.vector(function.mean())), 1);
        String firstOrder = graph.node("Add", drift, graph.node("Mul", valueNet, interests));
        String learned = graph.output(PolicyGraph.LEARNED, graph.node("Sub", firstOrder, halfTrace(gradientNet)));

        double constant = function.rate();
        double[] slopes = new double[items];
        for (int item = 0; item < items; item++) {
            HingeCost cost = function.stockCost().get(item);
            slopes[item] = cost.slope() + interest * unitCost[item];
            constant -= unitCost[item] * function.mean()[item];
            constant -= cost.intercept() + slopes[item] * function.centre()[item];
        }
        String linear = graph.node("Mul", centred, graph.vector(slopes));
        String cost = graph.sum(graph.node("Add", linear, hinges(centred)), 1);
        String surplus = graph.node("Sub", graph.constant(constant), cost);
        graph.output(PolicyGraph.NO_ACTION, graph.node("Add", learned, surplus));
        return graph.toBytes();
    }

    /** The result of each layer in turn. */
    private List<String> activations(String input, List<Layer> layers) {
        List<String> results = new ArrayList<>();
        String tensor = input;
        for (Layer layer : layers) {
            tensor = graph.node("Gemm", tensor, weights(layer), graph.constant(layer.bias(), layer.outputs()));
            if (results.size() < layers.size() - 1) {
                tensor = graph.node("Elu", tensor);
            }
            results.add(tensor);
        }
        return results;
    }

    /**
     * ½ Tr(σσᵀ ∇G), exactly. With Dₗ the diagonal of ELU slopes, the trace is that of σᵀ W₁ D₁ W₂ … Dₙ Wₙ₊₁ σ. Carrying
     * the matrix on the left through the layers takes n − 1 products of items × width × width. Turning the product
     * round, so that Wₙ₊₁ σσᵀ W₁ is one constant, takes n − 2 of width³ whatever the number of items. The cheaper is used.
     */
    private String halfTrace(List<String> activations) {
        List<Layer> layers = function.gradient();
        int hidden = layers.size() - 1;
        RealMatrix volatility = new BlockRealMatrix(function.volatility());
        RealMatrix left = volatility.transpose().multiply(matrix(layers.get(0))).scalarMultiply(0.5);
        RealMatrix right = matrix(layers.get(hidden)).multiply(volatility);
        boolean turned = hidden >= 2 && (hidden - 2L) * right.getRowDimension() < (hidden - 1L) * items;

        String zero = graph.constant(0);
        String one = graph.constant(1);
        List<String> slopes = new ArrayList<>();
        for (String activation : activations.subList(0, hidden)) {
            // ELU′(z) = min(ELU(z), 0) + 1, which needs no second exponential.
            slopes.add(graph.unsqueeze(graph.node("Add", graph.node("Min", activation, zero), one), 1));
        }

        int products = turned ? hidden - 2 : hidden - 1;
        String tangent = graph.matrix((turned ? right.multiply(left) : left).getData());
        for (int at = 0; at < products; at++) {
            tangent = graph.node("MatMul", graph.node("Mul", tangent, slopes.get(at)), weights(layers.get(at + 1)));
        }
        RealMatrix closing = turned ? matrix(layers.get(hidden - 1)) : right;
        String terms =
                graph.node("Mul", tangent, graph.matrix(closing.transpose().getData()));
        double[] ones = new double[items];
        Arrays.fill(ones, 1);
        String rowWeights = turned ? last(slopes) : graph.matrix(new double[][] {ones});
        String byUnit = graph.node("Mul", graph.node("MatMul", rowWeights, terms), slopes.get(products));
        return graph.sum(graph.sum(byUnit, 2), 1);
    }

    /** The hinges of f, summed for each item. */
    private String hinges(String centred) {
        int count = function.stockCost().stream()
                .mapToInt(cost -> cost.knots().length)
                .max()
                .orElseThrow();
        double[][] knots = new double[count][items];
        double[][] weights = new double[count][items];
        for (int item = 0; item < items; item++) {
            HingeCost cost = function.stockCost().get(item);
            for (int k = 0; k < cost.knots().length; k++) {
                knots[k][item] = cost.knots()[k] - function.centre()[item];
                weights[k][item] = cost.weights()[k];
            }
        }
        String shortfall = graph.node("Relu", graph.node("Sub", graph.matrix(knots), graph.unsqueeze(centred, 1)));
        return graph.sum(graph.node("Mul", shortfall, graph.matrix(weights)), 1);
    }

    private String weights(Layer layer) {
        return written.computeIfAbsent(layer, key -> graph.constant(key.weights(), key.inputs(), key.outputs()));
    }

    private static RealMatrix matrix(Layer layer) {
        RealMatrix matrix = new BlockRealMatrix(layer.inputs(), layer.outputs());
        for (int at = 0; at < layer.weights().length; at++) {
            matrix.setEntry(at / layer.outputs(), at % layer.outputs(), layer.weights()[at]);
        }
        return matrix;
    }

    private static String last(List<String> tensors) {
        return tensors.get(tensors.size() - 1);
    }
}
