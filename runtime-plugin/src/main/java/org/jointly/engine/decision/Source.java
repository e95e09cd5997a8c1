package org.jointly.engine.decision;

import org.jointly.bundle.LoadedModel;
import org.jointly.problem.Problem;
import org.jspecify.annotations.Nullable;

/** A set of tuned policies that is open for use: a registry version, or one of the engine's own refits. */
record Source(
        ModelCache.Lease lease,
        @Nullable Integer version,
        @Nullable Long fitId) implements AutoCloseable {
    LoadedModel model() {
        return lease.model();
    }

    Problem problem() {
        return model().manifest().problem();
    }

    boolean has(String policy) {
        return model().names().contains(policy);
    }

    @Override
    public void close() {
        lease.close();
    }
}
