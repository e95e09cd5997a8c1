package org.jointly.internal.parallel;

import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.jointly.problem.InputException;

/** Does the same work for each group of a site. */
public final class EachGroup {
    private static final System.Logger LOG = System.getLogger(EachGroup.class.getName());

    private EachGroup() {}

    /**
     * The results in the order of the groups. Whatever {@code work} throws ends the run, so it should catch what
     * concerns one group alone.
     *
     * <p>The threads are not those of the common pool: tuning uses that pool, and a thread that waits there would start
     * on another group in the middle of its own.
     */
    public static <G, R> List<R> map(List<G> groups, boolean onAllCores, Function<G, R> work) {
        int threads = Math.min(groups.size(), onAllCores ? Runtime.getRuntime().availableProcessors() : 1);
        if (threads <= 1) {
            return groups.stream().map(work).toList();
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<CompletableFuture<R>> started = new ArrayList<>();
            groups.forEach(group -> started.add(CompletableFuture.supplyAsync(() -> work.apply(group), pool)));
            return started.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        } finally {
            pool.shutdownNow();
        }
    }

    /**
     * Why one group failed, for a user. What is not the input's fault is also logged, with its stack trace.
     *
     * @throws CancellationException if that is the failure, since it concerns the whole run
     */
    public static String reason(String group, RuntimeException failure) {
        if (failure instanceof CancellationException) {
            throw failure;
        }
        if (failure instanceof InputException) {
            return String.valueOf(failure.getMessage());
        }
        LOG.log(Level.INFO, "The work on " + group + " failed", failure);
        return "Jointly failed on this group (" + failure + "). Set JOINTLY_DEBUG=1 for the details.";
    }
}
