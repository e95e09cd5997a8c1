package org.jointly.bundle;

import org.jointly.forecast.DemandNetwork;
import org.jointly.forecast.Forecaster;
import org.jointly.forecast.NetworkForecaster;
import org.jointly.internal.digest.Sha256;
import org.jointly.onnx.DemandGraph;
import org.jointly.onnx.NetworkException;
import org.jointly.onnx.Provider;
import org.jointly.problem.InputException;

/** A bundle's demand network in ONNX Runtime, ready to forecast on any thread. */
public final class LoadedDemandNetwork implements AutoCloseable {
    private final DemandGraph graph;
    private final Forecaster forecaster;

    private LoadedDemandNetwork(DemandGraph graph, DemandBundle bundle) {
        this.graph = graph;
        String name = "network-" + Sha256.hex(bundle.onnx()).substring(0, 12);
        forecaster = new NetworkForecaster(name, bundle.card().unseenFrom(), graph);
    }

    /**
     * Loads the network and runs it once.
     *
     * @throws InputException if it cannot be loaded, gives no finite answer, or ONNX Runtime cannot start here
     */
    public static LoadedDemandNetwork of(DemandBundle bundle, Provider provider) {
        try {
            DemandGraph graph = DemandGraph.load(bundle.onnx(), provider);
            try {
                graph.corrections(new float[DemandNetwork.INPUTS]);
            } catch (NetworkException e) {
                graph.close();
                throw e;
            }
            return new LoadedDemandNetwork(graph, bundle);
        } catch (NetworkException e) {
            throw new InputException("The demand network cannot be used. " + e.getMessage(), e);
        } catch (LinkageError e) {
            throw new InputException("ONNX Runtime cannot start on this machine: " + e + ".", e);
        }
    }

    /** Named after the graph's checksum. */
    public Forecaster forecaster() {
        return forecaster;
    }

    /** Frees the network, once the forecasts that are using it have ended. */
    @Override
    public void close() {
        graph.close();
    }
}
