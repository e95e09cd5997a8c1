package org.jointly.bundle;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jointly.internal.digest.Sha256;
import org.jointly.onnx.GraphCheck;
import org.jointly.onnx.NetworkCard;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jspecify.annotations.Nullable;

/** One zip: {@code manifest.json}, and {@code policy.onnx} when a network was trained. */
public final class Bundle {
    /** The most that a bundle may hold, packed or unpacked. */
    public static final int MAX_BYTES = 64 << 20;

    static final String MANIFEST = "manifest.json";
    static final String NETWORK = "policy.onnx";

    private final Manifest manifest;
    private final byte[] manifestJson;
    private final byte @Nullable [] network;
    private final byte[] zip;

    private Bundle(Manifest manifest, byte[] manifestJson, byte @Nullable [] network, byte[] zip) {
        this.manifest = manifest;
        this.manifestJson = manifestJson;
        this.network = network;
        this.zip = zip;
    }

    /** A bundle with no network. */
    public static Bundle of(Problem problem, List<MeasuredPolicy> policies, Provenance provenance) {
        return pack(new Manifest(problem, policies, null, provenance), null);
    }

    /** A bundle whose policies include {@code neural}. */
    public static Bundle of(
            Problem problem, List<MeasuredPolicy> policies, Provenance provenance, NetworkCard card, byte[] onnx) {
        return pack(new Manifest(problem, policies, card, provenance), onnx.clone());
    }

    public static Bundle read(Path file) {
        return BundleZip.readFile(file, "train", Bundle::read);
    }

    /** Checks the sizes, the format version, the checksums and the graph's operators. No native code sees the bytes. */
    public static Bundle read(byte[] bytes) {
        Map<String, byte[]> files = BundleZip.read(bytes, "train");
        if (files.containsKey(DemandBundle.GRAPH)) {
            throw new InputException("This is a site's demand network, not a group's bundle. Give the zip that"
                    + " \"jointly train\" wrote.");
        }
        byte[] json = files.get(MANIFEST);
        if (json == null) {
            throw damaged("it holds no " + MANIFEST);
        }
        ManifestJson read = ManifestJson.read(json);
        if (!Set.of(MANIFEST, NETWORK).containsAll(files.keySet())) {
            throw damaged("it holds files other than " + MANIFEST + " and " + NETWORK);
        }
        byte[] network = files.get(NETWORK);
        checkNetwork(read, network);
        return new Bundle(read.manifest(), json, network, bytes.clone());
    }

    /** The SHA-256 by which the registry knows a bundle's bytes. */
    public static String checksum(byte[] bytes) {
        return Sha256.hex(bytes);
    }

    public Manifest manifest() {
        return manifest;
    }

    /** The content of {@code manifest.json}, for {@link Manifest#parse}. */
    public byte[] manifestJson() {
        return manifestJson.clone();
    }

    /** The content of {@code policy.onnx}. */
    public Optional<byte[]> network() {
        return Optional.ofNullable(network).map(byte[]::clone);
    }

    /** The zip. For a bundle that was read, these are the bytes it was read from. */
    public byte[] toBytes() {
        return zip.clone();
    }

    static InputException damaged(String fault) {
        return new InputException("The bundle is damaged: " + fault + ". Copy it again, or train again.");
    }

    private static Bundle pack(Manifest manifest, byte @Nullable [] network) {
        byte[] json = new ManifestJson(manifest, network == null ? null : Sha256.hex(network)).toBytes();
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(MANIFEST, json);
        if (network != null) {
            files.put(NETWORK, network);
        }
        long size = files.values().stream().mapToLong(file -> file.length).sum();
        if (json.length > BundleZip.MAX_MANIFEST_BYTES || size > MAX_BYTES) {
            throw BundleZip.tooLarge();
        }
        return new Bundle(manifest, json, network, BundleZip.write(files));
    }

    private static void checkNetwork(ManifestJson read, byte @Nullable [] network) {
        if (read.manifest().network() == null) {
            if (network != null) {
                throw damaged("it holds a " + NETWORK + " that its manifest does not describe");
            }
        } else if (network == null) {
            throw damaged(NETWORK + " is missing");
        } else if (!Sha256.hex(network).equals(read.networkChecksum())) {
            throw damaged(NETWORK + " does not match its checksum");
        } else {
            GraphCheck.verify(network, read.manifest().problem().size());
        }
    }
}
