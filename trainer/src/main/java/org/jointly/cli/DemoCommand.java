package org.jointly.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.jointly.bundle.DemandBundle;
import org.jointly.company.FileRole;
import org.jointly.demand.DemandTraining;
import org.jointly.example.DemoCompany;
import org.jointly.example.DemoSupplier;
import org.jointly.forecast.SitePast;
import org.jointly.forecast.SiteSales;
import org.jointly.problem.Problem;
import org.jointly.simulation.Effort;
import org.jointly.training.BundleTraining;
import org.jointly.training.TrainedBundle;
import org.jointly.training.TrainingOptions;
import org.jointly.training.TrainingProgress;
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

    @Option(names = "--minutes", paramLabel = "N", description = "About how long the ordering network should learn.")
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
        output.progress("Starting a server, and importing a generated company.");
        Map<FileRole, String> files = DemoCompany.files(seed, LocalDate.now(ZoneId.systemDefault()));
        server.awaitReady();
        site.importCompany(files);
        DemoSupplier steady = DemoSupplier.STEADY;
        Problem problem = site.problem(steady);
        SiteSales sales = site.sales();
        CompletableFuture<Void> past = CompletableFuture.runAsync(site::playPast);

        output.progress("Training the demand network on the whole company's sales.");
        DemandBundle demand = train(
                output,
                past,
                progress -> DemandTraining.of(options.device(), seed)
                        .train(new SitePast(sales.toSample()), LocalDate.parse(sales.week()), progress));
        CompletableFuture<Publisher.Outcome> judged = past.thenApplyAsync(played -> site.publish(demand));
        output.progress("Training the ordering network of " + steady.name() + ", whose demand is steady.");
        TrainedBundle trained = train(output, judged, progress -> BundleTraining.run(problem, options, progress));

        output.progress("Publishing, and running this week for every supplier.");
        Publisher.Outcome forecasting = judged.join();
        Publisher.Outcome ordering = site.publish(steady, trained.bundle());
        site.runThisWeek();

        PrintWriter out = output.out();
        out.println("\n" + forecasting.sentence());
        out.println("\nThe policies of " + steady.name() + "\n");
        ScoreTable.print(trained.scores(), out);
        out.println(
                ordering.refusal() == null ? "Its network is published, and is the champion." : ordering.sentence());
        site.printWeek(out);
        out.println("\nJointly is ready at " + server.url());
        out.println("Sign in there with this token, which the API takes too: " + server.token());
        out.println("All of the data is generated. Press Ctrl-C to stop.");
        out.flush();
    }

    /** Stops early if the server's work, which goes on meanwhile, has failed. */
    private static <T> T train(Output output, CompletableFuture<?> meanwhile, Function<TrainingProgress, T> training) {
        try (ProgressDisplay display = new ProgressDisplay(output.err())) {
            return training.apply((stage, done, total) -> {
                if (meanwhile.isCompletedExceptionally()) {
                    meanwhile.join();
                }
                display.report(stage, done, total);
            });
        }
    }
}
