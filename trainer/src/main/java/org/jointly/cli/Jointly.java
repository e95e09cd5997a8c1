package org.jointly.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jointly.problem.InputException;
import org.jointly.store.DatabaseUnavailableException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the trainer's commands. It exits with 2 on bad input, and with 1 on any other failure. */
@Command(
        name = "jointly",
        description = "Decides each week whether to order a group of items that share one order cost, and how much.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Jointly.Version.class,
        subcommands = {
            // One a line, in the order a new user meets them.
            DemoCommand.class,
            ForecastCommand.class,
            PlanCommand.class,
            FitCommand.class,
            TrainCommand.class,
            TrainForecastCommand.class,
            BacktestCommand.class,
            EvaluateCommand.class,
            DecideCommand.class,
            PublishCommand.class,
            BenchmarkCommand.class,
            WorkerCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Jointly {
    private static final boolean DEBUG = System.getenv("JOINTLY_DEBUG") != null;

    static {
        // Without these, loading DJL's engine calls a cloud metadata address.
        System.setProperty("ai.djl.offline", "true");
        System.setProperty("OPT_OUT_TRACKING", "true");
    }

    private Jointly() {}

    public static void main(String[] args) {
        System.setProperty("java.util.logging.SimpleFormatter.format", DEBUG ? "%4$s %3$s: %5$s%6$s%n" : "%5$s%n");
        Logger.getLogger("").setLevel(DEBUG ? Level.INFO : Level.WARNING);
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    /** Runs one command and returns its exit code. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return commandLine().setOut(out).setErr(err).execute(args);
        } catch (OutOfMemoryError e) {
            err.println("Jointly ran out of memory. Give it more, for example with JOINTLY_JAVA_OPTS=-Xmx4g.");
            return ExitCode.SOFTWARE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine commandLine() {
        CommandLine line = new CommandLine(new Jointly())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, args) -> misuse(e))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(e, command.getErr()));
        line.getCommandSpec()
                .usageMessage()
                .footer("", "The server's commands are serve, backup, restore and check. Each takes --help.");
        return line;
    }

    private static int misuse(ParameterException e) {
        CommandLine command = e.getCommandLine();
        PrintWriter err = command.getErr();
        if (command.getParent() == null
                && command.getParseResult().originalArgs().isEmpty()) {
            command.usage(err);
            return ExitCode.USAGE;
        }
        err.println(e.getCause() instanceof InputException refusal ? refusal.getMessage() : e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, err);
        err.println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return ExitCode.USAGE;
    }

    private static int failure(Exception thrown, PrintWriter err) {
        if (DEBUG) {
            thrown.printStackTrace(err);
        }
        Throwable e = thrown instanceof UncheckedIOException && thrown.getCause() != null ? thrown.getCause() : thrown;
        if (e instanceof InputException) {
            err.println(e.getMessage());
            return ExitCode.USAGE;
        }
        if (e instanceof NoSuchFileException missing) {
            err.println(missing.getFile() + ": there is no such file or folder. Check the path.");
            return ExitCode.USAGE;
        }
        if (e instanceof AccessDeniedException denied) {
            err.println(denied.getFile() + ": access is denied. Check its permissions.");
            return ExitCode.USAGE;
        }
        boolean expected = e instanceof IOException || e instanceof DatabaseUnavailableException;
        err.println(expected ? e.getMessage() : "Jointly failed: " + e + "\nSet JOINTLY_DEBUG=1 for the details.");
        return ExitCode.SOFTWARE;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Jointly.class.getPackage().getImplementationVersion();
            return new String[] {"Jointly " + (version == null ? "(not packaged)" : version)};
        }
    }
}
