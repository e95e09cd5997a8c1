package org.jointly.engine.decision.internal;

import org.jointly.bundle.LoadedModel;
import org.jointly.problem.Problem;
import org.jspecify.annotations.Nullable;

/** A set of tuned policies that is open for use: a registry version, or one of the engine's own refits. */
record PolicySource(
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
