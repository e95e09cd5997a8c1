package org.jointly.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jointly.onnx.NetworkException;
import org.jointly.policy.Decision;
import org.jointly.policy.Parameters;
import org.jointly.policy.Stock;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundleTest {
    private static final Bundle BUNDLE = TestBundles.withNetwork(990);
    private static final Stock DEEP_BACKLOG = Stock.of(new double[] {-500, -300});

    @Test
    void bundleComesBackAsItWasWritten() {
        Bundle read = Bundle.read(BUNDLE.toBytes());

        assertThat(read.manifest()).isEqualTo(BUNDLE.manifest());
        assertThat(read.network().orElseThrow()).isEqualTo(BUNDLE.network().orElseThrow());
        assertThat(TestBundles.withNetwork(990).toBytes()).isEqualTo(BUNDLE.toBytes());
    }

    @Test
    void loadedPoliciesOrderUpToTheirOwnLevels() {
        try (LoadedModel model = LoadedModel.of(Bundle.read(BUNDLE.toBytes()))) {
            assertThat(quantities(model, "neural")).containsExactly(630.0, 370.0);
            assertThat(quantities(model, "periodic")).containsExactly(620.0, 360.0);
            assertThat(model.cheapestHeuristic()).contains("periodic");
            assertThatThrownBy(() -> model.policy("hybrid")).hasMessageContaining("neural, min-max, periodic");
        }
    }

    @Test
    void networkThatCannotLoadLeavesTheHeuristicsWorking() {
        try (LoadedModel model = LoadedModel.of(TestBundles.withNetwork(990, new byte[] {1, 2, 3}))) {
            assertThat(model.networkFault()).isPresent();
            assertThat(model.names()).containsExactly("min-max", "periodic");
            assertThat(quantities(model, "min-max")).containsExactly(600.0, 340.0);
            assertThatThrownBy(() -> model.policy("neural")).isInstanceOf(NetworkException.class);
        }
    }

    @Test
    void newerFormatIsRefusedByItsNumberWhateverElseItHolds() {
        byte[] newer = BundleZip.write(
                Map.of("manifest.json", "{\"formatVersion\": 7}".getBytes(UTF_8), "weights.bin", new byte[1]));

        assertRefused(newer, "format version 7");
    }

    @Test
    void editedManifestIsRefused() {
        assertRefused(
                Edits.manifest(
                        BUNDLE,
                        root -> root.withObject("/policies/0/parameters").put("threshold", 41)),
                "manifest.json does not match its checksum");
    }

    @Test
    void manifestMayBeLaidOutAgainAndGainFields() {
        byte[] respelt =
                Edits.manifest(BUNDLE, root -> root.withObject("/problem").put("orderCost", 50));
        byte[] extended =
                Edits.resealed(BUNDLE, root -> root.withObject("/provenance").put("signedBy", "purchasing"));

        assertThat(Bundle.read(respelt).manifest()).isEqualTo(BUNDLE.manifest());
        assertThat(Bundle.read(extended).manifest()).isEqualTo(BUNDLE.manifest());
    }

    @Test
    void changedMissingOrStrangeFilesAreRefused() {
        assertRefused(Edits.files(BUNDLE, files -> files.get("policy.onnx")[100]++), "policy.onnx does not match");
        assertRefused(Edits.files(BUNDLE, files -> files.remove("policy.onnx")), "policy.onnx is missing");
        assertRefused(Edits.files(BUNDLE, files -> files.remove("manifest.json")), "no manifest.json");
        assertRefused(Edits.files(BUNDLE, files -> files.put("../weights", new byte[1])), "files other than");
    }

    @Test
    void graphIsCheckedEvenWhenItsChecksumFits() {
        byte[] bytes = TestBundles.withNetwork(990, "no graph".getBytes(UTF_8)).toBytes();

        assertThatThrownBy(() -> Bundle.read(bytes)).isInstanceOf(InputException.class);
    }

    @Test
    void itemsInAnotherOrderThanTheProblemAreRefused() {
        assertRefused(
                Edits.resealed(
                        BUNDLE, root -> root.putArray("items").add("Mütter").add("00123")),
                "their order");
    }

    @Test
    void policyForOtherItemsFailsVerification() {
        MeasuredPolicy threeItems =
                TestBundles.measured(Parameters.of("periodic", new double[3]).withReviewWeeks(1), 1);
        Bundle bundle = Bundle.of(TestBundles.PROBLEM, List.of(threeItems), TestBundles.provenance(1));

        try (LoadedModel model = LoadedModel.of(bundle)) {
            assertThatThrownBy(model::verify).isInstanceOf(InputException.class).hasMessageContaining("periodic");
        }
    }

    @Test
    void zipThatLacksOnlyItsLastByteIsRefused() {
        byte[] bytes = BUNDLE.toBytes();

        assertRefused(Arrays.copyOf(bytes, bytes.length - 1), "cut short");
    }

    @Test
    void bombsAreRefused() {
        assertRefused(BundleZip.write(Map.of("policy.onnx", new byte[(64 << 20) + 1])), "the limit is 64 MB");
        assertRefused(manifestOnly("[".repeat(100_000)), "nested too deeply");
        assertRefused(manifestOnly("{\"items\": [" + "{},".repeat(2_000_000) + "{}]}"), "too many values");
    }

    @Test
    void bombIsRefusedBeforeMemoryIsTakenForIt() {
        byte[] bomb = BundleZip.write(Map.of("policy.onnx", new byte[Bundle.MAX_BYTES + 1]));

        assertThat(allocatedBy(() ->
                        assertThatThrownBy(() -> BundleZip.read(bomb, "train")).hasMessageContaining("too large")))
                .isLessThan(Bundle.MAX_BYTES / 4);
    }

    @Test
    void fileIsUnpackedWithNoSecondCopy() {
        int size = 16 << 20;
        byte[] zip = BundleZip.write(Map.of("policy.onnx", new byte[size]));

        assertThat(allocatedBy(() -> BundleZip.read(zip, "train"))).isBetween((long) size, size * 3L / 2);
    }

    @Test
    void missingFileAndOtherKindsOfFileAreNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> Bundle.read(folder.resolve("model.zip")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("model.zip: there is no such file");
        assertThatThrownBy(() -> Bundle.read(folder)).isInstanceOf(InputException.class);
        assertRefused("{\"orderCost\": 1}".getBytes(UTF_8), "not a model bundle");
    }

    private static long allocatedBy(Runnable work) {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static byte[] manifestOnly(String json) {
        return BundleZip.write(Map.of("manifest.json", json.getBytes(UTF_8)));
    }

    private static List<Double> quantities(LoadedModel model, String policy) {
        return model.policy(policy).explain(DEEP_BACKLOG).lines().stream()
                .map(Decision.Line::quantity)
                .toList();
    }

    private static void assertRefused(byte[] bytes, String reason) {
        assertThatThrownBy(() -> Bundle.read(bytes))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
