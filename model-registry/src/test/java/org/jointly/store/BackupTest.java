package org.jointly.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.jointly.bundle.TestBundles;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    private static final String GROUP = "Müller \"&\" Söhne'; --";

    @TempDir
    private Path folder;

    @Test
    void restoredDatabaseEqualsTheOriginalAndGoesOn() throws Exception {
        try (TestDatabase source = TestDatabase.create();
                TestDatabase target = TestDatabase.create()) {
            assertCopies(source, target);
        }
    }

    @Test
    void h2IsRestoredIntoPostgres() throws Exception {
        try (TestDatabase target = TestDatabase.postgres();
                TestDatabase source = TestDatabase.h2()) {
            assertCopies(source, target);
        }
    }

    @Test
    void postgresIsRestoredIntoH2() throws Exception {
        try (TestDatabase source = TestDatabase.postgres();
                TestDatabase target = TestDatabase.h2()) {
            assertCopies(source, target);
        }
    }

    @Test
    void changesDuringABackupAreNeitherBlockedNorHalfSaved() {
        try (TestDatabase source = TestDatabase.create()) {
            ModelRegistry registry = fill(source.database());
            AtomicInteger published = new AtomicInteger();
            ByteArrayOutputStream busy = new ByteArrayOutputStream() {
                @Override
                public synchronized void write(byte[] bytes, int offset, int length) {
                    super.write(bytes, offset, length);
                    // The zip writes each file's name in one piece, just before the backup reads that table.
                    if (new String(bytes, offset, length, UTF_8).startsWith("tables/model")) {
                        byte[] bundle = TestBundles.heuristics(100 + published.incrementAndGet())
                                .toBytes();
                        CompletableFuture.runAsync(() -> registry.publish(GROUP, bundle, "ben"))
                                .join();
                    }
                }
            };

            Backup.Summary summary = Backup.write(source.database(), busy);

            Map<String, Long> rows = new TreeMap<>();
            summary.tables().forEach(table -> rows.put(table.name(), table.rows()));
            assertThat(published.get()).isGreaterThanOrEqualTo(4);
            assertThat(rows.get("model_content")).isEqualTo(rows.get("model_version"));
            assertThat(rows.get("model_log")).isEqualTo(rows.get("model_version") + 1);
        }
    }

    @Test
    void databaseInUseIsNotOverwritten() throws IOException {
        try (TestDatabase source = TestDatabase.create()) {
            ModelRegistry registry = fill(source.database());
            Path backup = backUp(source);
            registry.publish(GROUP, TestBundles.heuristics(9).toBytes(), "ben");

            assertThatThrownBy(() -> Backup.restore(backup, source.location())).isInstanceOf(ConflictException.class);
            assertThat(registry.versionCount(GROUP)).isEqualTo(3);
        }
    }

    @Test
    void damagedOrNewerBackupRestoresNothing() throws IOException {
        try (TestDatabase source = TestDatabase.h2();
                TestDatabase target = TestDatabase.create()) {
            fill(source.database());
            Path whole = backUp(source);
            byte[] bytes = Files.readAllBytes(whole);

            assertRefused(
                    Files.write(folder.resolve("half.zip"), Arrays.copyOf(bytes, bytes.length / 2)),
                    target,
                    "not a whole");
            assertRefused(
                    Files.write(
                            folder.resolve("model.zip"),
                            TestBundles.heuristics(1).toBytes()),
                    target,
                    "not a whole");
            assertRefused(
                    edited(whole, "backup.json", "\"formatVersion\" : 1", "\"formatVersion\" : 2"),
                    target,
                    "format version 2");
            assertRefused(
                    edited(whole, "backup.json", "\"schemaVersion\" : \\d+", "\"schemaVersion\" : 99"),
                    target,
                    "schema version 99");
            assertRefused(edited(whole, "tables/model_log.jsonl", ".*\n", ""), target, "rows of");

            Backup.restore(whole, target.location());
            assertThat(DatabaseTest.groups(target.database())).containsExactly(GROUP);
        }
    }

    private void assertCopies(TestDatabase source, TestDatabase target) throws Exception {
        ModelRegistry original = fill(source.database());

        Backup.restore(backUp(source), target.location());

        ModelRegistry restored = new ModelRegistry(target.database(), Clock.systemUTC());
        assertThat(rowCounts(target.database())).isEqualTo(rowCounts(source.database()));
        assertThat(restored.versions(GROUP, 0, 9)).isEqualTo(original.versions(GROUP, 0, 9));
        assertThat(restored.log(GROUP, 0, 9)).isEqualTo(original.log(GROUP, 0, 9));
        assertThat(restored.content(GROUP, 1)).isEqualTo(original.content(GROUP, 1));
        restored.promote(GROUP, 2, 1, false, "ben", "");
        assertThat(restored.log(GROUP, 0, 9)).extracting(ModelEvent::id).containsExactly(4L, 3L, 2L, 1L);
    }

    private static ModelRegistry fill(Database database) {
        ModelRegistry registry = new ModelRegistry(database, Clock.systemUTC());
        registry.publish(GROUP, TestBundles.withNetwork(990.1).toBytes(), "ana");
        registry.promote(GROUP, 1, null, false, "ana", "two\nlines");
        registry.publish(GROUP, TestBundles.heuristics(1).toBytes(), "ana");
        new TrainingJobs(database, Clock.systemUTC()).enqueue(GROUP, TestBundles.PROBLEM, "ana");
        return registry;
    }

    private Path backUp(TestDatabase source) throws IOException {
        Path file = folder.resolve("backup.zip");
        try (OutputStream out = Files.newOutputStream(file)) {
            Backup.write(source.database(), out);
        }
        return file;
    }

    private Path edited(Path backup, String entry, String pattern, String replacement) throws IOException {
        Path copy = Files.write(Files.createTempFile(folder, "edited", ".zip"), Files.readAllBytes(backup));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Path file = zip.getPath(entry);
            Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
        }
        return copy;
    }

    private static void assertRefused(Path backup, TestDatabase target, String reason) {
        assertThatThrownBy(() -> Backup.restore(backup, target.location()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    /** The tables are listed here by other means than the backup's. */
    static Map<String, Integer> rowCounts(Database database) throws SQLException {
        return database.jdbi().withHandle(handle -> {
            List<String> tables = handle.select(
                            "SELECT table_name FROM information_schema.tables WHERE table_schema = ?",
                            handle.getConnection().getSchema())
                    .mapTo(String.class)
                    .list();
            Map<String, Integer> counts = new TreeMap<>();
            tables.forEach(table -> counts.put(
                    table,
                    handle.createQuery("SELECT COUNT(*) FROM " + table)
                            .mapTo(Integer.class)
                            .one()));
            counts.remove(SchemaMigrations.HISTORY_TABLE);
            return counts;
        });
    }
}
