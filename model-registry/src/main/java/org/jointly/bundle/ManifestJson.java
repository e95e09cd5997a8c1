package org.jointly.bundle;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jointly.onnx.NetworkCard;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.problem.ProblemFile;
import org.jspecify.annotations.Nullable;

/** A manifest with the checksum of its network, as {@code manifest.json} holds them. */
record ManifestJson(Manifest manifest, @Nullable String networkChecksum) {
    private static final String CHECKSUMS = "checksums";
    private static final int MAX_DEPTH = 20;
    private static final int MAX_TOKENS = 3_000_000;

    private static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .maxTokenCount(MAX_TOKENS)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .addModule(new JavaTimeModule())
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    byte[] toBytes() {
        ObjectNode root = JSON.createObjectNode().put("formatVersion", Manifest.FORMAT_VERSION);
        root.set("problem", ProblemFile.toTree(manifest.problem()));
        root.putPOJO("items", manifest.problem().skus());
        root.putPOJO("policies", manifest.policies());
        if (manifest.network() != null) {
            root.putPOJO("network", manifest.network());
        }
        root.putPOJO("provenance", manifest.provenance());
        try {
            // The checksum is of the values as a reader will see them.
            String checksum = JsonChecksum.of(JSON.readTree(JSON.writeValueAsBytes(root)));
            ObjectNode checksums = root.putObject(CHECKSUMS).put(Bundle.MANIFEST, checksum);
            if (networkChecksum != null) {
                checksums.put(Bundle.NETWORK, networkChecksum);
            }
            return JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(root);
        } catch (StreamConstraintsException e) {
            throw new InputException("The problem is too large for a bundle. Split the group.", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ManifestJson read(byte[] json) {
        ObjectNode root = tree(json);
        checkFormat(root.path("formatVersion"));
        JsonNode checksums = root.path(CHECKSUMS);
        root.remove(CHECKSUMS);
        if (!JsonChecksum.of(root).equals(checksums.path(Bundle.MANIFEST).asText())) {
            throw Bundle.damaged(Bundle.MANIFEST + " does not match its checksum");
        }
        try {
            return new ManifestJson(
                    manifest(root), checksums.path(Bundle.NETWORK).textValue());
        } catch (InputException e) {
            throw e.at(Bundle.MANIFEST);
        }
    }

    private static ObjectNode tree(byte[] json) {
        try {
            if (JSON.readTree(json) instanceof ObjectNode root) {
                return root;
            }
            throw Bundle.damaged(Bundle.MANIFEST + " is not a JSON object");
        } catch (StreamConstraintsException e) {
            throw Bundle.damaged(Bundle.MANIFEST + " is nested too deeply or holds too many values");
        } catch (IOException e) {
            throw Bundle.damaged(Bundle.MANIFEST + " is not valid JSON");
        }
    }

    private static void checkFormat(JsonNode version) {
        if (!version.isIntegralNumber() || version.doubleValue() < 1) {
            throw Bundle.damaged(Bundle.MANIFEST + " has no valid formatVersion");
        }
        if (version.doubleValue() > Manifest.FORMAT_VERSION) {
            throw new InputException("The bundle has format version " + version + ", but this release of Jointly reads "
                    + "up to version " + Manifest.FORMAT_VERSION
                    + ". Upgrade Jointly, or train again with this release.");
        }
    }

    private static Manifest manifest(ObjectNode root) {
        Problem problem = ProblemFile.fromTree(root.path("problem"));
        if (!JSON.valueToTree(problem.skus()).equals(root.path("items"))) {
            throw new InputException("items does not list the problem's items in their order. Train again.");
        }
        List<MeasuredPolicy> policies = new ArrayList<>();
        for (JsonNode policy : root.path("policies")) {
            policies.add(field(policy, "policies[" + policies.size() + "]", MeasuredPolicy.class));
        }
        return new Manifest(
                problem,
                policies,
                root.hasNonNull("network") ? field(root.path("network"), "network", NetworkCard.class) : null,
                field(root.path("provenance"), "provenance", Provenance.class));
    }

    private static <T> T field(JsonNode value, String name, Class<T> type) {
        String fault = name + " is incomplete or holds a value of the wrong kind. Train again.";
        if (!value.isObject()) {
            throw new InputException(fault);
        }
        try {
            return JSON.treeToValue(value, type);
        } catch (JsonProcessingException e) {
            throw e.getCause() instanceof InputException refusal ? refusal.at(name) : new InputException(fault, e);
        }
    }
}
