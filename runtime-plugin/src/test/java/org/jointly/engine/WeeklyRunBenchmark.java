package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jointly.bundle.DemandBundles;
import org.jointly.engine.forecast.DemandReplay;
import org.jointly.engine.forecast.internal.ReplayTable;
import org.jointly.engine.group.internal.GroupTable;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.port.Sale;
import org.jointly.forecast.DemandNetwork;
import org.jointly.forecast.JoinedScore;
import org.jointly.onnx.DemandGraph;
import org.jointly.onnx.Layer;
import org.jointly.policy.Parameters;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Problem;
import org.jointly.simulation.Effort;
import org.jointly.store.Database;
import org.jointly.store.TestDatabase;
import org.jointly.tuning.Tuner;
import org.junit.jupiter.api.Test;

/**
 * Times whole weekly runs on generated groups of 50 items, read from an ERP in memory. It runs only when it is named: see
 * docs/benchmarks.md.
 */
class WeeklyRunBenchmark {
    private static final int ITEMS = 50;
    private static final int WARM_UP_GROUPS = Integer.getInteger("jointly.warmUp", 200);
    private static final int TUNED_GROUPS = Integer.getInteger("jointly.tuned", 20);
    private static final int WEEKS_OF_SALES = 160;
    private static final int DEMAND_MEMBERS = 4;
    private static final int DEMAND_WIDTH = 32;

    private final Problem problem = problem();

    /** A new site with three years of seasonal, noisy sales, against a sample whose heuristics are tuned first. */
    @Test
    void firstRun() throws InterruptedException {
        double secondsAGroup = scale(groups -> measure(groups, PolicyNames.FORECAST, (engine, database) -> {}));
        System.out.println("Tuning the heuristics first:");
        double tuned = measure(TUNED_GROUPS, PolicyNames.COST_RATE, (engine, database) -> {
                    for (int group = 0; group < TUNED_GROUPS; group++) {
                        String id = "WH-" + group;
                        database.update(handle -> GroupTable.add(handle, id));
                        engine.policies().choose(id, PolicyNames.COST_RATE, "", "benchmark");
                    }
                })
                .processorSeconds();
        System.out.printf(
                "A group takes %.1f times the processor time when it is tuned first%n",
                tuned / TUNED_GROUPS / secondsAGroup);
    }

    /**
     * Each group is checked for drift, and decided by its own copy of a network of the size that training gives 50 items.
     * The weights are random, which changes no arithmetic.
     */
    @Test
    void weeklyRun() throws InterruptedException {
        byte[] bundle = bundle(problem);
        scale(groups -> measure(groups, PolicyNames.NEURAL, (engine, database) -> {
            engine.models().publish("WH-0", bundle, "benchmark");
            engine.models().promote("WH-0", 1, null, false, "benchmark", "");
            IntStream.range(1, groups).forEach(group -> copyModel(database, "WH-" + group));
        }));
    }

    /** The same site with and without a demand network, in turns, so that a drifting machine favours neither. */
    @Test
    void demandNetwork() throws InterruptedException {
        int groups = Integer.getInteger("jointly.networkGroups", 200);
        BiConsumer<Engine, Database> none = (engine, database) -> {};
        System.out.println(
                "The first two lines warm the JVM up. Then come runs without, with, with and without the network.");
        measure(WARM_UP_GROUPS, PolicyNames.FORECAST, none);
        measure(WARM_UP_GROUPS, PolicyNames.NEURAL_FORECAST, WeeklyRunBenchmark::promoteDemandNetwork);
        RunTime before = measure(groups, PolicyNames.FORECAST, none);
        RunTime first = measure(groups, PolicyNames.NEURAL_FORECAST, WeeklyRunBenchmark::promoteDemandNetwork);
        RunTime second = measure(groups, PolicyNames.NEURAL_FORECAST, WeeklyRunBenchmark::promoteDemandNetwork);
        RunTime after = measure(groups, PolicyNames.FORECAST, none);
        System.out.printf(
                "The network adds %.1f%% to the time, and %.1f%% to the processor time. The target is at most 25%%%n",
                100 * ((first.seconds() + second.seconds()) / (before.seconds() + after.seconds()) - 1),
                100
                        * ((first.processorSeconds() + second.processorSeconds())
                                        / (before.processorSeconds() + after.processorSeconds())
                                - 1));
    }

    /** It is given half of the blend, which its random weights would not earn. */
    private static void promoteDemandNetwork(Engine engine, Database database) {
        engine.demandNetworks().publish(demandBundle(), "benchmark");
        engine.demandNetworks().promote(1, null, true, "benchmark", "");
        DemandReplay half = new DemandReplay(
                engine.site().now(), engine.site().thisWeek(), new JoinedScore(13, 1, 1, 0.9, 0.5, ""), null);
        database.update(handle -> ReplayTable.write(handle, 1, half));
    }

    /** Of the size that training gives, and unseen for as many weeks as a replay takes. */
    private static byte[] demandBundle() {
        SplittableRandom random = new SplittableRandom(1);
        int[] widths = {DemandNetwork.INPUTS, DEMAND_WIDTH, DEMAND_WIDTH, DemandNetwork.OUTPUTS};
        List<List<Layer>> members = new ArrayList<>();
        for (int member = 0; member < DEMAND_MEMBERS; member++) {
            List<Layer> layers = new ArrayList<>();
            for (int at = 1; at < widths.length; at++) {
                float[] weights = new float[widths[at - 1] * widths[at]];
                for (int i = 0; i < weights.length; i++) {
                    weights[i] = (float) random.nextGaussian(0, 0.05);
                }
                layers.add(new Layer(weights, new float[widths[at]]));
            }
            members.add(layers);
        }
        LocalDate unseen =
                LocalDate.ofInstant(EngineFixture.START, EngineFixture.PARIS).minusWeeks(26);
        return DemandBundles.of(DemandGraph.write(members), unseen).toBytes();
    }

    private record RunTime(double seconds, double processorSeconds) {}

    private interface TimedRun {
        RunTime of(int groups) throws InterruptedException;
    }

    /** Returns the processor time of one group in the largest site. */
    private static double scale(TimedRun run) throws InterruptedException {
        System.out.printf(
                "%d processors, %d MB heap. The first line warms the JVM up.%n",
                Runtime.getRuntime().availableProcessors(), Runtime.getRuntime().maxMemory() >> 20);
        run.of(WARM_UP_GROUPS);
        int[] sizes = Pattern.compile(",")
                .splitAsStream(System.getProperty("jointly.groups", "100,1000"))
                .mapToInt(Integer::parseInt)
                .toArray();
        RunTime[] times = new RunTime[sizes.length];
        int last = sizes.length - 1;
        for (int k = 0; k <= last; k++) {
            times[k] = run.of(sizes[k]);
        }
        System.out.printf(
                "%d times the groups took %.1f times as long%n",
                sizes[last] / sizes[0], times[last].seconds() / times[0].seconds());
        return times[last].processorSeconds() / sizes[last];
    }

    private RunTime measure(int groups, String policy, BiConsumer<Engine, Database> prepare)
            throws InterruptedException {
        TestClock clock = new TestClock(EngineFixture.START, EngineFixture.PARIS);
        MemoryErp erp = erp(clock, groups, !policy.equals(PolicyNames.NEURAL));
        try (TestDatabase store = TestDatabase.create();
                Engine engine =
                        Engine.open(store.database(), EngineOptions.of(clock).withErp(ErpConnector.of(erp, null)))) {
            prepare.accept(engine, store.database());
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
            RunTime time = new RunTime(
                    (System.nanoTime() - start) / 1e9, cpu().minus(cpu).toMillis() / 1e3);

            System.out.printf(
                    "%,6d groups: %6.1f s, %6.1f s of processor time, %d orders, %,d bytes of forecast a proposal%n",
                    groups,
                    time.seconds(),
                    time.processorSeconds(),
                    engine.runs().get(run).progress().orders(),
                    store.database()
                                    .read(handle -> handle.select(
                                                    "SELECT COALESCE(SUM(OCTET_LENGTH(content)), 0) FROM proposal_plan")
                                            .mapTo(Long.class)
                                            .one())
                            / groups);
            List<String> policies = store.database()
                    .read(handle -> handle.select("SELECT policy FROM proposal")
                            .mapTo(String.class)
                            .list());
            assertThat(policies).hasSize(groups).containsOnly(policy);
            if (policy.equals(PolicyNames.NEURAL_FORECAST)) {
                engine.close(); // Or the new week would start a run.
                clock.advance(Duration.ofDays(7));
                Duration idle = cpu();
                try (Engine later = Engine.open(store.database(), EngineOptions.of(clock))) {
                    later.training().review();
                }
                System.out.printf(
                        "        The weekly replay, after the run: %.1f s of processor time%n",
                        cpu().minus(idle).toMillis() / 1e3);
            }

            return time;
        }
    }

    private MemoryErp erp(Clock clock, int groups, boolean seasonal) {
        MemoryErp erp = new MemoryErp(clock);
        SplittableRandom random = new SplittableRandom(1);
        for (int group = 0; group < groups; group++) {
            List<Item> items = problem.items();
            if (seasonal) {
                String prefix = group + "-";
                items = items.stream()
                        .map(item -> Item.of(
                                        prefix + item.sku(),
                                        item.unitCost(),
                                        item.holdingCost(),
                                        item.backlogCost(),
                                        item.demand())
                                .withTerms(new ItemTerms(2, 0, 0, 0, 0)))
                        .toList();
            }
            MemoryErp.Shelf shelf = erp.add("WH", Integer.toString(group), problem.withItems(items));
            double weeks = random.nextDouble(0, 3) + (seasonal ? 2 : 0);
            items.forEach(item ->
                    shelf.stock(item.sku(), Math.rint(weeks * item.demand().weeklyMean())));
            if (seasonal) {
                List<Item> sold = items;
                long seed = random.nextLong();
                shelf.weeklySales.clear();
                shelf.madeSales = () -> sales(sold, seed);
            }
        }
        return erp;
    }

    /** Made at each reading, since a large site's would fill the heap. */
    private static List<Sale> sales(List<Item> items, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        LocalDate monday = LocalDate.ofInstant(EngineFixture.START, EngineFixture.PARIS);
        List<Sale> sales = new ArrayList<>();
        for (int ago = 1; ago <= WEEKS_OF_SALES; ago++) {
            LocalDate day = monday.minusWeeks(ago);
            double season = 1 + 0.3 * Math.sin(2 * Math.PI * ago / 52.18);
            for (Item item : items) {
                double mean = season * item.demand().weeklyMean();
                sales.add(new Sale(
                        item.sku(), day, Math.max(0, Math.rint(random.nextGaussian(mean, Math.sqrt(4 * mean))))));
            }
        }
        return sales;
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
