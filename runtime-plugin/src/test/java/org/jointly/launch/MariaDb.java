package org.jointly.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jointly.store.Waiting;

/** A MariaDB server of its own on loopback, from the packages of {@code .ci/mariadb}. */
record MariaDb(Process process, int port) implements AutoCloseable {
    static final Path DRIVER = Path.of("/usr/share/java/mariadb-java-client.jar");
    private static final String SERVER = "/usr/sbin/mariadbd";

    /** Skips the calling test where it is not installed. Each of the statements is one line. */
    static MariaDb start(Path folder, String statements) throws IOException, InterruptedException {
        assumeTrue(
                Boolean.getBoolean("jointly.services") && Files.exists(DRIVER) && Files.exists(Path.of(SERVER)),
                "Needs MariaDB: run .ci/mariadb and use -Pservices");
        Path log = folder.resolve("mariadb.log");
        assertThat(run(folder, log, "mariadb-install-db", "--skip-test-db").waitFor())
                .as(() -> read(log))
                .isZero();
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Process server = run(
                folder,
                log,
                SERVER,
                "--bind-address=127.0.0.1",
                "--port=" + port,
                "--socket=" + folder.resolve("socket"),
                "--skip-name-resolve",
                "--init-file=" + Files.writeString(folder.resolve("init.sql"), statements));
        Waiting.until("MariaDB is ready", () -> !server.isAlive() || read(log).contains("ready for connections"));
        assertThat(server.isAlive()).as(() -> read(log)).isTrue();
        return new MariaDb(server, port);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private static Process run(Path folder, Path log, String program, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                program,
                "--no-defaults",
                "--datadir=" + folder.resolve("mariadb"),
                "--user=" + System.getProperty("user.name"),
                "--innodb-log-file-size=4M"));
        command.addAll(List.of(options));
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    private static String read(Path log) {
        try {
            return Files.readString(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
