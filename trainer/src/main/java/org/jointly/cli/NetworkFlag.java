package org.jointly.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jointly.bundle.DemandBundle;
import org.jointly.bundle.LoadedDemandNetwork;
import org.jointly.forecast.Forecaster;
import org.jointly.forecast.NetworkBlend;
import org.jointly.forecast.SitePast;
import org.jointly.onnx.Provider;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that names a demand network. It loads the network when first asked, and must then be closed. */
final class NetworkFlag implements AutoCloseable {
    @Option(names = "--network", paramLabel = "FILE", description = "The demand network that train-forecast wrote.")
    private @Nullable Path file;

    private @Nullable LoadedDemandNetwork loaded;

    boolean given() {
        return file != null;
    }

    /** @throws InputException if the file is missing, damaged or cannot run */
    Forecaster forecaster() {
        if (loaded == null) {
            loaded = LoadedDemandNetwork.of(DemandBundle.read(Objects.requireNonNull(file)), Provider.CPU);
        }
        return loaded.forecaster();
    }

    /** The network with the weight that it earns on these sales, or the reason that it cannot be used. */
    NetworkBlend blend(SitePast past, LocalDate today) {
        if (file == null) {
            return NetworkBlend.without("No demand network is given. Pass --network with what train-forecast wrote.");
        }
        try {
            return NetworkBlend.earned(forecaster(), past, today);
        } catch (InputException unusable) {
            return NetworkBlend.without(String.valueOf(unusable.getMessage()));
        }
    }

    /** Refuses to write a result over the network. */
    void checkNotAnInput(Path result) {
        HistoryFlags.checkNotAmong(file == null ? List.of() : List.of(file), result);
    }

    @Override
    public void close() {
        if (loaded != null) {
            loaded.close();
        }
    }
}
