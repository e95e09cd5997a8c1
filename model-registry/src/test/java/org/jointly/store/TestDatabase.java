package org.jointly.store;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Jdbi;
import org.jointly.store.Database.Location;

/** A fresh database for one test, removed by {@link #close}. It stays empty until {@link #database} opens it. */
public final class TestDatabase implements AutoCloseable {
    /** The server that {@code .ci/postgres} starts. */
    private static final String SERVER =
            "jdbc:postgresql://127.0.0.1:" + System.getenv().getOrDefault("JOINTLY_TEST_PG_PORT", "54329") + "/";

    private static final String USER = "jointly";

    private final Location location;
    private final Runnable removal;
    private Database open;

    private TestDatabase(Location location, Runnable removal) {
        this.location = location;
        this.removal = removal;
    }

    /** PostgreSQL under {@code -Pservices}, otherwise an H2 file. */
    public static TestDatabase create() {
        return Boolean.getBoolean("jointly.services") ? postgres() : h2();
    }

    public static TestDatabase h2() {
        try {
            Path folder = Files.createTempDirectory("jointly-test");
            return new TestDatabase(Location.inFolder(folder), () -> delete(folder));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Skips the calling test unless it runs under {@code -Pservices}. */
    public static TestDatabase postgres() {
        assumeTrue(Boolean.getBoolean("jointly.services"), "Needs PostgreSQL: run .ci/postgres and use -Pservices");
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        Jdbi server = Jdbi.create(SERVER + "postgres", USER, USER);
        server.useHandle(handle -> handle.execute("CREATE DATABASE " + name));
        return new TestDatabase(
                new Location(SERVER + name, USER, USER),
                () -> server.useHandle(handle -> handle.execute("DROP DATABASE " + name + " WITH (FORCE)")));
    }

    public synchronized Database database() {
        if (open == null) {
            open = Database.open(location);
        }
        return open;
    }

    /** Closes the database and opens it again, as a restart does. */
    public synchronized Database reopen() {
        disconnect();
        return database();
    }

    public Location location() {
        return location;
    }

    public String url() {
        return location.url();
    }

    public String user() {
        return location.user();
    }

    public String password() {
        return location.password();
    }

    @Override
    public synchronized void close() {
        disconnect();
        removal.run();
    }

    private void disconnect() {
        if (open != null) {
            open.close();
            open = null;
        }
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
