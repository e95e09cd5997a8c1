package org.jointly.engine.forecast.internal;

import java.util.Optional;
import org.jointly.bundle.LoadedDemandNetwork;
import org.jointly.engine.forecast.DemandReplay;
import org.jointly.engine.site.Week;
import org.jointly.engine.site.internal.Phrases;
import org.jointly.forecast.Forecaster;
import org.jointly.forecast.JoinedScore;
import org.jointly.forecast.NetworkBlend;
import org.jointly.onnx.Provider;
import org.jointly.problem.InputException;
import org.jointly.store.Database;
import org.jointly.store.DemandRegistry;
import org.jointly.store.ModelRegistry;
import org.jspecify.annotations.Nullable;

/** The site's champion demand network as this node serves it: loaded once, at the weight that the stored replay gives it. */
public final class SiteNetwork implements AutoCloseable {

    /** How the champion stands in one week. */
    public enum Condition {
        /** There is none, or it has earned no weight. */
        UNUSED,
        DAMAGED,
        /** Its replay failed. */
        UNTRUSTED,
        WEIGHTED
    }

    /** The {@code version} is null when there is no champion. */
    public record ServedNetwork(@Nullable Integer version, Condition condition, NetworkBlend blend) {}

    private record HeldVersion(int number, @Nullable LoadedDemandNetwork network, String fault) {}

    private final Database database;
    private final ModelRegistry registry;
    private final Provider provider;
    private @Nullable HeldVersion held;

    public SiteNetwork(Database database, ModelRegistry registry, Provider provider) {
        this.database = database;
        this.registry = registry;
        this.provider = provider;
    }

    public ServedNetwork in(Week week) {
        Integer version = registry.roles(DemandRegistry.SITE).champion();
        Optional<DemandReplay> replay = version == null
                ? Optional.empty()
                : database.read(handle -> ReplayTable.serving(handle, version, week));
        if (version == null || replay.isEmpty()) {
            return new ServedNetwork(
                    null, Condition.UNUSED, NetworkBlend.without("No demand network has been promoted for the site."));
        }
        HeldVersion loaded = hold(version);
        if (loaded.network() == null) {
            return new ServedNetwork(version, Condition.DAMAGED, NetworkBlend.without(loaded.fault()));
        }
        JoinedScore score = replay.get().score();
        Condition condition = score.weight() > 0
                ? Condition.WEIGHTED
                : score.fault().isEmpty() ? Condition.UNUSED : Condition.UNTRUSTED;
        return new ServedNetwork(
                version, condition, NetworkBlend.of(loaded.network().forecaster(), score));
    }

    /** The champion with no weight, for a back-test to weigh week by week. Empty if there is none that loads. */
    public Optional<Forecaster> champion() {
        return Optional.ofNullable(registry.roles(DemandRegistry.SITE).champion())
                .map(version -> hold(version).network())
                .map(LoadedDemandNetwork::forecaster);
    }

    @Override
    public synchronized void close() {
        if (held != null && held.network() != null) {
            held.network().close();
        }
        held = null;
    }

    /** The one before is not closed, since decisions may still be using it. It is freed when it is collected. */
    private synchronized HeldVersion hold(int version) {
        if (held == null || held.number() != version) {
            try {
                held = new HeldVersion(version, new DemandRegistry(database, registry).load(version, provider), "");
            } catch (InputException e) {
                held = new HeldVersion(version, null, "The demand network cannot be loaded. " + Phrases.of(e));
            }
        }
        return held;
    }
}
