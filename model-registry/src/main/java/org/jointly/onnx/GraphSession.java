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
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * A checked graph of one input, loaded into ONNX Runtime.
 *
 * <p>Any number of threads may run it at once. {@link #close} waits for the runs in progress, because closing a session
 * under a run can crash the JVM. One that is dropped unclosed frees its session when it is collected.
 */
final class GraphSession implements AutoCloseable {
    /** A batch is cut so that its largest tensor holds about this many floats, and stays in the processor's cache. */
    private static final int FLOATS_PER_RUN = 1 << 16;

    private static final System.Logger LOG = System.getLogger(GraphSession.class.getName());
    private static final Cleaner CLEANER = Cleaner.create();
    private static final AtomicBoolean WARNED_OF_CUDA = new AtomicBoolean();

    private final OrtSession session;
    private final Provider provider;
    private final GraphContract contract;
    private final int rowsPerRun;
    private final Cleaner.Cleanable release;
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private boolean closed;

    private GraphSession(OrtSession session, Provider provider, GraphContract contract, long largestTensor) {
        this.session = session;
        this.provider = provider;
        this.contract = contract;
        this.rowsPerRun = (int) Math.max(1, (provider == Provider.CUDA ? 256L : 1L) * FLOATS_PER_RUN / largestTensor);
        this.release = CLEANER.register(this, () -> release(session));
    }

    /** Checks the graph and loads it, on the processor if CUDA is wanted and cannot be had. */
    static GraphSession load(byte[] onnx, GraphContract contract, Provider wanted) {
        long largestTensor = GraphCheck.largestTensor(onnx, contract);
        try {
            if (wanted == Provider.CUDA) {
                try {
                    return new GraphSession(open(onnx, Provider.CUDA), Provider.CUDA, contract, largestTensor);
                } catch (OrtException e) {
                    if (!WARNED_OF_CUDA.getAndSet(true)) {
                        LOG.log(
                                Level.WARNING,
                                "CUDA is not available, so networks run on the CPU: {0}",
                                e.getMessage());
                    }
                }
            }
            return new GraphSession(open(onnx, Provider.CPU), Provider.CPU, contract, largestTensor);
        } catch (OrtException e) {
            throw contract.refusal("ONNX Runtime cannot load it (" + e.getMessage() + ")");
        } catch (LinkageError e) {
            throw new NetworkException("ONNX Runtime cannot start on this machine: " + e, e);
        }
    }

    Provider provider() {
        return provider;
    }

    /**
     * One output, of {@code width} numbers a row, for the first {@code rows} rows of the input.
     *
     * @throws NetworkException if the graph is closed, fails, or gives a number that is not finite
     */
    float[] run(String output, int width, float[] inputs, int rows) {
        int columns = contract.columns();
        float[] result = new float[rows * width];
        Lock running = lock.readLock();
        running.lock();
        try {
            if (closed) {
                throw new NetworkException("The network has been unloaded.");
            }
            for (int from = 0; from < rows; from += rowsPerRun) {
                int count = Math.min(rowsPerRun, rows - from);
                FloatBuffer part = FloatBuffer.wrap(inputs, from * columns, count * columns);
                try (OnnxTensor input = OnnxTensor.createTensor(environment(), part, new long[] {count, columns});
                        OrtSession.Result outputs = session.run(Map.of(contract.input(), input), Set.of(output))) {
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
