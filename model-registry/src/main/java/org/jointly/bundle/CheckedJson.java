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
import java.util.Map;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Writes and reads the {@code manifest.json} of any bundle: within limits, with a format version and checksums. */
final class CheckedJson {
    private static final String CHECKSUMS = "checksums";
    private static final int MAX_DEPTH = 20;
    private static final int MAX_TOKENS = 3_000_000;

    static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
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

    private CheckedJson() {}

    static ObjectNode start(int formatVersion) {
        return JSON.createObjectNode().put("formatVersion", formatVersion);
    }

    /** @param checksums of the bundle's other files, by name */
    static byte[] write(ObjectNode root, Map<String, String> checksums) throws StreamConstraintsException {
        try {
            // The checksum is of the values as a reader will see them.
            String checksum = JsonChecksum.of(JSON.readTree(JSON.writeValueAsBytes(root)));
            ObjectNode all = root.putObject(CHECKSUMS).put(Bundle.MANIFEST, checksum);
            checksums.forEach(all::put);
            return JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(root);
        } catch (StreamConstraintsException e) {
            throw e;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The content, once it has been found to match its own checksum. */
    static ObjectNode read(byte[] json, int newestFormat) {
        ObjectNode root = tree(json);
        checkFormat(root.path("formatVersion"), newestFormat);
        JsonNode checksums = root.path(CHECKSUMS);
        root.remove(CHECKSUMS);
        if (!JsonChecksum.of(root).equals(checksums.path(Bundle.MANIFEST).asText())) {
            throw Bundle.damaged(Bundle.MANIFEST + " does not match its checksum");
        }
        return root.set(CHECKSUMS, checksums);
    }

    static @Nullable String checksum(ObjectNode root, String file) {
        return root.path(CHECKSUMS).path(file).textValue();
    }

    static <T> T field(JsonNode value, String name, Class<T> type) {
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

    private static void checkFormat(JsonNode version, int newest) {
        if (!version.isIntegralNumber() || version.doubleValue() < 1) {
            throw Bundle.damaged(Bundle.MANIFEST + " has no valid formatVersion");
        }
        if (version.doubleValue() > newest) {
            throw new InputException("The bundle has format version " + version + ", but this release of Jointly reads "
                    + "up to version " + newest
                    + ". Upgrade Jointly, or train again with this release.");
        }
    }
}
