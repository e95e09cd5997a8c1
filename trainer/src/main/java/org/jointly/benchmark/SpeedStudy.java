package org.jointly.benchmark;

import static org.jointly.benchmark.MarkdownTable.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.Distribution;
import org.jointly.problem.Problem;
import org.jointly.simulation.CycleSimulator;
import org.jointly.simulation.Effort;
import org.jointly.simulation.PlainSimulator;
import org.jointly.simulation.Score;
import org.jointly.simulation.Streams;
import org.jointly.tuning.Tuner;

/** Times the simulators, tuners and solver in one run. Nothing else should use the machine meanwhile. */
public final class SpeedStudy {
    private static final int TIMED_CYCLES = 200_000;
    private static final double TIMED_ITEM_WEEKS = 1e8;

    private final long seed;
    private final Consumer<String> progress;
    private final List<Result> results = new ArrayList<>();

    /** One measurement, in seconds or as a ratio of two times. */
    public record Result(String measure, double value, String unit) {}

    private SpeedStudy(long seed, Consumer<String> progress) {
        this.seed = seed;
        this.progress = progress;
    }

    public static BenchmarkReport run(long seed, Consumer<String> progress) {
        SpeedStudy study = new SpeedStudy(seed, progress);
        study.tuning();
        for (String name :
                List.of("d2-base", "d12-poisson-k20-p10", "d12-cv05-k100-p50", "d12-cv10-k200-p100", "d50-cv10-k50")) {
            study.simulators(name);
        }
        study.scaling();
        MarkdownTable table = new MarkdownTable("Measure", "Result");
        study.results.forEach(result -> table.row(result.measure(), number(result.value(), 2) + " " + result.unit()));
        Runtime runtime = Runtime.getRuntime();
        return new BenchmarkReport(
                "Wall time on " + runtime.availableProcessors() + " cores, with a heap of at most "
                        + (runtime.maxMemory() >> 20) + " MB.\n\n" + table,
                study.results);
    }

    private void tuning() {
        add("`exact` on d2-base, in a cold JVM", secondsToTune(problem("d2-base"), List.of(PolicyNames.EXACT)), "s");
        for (String name : List.of("d12-cv05-k100-p50", "d50-cv05-k150")) {
            add("All six heuristics tuned on " + name, secondsToTune(problem(name), PolicyNames.HEURISTICS), "s");
        }
    }

    /** The time to a given standard error is in proportion to a run's time and its squared error. */
    private void simulators(String name) {
        WeeklyModel model = WeeklyModel.of(problem(name));
        Policy policy = Tuner.of(model, Effort.QUICK, seed).tune(PolicyNames.COST_RATE);
        int paths = (int) (TIMED_ITEM_WEEKS / model.size() / model.horizon());
        double plain = workToPrecision(() -> PlainSimulator.run(policy, paths, model.horizon(), seed));
        double cycle = workToPrecision(() -> CycleSimulator.run(policy, TIMED_CYCLES, seed));
        add("Time to one standard error on " + name + ", plain over cycle", plain / cycle, "times");
    }

    private static double workToPrecision(Supplier<Score> run) {
        double stdError = run.get().stdError();
        long start = System.nanoTime();
        Score timed = run.get();
        return (System.nanoTime() - start) * stdError * timed.stdError();
    }

    private void scaling() {
        List<String> costRate = List.of(PolicyNames.COST_RATE);
        Problem fifty = RandomProblems.of(50, Streams.of(seed, 0));
        double base = secondsToTune(fifty, costRate);
        add("`cost-rate` tuned on 50 generated items, all different", base, "s");
        add(
                "The same on 500 items, over the time for 50",
                secondsToTune(RandomProblems.of(500, Streams.of(seed, 0)), costRate) / base,
                "times");
        Problem busy = fifty.withItems(fifty.items().stream()
                .map(item -> item.withDemand(timesAThousand(item.demand())))
                .toList());
        add(
                "The same with 1,000 times the demand, over the time for 50",
                secondsToTune(busy, costRate) / base,
                "times");
        Problem large = Problem.of(busy.name(), 1000 * busy.orderCost(), busy.interestRate(), busy.items());
        add(
                "The same with 1,000 times the demand and order cost, over the time for 50",
                secondsToTune(large, costRate) / base,
                "times");
    }

    private static Demand timesAThousand(Demand demand) {
        return demand.distribution() == Distribution.POISSON
                ? Demand.poisson(1e3 * demand.mean())
                : Demand.negativeBinomial(1e3 * demand.mean(), 1e6 * demand.variance());
    }

    private double secondsToTune(Problem problem, List<String> policies) {
        long start = System.nanoTime();
        policies.forEach(Tuner.of(WeeklyModel.of(problem), Effort.STANDARD, seed)::tune);
        return (System.nanoTime() - start) / 1e9;
    }

    private static Problem problem(String name) {
        return PaperProblem.select(List.of(name)).get(0).problem();
    }

    private void add(String measure, double value, String unit) {
        progress.accept(measure + ": " + number(value, 2) + " " + unit);
        results.add(new Result(measure, value, unit));
    }
}
