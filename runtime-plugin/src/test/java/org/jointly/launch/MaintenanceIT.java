package org.jointly.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.jointly.api.Shop;
import org.jointly.engine.Engine;
import org.jointly.engine.EngineOptions;
import org.jointly.security.Tokens;
import org.jointly.store.Backup;
import org.jointly.store.Database;
import org.jointly.store.TestDatabase;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code backup}, {@code restore} and {@code check}, as commands beside a running server. */
@DisabledOnOs(OS.WINDOWS)
class MaintenanceIT {
    @TempDir
    static Path folder;

    private static TestServer server;
    private static Path backup;
    private static long proposal;

    @BeforeAll
    static void approveAndBackUp() {
        server = TestServer.shared();
        String path = Shop.propose(server.api(), "backed-up");
        proposal = server.api()
                .post(path + "/approve", Map.of("revision", 1))
                .ok()
                .get("id")
                .asLong();
        backup = folder.resolve("while running.zip");
        TestServer.Exit exit =
                server.run("backup", backup.toString(), "--data", server.data().toString());
        assertThat(exit.status()).as(exit.output()).isZero();
    }

    private static void assertHoldsTheApproval(Database database) {
        try (Engine engine = Engine.open(database, EngineOptions.of(Clock.systemUTC()))) {
            assertThat(engine.outbox().order(proposal).group()).isEqualTo("backed-up");
            assertThat(engine.proposals().replay(proposal).same()).isTrue();
        }
        assertThat(new Tokens(database, Clock.systemUTC(), (actor, action, detail) -> {}).find(server.adminToken()))
                .isPresent();
    }

    @Test
    void aBackupOfARunningServerIsPrivateAndRestoresIntoANewFolderOnce() throws IOException {
        String data = folder.resolve("restored data").toString();

        assertThat(server.run("restore", backup.toString(), "--data", data).output())
                .contains("Restored the backup");
        assertThat(server.run("restore", backup.toString(), "--data", data).status())
                .isEqualTo(2);

        try (Database database = Database.inFolder(Path.of(data))) {
            assertHoldsTheApproval(database);
        }
        assertThat(Files.getPosixFilePermissions(backup)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(server.data().resolve("server-work/errands")).isEmptyDirectory();
        assertThat(server.run("backup", folder.resolve("stopped.zip").toString(), "--data", data)
                        .output())
                .contains("Wrote");
    }

    @Test
    void theBuiltInDatabaseMovesIntoPostgres() {
        try (TestDatabase postgres = TestDatabase.postgres()) {
            TestServer.Exit exit = TestServer.builder()
                    .database(postgres.url(), postgres.user(), postgres.password())
                    .build()
                    .run("restore", backup.toString());

            assertThat(exit.status()).as(exit.output()).isZero();
            assertHoldsTheApproval(postgres.database());
        }
    }

    @Test
    void aDownloadedBackupRestoresToo() throws IOException {
        Path downloaded = Files.write(
                folder.resolve("downloaded.zip"), server.api().get("backup").bytes());
        Database.Location target = Database.Location.inFolder(folder.resolve("downloaded"));

        Backup.restore(downloaded, target);

        try (Database database = Database.open(target)) {
            assertHoldsTheApproval(database);
        }
    }

    @Test
    void nothingIsOverwrittenAndNoEmptyDatabaseIsBackedUp() {
        TestServer.Exit inUse =
                server.run("restore", backup.toString(), "--data", server.data().toString());
        TestServer.Exit exists =
                server.run("backup", backup.toString(), "--data", server.data().toString());
        TestServer.Exit none = server.run("backup", folder.resolve("none.zip").toString(), "--data", "mistyped");

        assertThat(List.of(inUse, exists, none)).allMatch(exit -> exit.status() == 2);
        assertThat(inUse.output()).contains("server is using");
        assertThat(exists.output()).contains("exists");
        assertThat(none.output()).contains("There is no database in");
        assertThat(folder).isDirectoryNotContaining("glob:**/{none.zip,*.part}");
    }

    @Test
    void checkTriesTheStoredConnectionOrTheOneInAFile() throws IOException {
        TestServer.Exit stored = server.run("check", "--data", server.data().toString());
        int unused = TestServer.builder().build().port();
        Path file = Files.writeString(
                folder.resolve("erp.properties"),
                "queries=ofbiz\njdbcUrl=jdbc:postgresql://127.0.0.1:" + unused
                        + "/erp\njdbcUser=a\njdbcPassword=hunter2");
        TestServer.Exit tried = server.run("check", file.toString());

        assertThat(stored.status()).as(stored.output()).isZero();
        assertThat(stored.output()).contains("Jointly's database", "outbox");
        assertThat(tried.status()).isEqualTo(1);
        assertThat(tried.output()).contains("problem", "127.0.0.1:" + unused).doesNotContain("hunter2", "\tat ");
    }
}
