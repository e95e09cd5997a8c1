package org.jointly.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.LoadedModel;
import org.jointly.onnx.NetworkException;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policy;
import org.jointly.problem.InputException;
import org.jointly.simulation.Effort;
import org.jointly.simulation.Evaluation;
import org.jointly.simulation.PlainSimulator;
import org.jointly.simulation.Score;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "evaluate", description = "Simulate a bundle's policies on fresh demand, and compare their costs.")
final class EvaluateCommand implements Runnable {
    private static final long DEFAULT_SEED = 20_260_101;
    private static final int MOST_PATHS = 1_000_000;

    @CommandLine.Parameters(paramLabel = "BUNDLE", description = "The zip that train wrote.")
    private Path file;

    @Option(names = "--policies", split = ",", paramLabel = "NAME", description = "Default: all in the bundle.")
    private List<String> names = List.of();

    @Option(names = "--seed", paramLabel = "N", description = "Of the simulated demand. Default: ${DEFAULT-VALUE}")
    private long seed = DEFAULT_SEED;

    @Option(names = "--effort", paramLabel = "LEVEL", description = "quick, standard (the default) or thorough.")
    private Effort effort = Effort.STANDARD;

    @Option(names = "--plain", description = "Simulate whole paths week by week, as a check on the cycle simulator.")
    private boolean plain;

    @Option(names = "--paths", paramLabel = "N", description = "The paths of --plain. Default: ${DEFAULT-VALUE}")
    private int paths = 100;

    @Mixin
    private Output output;

    record Result(String problem, List<String> items, long seed, List<Row> policies) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Row(
            @JsonUnwrapped Score score,
            List<Number> orderUpTo,
            @Nullable Double threshold,
            Parameters parameters) {
        static Row of(Score score, Parameters parameters) {
            List<Number> levels = parameters.orderUpTo().stream()
                    .<Number>map(Output::quantity)
                    .toList();
            return new Row(score, levels, parameters.threshold(), parameters);
        }
    }

    @Override
    public void run() {
        if (paths < 2 || paths > MOST_PATHS) {
            throw new InputException("--paths is " + paths + ", but must be from 2 to " + MOST_PATHS + ".");
        }
        try (LoadedModel model = LoadedModel.of(Bundle.read(file))) {
            List<Policy> policies = (names.isEmpty() ? model.manifest().names() : names)
                    .stream().distinct().map(model::policy).toList();
            output.progress("Simulating "
                    + String.join(", ", policies.stream().map(Policy::name).toList()));
            List<Score> scores = plain
                    ? policies.stream().map(this::plainScore).toList()
                    : Evaluation.compare(policies, effort, seed);
            if (output.json()) {
                List<Row> rows = IntStream.range(0, scores.size())
                        .mapToObj(i -> Row.of(scores.get(i), policies.get(i).parameters()))
                        .toList();
                var problem = model.manifest().problem();
                output.printJson(new Result(problem.name(), problem.skus(), seed, rows));
            } else {
                ScoreTable.print(scores, output.out());
            }
        } catch (NetworkException e) {
            throw new InputException(
                    file + ": its network cannot be used. " + e.getMessage() + " Name the others with --policies.", e);
        }
    }

    private Score plainScore(Policy policy) {
        return PlainSimulator.run(policy, paths, policy.model().horizon(), seed);
    }
}
