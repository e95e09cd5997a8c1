package org.jointly.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** The demo's own {@code jointly serve}, on the loopback address, with a database that nothing else uses. */
final class DemoServer implements AutoCloseable {
    private static final int USUAL_PORT = 8080;
    private static final int STOP_SECONDS = 30;
    private static final String TOKEN_VARIABLE = "JOINTLY_ADMIN_TOKEN";

    /** The exit codes of SIGINT and SIGTERM. Ctrl-C reaches the server as soon as it reaches the demo. */
    private static final Set<Integer> ASKED_TO_STOP = Set.of(0, 130, 143);

    private final Process process;
    private final int port;
    private final String token;
    private final @Nullable Path temporary;
    private final CompletableFuture<Boolean> ready = new CompletableFuture<>();
    private final List<String> log = new CopyOnWriteArrayList<>();

    private DemoServer(Process process, int port, String token, @Nullable Path temporary) {
        this.process = process;
        this.port = port;
        this.token = token;
        this.temporary = temporary;
    }

    /**
     * Returns while the server is still starting.
     *
     * @param data null for a temporary folder
     */
    static DemoServer start(@Nullable Integer wantedPort, @Nullable Path data) throws IOException {
        String launcher = System.getProperty("jointly.launcher");
        if (launcher == null) {
            throw new InputException("The demo starts its server through the launcher. Run it as ./jointly demo");
        }
        int port = choosePort(wantedPort);
        Path folder = data == null ? Files.createTempDirectory("jointly-demo") : requireUnused(data);
        String given = System.getenv().getOrDefault(TOKEN_VARIABLE, "").strip();
        String token = given.isEmpty() ? randomToken() : given;
        ProcessBuilder serve = new ProcessBuilder(
                        launcher, "serve", "--port", "" + port, "--data", folder.toString(), "--stop-with-parent")
                .redirectErrorStream(true);
        // This machine's settings may name a real database, which generated orders must never reach.
        Map<String, String> environment = serve.environment();
        String javaOptions = environment.getOrDefault("JOINTLY_JAVA_OPTS", "").replaceAll("-Djointly\\.\\S+", "");
        environment.keySet().removeIf(name -> name.startsWith("JOINTLY_"));
        environment.putAll(Map.of(TOKEN_VARIABLE, token, "JOINTLY_NO_BUILD", "1", "JOINTLY_JAVA_OPTS", javaOptions));

        DemoServer server = new DemoServer(serve.start(), port, token, data == null ? folder : null);
        Thread reader = new Thread(server::readOutput, "demo-server-output");
        reader.setDaemon(true);
        reader.start();
        return server;
    }

    String url() {
        return "http://127.0.0.1:" + port + "/";
    }

    String token() {
        return token;
    }

    ServerClient client() {
        return new ServerClient(url(), token);
    }

    void awaitReady() {
        if (!ready.join()) {
            throw failure("did not start");
        }
    }

    void awaitEnd() throws InterruptedException {
        if (!ASKED_TO_STOP.contains(process.waitFor())) {
            throw failure("ended by itself");
        }
    }

    /** Stops the server, and removes its folder if that is temporary. */
    @Override
    public synchronized void close() {
        // Process.destroy would also close the pipe that the server is still writing to.
        process.toHandle().destroy();
        if (process.onExit()
                .completeOnTimeout(process, STOP_SECONDS, TimeUnit.SECONDS)
                .join()
                .isAlive()) {
            process.destroyForcibly().onExit().join();
        }
        if (temporary != null && Files.exists(temporary)) {
            try (Stream<Path> files = Files.walk(temporary)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void readOutput() {
        try {
            process.inputReader(UTF_8).lines().forEach(line -> {
                log.add(line);
                if (line.startsWith("Jointly is ready at ")) {
                    ready.complete(true);
                }
            });
        } catch (UncheckedIOException e) {
            log.add("Its output was cut short.");
        } finally {
            ready.complete(false);
        }
    }

    private UncheckedIOException failure(String what) {
        return new UncheckedIOException(
                new IOException("The demo's server " + what + ". It said:\n" + String.join("\n", log)));
    }

    private static int choosePort(@Nullable Integer wanted) throws IOException {
        if (wanted != null && (wanted < 1 || wanted > 0xFFFF)) {
            throw new InputException("--port is " + wanted + ", but must be from 1 to 65535.");
        }
        try {
            return tryPort(wanted == null ? USUAL_PORT : wanted);
        } catch (IOException taken) {
            if (wanted == null) {
                return tryPort(0);
            }
            throw new InputException(
                    "Cannot listen on port " + wanted + ": " + taken.getMessage() + ". Choose another --port.", taken);
        }
    }

    private static int tryPort(int port) throws IOException {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            return socket.getLocalPort();
        }
    }

    private static Path requireUnused(Path folder) {
        String[] content = folder.toFile().list();
        if (Files.exists(folder) && (content == null || content.length > 0)) {
            throw new InputException("--data is " + folder + ", which is in use. Give the demo a new or empty folder."
                    + " To open an earlier demo again, give its folder to \"jointly serve --data\".");
        }
        return folder.toAbsolutePath();
    }

    private static String randomToken() {
        byte[] bytes = new byte[16];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
