package org.jointly.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.jointly.forecast.DemandNetwork;
import org.jointly.onnx.Provider;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.Test;

class DemandBundleTest {
    private static final LocalDate MONDAY = LocalDate.of(2025, 3, 3);
    private static final DemandBundle BUNDLE = DemandBundles.times(1.2, MONDAY);

    @Test
    void readsBackAsItWasWritten() {
        DemandBundle read = DemandBundle.read(BUNDLE.toBytes());

        assertThat(read.card()).isEqualTo(BUNDLE.card());
        assertThat(read.provenance()).isEqualTo(BUNDLE.provenance());
        assertThat(read.onnx()).isEqualTo(BUNDLE.onnx());
        try (LoadedDemandNetwork loaded = LoadedDemandNetwork.of(read, Provider.CPU)) {
            assertThat(loaded.forecaster().unseenFrom()).isEqualTo(MONDAY);
        }
    }

    @Test
    void neitherKindOfBundleIsTakenForTheOther() {
        byte[] ofGroup = TestBundles.withNetwork(990).toBytes();

        assertThat(DemandBundle.isOne(BUNDLE.toBytes())).isTrue();
        assertThat(DemandBundle.isOne(ofGroup)).isFalse();
        assertRefused(ofGroup, "a group's bundle");
        assertThatThrownBy(() -> Bundle.read(BUNDLE.toBytes())).hasMessageContaining("a site's demand network");
    }

    @Test
    void damageIsNamed() {
        assertRefused(Arrays.copyOf(BUNDLE.toBytes(), 200), "cut short");
        assertRefused(edited(files -> files.remove(DemandBundle.GRAPH)), "demand.onnx is missing");
        assertRefused(edited(files -> files.get(DemandBundle.GRAPH)[99] ^= 1), "does not match its checksum");
        assertRefused(edited(files -> files.put("more.txt", new byte[1])), "holds files other than");
    }

    @Test
    void graphOfAnotherKindIsRefusedThoughItsChecksumFits() {
        assertRefused(DemandBundles.of(new byte[] {1, 2, 3}, MONDAY).toBytes(), "demand.onnx is refused");
        assertRefused(
                DemandBundles.of(TestBundles.withNetwork(990).network().orElseThrow(), MONDAY)
                        .toBytes(),
                "demand.onnx is refused");
    }

    @Test
    void networkForOtherFeaturesIsRefused() {
        DemandCard later = new DemandCard(
                DemandNetwork.FEATURE_SET + 1, MONDAY, MONDAY, 1, BUNDLE.card().heldBack());

        assertRefused(DemandBundle.of(later, BUNDLE.provenance(), BUNDLE.onnx()).toBytes(), "feature set");
    }

    @Test
    void networkThatGivesNoNumberIsRefused() {
        assertThatThrownBy(() -> LoadedDemandNetwork.of(
                        DemandBundle.read(DemandBundles.notFinite(MONDAY).toBytes()), Provider.CPU))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("finite");
    }

    @Test
    void changedByteIsRefusedOrChangesNothing() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] bytes = BUNDLE.toBytes();
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            try {
                DemandBundle read = DemandBundle.read(bytes);
                assertThat(read.onnx()).isEqualTo(BUNDLE.onnx());
                assertThat(read.card()).isEqualTo(BUNDLE.card());
            } catch (InputException refusal) {
                assertThat(refusal).hasMessageEndingWith(".");
            }
        }
    }

    private static byte[] edited(Consumer<Map<String, byte[]>> edit) {
        Map<String, byte[]> files = BundleZip.read(BUNDLE.toBytes(), "train-forecast");
        edit.accept(files);
        return BundleZip.write(files);
    }

    private static void assertRefused(byte[] bytes, String words) {
        assertThatThrownBy(() -> DemandBundle.read(bytes))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
