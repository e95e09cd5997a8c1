package org.jointly.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Consumer;

/** Changes to a bundle that keep its zip whole. */
final class Edits {
    static final JsonMapper JSON = new JsonMapper();

    private Edits() {}

    static byte[] files(Bundle bundle, Consumer<Map<String, byte[]>> edit) {
        Map<String, byte[]> files = BundleZip.read(bundle.toBytes(), "train");
        edit.accept(files);
        return BundleZip.write(files);
    }

    /** The checksums stay as they were. */
    static byte[] manifest(Bundle bundle, Consumer<ObjectNode> edit) {
        ObjectNode root = parse(bundle.manifestJson());
        edit.accept(root);
        return files(bundle, files -> files.put(Bundle.MANIFEST, root.toString().getBytes(StandardCharsets.UTF_8)));
    }

    /** The manifest's checksum is made to fit, as a faulty trainer would leave it. */
    static byte[] resealed(Bundle bundle, Consumer<ObjectNode> edit) {
        return manifest(bundle, root -> {
            JsonNode checksums = root.remove("checksums");
            edit.accept(root);
            root.set("checksums", ((ObjectNode) checksums).put(Bundle.MANIFEST, JsonChecksum.of(root)));
        });
    }

    static ObjectNode parse(byte[] json) {
        try {
            return (ObjectNode) JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
