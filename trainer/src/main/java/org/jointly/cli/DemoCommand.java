package org.jointly.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import org.jointly.company.FileRole;
import org.jointly.example.DemoCompany;
import org.jointly.example.DemoSupplier;
import org.jointly.simulation.Effort;
import org.jointly.training.BundleTraining;
import org.jointly.training.TrainedBundle;
import org.jointly.training.TrainingOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description = "Start a server with a generated company, train its networks, and print this week's orders.")
final class DemoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--port", paramLabel = "N", description = "Default: 8080, or any free port if that is taken.")
    private @Nullable Integer port;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "A new or empty folder to keep the data in. Default: a temporary one, removed at the end.")
    private @Nullable Path data;

    @Option(names = "--seed", paramLabel = "N", description = "Of the data and the training. Default: ${DEFAULT-VALUE}")
    private long seed = TrainingOptions.DEFAULT_SEED;

    @Option(names = "--minutes", paramLabel = "N", description = "About how long the network should learn.")
    private @Nullable Double minutes;

    @Option(names = "--effort", paramLabel = "LEVEL", description = "quick, standard (the default) or thorough.")
    private Effort effort = Effort.STANDARD;

    private volatile boolean stopping;

    @Override
    public Integer call() throws IOException, InterruptedException {
        TrainingOptions usual = TrainingOptions.defaults().withSeed(seed).withEffort(effort);
        TrainingOptions options = minutes == null ? usual : usual.withMinutes(minutes);
        Output output = Output.of(spec);
        try (DemoServer server = DemoServer.start(port, data)) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                stopping = true;
                server.close();
            }));
            try {
                show(server, options, output);
                server.awaitEnd();
            } catch (RuntimeException e) {
                if (!stopping) {
                    throw e instanceof CompletionException && e.getCause() instanceof RuntimeException cause
                            ? cause
                            : e;
                }
            }
        }
        return ExitCode.OK;
    }

    private void show(DemoServer server, TrainingOptions options, Output output) {
        DemoSite site = new DemoSite(server.client());
        output.progress("Starting a server, and giving it a generated company with a past.");
        Map<FileRole, String> files = DemoCompany.files(seed, LocalDate.now(ZoneId.systemDefault()));
        server.awaitReady();
        site.fill(files);
        DemoSupplier steady = DemoSupplier.STEADY;
        output.progress("Training the ordering network of " + steady.name() + ".");
        TrainedBundle trained;
        try (ProgressDisplay display = new ProgressDisplay(output.err())) {
            trained = BundleTraining.run(site.problem(steady), options, display);
        }
        output.progress("Publishing, and running this week for every supplier.");
        Publisher.Outcome published = site.publish(steady, trained.bundle());
        site.runThisWeek();

        PrintWriter out = output.out();
        out.println("\nThe policies of " + steady.name() + "\n");
        ScoreTable.print(trained.scores(), out);
        out.println(published.sentence());
        site.printWeek(out);
        out.println("\nJointly is ready at " + server.url());
        out.println("Sign in there with this token, which the API takes too: " + server.token());
        out.println("All of the data is generated. Press Ctrl-C to stop.");
        out.flush();
    }
}
