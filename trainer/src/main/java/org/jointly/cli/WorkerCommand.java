package org.jointly.cli;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import org.jointly.bsde.Torch;
import org.jointly.demand.DemandTraining;
import org.jointly.forecast.SitePast;
import org.jointly.forecast.SiteSales;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.simulation.Effort;
import org.jointly.store.Database;
import org.jointly.store.DatabaseJobs;
import org.jointly.store.JobSource;
import org.jointly.store.WorkerLoop;
import org.jointly.training.BundleTraining;
import org.jointly.training.TrainingOptions;
import org.jointly.training.TrainingProgress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "worker",
        description = {
            "Take training jobs from a server until stopped. Any number can run.",
            "With --database in place of --server, it takes the groups' jobs alone, and signs in to PostgreSQL with JOINTLY_DATABASE_USER and JOINTLY_DATABASE_PASSWORD."
        })
final class WorkerCommand implements Callable<Integer> {
    private static final int LONGEST_HEARTBEAT = 21_600;

    @Spec
    private CommandSpec spec;

    @Mixin
    private ServerOptions server;

    @Option(names = "--database", paramLabel = "URL", description = "A JDBC URL. Default: JOINTLY_DATABASE_URL.")
    private @Nullable String url;

    @Option(names = "--name", paramLabel = "NAME", description = "Its name in the log. Default: a random one.")
    private String name = UUID.randomUUID().toString().substring(0, 8);

    @Option(
            names = "--heartbeat",
            paramLabel = "SECONDS",
            description = "A worker that misses four loses its job. Default: ${DEFAULT-VALUE}")
    private int heartbeat = 15;

    @Option(names = "--minutes", paramLabel = "N", description = "The training time for each group's job, as in train.")
    private @Nullable Double minutes;

    @Option(names = "--effort", paramLabel = "LEVEL", description = "quick, standard (the default) or thorough.")
    private Effort effort = Effort.STANDARD;

    @Option(names = "--until-idle", description = "Stop once no job is waiting or running.")
    private boolean untilIdle;

    @Override
    public Integer call() throws InterruptedException {
        if (heartbeat < 1 || heartbeat > LONGEST_HEARTBEAT) {
            throw new InputException(
                    "--heartbeat is " + heartbeat + ", but must be from 1 to " + LONGEST_HEARTBEAT + " seconds.");
        }
        if (server.isGiven() && url != null) {
            throw new InputException("--server and --database both say where the jobs are. Give one or the other.");
        }
        TrainingOptions usual = TrainingOptions.defaults().withEffort(effort);
        TrainingOptions options = minutes == null ? usual : usual.withMinutes(minutes);
        Function<Problem, JobSource.BundleWork> groups = problem -> progress ->
                BundleTraining.run(problem, options, shares(progress)).bundle().toBytes();
        if (server.isGiven()) {
            return work(new ServerJobs(server.client(), name, groups, WorkerCommand::demandWork), "the server");
        }
        Database.Location location = location();
        try (Database database = Database.open(location)) {
            return work(new DatabaseJobs(database, name, groups), location.toString());
        }
    }

    private int work(JobSource source, String place) throws InterruptedException {
        Output output = Output.of(spec);
        try (WorkerLoop loop = new WorkerLoop(source, Duration.ofSeconds(heartbeat), output::progress)) {
            Runtime.getRuntime().addShutdownHook(new Thread(loop::close));
            output.progress("Worker " + name + " is taking jobs from " + place);
            loop.run(untilIdle);
        }
        return ExitCode.OK;
    }

    private static JobSource.BundleWork demandWork(SiteSales sales) {
        return progress -> DemandTraining.of(Torch.Choice.AUTO, TrainingOptions.DEFAULT_SEED)
                .train(new SitePast(sales.toSample()), LocalDate.parse(sales.week()), shares(progress))
                .toBytes();
    }

    private static TrainingProgress shares(ObjDoubleConsumer<String> progress) {
        return (stage, done, total) -> progress.accept(stage, Math.min(1, (double) done / Math.max(1, total)));
    }

    private Database.Location location() {
        Map<String, String> environment = System.getenv();
        String address = url != null ? url : environment.getOrDefault("JOINTLY_DATABASE_URL", "");
        if (!address.startsWith("jdbc:postgresql:")) {
            throw new InputException(
                    "A worker needs a place to take jobs from. Give --server URL, which works with either database, or --database jdbc:postgresql://HOST/NAME for the servers' PostgreSQL.");
        }
        return new Database.Location(
                address,
                environment.getOrDefault("JOINTLY_DATABASE_USER", ""),
                environment.getOrDefault("JOINTLY_DATABASE_PASSWORD", ""));
    }
}
