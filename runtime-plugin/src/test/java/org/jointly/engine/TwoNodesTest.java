package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.run.Run;
import org.jointly.store.Database;
import org.jointly.store.TestDatabase;
import org.jointly.store.Waiting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Two nodes on one PostgreSQL. One is a process of its own, and is killed in the middle of the run. */
class TwoNodesTest {
    private static final int GROUPS = 100;
    private static final int BEFORE_THE_KILL = 5;
    private static final String STUCK = "stuck";

    @Test
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void nodeKilledMidRunLeavesExactlyOneProposalAndOneOrderAGroup(@TempDir Path folder) throws Exception {
        Semaphore killed = new Semaphore(0);
        AtomicInteger decidedHere = new AtomicInteger();
        // The survivor holds on to its first groups until the kill, so that the other is sure to get its share.
        Runnable awaitKill = () -> {
            killed.acquireUninterruptibly();
            killed.release();
        };
        try (TestDatabase store = TestDatabase.postgres();
                Engine survivor = node(store.database(), awaitKill, proposal -> decidedHere.incrementAndGet())) {
            byte[] bundle = TestModels.bundle(TestModels.PROBLEM);
            for (int group = 0; group < GROUPS; group++) {
                survivor.models().publish("WH-" + group, bundle, "ada");
                survivor.models().promote("WH-" + group, 1, null, false, "ada", "");
            }
            survivor.site()
                    .change(
                            survivor.site()
                                    .settings()
                                    .withAutoApproveBelow(1000)
                                    .withErpTimeoutSeconds(600),
                            "ada");
            long run = survivor.runs().start(false, "pia").id();

            Process victim = startVictim(store, folder.resolve("victim.log"));
            try (BufferedReader output =
                    new BufferedReader(new InputStreamReader(victim.getInputStream(), StandardCharsets.UTF_8))) {
                assertThat(output.lines().anyMatch(STUCK::equals))
                        .as(Files.readString(folder.resolve("victim.log")))
                        .isTrue();
                survivor.start();
                Waiting.until("both nodes hold work", () -> killed.hasQueuedThreads());
            } finally {
                victim.destroyForcibly().waitFor();
                killed.release();
            }
            Waiting.until("the run has ended", () -> survivor.runs().get(run).finished());

            assertThat(decidedHere.get()).isBetween(1, GROUPS - BEFORE_THE_KILL);
            assertThat(survivor.runs().get(run).progress())
                    .isEqualTo(new Run.Progress(GROUPS, GROUPS, GROUPS, 0, GROUPS * (60 * 2 + 24 * 10)));
            List<String> everyRow = store.database()
                    .read(handle -> handle.select("SELECT group_id FROM proposal")
                            .mapTo(String.class)
                            .list());
            assertThat(everyRow).hasSize(GROUPS).doesNotHaveDuplicates();
            assertThat(survivor.outbox().pending(0, 1).total()).isEqualTo(GROUPS);
            assertThat(survivor.audit().list(null, "proposal.approved", 0, 1).total())
                    .isEqualTo(GROUPS);
        }
    }

    private static Process startVictim(TestDatabase store, Path log) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Victim.class.getName(),
                        store.url(),
                        store.user(),
                        store.password())
                .redirectError(log.toFile())
                .start();
    }

    private static Engine node(Database database, Runnable beforeRead, Consumer<Proposal> listener) {
        Clock clock = new TestClock(EngineFixture.START, EngineFixture.PARIS);
        MemoryErp erp = new MemoryErp(clock);
        for (int group = 0; group < GROUPS; group++) {
            erp.add("WH", Integer.toString(group), TestModels.PROBLEM).beforeRead = beforeRead;
        }
        return Engine.open(
                database,
                EngineOptions.of(clock)
                        .withErp(ErpConnector.of(erp, null))
                        .withListener(listener)
                        .withThreads(1)
                        .withHeartbeat(Duration.ofMillis(500)));
    }

    /** Commits a few proposals, then hangs before it can record them in the run. It ends when its parent does. */
    static final class Victim {
        private Victim() {}

        public static void main(String[] arguments) throws IOException {
            AtomicInteger decided = new AtomicInteger();
            Consumer<Proposal> hang = proposal -> {
                if (decided.incrementAndGet() >= BEFORE_THE_KILL) {
                    System.out.println(STUCK);
                    new Semaphore(0).acquireUninterruptibly();
                }
            };
            node(Database.open(arguments[0], arguments[1], arguments[2]), () -> {}, hang)
                    .start();
            System.in.transferTo(OutputStream.nullOutputStream());
            Runtime.getRuntime().halt(1);
        }
    }
}
