package org.jointly.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Runs programs as a user's shell would, from one folder and with none of this machine's Jointly settings. */
final class Shell {
    static final Path CHECKOUT = Path.of(System.getProperty("jointly.root"));

    /** Enough for a loaded machine. */
    private static final int PATIENCE_MINUTES = 15;

    private final Path folder;
    private final Map<String, String> variables = new HashMap<>();

    Shell(Path folder) {
        this.folder = folder;
    }

    Shell set(String variable, Object value) {
        variables.put(variable, value.toString());
        return this;
    }

    Exit run(Object... command) throws IOException, InterruptedException {
        try (Job job = start(command)) {
            return job.await();
        }
    }

    Job start(Object... command) throws IOException {
        Path out = Files.createTempFile("jointly", ".out");
        Path err = Files.createTempFile("jointly", ".err");
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("JOINTLY_"));
        builder.environment().putAll(variables);
        Process process = builder.start();
        process.getOutputStream().close();
        return new Job(process, out, err);
    }

    /** A running program. Closing it kills what is left of it. */
    record Job(Process process, Path outFile, Path errFile) implements AutoCloseable {
        String out() {
            return read(outFile);
        }

        String err() {
            return read(errFile);
        }

        Exit await() throws InterruptedException {
            boolean ended = process.waitFor(PATIENCE_MINUTES, MINUTES);
            assertThat(ended).as("the end of%n%s%n%s", out(), err()).isTrue();
            return new Exit(process.exitValue(), out(), err());
        }

        @Override
        public void close() throws IOException {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            Files.deleteIfExists(outFile);
            Files.deleteIfExists(errFile);
        }

        private static String read(Path file) {
            try {
                return new String(Files.readAllBytes(file), UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
