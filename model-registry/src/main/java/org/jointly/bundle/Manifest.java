package org.jointly.bundle;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jointly.onnx.NetworkCard;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * All that a bundle holds but the network's graph.
 *
 * @param problem its items are in the order of the network's input
 * @param network present exactly when {@code neural} is among the policies
 */
public record Manifest(
        Problem problem,
        List<MeasuredPolicy> policies,
        @Nullable NetworkCard network,
        Provenance provenance) {
    /** The newest format that this release reads, and the one it writes. */
    public static final int FORMAT_VERSION = 1;

    private static final Comparator<MeasuredPolicy> BY_COST =
            Comparator.comparingDouble(policy -> policy.score().cost());

    public Manifest {
        policies = List.copyOf(policies);
        List<String> names = policies.stream().map(MeasuredPolicy::name).toList();
        if (names.isEmpty() || Set.copyOf(names).size() < names.size() || !PolicyNames.ALL.containsAll(names)) {
            throw new InputException("The policies are " + names + ", but must be one or more of " + PolicyNames.ALL
                    + ", each once. Train again.");
        }
        if (names.contains(PolicyNames.NEURAL) != (network != null)) {
            throw new InputException(
                    "The policy neural and the description of its network must come together. Train again.");
        }
    }

    /** Reads the content of {@code manifest.json}, and checks it against its own checksum. */
    public static Manifest parse(byte[] json) {
        return ManifestJson.read(json).manifest();
    }

    public List<String> names() {
        return policies.stream().map(MeasuredPolicy::name).toList();
    }

    public Optional<MeasuredPolicy> policy(String name) {
        return policies.stream().filter(policy -> policy.name().equals(name)).findFirst();
    }

    /** The cheapest policy that needs no network. It is empty only if {@code neural} is the sole policy. */
    public Optional<MeasuredPolicy> cheapestHeuristic() {
        return policies.stream()
                .filter(policy -> !policy.name().equals(PolicyNames.NEURAL))
                .min(BY_COST);
    }
}
