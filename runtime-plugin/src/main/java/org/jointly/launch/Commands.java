package org.jointly.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jointly.problem.InputException;
import org.jointly.store.DatabaseUnavailableException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The runtime's command line. Bad input exits with 2, and a failing disk or database with 1. */
@Command(
        name = "jointly",
        description = "Runs and looks after a Jointly server.",
        mixinStandardHelpOptions = true,
        versionProvider = ReleaseVersion.class,
        scope = ScopeType.INHERIT)
public final class Commands {
    private Commands() {}

    /**
     * Runs one command and returns its exit status.
     *
     * @param war the unpacked web application that {@code serve} deploys
     */
    public static int run(Path war, String[] args) {
        return commandLine(war).execute(args);
    }

    static CommandLine commandLine(Path war) {
        return new CommandLine(new Commands())
                .addSubcommand(new ServeCommand(war))
                .addSubcommand(new CheckCommand())
                .addSubcommand(new BackupCommand())
                .addSubcommand(new RestoreCommand())
                .setExecutionExceptionHandler(Commands::explain);
    }

    private static int explain(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        if (failure instanceof InputException) {
            command.getErr().println(failure.getMessage());
            return ExitCode.USAGE;
        }
        if (failure instanceof DatabaseUnavailableException) {
            command.getErr().println(failure.getMessage());
            return ExitCode.SOFTWARE;
        }
        if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            command.getErr().println("Could not read or write: " + failure.getMessage());
            return ExitCode.SOFTWARE;
        }
        throw failure;
    }
}
