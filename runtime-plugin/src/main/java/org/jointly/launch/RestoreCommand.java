package org.jointly.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jointly.boot.Configuration;
import org.jointly.problem.InputException;
import org.jointly.store.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Fills a new data folder, or an empty PostgreSQL database, from a backup.")
final class RestoreCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ConfigurationOptions options;

    @Parameters(paramLabel = "FILE", description = "The zip that backup wrote.")
    private Path file;

    @Override
    public Integer call() throws IOException {
        Configuration configuration = options.read();
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + " is not a file. Give the zip that backup wrote.");
        }
        // Held so that no server starts on half a database.
        WorkFolder held = WorkFolder.claim(configuration.data());
        try (held) {
            Backup.Summary restored = Backup.restore(file, configuration.database());
            spec.commandLine()
                    .getOut()
                    .printf(
                            Locale.ROOT,
                            "Restored the backup of %s (%,d rows) into %s.%n"
                                    + "Automatic approval and delivery are paused until an administrator resumes them.%n",
                            restored.createdAt(),
                            restored.rows(),
                            configuration.database());
        }
        return ExitCode.OK;
    }
}
