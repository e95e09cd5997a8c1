package org.jointly.engine;

import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.ThreadFactory;
import java.util.function.Consumer;
import org.jointly.engine.imports.ImportFolder;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.proposal.Proposal;
import org.jointly.onnx.Provider;
import org.jspecify.annotations.Nullable;

/**
 * How one node runs the engine. What holds for the whole site is in {@link org.jointly.engine.site.Settings}.
 *
 * @param clock its zone is the site's until an administrator sets another
 * @param listener told of each new or changed proposal after it is committed, on the thread that made the change
 * @param threads how many groups are decided at once
 * @param threadFactory makes every thread that calls an adapter or the listener, such as a container's managed one
 * @param cachedModels how many loaded models are kept while no decision uses them
 * @param heartbeat how often the node looks for work and shows that it is alive. After four missed, its work is taken
 *     over. Give every node the same
 * @param importFolder null when files are only uploaded
 */
public record EngineOptions(
        Clock clock,
        ErpConnector erp,
        Consumer<Proposal> listener,
        Provider provider,
        int threads,
        ThreadFactory threadFactory,
        int cachedModels,
        Duration heartbeat,
        @Nullable ImportFolder importFolder) {

    /** More would leave the database's pool no connections for requests. */
    private static final int MOST_THREADS = 8;

    public EngineOptions {
        if (threads < 1 || cachedModels < 0 || heartbeat.toMillis() < 100) {
            throw new IllegalArgumentException("Needs threads >= 1, cachedModels >= 0 and a heartbeat >= 100 ms, not "
                    + threads + ", " + cachedModels + " and " + heartbeat);
        }
    }

    /** With no import folder. */
    public EngineOptions(
            Clock clock,
            ErpConnector erp,
            Consumer<Proposal> listener,
            Provider provider,
            int threads,
            ThreadFactory threadFactory,
            int cachedModels,
            Duration heartbeat) {
        this(clock, erp, listener, provider, threads, threadFactory, cachedModels, heartbeat, null);
    }

    /** No adapters, no listener, and networks on the processor. */
    public static EngineOptions of(Clock clock) {
        return new EngineOptions(
                clock,
                ErpConnector.NONE,
                proposal -> {},
                Provider.CPU,
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()),
                EngineOptions::daemon,
                32,
                Duration.ofSeconds(10));
    }

    public EngineOptions withErp(ErpConnector erp) {
        return new EngineOptions(
                clock, erp, listener, provider, threads, threadFactory, cachedModels, heartbeat, importFolder);
    }

    public EngineOptions withListener(Consumer<Proposal> listener) {
        return new EngineOptions(
                clock, erp, listener, provider, threads, threadFactory, cachedModels, heartbeat, importFolder);
    }

    public EngineOptions withProvider(Provider provider) {
        return new EngineOptions(
                clock, erp, listener, provider, threads, threadFactory, cachedModels, heartbeat, importFolder);
    }

    public EngineOptions withThreads(int threads) {
        return new EngineOptions(
                clock, erp, listener, provider, threads, threadFactory, cachedModels, heartbeat, importFolder);
    }

    public EngineOptions withThreadFactory(ThreadFactory threadFactory) {
        return new EngineOptions(
                clock, erp, listener, provider, threads, threadFactory, cachedModels, heartbeat, importFolder);
    }

    public EngineOptions withCachedModels(int cachedModels) {
        return new EngineOptions(
                clock, erp, listener, provider, threads, threadFactory, cachedModels, heartbeat, importFolder);
    }

    public EngineOptions withHeartbeat(Duration heartbeat) {
        return new EngineOptions(
                clock, erp, listener, provider, threads, threadFactory, cachedModels, heartbeat, importFolder);
    }

    public EngineOptions withImportFolder(@Nullable ImportFolder importFolder) {
        return new EngineOptions(
                clock, erp, listener, provider, threads, threadFactory, cachedModels, heartbeat, importFolder);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "jointly-engine");
        thread.setDaemon(true);
        return thread;
    }
}
