package org.jointly.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import org.jointly.launch.TestServer;
import org.jointly.store.TestDatabase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A backup is taken from H2 while clients write. It is restored into PostgreSQL under {@code -Pservices}, else H2. */
class BackupIT {
    @TempDir
    static Path folder;

    private static String backup;
    private static Receipts before;

    @BeforeAll
    static void backUpUnderLoad() throws InterruptedException {
        backup = folder.resolve("a backup.zip").toString();
        try (TestServer server = TestServer.builder().start();
                Traffic traffic = new Traffic(server.api())) {
            traffic.start();
            before = traffic.receipts();

            TestServer.Exit exit =
                    server.run("backup", backup, "--data", server.data().toString());

            assertThat(exit.status()).as(exit.output()).isZero();
            traffic.awaitProgress();
            System.out.printf("Before the backup: %s. After it: %s%n", before, traffic.receipts());
        }
    }

    @Test
    void aNewServerHoldsAllThatWasAcknowledgedBeforeIt() throws InterruptedException {
        if (Boolean.getBoolean("jointly.services")) {
            try (TestDatabase postgres = TestDatabase.postgres()) {
                restoreAndVerify(TestServer.builder().database(postgres.url(), postgres.user(), postgres.password()));
            }
        } else {
            restoreAndVerify(TestServer.builder());
        }
    }

    private static void restoreAndVerify(TestServer.Builder options) throws InterruptedException {
        try (TestServer server =
                options.environment("JOINTLY_HEARTBEAT_SECONDS", "1").build()) {
            TestServer.Exit exit =
                    server.run("restore", backup, "--data", server.data().toString());
            assertThat(exit.status()).as(exit.output()).isZero();

            server.start();

            before.verifyAt(server.api());
            long run = server.api()
                    .post("runs", Map.of("untilDone", true))
                    .ok()
                    .get("id")
                    .asLong();
            assertThat(run).as("ids go on from the restored ones").isGreaterThan(Collections.max(before.runs()));
            before.verifyAt(server.api());
        }
    }
}
