package org.jointly.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jointly.benchmark.SpeedStudy.Result;
import org.jointly.bsde.LearnedNetworks;
import org.jointly.bsde.Learning;
import org.jointly.bsde.LearningSettingsFile;
import org.jointly.bsde.LiteralNoAction;
import org.jointly.bsde.Torch;
import org.jointly.onnx.PolicyGraph;
import org.jointly.onnx.ValueFunction;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.simulation.Effort;
import org.jointly.simulation.Streams;
import org.jointly.training.NetworkTraining;
import org.jointly.training.TrainingOptions;
import org.jointly.tuning.Tuner;

/** Times the training step and the graph against their literal forms, in one run. Nothing else should use the machine. */
public final class NeuralSpeed {
    private static final int WARM_UP_STEPS = 50;
    private static final int TIMED_STEPS = 400;
    private static final int ROUNDS = 5;
    private static final long NANOS_PER_TIMING = 400_000_000;

    private final Torch torch = Torch.on(Torch.Choice.CPU);
    private final long seed;
    private final Consumer<String> progress;
    private final List<Result> results = new ArrayList<>();

    private NeuralSpeed(long seed, Consumer<String> progress) {
        this.seed = seed;
        this.progress = progress;
    }

    public static BenchmarkReport run(long seed, Consumer<String> progress) {
        NeuralSpeed study = new NeuralSpeed(seed, progress);
        study.steps("d12-cv05-k100-p50");
        study.noAction(study.steps("d50-cv05-k150"));
        MarkdownTable table = new MarkdownTable("Measure", "Result");
        study.results.forEach(
                result -> table.row(result.measure(), MarkdownTable.number(result.value(), 2) + " " + result.unit()));
        return new BenchmarkReport(
                "Wall time, in the fastest of five alternating rounds. The tuned training step uses a second core; all else runs on one.\n\n"
                        + table,
                study.results);
    }

    private LearnedNetworks steps(String name) {
        WeeklyModel model =
                WeeklyModel.of(PaperProblem.select(List.of(name)).get(0).problem());
        Policy costRate = Tuner.of(model, Effort.QUICK, seed).tune(PolicyNames.COST_RATE);
        LearnedNetworks learned = steps(costRate, "the default sizes", "");
        steps(costRate, "64 paths of the paper's 100 intervals", "\"paths\": 64, \"intervals\": 100,");
        return learned;
    }

    /** Both forms run the whole schedule, shortened, since the share of violating paths falls along it. */
    private LearnedNetworks steps(Policy costRate, String sizes, String fields) {
        IntConsumer unheard = step -> {};
        LearnedNetworks learned = learning(costRate, fields, false, TIMED_STEPS).run(null, unheard);
        learning(costRate, fields, true, WARM_UP_STEPS).runLiterally(unheard);
        Learning tuned = learning(costRate, fields, false, TIMED_STEPS);
        Learning literal = learning(costRate, fields, true, TIMED_STEPS);
        Times times = race(() -> tuned.run(null, unheard), () -> literal.runLiterally(unheard));
        add(
                "Training step at " + costRate.model().size() + " items and " + sizes,
                times.tuned() / 1e6 / TIMED_STEPS,
                "ms");
        add("The literal step, over that", times.literal() / times.tuned(), "times");
        return learned;
    }

    private Learning learning(Policy costRate, String fields, boolean paperSteps, int steps) {
        LearningSettingsFile settings =
                LearningSettingsFile.parse("sizes", "{" + fields + "\"paperSteps\": " + paperSteps + "}");
        TrainingOptions options = TrainingOptions.defaults().withSeed(seed).withSettings(settings.withSteps(steps));
        return new NetworkTraining(torch, costRate, options).learning();
    }

    private void noAction(LearnedNetworks learned) {
        ValueFunction function = learned.function();
        int items = function.items();
        SplittableRandom random = Streams.of(seed, 0);
        try (PolicyGraph graph = PolicyGraph.load(function.toOnnx(), items);
                LiteralNoAction literal = new LiteralNoAction(torch, function)) {
            for (int states : new int[] {1, 256}) {
                float[] positions = new float[states * items];
                for (int at = 0; at < positions.length; at++) {
                    positions[at] = (float) learned.region().level(at % items, random.nextDouble());
                }
                Times times =
                        race(() -> graph.run(PolicyGraph.NO_ACTION, positions, states), () -> literal.at(positions));
                add(
                        "No-action test at " + items + " items, a batch of " + states + ", for each state",
                        times.tuned() / 1e3 / states,
                        "µs");
                add("One backward pass for each item in DJL, over that", times.literal() / times.tuned(), "times");
            }
        }
    }

    /** Nanoseconds a call. */
    private record Times(double tuned, double literal) {}

    /** Each form's fastest round. They take turns, so that a slow spell of the machine does not fall on one alone. */
    private static Times race(Runnable tuned, Runnable literal) {
        Times best = new Times(nanos(tuned), nanos(literal));
        for (int round = 1; round < ROUNDS; round++) {
            best = new Times(Math.min(best.tuned(), nanos(tuned)), Math.min(best.literal(), nanos(literal)));
        }
        return best;
    }

    private static double nanos(Runnable call) {
        long start = System.nanoTime();
        int calls = 0;
        do {
            call.run();
            calls++;
        } while (System.nanoTime() - start < NANOS_PER_TIMING);
        return (double) (System.nanoTime() - start) / calls;
    }

    private void add(String measure, double value, String unit) {
        progress.accept(measure + ": " + MarkdownTable.number(value, 2) + " " + unit);
        results.add(new Result(measure, value, unit));
    }
}
