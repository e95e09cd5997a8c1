package org.jointly.launch;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jointly.boot.Configuration;
import org.jointly.problem.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "backup", description = "Writes the whole database to one zip, also while the server is running.")
final class BackupCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ConfigurationOptions options;

    @Parameters(paramLabel = "FILE", description = "The zip to write. It must not exist yet.")
    private Path file;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Configuration configuration = options.read();
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file)) {
            throw new InputException(file + " exists, and is left as it is. Give the backup another name.");
        }
        if (folder == null || !Files.isDirectory(folder)) {
            throw new InputException("There is no folder " + folder + ". Make it, or give the backup another place.");
        }
        // Readable by its owner alone, since a backup holds the ERP's passwords.
        Path part = Files.createTempFile(folder, "jointly-backup", ".part");
        try {
            try (FileChannel channel = FileChannel.open(part, StandardOpenOption.WRITE)) {
                DatabaseTask.BACKUP.run(configuration, Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(part, file);
        } finally {
            Files.deleteIfExists(part);
        }
        spec.commandLine().getOut().printf(Locale.ROOT, "Wrote %s (%,d bytes).%n", file, Files.size(file));
        return ExitCode.OK;
    }
}
