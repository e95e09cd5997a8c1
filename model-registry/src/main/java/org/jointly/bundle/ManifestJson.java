package org.jointly.bundle;

import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jointly.onnx.NetworkCard;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.problem.ProblemFile;
import org.jspecify.annotations.Nullable;

/** A manifest with the checksum of its network, as {@code manifest.json} holds them. */
record ManifestJson(Manifest manifest, @Nullable String networkChecksum) {
    byte[] toBytes() {
        ObjectNode root = CheckedJson.start(Manifest.FORMAT_VERSION);
        root.set("problem", ProblemFile.toTree(manifest.problem()));
        root.putPOJO("items", manifest.problem().skus());
        root.putPOJO("policies", manifest.policies());
        if (manifest.network() != null) {
            root.putPOJO("network", manifest.network());
        }
        root.putPOJO("provenance", manifest.provenance());
        try {
            return CheckedJson.write(
                    root, networkChecksum == null ? Map.of() : Map.of(Bundle.NETWORK, networkChecksum));
        } catch (StreamConstraintsException e) {
            throw new InputException("The problem is too large for a bundle. Split the group.", e);
        }
    }

    static ManifestJson read(byte[] json) {
        ObjectNode root = CheckedJson.read(json, Manifest.FORMAT_VERSION);
        try {
            return new ManifestJson(manifest(root), CheckedJson.checksum(root, Bundle.NETWORK));
        } catch (InputException e) {
            throw e.at(Bundle.MANIFEST);
        }
    }

    private static Manifest manifest(ObjectNode root) {
        Problem problem = ProblemFile.fromTree(root.path("problem"));
        if (!CheckedJson.JSON.valueToTree(problem.skus()).equals(root.path("items"))) {
            throw new InputException("items does not list the problem's items in their order. Train again.");
        }
        List<MeasuredPolicy> policies = new ArrayList<>();
        for (JsonNode policy : root.path("policies")) {
            policies.add(CheckedJson.field(policy, "policies[" + policies.size() + "]", MeasuredPolicy.class));
        }
        return new Manifest(
                problem,
                policies,
                root.hasNonNull("network")
                        ? CheckedJson.field(root.path("network"), "network", NetworkCard.class)
                        : null,
                CheckedJson.field(root.path("provenance"), "provenance", Provenance.class));
    }
}
