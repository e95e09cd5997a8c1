package org.jointly.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;

/** A PostgreSQL server that one test may stop, made by {@code .ci/postgres} on a free port. */
final class OwnPostgres implements AutoCloseable {
    static final String USER = "jointly";

    private final int port;
    private final Path folder;

    OwnPostgres() throws IOException {
        assumeTrue(Boolean.getBoolean("jointly.services"), "Needs PostgreSQL: run .ci/postgres and use -Pservices");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        folder = Files.createTempDirectory("jointly-postgres");
        start();
    }

    String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    void start() throws IOException {
        run("start");
    }

    /** Stops it with no checkpoint, so that the next start must recover. */
    void crash() throws IOException {
        run("stop");
    }

    @Override
    public void close() throws IOException {
        run("remove");
        Files.delete(folder);
    }

    private void run(String action) throws IOException {
        Path script = Path.of(System.getProperty("jointly.root"), ".ci", "postgres");
        ProcessBuilder command = new ProcessBuilder(script.toString(), action).redirectErrorStream(true);
        command.environment().put("JOINTLY_TEST_PG_PORT", Integer.toString(port));
        command.environment().put("JOINTLY_TEST_PG_DIR", folder.toString());
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }
}
