package org.jointly.onnx;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.lang.System.Logger.Level;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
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

    /** A batch is cut so that its largest tensor holds about this many floats, and stays in the processor's cache. */
    private static final int FLOATS_PER_RUN = 1 << 16;

    private static final System.Logger LOG = System.getLogger(PolicyGraph.class.getName());
    private static final Cleaner CLEANER = Cleaner.create();
    private static final AtomicBoolean WARNED_OF_CUDA = new AtomicBoolean();

    private final OrtSession session;
    private final Provider provider;
    private final int items;
    private final int statesPerRun;
    private final Cleaner.Cleanable release;
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private boolean closed;

    private PolicyGraph(OrtSession session, Provider provider, int items, long largestTensor) {
        this.session = session;
        this.provider = provider;
        this.items = items;
        this.statesPerRun = (int) Math.max(1, (provider == Provider.CUDA ? 256L : 1L) * FLOATS_PER_RUN / largestTensor);
        this.release = CLEANER.register(this, () -> release(session));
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
        long largestTensor = GraphCheck.largestTensor(onnx, items);
        try {
            if (wanted == Provider.CUDA) {
                try {
                    return new PolicyGraph(open(onnx, Provider.CUDA), Provider.CUDA, items, largestTensor);
                } catch (OrtException e) {
                    if (!WARNED_OF_CUDA.getAndSet(true)) {
                        LOG.log(
                                Level.WARNING,
                                "CUDA is not available, so networks run on the CPU: {0}",
                                e.getMessage());
                    }
                }
            }
            return new PolicyGraph(open(onnx, Provider.CPU), Provider.CPU, items, largestTensor);
        } catch (OrtException e) {
            throw GraphCheck.refusal("ONNX Runtime cannot load it (" + e.getMessage() + ")");
        } catch (LinkageError e) {
            throw new NetworkException("ONNX Runtime cannot start on this machine: " + e, e);
        }
    }

    public int items() {
        return items;
    }

    /** Where the graph runs. */
    public Provider provider() {
        return provider;
    }

    /**
     * One output for the first {@code states} rows of {@code positions}.
     *
     * @return one number a state, or one row of items a state for {@link #GRADIENT}; all finite
     * @throws NetworkException if the graph is closed, fails, or gives a number that is not finite
     */
    public float[] run(String output, float[] positions, int states) {
        int width = output.equals(GRADIENT) ? items : 1;
        float[] result = new float[states * width];
        Lock running = lock.readLock();
        running.lock();
        try {
            if (closed) {
                throw new NetworkException("The network has been unloaded.");
            }
            for (int from = 0; from < states; from += statesPerRun) {
                int count = Math.min(statesPerRun, states - from);
                FloatBuffer rows = FloatBuffer.wrap(positions, from * items, count * items);
                try (OnnxTensor input = OnnxTensor.createTensor(environment(), rows, new long[] {count, items});
                        OrtSession.Result outputs = session.run(Map.of(POSITION, input), Set.of(output))) {
                    ((OnnxTensor) outputs.get(0)).getFloatBuffer().get(result, from * width, count * width);
                }
            }
        } catch (OrtException e) {
            throw new NetworkException("The network failed to run: " + e.getMessage(), e);
        } finally {
            running.unlock();
            Reference.reachabilityFence(this);
        }
        for (float number : result) {
            if (!Float.isFinite(number)) {
                throw new NetworkException("The network's output is not finite: " + output + " is " + number + ".");
            }
        }
        return result;
    }

    @Override
    public void close() {
        Lock closing = lock.writeLock();
        closing.lock();
        try {
            closed = true;
            release.clean();
        } finally {
            closing.unlock();
        }
    }

    /** A session with no threads and no memory pool of its own, so that thousands can be open at once. */
    private static OrtSession open(byte[] onnx, Provider provider) throws OrtException {
        OrtEnvironment environment = environment();
        try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
            options.setIntraOpNumThreads(1);
            options.setInterOpNumThreads(1);
            options.addConfigEntry("session.intra_op.allow_spinning", "0");
            options.addConfigEntry("session.load_model_format", "ONNX");
            options.setOptimizationLevel(OrtSession.SessionOptions.OptLevel.NO_OPT);
            options.setCPUArenaAllocator(false);
            options.setMemoryPatternOptimization(false);
            if (provider == Provider.CUDA) {
                options.addCUDA();
            }
            return environment.createSession(onnx, options);
        }
    }

    private static OrtEnvironment environment() {
        return Started.ENVIRONMENT;
    }

    private static void release(OrtSession session) {
        try {
            session.close();
        } catch (OrtException e) {
            LOG.log(Level.WARNING, "Could not free a network", e);
        }
    }

    /** Starts ONNX Runtime on first use, with its telemetry off. */
    private static final class Started {
        static final OrtEnvironment ENVIRONMENT = start();

        private static OrtEnvironment start() {
            OrtEnvironment environment = OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_ERROR);
            try {
                environment.setTelemetry(false);
            } catch (OrtException e) {
                throw new NetworkException("ONNX Runtime's telemetry cannot be switched off.", e);
            }
            return environment;
        }
    }
}
