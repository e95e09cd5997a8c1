package org.jointly.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import org.jointly.problem.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's results and progress go. As a mixin it adds {@code --json}. */
final class Output {
    private static final ObjectWriter JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .build()
            .writerWithDefaultPrettyPrinter();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    /** The output of a command that has no {@code --json}. */
    static Output of(CommandSpec command) {
        Output output = new Output();
        output.command = command;
        return output;
    }

    boolean json() {
        return json;
    }

    PrintWriter out() {
        return command.commandLine().getOut();
    }

    PrintWriter err() {
        return command.commandLine().getErr();
    }

    void progress(String line) {
        err().println(line);
        err().flush();
    }

    void printJson(Object result) {
        try {
            out().println(JSON.writeValueAsString(result));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String money(double amount) {
        return String.format(Locale.ROOT, "%,.2f", amount);
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    /** A quantity with no exponent and no trailing zeros, which JSON shows as 24 rather than 24.0. */
    static BigDecimal quantity(double units) {
        BigDecimal rounded =
                BigDecimal.valueOf(units).setScale(6, RoundingMode.HALF_UP).stripTrailingZeros();
        return rounded.setScale(Math.max(0, rounded.scale()));
    }

    /** Refuses a result file that cannot be written. Call it before long work. */
    static void checkWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Give the name of a file to write.");
        }
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new InputException(
                    file + " cannot be written: the folder " + folder + " is missing or read-only. Choose another.");
        }
    }

    /** Replaces a file in one step, so that a failure leaves the old one as it was. */
    static void write(Path file, byte[] content) {
        checkWritable(file);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                Files.write(file, content); // a pipe or a device, such as /dev/stdout
                return;
            }
            Path partial = file.resolveSibling(
                    "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
            try {
                Files.write(partial, content);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException(file + " could not be written: " + e.getMessage(), e));
        }
    }
}
