package org.jointly.store;

import java.time.Duration;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.jointly.problem.InputException;

/**
 * Where a {@link WorkerLoop} gets its jobs and leaves their results: a database, or a server's API. A call throws {@link
 * ConflictException} once the attempt has lost its job, and anything but an {@link InputException} if it may work later.
 * Not public API.
 */
public interface JobSource {

    /** The computing of one job, which touches neither database nor server. Not public API. */
    @FunctionalInterface
    interface BundleWork {
        /** Tells {@code progress} the name of each stage, and the share of it that is done. */
        byte[] train(ObjDoubleConsumer<String> progress);
    }

    Optional<TrainingJob> take(Duration lease);

    /** Reads what the job trains on. */
    BundleWork prepare(TrainingJob job);

    void renew(TrainingJob job, Duration lease, String stage, double progress);

    TrainingJob finish(TrainingJob job, byte[] bundle);

    TrainingJob fail(TrainingJob job, String message, boolean again);

    /** How many jobs of the kinds that it takes are waiting or running. */
    int openCount();
}
