package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jointly.engine.port.ErpConnector;
import org.jointly.policy.Parameters;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;
import org.jointly.simulation.Effort;
import org.jointly.store.Database;
import org.jointly.store.TestDatabase;
import org.jointly.tuning.Tuner;
import org.junit.jupiter.api.Test;

/**
 * Times a whole weekly run on generated groups of 50 items. It runs only
 * when it is named: see docs/benchmarks.md.
 *
 * <p>Each group is read from an ERP in memory with two years of sales, checked for drift, and decided by its own copy of
 * a network of the size that training gives 50 items. The weights are random, which changes no arithmetic.
 */
class WeeklyRunBenchmark {
    private static final int ITEMS = 50;
    private static final int WARM_UP_GROUPS = 200;

    private final Problem problem = problem();
    private final byte[] bundle = bundle(problem);

    @Test
    void weeklyRun() throws InterruptedException {
        System.out.printf(
                "%d processors, %d MB heap. The first line warms the JVM up.%n",
                Runtime.getRuntime().availableProcessors(), Runtime.getRuntime().maxMemory() >> 20);
        measure(WARM_UP_GROUPS);
        int[] sizes = Pattern.compile(",")
                .splitAsStream(System.getProperty("jointly.groups", "100,1000"))
                .mapToInt(Integer::parseInt)
                .toArray();
        double[] seconds = new double[sizes.length];
        int last = sizes.length - 1;
        for (int k = 0; k <= last; k++) {
            seconds[k] = measure(sizes[k]);
        }
        System.out.printf(
                "%d times the groups took %.1f times as long%n", sizes[last] / sizes[0], seconds[last] / seconds[0]);
    }

    private double measure(int groups) throws InterruptedException {
        TestClock clock = new TestClock(EngineFixture.START, EngineFixture.PARIS);
        try (TestDatabase store = TestDatabase.create();
                Engine engine = Engine.open(
                        store.database(), EngineOptions.of(clock).withErp(ErpConnector.of(erp(clock, groups), null)))) {
            engine.models().publish("WH-0", bundle, "benchmark");
            engine.models().promote("WH-0", 1, null, false, "benchmark", "");
            IntStream.range(1, groups).forEach(group -> copyModel(store.database(), "WH-" + group));
            engine.start();

            Duration cpu = cpu();
            long start = System.nanoTime();
            long run = engine.runs().start(false, "benchmark").id();
            // Asking the engine would count the run's groups each time.
            while (store.database()
                    .read(handle -> handle.select("SELECT finished_at IS NULL FROM weekly_run")
                            .mapTo(Boolean.class)
                            .one())) {
                Thread.sleep(20);
            }
            double seconds = (System.nanoTime() - start) / 1e9;

            System.out.printf(
                    "%,6d groups: %6.1f s, %6.1f s of processor time, %d orders%n",
                    groups,
                    seconds,
                    cpu().minus(cpu).toMillis() / 1e3,
                    engine.runs().get(run).progress().orders());
            List<String> policies = store.database()
                    .read(handle -> handle.select("SELECT policy FROM proposal")
                            .mapTo(String.class)
                            .list());
            assertThat(policies).hasSize(groups).containsOnly("neural");

            return seconds;
        }
    }

    private MemoryErp erp(Clock clock, int groups) {
        MemoryErp erp = new MemoryErp(clock);
        SplittableRandom random = new SplittableRandom(1);
        for (int group = 0; group < groups; group++) {
            MemoryErp.Shelf shelf = erp.add("WH", Integer.toString(group), problem);
            double weeks = random.nextDouble(0, 3);
            problem.items()
                    .forEach(item -> shelf.stock(
                            item.sku(), Math.rint(weeks * item.demand().weeklyMean())));
        }
        return erp;
    }

    /** Publishing checks each bundle, which would take longer than the run. */
    private static void copyModel(Database database, String group) {
        database.jdbi().useTransaction(handle -> {
            handle.execute("""
                    INSERT INTO model_version (group_id, version, checksum, size_bytes, published_at, published_by)
                    SELECT ?, 1, checksum, size_bytes, published_at, published_by FROM model_version
                    WHERE group_id = 'WH-0'""", group);
            handle.execute(
                    "INSERT INTO model_content SELECT ?, 1, manifest, bundle FROM model_content WHERE group_id = 'WH-0'",
                    group);
            handle.execute("INSERT INTO model_role (group_id, champion) VALUES (?, 1)", group);
        });
    }

    private static Problem problem() {
        List<Item> items = IntStream.range(0, ITEMS)
                .mapToObj(i -> {
                    double yearly = 52.0 * (5 + 2 * i);
                    return Item.of("SKU-" + (100 + i), 1 + i % 9, 2, 50, Demand.negativeBinomial(yearly, 4 * yearly));
                })
                .toList();
        return Problem.of("generated", 500, 0.05, items);
    }

    private static byte[] bundle(Problem problem) {
        WeeklyModel model = WeeklyModel.of(problem);
        Tuner tuner = Tuner.of(model, Effort.QUICK, 1);
        List<Parameters> policies = new ArrayList<>();
        policies.add(tuner.tune("cost-rate").parameters().withName("neural"));
        PolicyNames.HEURISTICS.forEach(name -> policies.add(tuner.tune(name).parameters()));
        return TestModels.bundle(problem, policies, TestModels.network(problem, 3, 64, 0.02f), 900);
    }

    private static Duration cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
