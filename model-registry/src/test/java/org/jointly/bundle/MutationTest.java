package org.jointly.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.jointly.policy.Stock;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.problem.ProblemFile;

/** A mutated bundle or problem file is either refused with a message, or is sound. Nothing else is thrown. */
@StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
class MutationTest {
    private static final Bundle BUNDLE = TestBundles.withNetwork(990);
    private static final byte[] PROBLEM = Fixtures.bytes("problem.json");

    private static final JsonNode ODD_VALUES = Edits.parse("""
            {"values": [null, 0, -1, 0.5, 1e-300, 1e308, 1e15, 2147483648, true, "", "NaN", "Infinity", "neural",
                        "<b>=1+1", [], {}, [null], [[1]], [1, 2, 3], {"name": null}]}""".getBytes(UTF_8)).get("values");

    @Property(tries = 1000, seed = "1", shrinking = ShrinkingMode.OFF)
    void damagedZipIsRefusedOrHoldsWhatWasWritten(@ForAll long seed) {
        Optional<Bundle> read = accepted(() -> Bundle.read(damage(BUNDLE.toBytes(), new Random(seed))));

        read.ifPresent(bundle -> {
            assertThat(bundle.manifest()).isEqualTo(BUNDLE.manifest());
            assertThat(bundle.network().orElseThrow())
                    .isEqualTo(BUNDLE.network().orElseThrow());
        });
    }

    @Property(tries = 1000, seed = "2", shrinking = ShrinkingMode.OFF)
    void manifestWithAnOddValueIsRefusedOrDecidesFiniteOrders(@ForAll long seed) {
        byte[] bytes = Edits.resealed(BUNDLE, root -> mutate(root, new Random(seed)));

        accepted(() -> verified(bytes)).ifPresent(MutationTest::assertOrdersAreFinite);
    }

    @Property(tries = 200, seed = "3", shrinking = ShrinkingMode.OFF)
    void damagedGraphWithAFittingChecksumIsRefusedOrDecidesFiniteOrders(@ForAll long seed) {
        byte[] onnx = damage(BUNDLE.network().orElseThrow(), new Random(seed));

        accepted(() -> verified(TestBundles.withNetwork(990, onnx).toBytes()))
                .ifPresent(MutationTest::assertOrdersAreFinite);
    }

    @Property(tries = 2000, seed = "4", shrinking = ShrinkingMode.OFF)
    void mutatedProblemFileIsRefusedOrCanBeWrittenAgain(@ForAll long seed, @ForAll boolean byBytes) {
        Random random = new Random(seed);
        String json = byBytes
                ? new String(damage(PROBLEM, random), UTF_8)
                : mutate(Edits.parse(PROBLEM), random).toString();

        Optional<Problem> read = accepted(() -> ProblemFile.parse(json));

        read.ifPresent(problem ->
                assertThat(ProblemFile.parse(ProblemFile.toJson(problem))).isEqualTo(problem));
    }

    private static <T> Optional<T> accepted(Supplier<T> reading) {
        Optional<T> result;
        try {
            result = Optional.of(reading.get());
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).isNotBlank().doesNotContain("Exception", "java.lang");
            result = Optional.empty();
        }
        Statistics.collect(result.isPresent());
        Statistics.coverage(outcomes -> {
            outcomes.check(true).count(count -> count > 0);
            outcomes.check(false).count(count -> count > 0);
        });
        return result;
    }

    private static LoadedModel verified(byte[] bytes) {
        LoadedModel model = LoadedModel.of(Bundle.read(bytes));
        try {
            model.verify();
            return model;
        } catch (InputException e) {
            model.close();
            throw e;
        }
    }

    private static void assertOrdersAreFinite(LoadedModel model) {
        try (model) {
            for (String name : model.names()) {
                assertThat(model.policy(name).explain(Stock.of(new double[2])).lines())
                        .allSatisfy(
                                line -> assertThat(line.quantity()).isFinite().isPositive());
            }
        }
    }

    private static byte[] damage(byte[] original, Random random) {
        if (random.nextInt(5) == 0) {
            return Arrays.copyOf(original, random.nextInt(original.length));
        }
        byte[] bytes = original.clone();
        for (int flips = 1 + random.nextInt(2); flips > 0; flips--) {
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        }
        return bytes;
    }

    /** Removes one value anywhere in the tree, or puts an odd one in its place. */
    private static ObjectNode mutate(ObjectNode root, Random random) {
        JsonNode odd = random.nextInt(6) == 0 ? null : ODD_VALUES.get(random.nextInt(ODD_VALUES.size()));
        List<Runnable> edits = new ArrayList<>();
        collectEdits(root, odd, edits);
        edits.get(random.nextInt(edits.size())).run();
        return root;
    }

    private static void collectEdits(JsonNode node, JsonNode odd, List<Runnable> edits) {
        if (node instanceof ObjectNode object) {
            object.fieldNames()
                    .forEachRemaining(
                            name -> edits.add(odd == null ? () -> object.remove(name) : () -> object.set(name, odd)));
        } else if (node instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                int index = i;
                edits.add(odd == null ? () -> array.remove(index) : () -> array.set(index, odd));
            }
        }
        node.forEach(child -> collectEdits(child, odd, edits));
    }
}
