package org.jointly.bundle;

import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jointly.forecast.DemandNetwork;
import org.jointly.internal.digest.Sha256;
import org.jointly.onnx.GraphCheck;
import org.jointly.problem.InputException;

/** A site's demand network as one zip: {@code manifest.json} and {@code demand.onnx}. It holds no item and no sale. */
public final class DemandBundle {
    /** The newest format that this release reads, and the one it writes. A group's bundle has the format before it. */
    public static final int FORMAT_VERSION = 2;

    static final String GRAPH = "demand.onnx";

    private static final String COMMAND = "train-forecast";
    private static final String CARD = "demandNetwork";
    private static final String PROVENANCE = "provenance";

    private final DemandCard card;
    private final Provenance provenance;
    private final byte[] onnx;
    private final byte[] zip;

    private DemandBundle(DemandCard card, Provenance provenance, byte[] onnx, byte[] zip) {
        this.card = card;
        this.provenance = provenance;
        this.onnx = onnx;
        this.zip = zip;
    }

    public static DemandBundle of(DemandCard card, Provenance provenance, byte[] onnx) {
        ObjectNode root = CheckedJson.start(FORMAT_VERSION).putPOJO(CARD, card).putPOJO(PROVENANCE, provenance);
        Map<String, byte[]> files = new LinkedHashMap<>();
        try {
            files.put(Bundle.MANIFEST, CheckedJson.write(root, Map.of(GRAPH, Sha256.hex(onnx))));
        } catch (StreamConstraintsException e) {
            throw BundleZip.tooLarge();
        }
        files.put(GRAPH, onnx);
        return new DemandBundle(card, provenance, onnx.clone(), BundleZip.write(files));
    }

    public static DemandBundle read(Path file) {
        return BundleZip.readFile(file, COMMAND, DemandBundle::read);
    }

    /**
     * Checks the sizes, the format version, the checksums and the graph's operators. No native code sees the bytes.
     *
     * @throws InputException saying why it is refused
     */
    public static DemandBundle read(byte[] bytes) {
        Map<String, byte[]> files = BundleZip.read(bytes, COMMAND);
        byte[] json = files.get(Bundle.MANIFEST);
        if (json == null) {
            throw Bundle.damaged("it holds no " + Bundle.MANIFEST);
        }
        ObjectNode root = CheckedJson.read(json, FORMAT_VERSION);
        if (root.has("problem")) {
            throw new InputException(
                    "This is a group's bundle, not a site's demand network. " + BundleZip.remedy(COMMAND));
        }
        byte[] onnx = files.get(GRAPH);
        if (onnx == null) {
            throw Bundle.damaged(GRAPH + " is missing");
        }
        if (!Set.of(Bundle.MANIFEST, GRAPH).containsAll(files.keySet())) {
            throw Bundle.damaged("it holds files other than " + Bundle.MANIFEST + " and " + GRAPH);
        }
        if (!Sha256.hex(onnx).equals(CheckedJson.checksum(root, GRAPH))) {
            throw Bundle.damaged(GRAPH + " does not match its checksum");
        }
        DemandCard card = CheckedJson.field(root.path(CARD), CARD, DemandCard.class);
        if (card.featureSet() != DemandNetwork.FEATURE_SET) {
            throw new InputException("The network takes feature set " + card.featureSet() + ", but this release of"
                    + " Jointly computes set " + DemandNetwork.FEATURE_SET + ". Train again with this release.");
        }
        GraphCheck.verifyDemand(onnx);
        return new DemandBundle(
                card, CheckedJson.field(root.path(PROVENANCE), PROVENANCE, Provenance.class), onnx, bytes.clone());
    }

    /** Whether the bytes are a zip with a demand network in it, sound or not, rather than a group's bundle. */
    public static boolean isOne(byte[] bytes) {
        try {
            return BundleZip.read(bytes, COMMAND).containsKey(GRAPH);
        } catch (InputException notAZip) {
            return false;
        }
    }

    public DemandCard card() {
        return card;
    }

    public Provenance provenance() {
        return provenance;
    }

    /** The content of {@code demand.onnx}. */
    public byte[] onnx() {
        return onnx.clone();
    }

    /** The zip. For a bundle that was read, these are the bytes it was read from. */
    public byte[] toBytes() {
        return zip.clone();
    }
}
