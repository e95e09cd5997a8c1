package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jointly.engine.MemoryErp.Shelf;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.Fallback.Cause;
import org.jointly.engine.decision.PolicyOption;
import org.jointly.engine.decision.Shadow;
import org.jointly.engine.decision.Training;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.site.AuditEntry;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.store.ConflictException;
import org.jointly.store.TrainingJob;
import org.junit.jupiter.api.Test;

/** Which policy decides, and what happens when a model cannot. */
class ModelsTest extends EngineFixture {
    private static final List<ItemStock> EMPTY = List.of(ItemStock.of("B", 0, 0, 0), ItemStock.of("A", 0, 0, 0));

    @Test
    void fitChampionDecidesByItsNetworkUnlessAPlannerChoseOtherwise() {
        group(null);
        Proposal first = runWeek().proposal();
        assertThat(first.policy()).isEqualTo("neural");
        assertThat(first.fallback()).isNull();
        assertThat(engine.training().needed(0, 10).total()).isZero();

        engine.policies().choose(GROUP, "periodic", "The truck comes monthly", "pia");
        assertThat(live(GROUP).proposal().policy()).isEqualTo("periodic");
        assertThat(audit("policy.switched").get(0).detail()).contains("automatic to periodic", "truck");

        engine.policies().undo(GROUP, "pia");
        assertThat(live(GROUP).proposal().policy()).isEqualTo("neural");
    }

    @Test
    void newGroupIsDecidedAtOnceOnAForecastAndHeuristicsAreTunedOnlyWhenViewed() {
        erp.add("WH", "Acme", TestModels.PROBLEM);

        ProposalDetail week = runWeek();

        assertThat(week.proposal().fallback().cause()).isEqualTo(Cause.MISSING);
        assertThat(lines(week).get("A")).isGreaterThanOrEqualTo(10);
        assertThat(alerts(GROUP)).isEmpty();
        assertThat(week.proposal().policy()).isEqualTo("forecast");
        assertThat(refits()).isZero();
        List<PolicyOption> options = engine.policies().compare(GROUP);
        assertThat(refits()).isOne();
        assertThat(options)
                .filteredOn(PolicyOption::inUse)
                .extracting(PolicyOption::today)
                .containsExactly(week.explanation().decision());
        assertThat(options)
                .filteredOn(PolicyOption::cheapest)
                .containsExactly(options.stream()
                        .filter(option -> option.score() != null)
                        .min(Comparator.comparingDouble(option -> option.score().cost()))
                        .orElseThrow());
        assertThat(engine.training().needed(0, 10).items())
                .extracting(Training.Need::group)
                .containsExactly(GROUP);
    }

    @Test
    void heuristicsAreRefittedOnScheduleOrOnDriftAndOldDecisionsStillReplay() {
        Shelf shelf = erp.add("WH", "Acme", TestModels.PROBLEM);
        run();
        engine.policies().choose(GROUP, "cost-rate", "", "pia");
        ProposalDetail first = live(GROUP);
        assertThat(runNextWeek().explanation().fitId())
                .isEqualTo(first.explanation().fitId());

        shelf.weeklySales.put("A", 40.0);
        ProposalDetail drifted = runNextWeek();
        assertThat(item(drifted, "A").weeklyDemand()).isCloseTo(40, within(1e-6));

        clock.advance(Duration.ofDays(28));
        assertThat(runWeek().explanation().fitId())
                .isGreaterThan(drifted.explanation().fitId());
        restart();
        assertThat(engine.proposals().replay(first.proposal().id()).same()).isTrue();
    }

    @Test
    void minMaxTakesTheErpsOwnLevels() {
        group("min-max").items.put("A", new ErpItem("A", "", 2, 2.0, 200.0, ItemTerms.NONE, 5.0, 33.0, null));

        assertThat(lines(runWeek())).containsEntry("A", 28.0);
    }

    @Test
    void damagedBundleFallsBackToTheForecast() {
        group(null);
        damage("bundle");

        fallsBack(Cause.DAMAGED, "checksum");
    }

    @Test
    void damagedManifestFallsBackAndLeavesTheGroupUsable() {
        group(null);
        damage("bundle");
        damage("manifest");

        assertThat(fallsBack(Cause.DAMAGED, "version 1").modelVersion()).isNull();
        assertThat(engine.groups().problem(GROUP).skus()).containsExactly("A", "B");
        assertThat(engine.training().needed(0, 10).total()).isOne();
    }

    @Test
    void nonFiniteOutputFallsBack() {
        group("WH", "Acme", TestModels.PROBLEM, TestModels.overflowing(), null).stock("A", -90);

        fallsBack(Cause.NON_FINITE, "not finite");
    }

    @Test
    void driftedDemandFallsBackToAForecastOfTheNewDemand() {
        group(null).weeklySales.put("A", 100.0);

        fallsBack(Cause.DRIFTED, "A now sells 100 a week");
        assertThat(item(live(GROUP), "A").orderUpTo()).isGreaterThanOrEqualTo(100);
        assertThat(engine.training().needed(0, 10).items().get(0).reason()).contains("out of date");
    }

    @Test
    void changedTermsFallBackToAPlanThatKeepsThem() {
        group(null).add(TestModels.A.withTerms(new ItemTerms(0, 7, 0, 0, 0)));

        fallsBack(Cause.MISMATCHED, "terms for item A");
        assertThat(lines(live(GROUP)).get("A") % 7).isZero();
    }

    @Test
    void centOnAPriceKeepsTheNetworkAndIsPaid() {
        Shelf shelf = group(null);
        shelf.add(Item.of("A", 2.01, 2, 200, TestModels.A.demand()));
        shelf.stock("A", TestModels.POINT_A);

        ProposalDetail week = runWeek();

        assertThat(week.proposal().policy()).isEqualTo("neural");
        assertThat(week.proposal().value()).isEqualTo(110.55);
        assertThat(item(week, "A").unitCost()).isEqualTo(2.01);
        assertThat(engine.proposals().replay(week.proposal().id()).replayed())
                .isEqualTo(week.explanation().decision());
        assertThat(engine.training().needed(0, 10).total()).isZero();

        shelf.add(Item.of("A", 2.01, 2.8, 200, TestModels.A.demand()));
        fallsBack(Cause.MISMATCHED, "costs of item A");
    }

    @Test
    void challengerDecidesInShadowAndOrdersNothing() {
        group(null);
        engine.models().publish(GROUP, TestModels.bundle(TestModels.PROBLEM, 90, 24), "ada");

        Proposal real = runWeek().proposal();

        assertThat(real.value()).isEqualTo(110);
        assertThat(engine.proposals().shadows(GROUP, 0, 10).items())
                .singleElement()
                .satisfies(week -> {
                    assertThat(week.proposal()).isEqualTo(real);
                    assertThat(week.shadow())
                            .extracting(Shadow::version, Shadow::policy, Shadow::value)
                            .containsExactly(2, "neural", 170.0);
                });
    }

    @Test
    void challengerThatFailsLeavesTheRealDecisionAlone() {
        group(null).stock("A", -90);
        engine.models().publish(GROUP, TestModels.overflowing(), "ada");

        assertThat(runWeek().proposal().fallback()).isNull();
        assertThat(engine.proposals()
                        .shadows(GROUP, 0, 1)
                        .items()
                        .get(0)
                        .shadow()
                        .reason())
                .contains("not finite");
    }

    @Test
    void promotionAndRollbackRedecideTheOpenProposalAndAreAudited() {
        group(null);
        runWeek();
        engine.models().publish(GROUP, TestModels.withNetworkCost(1011), "ada");
        assertThatThrownBy(() -> engine.models().promote(GROUP, 2, 1, false, "ada", ""))
                .isInstanceOf(ConflictException.class);

        engine.models().promote(GROUP, 2, 1, true, "ada", "Trial");
        assertThat(live(GROUP).proposal().modelVersion()).isEqualTo(2);
        engine.models().rollback(GROUP, 2, "bo", "");
        assertThat(live(GROUP).proposal().modelVersion()).isOne();

        assertThat(audit("model.promoted"))
                .hasSize(2)
                .first()
                .extracting(AuditEntry::detail)
                .asString()
                .contains("Forced");
        assertThat(audit("model.rolled-back")).extracting(AuditEntry::actor).containsExactly("bo");
    }

    @Test
    void modelsSwapUnderLoadAndEachAnswerIsWhollyOneVersions() throws Exception {
        group(null);
        // With no cache, each model is closed the moment its last decision ends.
        Engine serving = node(options().withCachedModels(0));
        AtomicBoolean swapping = new AtomicBoolean(true);
        Semaphore decided = new Semaphore(0);
        Callable<Integer> client = () -> {
            try {
                while (swapping.get()) {
                    Explanation answer = serving.decide(GROUP, EMPTY, null);
                    assertThat(answer.decision().policy()).isEqualTo("neural");
                    assertThat(answer.decision().lines().get(0).quantity()).isEqualTo(59.0 + answer.modelVersion());
                    decided.release();
                }
                return serving.decide(GROUP, EMPTY, null).modelVersion();
            } finally {
                decided.release(1000);
            }
        };
        Callable<Integer> administrator = () -> {
            try {
                for (int version = 2; version <= 8; version++) {
                    decided.drainPermits();
                    decided.acquire(3);
                    promote(GROUP, TestModels.bundle(TestModels.PROBLEM, 59 + version, 24));
                }
                return 8;
            } finally {
                swapping.set(false);
            }
        };

        assertThat(atOnce(List.of(client, client, client, administrator))).containsOnly(8);
        assertThat(serving.loadedModels()).isZero();
    }

    @Test
    void trainingIsQueuedOnceAGroup() {
        group(null);

        TrainingJob job = engine.training().request(GROUP, "ada");

        assertThat(engine.training().request(GROUP, "bo")).isEqualTo(job);
        assertThat(engine.training().jobs(0, 10).items()).containsExactly(job);
        assertThat(audit("training.requested")).hasSize(1);
    }

    private Proposal fallsBack(Cause cause, String reason) {
        Proposal proposal = runWeek().proposal();
        assertThat(proposal.status()).isEqualTo(Status.PROPOSED);
        assertThat(proposal.policy()).isEqualTo(PolicyNames.FORECAST);
        assertThat(proposal.fallback().cause()).isEqualTo(cause);
        assertThat(proposal.fallback().reason()).contains(reason);
        assertThat(engine.overview().totals().exceptions()).isOne();
        assertThat(engine.proposals().replay(proposal.id()).same()).isTrue();
        return proposal;
    }

    private int refits() {
        return database.read(handle -> handle.select("SELECT COUNT(*) FROM group_fit")
                .mapTo(Integer.class)
                .one());
    }

    private void damage(String column) {
        database.update(handle -> handle.execute("UPDATE model_content SET " + column + " = ?", (Object) new byte[9]));
        restart();
    }
}
