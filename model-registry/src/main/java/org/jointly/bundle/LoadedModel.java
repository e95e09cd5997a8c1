package org.jointly.bundle;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jointly.onnx.NetworkException;
import org.jointly.onnx.NeuralPolicy;
import org.jointly.onnx.PolicyGraph;
import org.jointly.onnx.Provider;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policies;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.Stock;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A bundle's policies, ready to decide on any thread. A network that cannot be loaded leaves the others working, and
 * {@link #networkFault} says why.
 */
public final class LoadedModel implements AutoCloseable {
    private final Manifest manifest;
    private final WeeklyModel model;
    private final @Nullable PolicyGraph graph;
    private final @Nullable String fault;
    private final Map<String, Policy> built = new ConcurrentHashMap<>();

    private LoadedModel(Manifest manifest, @Nullable PolicyGraph graph, @Nullable String fault) {
        this.manifest = manifest;
        this.model = WeeklyModel.of(manifest.problem());
        this.graph = graph;
        this.fault = fault;
    }

    public static LoadedModel of(Bundle bundle) {
        return of(bundle, Provider.CPU);
    }

    public static LoadedModel of(Bundle bundle, Provider provider) {
        Manifest manifest = bundle.manifest();
        PolicyGraph graph;
        try {
            graph = bundle.network()
                    .map(onnx -> PolicyGraph.load(onnx, manifest.problem().size(), provider))
                    .orElse(null);
        } catch (InputException | NetworkException e) {
            return withoutNetwork(manifest, String.valueOf(e.getMessage()));
        } catch (LinkageError e) {
            return withoutNetwork(manifest, "ONNX Runtime cannot start on this machine: " + e);
        }
        return new LoadedModel(manifest, graph, null);
    }

    /** The policies that need no network. */
    public static LoadedModel withoutNetwork(Manifest manifest, String fault) {
        return new LoadedModel(manifest, null, manifest.network() == null ? null : fault);
    }

    public Manifest manifest() {
        return manifest;
    }

    /** The policies that can decide, in the bundle's order. */
    public List<String> names() {
        return manifest.names().stream()
                .filter(name -> graph != null || !name.equals(PolicyNames.NEURAL))
                .toList();
    }

    /** Why the bundle's network cannot be used. It is empty when it can, and when none was trained. */
    public Optional<String> networkFault() {
        return Optional.ofNullable(fault);
    }

    /** The name of the cheapest policy that needs no network. */
    public Optional<String> cheapestHeuristic() {
        return manifest.cheapestHeuristic().map(MeasuredPolicy::name);
    }

    /**
     * One of the bundle's policies.
     *
     * @throws InputException if the bundle has none of that name
     * @throws NetworkException if it is {@code neural}, and the network has a fault
     */
    public Policy policy(String name) {
        return built.computeIfAbsent(name, this::build);
    }

    /** Refuses the bundle unless every policy in it can decide on empty shelves. */
    public void verify() {
        Stock empty = Stock.of(new double[manifest.problem().size()]);
        for (String name : manifest.names()) {
            try {
                policy(name).explain(empty);
            } catch (InputException | NetworkException e) {
                throw new InputException("The bundle's policy " + name + " cannot decide. " + e.getMessage(), e);
            }
        }
    }

    /** Frees the network, once the decisions that are using it have ended. */
    @Override
    public void close() {
        if (graph != null) {
            graph.close();
        }
    }

    private Policy build(String name) {
        Parameters parameters = manifest.policy(name)
                .orElseThrow(() -> new InputException("The bundle has no policy \"" + name + "\". Choose from "
                        + String.join(", ", manifest.names()) + "."))
                .parameters();
        if (!name.equals(PolicyNames.NEURAL)) {
            return Policies.of(model, parameters);
        }
        if (graph == null) {
            throw new NetworkException(String.valueOf(fault));
        }
        return NeuralPolicy.of(
                model, parameters, Objects.requireNonNull(manifest.network()).rule(), graph);
    }
}
