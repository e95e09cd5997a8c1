package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.proposal.Overview;
import org.jointly.engine.site.Page;
import org.jointly.engine.site.Week;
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
 * Times a whole weekly run on generated groups of 50 items, then the lists over half a year of proposals. It runs only
 * when it is named: see docs/weekly-run.md.
 *
 * <p>Each group is read from an ERP in memory with two years of sales, checked for drift, and decided by its own copy of
 * a network of the size that training gives 50 items. The weights are random, which changes no arithmetic.
 */
class WeeklyRunBenchmark {
    private static final int ITEMS = 50;
    private static final int WARM_UP_GROUPS = 200;
    private static final int PAST_WEEKS = 25;

    private final Problem problem = problem();
    private final byte[] bundle = bundle(problem);

    @Test
    void weeklyRun() throws InterruptedException {
        System.out.printf(
                "%d processors, %d MB heap. The first line warms the JVM up.%n",
                Runtime.getRuntime().availableProcessors(), Runtime.getRuntime().maxMemory() >> 20);
        measure(WARM_UP_GROUPS, false);
        int[] sizes = Pattern.compile(",")
                .splitAsStream(System.getProperty("jointly.groups", "100,1000"))
                .mapToInt(Integer::parseInt)
                .toArray();
        double[] seconds = new double[sizes.length];
        int last = sizes.length - 1;
        for (int k = 0; k <= last; k++) {
            seconds[k] = measure(sizes[k], k == last);
        }
        System.out.printf(
                "%d times the groups took %.1f times as long%n", sizes[last] / sizes[0], seconds[last] / seconds[0]);
    }

    private double measure(int groups, boolean withLists) throws InterruptedException {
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
            while (!engine.runs().get(run).finished()) {
                Thread.sleep(100);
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
            if (withLists) {
                timeLists(engine, store.database(), groups);
            }
            return seconds;
        }
    }

    private static void timeLists(Engine engine, Database database, int groups) {
        Week week = engine.site().thisWeek();
        for (int back = 1; back <= PAST_WEEKS; back++) {
            LocalDate monday = week.plus(-back).monday();
            database.update(handle -> handle.execute("""
                    INSERT INTO proposal (order_key, group_id, week, live_week, status, due, stale_stock, reason,
                        order_value, line_count, created_at, changed_at, changed_by)
                    SELECT id || ?, group_id, ?, ?, 'NO_ORDER', FALSE, FALSE, reason, 0, 0, created_at, changed_at, changed_by
                    FROM proposal WHERE live_week = ?""", "/" + monday, monday, monday, week.monday()));
        }
        // H2 repeats the answer to a repeated query, so each call is for another page.
        time("this week, first pages", k -> engine.overview().list("", Overview.Filter.ALL, k, 50));
        time("this week, last pages", k -> engine.overview().list("", Overview.Filter.ALL, groups - 50 - k, 50));
        time("this week, search", k -> engine.overview().list("wh " + k, Overview.Filter.ALL, 0, 50));
        time("proposals of a week", k -> engine.proposals().list(null, week.plus(-k), null, 0, 50));
        time("all proposals", k -> engine.proposals().list(null, null, null, k, 50));
        time("audit trail", k -> engine.audit().list(null, "", k, 50));
    }

    private static void time(String name, IntFunction<Page<?>> page) {
        double[] millis = new double[9];
        for (int k = 0; k < millis.length; k++) {
            long start = System.nanoTime();
            assertThat(page.apply(k).items()).isNotEmpty();
            millis[k] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf("%-24s %6.1f ms%n", name, millis[millis.length / 2]);
    }

    private MemoryErp erp(Clock clock, int groups) {
        MemoryErp erp = new MemoryErp(clock);
        SplittableRandom random = new SplittableRandom(1);
        for (int group = 0; group < groups; group++) {
            MemoryErp.Shelf shelf = erp.add("WH", Integer.toString(group), problem);
            double weeks = random.nextDouble(1, 5);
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
