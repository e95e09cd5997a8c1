package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jointly.engine.MemoryErp.Shelf;
import org.jointly.engine.decision.Fallback;
import org.jointly.engine.decision.ItemState;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.proposal.Overview;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Proposals;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.run.Run;
import org.jointly.policy.Decision;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.junit.jupiter.api.Test;

/** The faults that ERP users report about reruns, open orders, items and overrides. */
class OrderFaultsTest extends EngineFixture {
    private static final Map<String, Double> FULL_ORDER = Map.of("A", 55.0);

    @UnderEveryPolicy
    void weekRunAgainAfterARestartOrASwitchKeepsOneProposal(String policy) {
        group(policy);
        Proposal first = runWeek().proposal();
        assertThat(first.policy()).isEqualTo(policy);

        restart();
        clock.advance(Duration.ofHours(1));
        assertThat(runWeek().proposal()).isEqualTo(first);

        String other = policy.equals("hybrid") ? "periodic" : "hybrid";
        engine.policies().choose(GROUP, other, "Trial", "pia");
        ProposalDetail switched = runWeek();
        assertThat(switched.proposal().policy()).isEqualTo(other);
        assertThat(lines(switched)).isEqualTo(FULL_ORDER);
        assertThat(engine.proposals().get(first.id()).proposal().status()).isEqualTo(Status.SUPERSEDED);
    }

    @UnderEveryPolicy
    void weekRunTwiceAtOnceMakesOneProposalAndOneOrder(String policy) throws Exception {
        group(policy);
        engine.site().change(engine.site().settings().withAutoApproveBelow(1000), "ada");
        Engine other = node(options());

        List<Run> runs =
                atOnce(List.<Callable<Run>>of(this::run, () -> other.runs().runToEnd(false, "pia")));

        assertThat(runs).allSatisfy(run -> assertThat(run.progress()).isEqualTo(new Run.Progress(1, 1, 1, 0, 110)));
        assertThat(lines(live(GROUP))).isEqualTo(FULL_ORDER);
        assertThat(engine.outbox().pending(0, 10).total()).isOne();
        assertThat(events).hasSize(1);
    }

    @UnderEveryPolicy
    void lastWeeksEditedDraftCountsOnceAlsoAfterItBecomesAPurchaseOrder(String policy) {
        Shelf shelf = group(policy);
        edit(runWeek(), Map.of("A", 55.0, "B", 1.0));
        ProposalDetail draft = live(GROUP);
        assertCountedOnce(runNextWeek(), 55);

        approve(draft);
        assertCountedOnce(runWeek(), 55);
        engine.deliverNow();
        clock.advance(Duration.ofHours(1));
        assertCountedOnce(runWeek(), 55);

        shelf.stock(ItemStock.of("A", 5, 55, 0));
        shelf.countedKeys.add(draft.proposal().key());
        assertCountedOnce(runWeek(), 0);

        shelf.stock("A", 60);
        shelf.countedKeys.clear();
        assertCountedOnce(runNextWeek(), 0);
    }

    @UnderEveryPolicy
    void lateOrDistantOpenOrderCountsWithAWarning(String policy) {
        Shelf shelf = group(policy);
        LocalDate yesterday = LocalDate.parse("2026-03-01");
        LocalDate nextMonth = LocalDate.parse("2026-04-01");
        shelf.stock(new ItemStock("A", 5, 55, 0, yesterday, yesterday));
        shelf.stock(new ItemStock("B", 0, 24, 0, nextMonth, nextMonth));

        ProposalDetail week = runWeek();

        assertThat(week.proposal().status()).isEqualTo(Status.NO_ORDER);
        assertThat(week.explanation().warnings())
                .satisfiesExactly(
                        late -> assertThat(late).contains("for A is late"),
                        distant -> assertThat(distant).contains("for B is due after the lead time"));
    }

    @UnderEveryPolicy
    void positionOnTheReorderPointOrdersOnceAndNotOnTheNextRun(String policy) {
        Shelf shelf = group(policy);
        shelf.stock("A", TestModels.POINT_A + 1);
        // Periodic has no reorder point: it orders at its first review.
        assertThat(runWeek().explanation().decision().order()).isEqualTo(policy.equals("periodic"));

        shelf.stock("A", TestModels.POINT_A);
        assertThat(lines(runWeek())).isEqualTo(FULL_ORDER);
        approve(live(GROUP));
        assertThat(runNextWeek().proposal().status()).isEqualTo(Status.NO_ORDER);
    }

    @UnderEveryPolicy
    void oneBadItemFailsItsOwnGroupAndTheOthersAreDecided(String policy) {
        byte[] bundle = TestModels.bundle(TestModels.PROBLEM);
        group("WH", "First", TestModels.PROBLEM, bundle, policy);
        Shelf bad = group(policy);
        group("WH", "Third", TestModels.PROBLEM, bundle, policy);
        bad.items.put("B", new ErpItem("B", "", 10, -0.5, 200.0, ItemTerms.NONE, null, null, null));

        assertThat(run().progress()).isEqualTo(new Run.Progress(3, 3, 2, 1, 220));

        Proposal failed = live(GROUP).proposal();
        assertThat(failed.status()).isEqualTo(Status.FAILED);
        assertThat(failed.reason()).contains("Item B", "holdingCost", "-0.5");
        assertThat(engine.overview()
                        .list("", Overview.Filter.ALL, 0, 1)
                        .items()
                        .get(0)
                        .proposal())
                .isEqualTo(failed);

        bad.add(TestModels.B);
        bad.stock("B", 24);
        assertThat(lines(runWeek())).isEqualTo(FULL_ORDER);
        assertThat(alerts(GROUP)).isEmpty();
    }

    /** One test takes every policy in turn, so that they share the refit. */
    @Test
    void archivedItemGetsNoLineAndAnAddedOneTakesNoOthersPlace() {
        Shelf shelf = group("exact");
        shelf.stock("B", 0);
        assertThat(lines(runWeek())).containsKey("B");

        // As many items as before, and the new one sorts first: by position it would take the input of A.
        shelf.items.remove("B");
        shelf.add(Item.of("0-new", 10, 2, 200, Demand.poisson(260)));
        shelf.stock("0-new", 1000);
        shelf.stock("A", -500);
        assertOnlyAIsOrdered(runWeek());
        assertThat(live(GROUP).proposal().fallback().cause()).isEqualTo(Fallback.Cause.CHOICE_UNAVAILABLE);

        engine.policies().choose(GROUP, "neural", "", "pia");
        assertOnlyAIsOrdered(runWeek());
        assertThat(live(GROUP).proposal().fallback().cause()).isEqualTo(Fallback.Cause.MISMATCHED);

        for (String policy : Stream.concat(PolicyNames.HEURISTICS.stream(), Stream.of("min-max"))
                .toList()) {
            engine.policies().choose(GROUP, policy, "", "pia");
            assertOnlyAIsOrdered(runWeek());
            assertThat(live(GROUP).proposal().policy()).isEqualTo(policy);
        }
    }

    @UnderEveryPolicy
    void overrideSurvivesARerunAndBothFiguresAreAudited(String policy) {
        Shelf shelf = group(policy);
        edit(runWeek(), Map.of("A", 80.0));

        shelf.stock("A", 0);
        ProposalDetail week = runWeek();

        assertThat(lines(week)).isEqualTo(Map.of("A", 80.0));
        assertThat(item(week, "A").quantity()).isEqualTo(55);
        assertThat(audit("proposal.edited")).singleElement().satisfies(entry -> {
            assertThat(entry.actor()).isEqualTo("pia");
            assertThat(entry.detail()).contains("A from 55 to 80", "Fair");
        });
        assertThat(item(runNextWeek(), "A").pending()).isEqualTo(80);
    }

    @UnderEveryPolicy
    void snoozeSurvivesARerunAndEndsOnTime(String policy) {
        group(policy);
        engine.approvals().snooze(runWeek().proposal().id(), 1, 2, "Stocktaking", "pia");
        engine.site().change(engine.site().settings().withAutoApproveBelow(1000), "ada");

        assertThat(runWeek().proposal().status()).isEqualTo(Status.SNOOZED);
        assertThat(runNextWeek().proposal().status()).isEqualTo(Status.SNOOZED);
        assertThat(engine.outbox().pending(0, 10).total()).isZero();
        assertThat(lines(runNextWeek())).isEqualTo(FULL_ORDER);
        assertThat(engine.outbox().pending(0, 10).total()).isOne();
        assertThat(audit("proposal.snoozed").get(0).detail()).contains("110", "until 2026-W12", "Stocktaking");
    }

    @UnderEveryPolicy
    void pastDecisionShowsItsInputsAsTheyWereAndReplays(String policy) {
        Shelf shelf = group(policy);
        shelf.stock(ItemStock.of("A", 7, 2, 4));
        long id = runWeek().proposal().id();

        shelf.stock("A", 500);
        promote(GROUP, TestModels.bundle(TestModels.PROBLEM, 90, 30));
        runNextWeek();
        restart();

        ProposalDetail then = engine.proposals().get(id);
        assertThat(item(then, "A"))
                .isEqualTo(new ItemState("A", "Item A", 7, 2, 4, 0, 60, 55, 2, 10, ItemTerms.NONE, null));
        assertThat(then.explanation().modelVersion()).isOne();
        assertThat(then.explanation().stockAt()).isEqualTo(START);
        Decision decision = then.explanation().decision();
        assertThat(decision.reason()).startsWith("Order now");
        assertThat(decision.testValue()).isGreaterThanOrEqualTo(decision.threshold());
        assertThat(engine.proposals().replay(id)).isEqualTo(new Proposals.Replay(decision, decision, true));
    }

    @UnderEveryPolicy
    void oneItemInTwoWarehousesIsOrderedForBoth(String policy) {
        group(policy);
        group("North", "Acme", TestModels.PROBLEM, TestModels.bundle(TestModels.PROBLEM), policy)
                .stock("A", 0);

        assertThat(lines(runWeek())).isEqualTo(FULL_ORDER);
        assertThat(lines(live("North-Acme"))).isEqualTo(Map.of("A", 60.0));
        approve(live(GROUP));
        approve(live("North-Acme"));
        assertThat(item(runNextWeek(), "A").pending()).isEqualTo(55);
    }

    private static void assertOnlyAIsOrdered(ProposalDetail week) {
        assertThat(lines(week)).containsOnlyKeys("A");
        assertThat(item(week, "A").position()).isEqualTo(-500);
        assertThat(item(week, "0-new").position()).isEqualTo(1000);
        assertThat(week.proposal().modelVersion()).isNull();
    }

    private static void assertCountedOnce(ProposalDetail week, double pending) {
        assertThat(item(week, "A").position()).isEqualTo(60);
        assertThat(item(week, "A").pending()).isEqualTo(pending);
        assertThat(week.proposal().status()).isEqualTo(Status.NO_ORDER);
    }
}
