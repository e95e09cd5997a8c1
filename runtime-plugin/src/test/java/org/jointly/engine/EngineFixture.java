package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.jointly.engine.MemoryErp.Shelf;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.group.GroupIds;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.run.Run;
import org.jointly.engine.site.AuditEntry;
import org.jointly.problem.Problem;
import org.jointly.store.Database;
import org.jointly.store.TestDatabase;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** An engine on an empty database, with an ERP in memory. Each test runs on H2, and under -Pservices on PostgreSQL too. */
@ParameterizedClass
@EnumSource(EngineFixture.Backend.class)
abstract class EngineFixture {
    static final String GROUP = "WH-Acme";
    static final ZoneId PARIS = ZoneId.of("Europe/Paris");

    /** Monday of 2026-W10, two hours after the default schedule's start. */
    static final Instant START = Instant.parse("2026-03-02T07:00:00Z");

    /** Rows that refer to others come first. */
    private static final List<String> TABLES = List.of(
            "company_backtest",
            "notification",
            "notification_channel",
            "site_pattern",
            "demand_event",
            "item_setting",
            "import_log",
            "import_memory",
            "automatic_approval",
            "backtest_job",
            "run_group",
            "weekly_run",
            "shadow_decision",
            "proposal_explanation",
            "proposal",
            "group_fit",
            "group_data",
            "item_group",
            "audit_entry",
            "setting",
            "scheduled_tasks",
            "demand_replay",
            "training_job",
            "model_log",
            "model_role",
            "model_content",
            "model_version");

    enum Backend {
        H2,
        POSTGRESQL
    }

    @Parameter
    Backend backend;

    final TestClock clock = new TestClock(START, PARIS);
    final MemoryErp erp = new MemoryErp(clock);
    final List<Proposal> events = new CopyOnWriteArrayList<>();
    Database database;
    Engine engine;

    private TestDatabase shared;
    private final List<Engine> nodes = new ArrayList<>();

    /** All tests share one database of each kind, because migrating a new one takes longer than most of them. */
    @RegisterExtension
    final BeforeEachCallback sharedDatabase = context -> shared = context.getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .getOrComputeIfAbsent(
                    backend,
                    kind -> kind == Backend.H2 ? TestDatabase.h2() : TestDatabase.postgres(),
                    TestDatabase.class);

    @BeforeEach
    void openEngine() {
        database = shared.database();
        database.update(handle -> TABLES.forEach(table -> handle.execute("DELETE FROM " + table)));
        engine = node(options());
    }

    @AfterEach
    void closeEngines() {
        nodes.forEach(Engine::close);
        nodes.clear();
    }

    EngineOptions options() {
        return EngineOptions.of(clock)
                .withErp(ErpConnector.of(erp, erp))
                .withListener(events::add)
                .withThreads(2)
                .withHeartbeat(Duration.ofSeconds(1));
    }

    /** One more engine on the same database. */
    Engine node(EngineOptions options) {
        Engine node = Engine.open(database, options);
        nodes.add(node);
        return node;
    }

    /** Nothing outlasts this but the database. */
    void restart() {
        closeEngines();
        engine = node(options());
    }

    Database.Location location() {
        return shared.location();
    }

    /** {@link #GROUP}, with {@code A} on its reorder point and {@code B} at its target: an order of 55 A, worth 110. */
    Shelf group(@Nullable String policy) {
        return group("WH", "Acme", TestModels.PROBLEM, TestModels.bundle(TestModels.PROBLEM), policy);
    }

    Shelf group(String warehouse, String supplier, Problem problem, byte[] bundle, @Nullable String policy) {
        Shelf shelf = erp.add(warehouse, supplier, problem);
        shelf.stock("A", TestModels.POINT_A);
        shelf.stock("B", TestModels.TARGET_B);
        String group = GroupIds.of(warehouse, supplier);
        promote(group, bundle);
        if (policy != null) {
            engine.policies().choose(group, policy, "For the test", "pia");
        }
        return shelf;
    }

    void promote(String group, byte[] bundle) {
        int version = engine.models().publish(group, bundle, "ada").version().number();
        engine.models().promote(group, version, engine.registry().roles(group).champion(), false, "ada", "");
    }

    Run run() {
        return engine.runs().runToEnd(false, "pia");
    }

    /** Runs the week, and returns the proposal of {@link #GROUP}. */
    ProposalDetail runWeek() {
        run();
        return live(GROUP);
    }

    ProposalDetail runNextWeek() {
        clock.advance(Duration.ofDays(7));
        return runWeek();
    }

    /** The group's proposal for this week, of which there must be exactly one. */
    ProposalDetail live(String group) {
        List<Proposal> live = engine.proposals()
                .list(group, engine.site().thisWeek(), null, 0, 10)
                .items();
        assertThat(live).hasSize(1);
        return engine.proposals().get(live.get(0).id());
    }

    Proposal approve(ProposalDetail detail) {
        return engine.approvals()
                .approve(detail.proposal().id(), detail.proposal().revision(), "pia");
    }

    Proposal edit(ProposalDetail detail, Map<String, Double> quantities) {
        return engine.approvals().edit(detail.proposal().id(), detail.proposal().revision(), quantities, "Fair", "pia");
    }

    List<AuditEntry> audit(String action) {
        return engine.audit().list(null, "", 0, 1000).items().stream()
                .filter(entry -> entry.action().equals(action))
                .toList();
    }

    List<Alert.Kind> alerts(String group) {
        return engine.overview().of(group).alerts().stream().map(Alert::kind).toList();
    }

    static Map<String, Double> lines(ProposalDetail detail) {
        return detail.ordered().stream().collect(Collectors.toMap(ItemState::sku, detail::quantity));
    }

    static ItemState item(ProposalDetail detail, String sku) {
        return detail.items().stream()
                .filter(item -> item.sku().equals(sku))
                .findFirst()
                .orElseThrow();
    }

    /** Starts the tasks together, and returns their results in order. */
    static <T> List<T> atOnce(List<Callable<T>> tasks) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(tasks.size());
        CyclicBarrier gate = new CyclicBarrier(tasks.size());
        try {
            List<Future<T>> futures = tasks.stream()
                    .map(task -> threads.submit(() -> {
                        gate.await();
                        return task.call();
                    }))
                    .toList();
            List<T> results = new ArrayList<>();
            for (Future<T> future : futures) {
                results.add(future.get());
            }
            return results;
        } finally {
            threads.shutdown();
        }
    }
}
