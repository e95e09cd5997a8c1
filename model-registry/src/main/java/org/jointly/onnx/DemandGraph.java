package org.jointly.onnx;

import java.util.List;
import org.jointly.forecast.DemandNetwork;
import org.jointly.problem.InputException;

/**
 * A checked {@code demand.onnx}, loaded into ONNX Runtime. Any number of threads may run it at once, and {@link #close}
 * waits for them.
 */
public final class DemandGraph implements DemandNetwork, AutoCloseable {
    /** The input: batch by {@link #INPUTS}. */
    public static final String FEATURES = "features";

    /** The output: batch by {@link #OUTPUTS}. */
    public static final String CORRECTIONS = "corrections";

    private final GraphSession session;

    private DemandGraph(GraphSession session) {
        this.session = session;
    }

    /**
     * Checks the graph and loads it. When CUDA is asked for and cannot be had, the processor is used.
     *
     * @throws InputException if the graph is refused
     * @throws NetworkException if ONNX Runtime cannot start on this machine
     */
    public static DemandGraph load(byte[] onnx, Provider wanted) {
        return new DemandGraph(GraphSession.load(onnx, GraphContract.DEMAND, wanted));
    }

    /**
     * The ONNX graph that averages the outputs of several networks.
     *
     * @param networks the layers of each, with an ELU after every one but the last
     */
    public static byte[] write(List<List<Layer>> networks) {
        GraphBuilder graph = new GraphBuilder("demand");
        String features = graph.input(FEATURES, INPUTS);
        String sum = output(graph, features, networks.get(0));
        for (List<Layer> layers : networks.subList(1, networks.size())) {
            sum = graph.node("Add", sum, output(graph, features, layers));
        }
        graph.output(CORRECTIONS, graph.node("Mul", sum, graph.constant(1.0 / networks.size())), OUTPUTS);
        return graph.toBytes();
    }

    /** @throws NetworkException if the graph is closed, fails, or gives a number that is not finite */
    @Override
    public float[] corrections(float[] features) {
        return session.run(CORRECTIONS, OUTPUTS, features, features.length / INPUTS);
    }

    @Override
    public void close() {
        session.close();
    }

    private static String output(GraphBuilder graph, String input, List<Layer> layers) {
        String tensor = input;
        for (int at = 0; at < layers.size(); at++) {
            Layer layer = layers.get(at);
            tensor = graph.node(
                    "Gemm",
                    at == 0 ? tensor : graph.node("Elu", tensor),
                    graph.constant(layer.weights(), layer.inputs(), layer.outputs()),
                    graph.constant(layer.bias(), layer.outputs()));
        }
        return tensor;
    }
}
