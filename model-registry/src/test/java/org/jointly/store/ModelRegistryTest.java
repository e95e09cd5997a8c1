package org.jointly.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jointly.bundle.LoadedModel;
import org.jointly.bundle.TestBundles;
import org.jointly.problem.InputException;
import org.jointly.store.ModelEvent.Action;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ModelRegistryTest {
    private static final int RIVALS = 8;

    private static TestDatabase test;
    private static ModelRegistry registry;

    private final String group = "it's " + UUID.randomUUID();

    @BeforeAll
    static void open() {
        test = TestDatabase.create();
        registry = new ModelRegistry(test.database(), Clock.systemUTC());
    }

    @AfterAll
    static void remove() {
        test.close();
    }

    @Test
    void publishedVersionIsTheChallengerAndKeepsItsBytes() {
        byte[] bytes = TestBundles.withNetwork(990).toBytes();

        ModelVersion version = registry.publish(group, bytes, "ana").version();

        assertThat(version.number()).isEqualTo(1);
        assertThat(version.networkCost()).isEqualTo(990);
        assertThat(version.bestHeuristic()).isEqualTo("periodic");
        assertThat(registry.roles(group)).isEqualTo(new Roles(null, 1));
        assertThat(registry.content(group, 1)).isEqualTo(bytes);
        assertThat(registry.manifest(group, 1).problem()).isEqualTo(TestBundles.PROBLEM);
        assertThat(registry.roles("another")).isEqualTo(Roles.NONE);
    }

    @Test
    void sameBytesPublishedAtOnceMakeOneVersion() throws Exception {
        List<Publication> results = race(rival -> publish(0));

        assertThat(results).filteredOn(Publication::created).hasSize(1);
        assertThat(registry.versionCount(group)).isEqualTo(1);
        assertThat(registry.logCount(group)).isEqualTo(1);
    }

    @Test
    void differentBundlesPublishedAtOnceGetConsecutiveNumbers() throws Exception {
        assertThat(race(rival -> publish(rival).version().number())).containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8);
        assertThat(registry.versions(group, 2, 3))
                .extracting(ModelVersion::number)
                .containsExactly(6, 5, 4);
    }

    @Test
    void oneOfSeveralPromotionsOverTheSameChampionWins() throws Exception {
        IntStream.range(0, RIVALS).forEach(this::publish);

        List<Boolean> won = race(rival -> {
            try {
                registry.promote(group, rival + 1, null, false, "ana", "");
                return true;
            } catch (ConflictException e) {
                return false;
            }
        });

        assertThat(won).containsOnlyOnce(true);
        assertThat(registry.roles(group).champion()).isEqualTo(won.indexOf(true) + 1);
    }

    @Test
    void networkOverOnePercentCostlierIsPromotedOnlyByForce() {
        registry.publish(group, TestBundles.withNetwork(1010).toBytes(), "ana");
        registry.publish(group, TestBundles.withNetwork(1011).toBytes(), "ana");
        registry.promote(group, 1, null, false, "ana", "");

        assertThatThrownBy(() -> registry.promote(group, 2, 1, false, "ana", ""))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("1.10% more than periodic");
        assertThat(registry.roles(group)).isEqualTo(new Roles(1, 2));

        assertThat(registry.promote(group, 2, 1, true, "ben", "a trial")).isEqualTo(new Roles(2, null));
        assertThat(registry.log(group, 0, 2))
                .extracting(ModelEvent::action, ModelEvent::actor, ModelEvent::previousVersion, ModelEvent::reason)
                .containsExactly(tuple(Action.FORCED, "ben", 1, "a trial"), tuple(Action.PROMOTED, "ana", null, ""));
    }

    @Test
    void repeatedPromotionChangesNothing() {
        publish(0);
        registry.promote(group, 1, null, false, "ana", "");

        assertThat(registry.promote(group, 1, null, false, "ana", "")).isEqualTo(new Roles(1, null));
        assertThat(registry.logCount(group)).isEqualTo(2);
    }

    @Test
    void eachRollbackUndoesOnePromotion() {
        IntStream.range(0, 3).forEach(this::publish);
        registry.promote(group, 2, null, false, "ana", "");
        registry.promote(group, 1, 2, false, "ana", "");
        registry.promote(group, 3, 1, false, "ana", "");

        assertThat(registry.rollback(group, 3, "ben", "").champion()).isEqualTo(1);
        assertThatThrownBy(() -> registry.rollback(group, 3, "ben", "clicked twice"))
                .hasMessageContaining("is version 1, but the request expected version 3");
        assertThat(registry.rollback(group, 1, "ben", "").champion()).isEqualTo(2);
        assertThatThrownBy(() -> registry.rollback(group, 2, "ben", "")).hasMessageContaining("no earlier champion");
        assertThat(registry.logCount(group)).isEqualTo(8);
    }

    @Test
    void challengerCanBeChosenAndWithdrawnButIsNeverTheChampion() {
        IntStream.range(0, 3).forEach(this::publish);
        registry.promote(group, 1, null, false, "ana", "");

        assertThat(registry.challenge(group, 2, "ana")).isEqualTo(new Roles(1, 2));
        assertThatThrownBy(() -> registry.challenge(group, 1, "ana")).isInstanceOf(ConflictException.class);
        assertThatThrownBy(() -> registry.challenge(group, 4, "ana")).isInstanceOf(MissingException.class);
        assertThat(registry.challenge(group, null, "ana")).isEqualTo(new Roles(1, null));
    }

    @Test
    void damagedUploadChangesNothing() {
        byte[] bytes = TestBundles.withNetwork(990).toBytes();
        bytes[bytes.length / 2]++;

        assertThatThrownBy(() -> registry.publish(group, bytes, "ana")).isInstanceOf(InputException.class);
        assertThat(registry.versionCount(group)).isZero();
    }

    @Test
    void bundleDamagedInTheDatabaseStillGivesItsHeuristics() {
        registry.publish(group, TestBundles.withNetwork(990).toBytes(), "ana");
        test.database()
                .update(handle ->
                        handle.execute("UPDATE model_content SET bundle = ? WHERE group_id = ?", new byte[9], group));

        try (LoadedModel model = registry.load(group, 1)) {
            assertThat(model.networkFault().orElseThrow()).contains("checksum");
            assertThat(model.policy("periodic").parameters().orderUpTo()).containsExactly(120.0, 60.0);
        }
    }

    private Publication publish(int seed) {
        return registry.publish(group, TestBundles.heuristics(seed).toBytes(), "ana");
    }

    private static <T> List<T> race(IntFunction<T> work) throws Exception {
        CyclicBarrier start = new CyclicBarrier(RIVALS);
        List<Callable<T>> rivals = IntStream.range(0, RIVALS)
                .<Callable<T>>mapToObj(rival -> () -> {
                    start.await();
                    return work.apply(rival);
                })
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(RIVALS);
        try {
            List<T> results = new ArrayList<>();
            for (Future<T> result : threads.invokeAll(rivals)) {
                results.add(result.get());
            }
            return results;
        } finally {
            threads.shutdown();
        }
    }
}
