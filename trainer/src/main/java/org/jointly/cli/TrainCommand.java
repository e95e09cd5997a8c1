package org.jointly.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jointly.bsde.LearningSettingsFile;
import org.jointly.bsde.Preset;
import org.jointly.bsde.Torch;
import org.jointly.bsde.TrainingException;
import org.jointly.problem.InputException;
import org.jointly.problem.NotedProblem;
import org.jointly.problem.Problem;
import org.jointly.problem.ProblemFile;
import org.jointly.simulation.Effort;
import org.jointly.simulation.Score;
import org.jointly.training.BundleTraining;
import org.jointly.training.TrainedBundle;
import org.jointly.training.TrainingOptions;
import org.jointly.training.TrainingReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "train", description = "Train the network and tune the other policies for a problem, into one bundle.")
final class TrainCommand implements Callable<Integer> {
    private static final Path DEFAULT_OUT = Path.of("model.zip");

    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "PROBLEM",
            description = "The file that fit wrote. Leave it out with --server to train every group that needs it.")
    private @Nullable Path problemFile;

    @Option(names = "--out", paramLabel = "FILE", description = "The bundle to write. Default: model.zip")
    private @Nullable Path out;

    @Option(
            names = "--policies",
            split = ",",
            paramLabel = "NAME",
            description = "Default: neural, the six heuristics, and exact where it is quick.")
    private List<String> policies = List.of();

    @Option(names = "--seed", paramLabel = "N", description = "One seed gives one result. Default: ${DEFAULT-VALUE}")
    private long seed = TrainingOptions.DEFAULT_SEED;

    @Option(names = "--minutes", paramLabel = "N", description = "About how long the network should learn.")
    private @Nullable Double minutes;

    @Option(
            names = "--effort",
            paramLabel = "LEVEL",
            description = "Of tuning, calibration and scoring: quick, standard (the default) or thorough.")
    private Effort effort = Effort.STANDARD;

    @Option(names = "--device", paramLabel = "NAME", description = "auto (the default), cpu or cuda.")
    private Torch.Choice device = Torch.Choice.AUTO;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description =
                    "default; weekly for a network that is good with no calibration; or paper for the paper's large networks, which need a GPU to finish.")
    private Preset preset = Preset.DEFAULT;

    @Option(names = "--settings", paramLabel = "FILE", description = "JSON that overrides any of the preset's values.")
    private @Nullable Path settings;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Save training here as it goes, and resume from here if the file exists.")
    private @Nullable Path checkpoint;

    @Option(names = "--report", paramLabel = "FILE", description = "Also write a training report, as one HTML page.")
    private @Nullable Path report;

    @Mixin
    private ServerOptions server;

    @Mixin
    private Output output;

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Result(String problem, String bundle, List<Score> policies, Publisher.@Nullable Outcome published) {}

    @Override
    public Integer call() {
        TrainingOptions options = new TrainingOptions(
                policies,
                seed,
                effort,
                minutes == null ? OptionalDouble.empty() : OptionalDouble.of(minutes),
                preset,
                settings == null ? LearningSettingsFile.NONE : LearningSettingsFile.read(settings),
                device,
                checkpoint);
        try {
            return problemFile == null ? trainForServer(options) : trainFile(problemFile, options);
        } catch (TrainingException e) {
            output.progress(String.valueOf(e.getMessage()));
            return ExitCode.SOFTWARE;
        }
    }

    private int trainForServer(TrainingOptions options) {
        if (!server.isGiven()) {
            throw new InputException("No problem was named. Give the file that fit wrote, or --server URL.");
        }
        if (out != null || report != null || checkpoint != null) {
            throw new InputException(
                    "--out, --report and --checkpoint each serve one problem. Name its file, or leave them out.");
        }
        return new ServerTraining(server.client(), output)
                .trainAll(problem ->
                        train(new NotedProblem(problem, Map.of()), options).bundle());
    }

    private int trainFile(Path file, TrainingOptions options) {
        NotedProblem noted = ProblemFile.readWithNotes(file);
        Problem problem = noted.problem();
        Path bundleFile = out == null ? DEFAULT_OUT : out;
        checkFiles(file, bundleFile);
        ServerTraining publisher = server.isGiven() ? new ServerTraining(server.client(), output) : null;

        TrainedBundle trained = train(noted, options);
        Output.write(bundleFile, trained.bundle().toBytes());
        output.progress("Wrote " + bundleFile);
        if (!output.json()) {
            ScoreTable.print(trained.scores(), output.out());
        }
        if (report != null) {
            Output.write(report, TrainingReport.html(trained).getBytes(StandardCharsets.UTF_8));
            output.progress("Wrote " + report);
        }
        Publisher.Outcome published = publisher == null ? null : publisher.publish(trained.bundle());
        if (output.json()) {
            output.printJson(new Result(problem.name(), bundleFile.toString(), trained.scores(), published));
        }
        return ExitCode.OK;
    }

    /** Refuses, before any training, a file that cannot be written or that would replace another of this run's. */
    private void checkFiles(Path problem, Path bundle) {
        Set<Path> taken = new HashSet<>();
        Stream.of(problem, settings)
                .filter(Objects::nonNull)
                .forEach(file -> taken.add(file.toAbsolutePath().normalize()));
        Stream.of(bundle, report, checkpoint).filter(Objects::nonNull).forEach(file -> {
            Output.checkWritable(file);
            if (!taken.add(file.toAbsolutePath().normalize())) {
                throw new InputException(file + " is named twice, and would be overwritten. Choose another name.");
            }
        });
    }

    private TrainedBundle train(NotedProblem problem, TrainingOptions options) {
        try (ProgressDisplay display = new ProgressDisplay(output.err())) {
            return BundleTraining.run(problem, options, display);
        }
    }
}
