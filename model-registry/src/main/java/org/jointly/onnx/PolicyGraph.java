package org.jointly.onnx;

import java.util.List;
import org.jointly.problem.InputException;

/**
 * A checked {@code policy.onnx}, loaded into ONNX Runtime.
 *
 * <p>Any number of threads may run it at once. {@link #close} waits for the runs in progress, because closing a session
 * under a run can crash the JVM. A graph that is dropped unclosed frees its session when it is collected.
 */
public final class PolicyGraph implements AutoCloseable {
    /** The input: inventory positions, batch by items, in stock units. */
    public static final String POSITION = "position";
    /** H(x), in money. */
    public static final String VALUE = "value";
    /** G(x), batch by items, in money a unit. */
    public static final String GRADIENT = "gradient";
    /** N(x), in money a year. */
    public static final String NO_ACTION = "no_action";
    /** The part of N(x) that comes from the two networks, in money a year. */
    public static final String LEARNED = "learned";

    static final List<String> OUTPUTS = List.of(VALUE, GRADIENT, NO_ACTION, LEARNED);

    private final GraphSession session;
    private final int items;

    private PolicyGraph(GraphSession session, int items) {
        this.session = session;
        this.items = items;
    }

    /** Checks the graph and loads it for the processor. */
    public static PolicyGraph load(byte[] onnx, int items) {
        return load(onnx, items, Provider.CPU);
    }

    /**
     * Checks the graph and loads it. When CUDA is asked for and cannot be had, the processor is used: a warning is logged
     * once, and {@link #provider} tells.
     *
     * @throws InputException if the graph is refused
     * @throws NetworkException if ONNX Runtime cannot start on this machine
     */
    public static PolicyGraph load(byte[] onnx, int items, Provider wanted) {
        return new PolicyGraph(GraphSession.load(onnx, GraphContract.ofPolicy(items), wanted), items);
    }

    public int items() {
        return items;
    }

    /** Where the graph runs. */
    public Provider provider() {
        return session.provider();
    }

    /**
     * One output for the first {@code states} rows of {@code positions}.
     *
     * @return one number a state, or one row of items a state for {@link #GRADIENT}; all finite
     * @throws NetworkException if the graph is closed, fails, or gives a number that is not finite
     */
    public float[] run(String output, float[] positions, int states) {
        return session.run(output, output.equals(GRADIENT) ? items : 1, positions, states);
    }

    @Override
    public void close() {
        session.close();
    }
}
