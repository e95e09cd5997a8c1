package org.jointly.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class H2CommitsTest {
    @TempDir
    Path folder;

    /** A copy of the open file is what a kill would leave. */
    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The open file cannot be copied")
    void theFileAloneHoldsEveryCommitThatHasReturned() throws IOException, SQLException {
        Random random = new Random(1);
        try (Database database = Database.inFolder(folder)) {
            database.update(handle -> {
                // Space is otherwise reused only after 45 seconds.
                handle.execute("SET RETENTION_TIME 0");
                handle.execute("CREATE TABLE note (id INT PRIMARY KEY, serial INT, content VARBINARY)");
            });
            long before = Files.size(folder.resolve("jointly.mv.db"));
            for (int serial = 1; serial <= 120; serial++) {
                Object[] row = {random.nextInt(40), serial, new byte[random.nextInt(30_000)]};
                database.update(handle -> handle.execute("MERGE INTO note KEY (id) VALUES (?, ?, ?)", row));

                if (serial % 4 == 0) {
                    assertThat(lastSerialAfterAKill(serial)).isEqualTo(serial);
                }
            }
            // The commits wrote about 3 MB, so space was reused.
            assertThat(Files.size(folder.resolve("jointly.mv.db")) - before).isLessThan(1_000_000);
        }
    }

    @Test
    void transactionsAndTheSchedulersConnectionsNeverOverlap() {
        AtomicInteger writing = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        Consumer<Handle> write = handle -> {
            most.accumulateAndGet(writing.incrementAndGet(), Math::max);
            handle.createQuery("SELECT SUM(RAND()) FROM SYSTEM_RANGE(1, 20000)")
                    .mapTo(Double.class)
                    .one();
            writing.decrementAndGet();
        };
        try (Database database = Database.inFolder(folder)) {
            Jdbi scheduler = Jdbi.create(database.dataSource());
            Runnable own = () -> database.update(write);
            Runnable library = () -> scheduler.useHandle(write::accept);

            Stream.of(own, own, library, library)
                    .map(work -> CompletableFuture.runAsync(
                            () -> IntStream.range(0, 20).forEach(i -> work.run()), task -> new Thread(task).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
        }
        assertThat(most).hasValue(1);
    }

    private int lastSerialAfterAKill(int copy) throws IOException, SQLException {
        Path image = Files.createDirectory(folder.resolve("image-" + copy));
        Files.copy(folder.resolve("jointly.mv.db"), image.resolve("jointly.mv.db"));
        String url = Database.Location.inFolder(image).url() + ";MAX_COMPACT_TIME=0";
        try (Connection connection = DriverManager.getConnection(url, "jointly", "");
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT MAX(serial) FROM note")) {
            rows.next();
            return rows.getInt(1);
        }
    }
}
