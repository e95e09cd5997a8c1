package org.jointly.bsde;

import ai.djl.Device;
import ai.djl.engine.Engine;
import ai.djl.ndarray.NDManager;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jointly.problem.InputException;

/** PyTorch on one device. All use of DJL starts here, so that it is switched offline before it loads. */
public final class Torch {
    /** The device that a user may ask for. */
    public enum Choice {
        AUTO,
        CPU,
        CUDA;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** DJL warns at length of a missing GPU, which {@link #description} says in a line. Held, so the level stays. */
    private static final Logger CUDA_PROBE = Logger.getLogger("ai.djl.util.cuda");

    static {
        CUDA_PROBE.setLevel(Level.SEVERE);
        // Without these, loading the engine calls a cloud metadata address and may download libraries.
        System.setProperty("ai.djl.offline", "true");
        System.setProperty("OPT_OUT_TRACKING", "true");
        // The matrices are small: more threads gain little, and the order of their sums would change the result.
        System.getProperties().putIfAbsent("ai.djl.pytorch.num_threads", "1");
        System.getProperties().putIfAbsent("ai.djl.pytorch.num_interop_threads", "1");
    }

    private final Engine engine;
    private final Device device;
    private final String description;

    private Torch(Engine engine, Device device, String description) {
        this.engine = engine;
        this.device = device;
        this.description = description;
    }

    /**
     * Loads PyTorch and picks the device.
     *
     * @throws InputException if CUDA is demanded and there is none
     * @throws TrainingException if PyTorch cannot load on this machine
     */
    public static Torch on(Choice choice) {
        Engine engine;
        try {
            engine = Engine.getEngine("PyTorch");
        } catch (RuntimeException | LinkageError e) {
            throw new TrainingException(
                    "PyTorch cannot load on this machine (" + e.getMessage() + "). Build the trainer here, so that it"
                            + " takes this machine's libraries, or leave neural out of --policies.",
                    e);
        }
        if (choice == Choice.CPU) {
            return new Torch(engine, Device.cpu(), "the CPU");
        }
        if (engine.getGpuCount() > 0) {
            return new Torch(engine, Device.gpu(), "CUDA device 0");
        }
        if (choice == Choice.CUDA) {
            throw new InputException("--device is cuda, but PyTorch finds no CUDA device. It needs an NVIDIA driver and"
                    + " PyTorch's CUDA libraries (see docs/neural.md). Use --device cpu or auto to train without.");
        }
        return new Torch(engine, Device.cpu(), "the CPU (no CUDA device was found)");
    }

    /** The device in words, to follow "Training on". */
    public String description() {
        return description;
    }

    /** "cpu" or "gpu". */
    public String deviceType() {
        return device.getDeviceType();
    }

    public String version() {
        return engine.getVersion();
    }

    /** An owner of tensors, all of which live on the device. */
    public NDManager newManager() {
        return engine.newBaseManager(device);
    }
}
