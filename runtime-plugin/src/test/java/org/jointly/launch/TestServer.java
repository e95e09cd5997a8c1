package org.jointly.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.condition.OS;

/**
 * The packaged server, as a process on a free loopback port. A start is slow, so prefer {@link #shared}, and keep out
 * of other tests' way with group names of your own.
 */
public final class TestServer implements AutoCloseable {
    public static final Path TARGET = Path.of(System.getProperty("jointly.root"), "runtime-plugin", "target");
    public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    private static final Duration PATIENCE = Duration.ofMinutes(8);

    /** Verifying bytecode is a fifth of a start. The tests that go through a launcher script keep it. */
    private static final List<String> UNVERIFIED = List.of("-XX:-PrintWarnings", "-Xverify:none");

    private static TestServer shared;

    /** How to start a server. */
    public static final class Builder {
        private final Map<String, String> environment =
                new HashMap<>(Map.of("JOINTLY_ADMIN_TOKEN", "test-" + UUID.randomUUID()));
        private final List<String> javaOptions = new ArrayList<>(List.of("-XX:+UseSerialGC", "-Xms256m"));
        private boolean quickStart = true;
        private String heap = "1g";
        private Path java = JAVA;
        private Path runtime = TARGET.resolve("runtime");
        private Path data;
        private List<String> launcher;

        public Builder data(Path folder) {
            data = folder;
            return this;
        }

        /** The largest heap, such as {@code 512m}. */
        public Builder heap(String size) {
            heap = size;
            return this;
        }

        public Builder database(String url, String user, String password) {
            return environment("JOINTLY_DATABASE_URL", url)
                    .environment("JOINTLY_DATABASE_USER", user)
                    .environment("JOINTLY_DATABASE_PASSWORD", password);
        }

        /** Nodes of one database need the same token, because a new one replaces the last. */
        public Builder adminToken(String token) {
            return environment("JOINTLY_ADMIN_TOKEN", token);
        }

        public Builder environment(String name, String value) {
            environment.put(name, value);
            return this;
        }

        public Builder javaOption(String option) {
            javaOptions.add(option);
            return this;
        }

        /** Keeps the optimising compiler, as in production: a slower start, for benchmarks. */
        public Builder fullSpeed() {
            quickStart = false;
            return this;
        }

        /** Starts through a launcher script instead of the build's own folder. */
        public Builder launcher(Path script) {
            launcher = List.of(script.toString());
            return this;
        }

        /** Starts another runtime folder than the build's, on this Java. */
        public Builder runtime(Path executable, Path folder) {
            java = executable;
            runtime = folder;
            return this;
        }

        /** Starts the server, and waits until it is ready. */
        public TestServer start() {
            return build().start();
        }

        /** A server that has its port and folder, but is not running yet. */
        public TestServer build() {
            try {
                return new TestServer(this);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** How a command ended, and all that it printed. */
    public record Exit(int status, String output) {}

    private final Builder options;
    private final Path folder;
    private final Path data;
    private final int port;
    private Process process;
    private Path log;

    private TestServer(Builder options) throws IOException {
        this.options = options;
        this.folder = Files.createTempDirectory(Files.createDirectories(TARGET.resolve("servers")), "server");
        this.data = options.data == null ? folder.resolve("data") : options.data;
        try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            this.port = free.getLocalPort();
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    /** One server for all the tests of a JVM, with a 512 MB heap. Do not stop it: it ends with the JVM. */
    public static synchronized TestServer shared() {
        if (shared == null) {
            shared = builder().heap("512m").start();
            Runtime.getRuntime().addShutdownHook(new Thread(shared::kill));
        }
        return shared;
    }

    /** Starts the server, also after {@link #stop} or {@link #kill}, on the same port and data. */
    public TestServer start() {
        launch();
        return awaitReady();
    }

    /** Starts the process without waiting, so that several can boot side by side. */
    public TestServer launch() {
        log = newLog();
        process =
                spawn(log, "serve", "--port", Integer.toString(port), "--data", data.toString(), "--stop-with-parent");
        return this;
    }

    public TestServer awaitReady() {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!log().contains("Jointly is ready at")) {
            if (ends(process, Duration.ofMillis(100)) || Instant.now().isAfter(deadline)) {
                kill();
                throw new AssertionError("The server did not start:\n" + log());
            }
        }
        return this;
    }

    /** Runs another of the runtime's commands to its end, with this server's environment. */
    public Exit run(String... arguments) {
        Path output = newLog();
        Process command = spawn(output, arguments);
        if (!ends(command, PATIENCE)) {
            command.destroyForcibly();
            throw new AssertionError("The command did not end:\n" + read(output));
        }
        return new Exit(command.exitValue(), read(output));
    }

    /** SIGTERM, and waits for the end. */
    public void stop() {
        process.destroy();
        if (!ends(process, PATIENCE)) {
            kill();
            throw new AssertionError("The server did not stop:\n" + log());
        }
    }

    /** SIGKILL, and waits for the end. */
    public void kill() {
        if (process != null) {
            ends(process.destroyForcibly(), PATIENCE);
        }
    }

    public TestServer restart() {
        stop();
        return start();
    }

    @Override
    public void close() {
        kill();
    }

    /** The root, with its final slash. */
    public URI uri() {
        return URI.create("http://127.0.0.1:" + port + "/");
    }

    public int port() {
        return port;
    }

    public ProcessHandle process() {
        return process.toHandle();
    }

    public Path data() {
        return data;
    }

    public String adminToken() {
        return options.environment.get("JOINTLY_ADMIN_TOKEN");
    }

    /** The API, called as the administrator. */
    public TestClient api() {
        return new TestClient(uri(), adminToken());
    }

    /** All that the latest start has printed. */
    public String log() {
        return read(log);
    }

    private Process spawn(Path output, String... arguments) {
        List<String> java = new ArrayList<>(options.javaOptions);
        java.add("-Xmx" + options.heap);
        if (options.quickStart) {
            java.add("-XX:TieredStopAtLevel=1");
            if (OS.LINUX.isCurrentOs()) {
                java.add("-XX:+UseTransparentHugePages");
            }
        }
        List<String> command = new ArrayList<>();
        if (options.launcher == null) {
            command.add(options.java.toString());
            command.addAll(java);
            if (options.quickStart) {
                command.addAll(UNVERIFIED);
            }
            command.addAll(List.of(
                    "-jar", options.runtime.resolve("jointly-runtime.jar").toString()));
        } else {
            command.addAll(options.launcher);
        }
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("JOINTLY_"));
        builder.environment().put("JOINTLY_JAVA_OPTS", String.join(" ", java));
        builder.environment().putAll(options.environment);
        try {
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path newLog() {
        try {
            return Files.createTempFile(folder, "output", ".log");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean ends(Process process, Duration within) {
        try {
            return process.waitFor(within.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
    }
}
