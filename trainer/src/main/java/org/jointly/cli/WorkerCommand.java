package org.jointly.cli;

import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jointly.problem.InputException;
import org.jointly.simulation.Effort;
import org.jointly.store.Database;
import org.jointly.store.TrainingJobs;
import org.jointly.store.TrainingWorker;
import org.jointly.training.BundleTraining;
import org.jointly.training.TrainingOptions;
import org.jointly.training.TrainingProgress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "worker",
        description = {
            "Take training jobs from the servers' PostgreSQL database until stopped. Any number can run.",
            "It signs in with JOINTLY_DATABASE_USER and JOINTLY_DATABASE_PASSWORD."
        })
final class WorkerCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--database", paramLabel = "URL", description = "A JDBC URL. Default: JOINTLY_DATABASE_URL.")
    private @Nullable String url;

    @Option(names = "--name", paramLabel = "NAME", description = "Its name in the log. Default: a random one.")
    private String name = UUID.randomUUID().toString().substring(0, 8);

    @Option(
            names = "--heartbeat",
            paramLabel = "SECONDS",
            description = "A worker that misses four loses its job. Give all the same. Default: ${DEFAULT-VALUE}")
    private int heartbeat = 15;

    @Option(names = "--minutes", paramLabel = "N", description = "The training time for each job, as in train.")
    private @Nullable Double minutes;

    @Option(names = "--effort", paramLabel = "LEVEL", description = "quick, standard (the default) or thorough.")
    private Effort effort = Effort.STANDARD;

    @Option(names = "--until-idle", description = "Stop once no job is waiting or running.")
    private boolean untilIdle;

    @Override
    public Integer call() throws InterruptedException {
        if (heartbeat < 1) {
            throw new InputException("--heartbeat is " + heartbeat + ", but must be at least 1 second.");
        }
        TrainingOptions usual = TrainingOptions.defaults().withEffort(effort);
        TrainingOptions options = minutes == null ? usual : usual.withMinutes(minutes);
        Output output = Output.of(spec);
        Database.Location location = location();
        try (Database database = Database.open(location);
                TrainingWorker worker = new TrainingWorker(
                        database,
                        name,
                        Duration.ofSeconds(heartbeat),
                        problem -> BundleTraining.run(problem, options, TrainingProgress.NONE)
                                .bundle(),
                        output::progress)) {
            Runtime.getRuntime().addShutdownHook(new Thread(worker::close));
            worker.start();
            output.progress("Worker " + name + " is taking jobs from " + location);
            TrainingJobs jobs = new TrainingJobs(database, Clock.systemUTC());
            while (!untilIdle || jobs.openCount() > 0) {
                Thread.sleep(1000);
            }
        }
        return ExitCode.OK;
    }

    private Database.Location location() {
        Map<String, String> environment = System.getenv();
        String address = url != null ? url : environment.getOrDefault("JOINTLY_DATABASE_URL", "");
        if (!address.startsWith("jdbc:postgresql:")) {
            throw new InputException("A worker needs the servers' PostgreSQL database. Give --database "
                    + "jdbc:postgresql://HOST/NAME. With the built-in database, use \"jointly train --server URL\".");
        }
        return new Database.Location(
                address,
                environment.getOrDefault("JOINTLY_DATABASE_USER", ""),
                environment.getOrDefault("JOINTLY_DATABASE_PASSWORD", ""));
    }
}
