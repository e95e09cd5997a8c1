package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.jointly.engine.MemoryErp.Shelf;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.run.Run;
import org.jointly.engine.run.RunResult;
import org.jointly.engine.run.RunResult.Outcome;
import org.jointly.engine.run.Turns;
import org.jointly.engine.site.AuditEntry;
import org.jointly.store.ConflictException;
import org.jointly.store.Waiting;
import org.junit.jupiter.api.Test;

class RunTest extends EngineFixture {
    @Test
    void runNowDecidesApprovesAndDeliversInTheBackground() throws InterruptedException {
        group(null);
        engine.site().change(engine.site().settings().withAutoApproveBelow(111), "ada");
        engine.start();

        long run = engine.runs().start(false, "pia").id();

        Waiting.until("the run has ended", () -> engine.runs().get(run).finished());
        Waiting.until("both events are in", () -> events.size() == 2);
        assertThat(events).extracting(Proposal::status).containsExactlyInAnyOrder(Status.APPROVED, Status.DELIVERED);
        assertThat(live(GROUP).proposal().delivery().reference()).isEqualTo("PO-1");
        assertThat(erp.received).hasSize(1);
        assertThat(audit("run.started"))
                .singleElement()
                .extracting(AuditEntry::actor)
                .isEqualTo("pia");
    }

    @Test
    void runThatWasNeverFinishedIsTakenUpOnStart() throws InterruptedException {
        group(null);
        long run = engine.runs().start(false, "pia").id();
        restart();

        engine.start();

        Waiting.until("the run has ended", () -> engine.runs().get(run).finished());
        assertThat(lines(live(GROUP))).containsEntry("A", 55.0);
    }

    @Test
    void dryRunReportsOrdersAndProposesNothing() {
        group(null);
        engine.site().change(engine.site().settings().withAutoApproveBelow(1000), "ada");

        Run run = engine.runs().runToEnd(true, "pia");

        assertThat(run.progress()).isEqualTo(new Run.Progress(1, 1, 1, 0, 110));
        assertThat(engine.runs().preview(GROUP).decision().value()).isEqualTo(110);
        assertThat(engine.proposals().list(null, null, null, 0, 10).total()).isZero();
        assertThat(events).isEmpty();
    }

    @Test
    void erpThatIsDownFailsTheGroupAndIsTriedAgain() {
        group(null);
        approve(runWeek());
        erp.down = true;
        clock.set("2026-03-09T06:00");

        Turns.take(engine.runs());

        Run failed = engine.runs().list(0, 1).items().get(0);
        assertThat(failed.failure()).contains("Connection refused");
        assertThat(outcomes(failed)).containsExactly(Outcome.ERP_UNAVAILABLE);
        assertThat(live(GROUP).proposal().status()).isEqualTo(Status.FAILED);
        assertThat(engine.erpFault()).isPresent();

        erp.down = false;
        clock.advance(Duration.ofMinutes(5));
        Turns.take(engine.runs());

        assertThat(outcomes(failed)).containsExactly(Outcome.NO_ORDER);
        assertThat(engine.runs().get(failed.id())).matches(run -> run.failure() == null && run.retryAt() == null);
        assertThat(engine.erpFault()).isEmpty();
    }

    @Test
    void groupThatHangsOrCrashesDoesNotStopTheOthers() {
        byte[] bundle = TestModels.bundle(TestModels.PROBLEM);
        Semaphore answer = new Semaphore(0);
        group("WH", "A_hangs", TestModels.PROBLEM, bundle, null).beforeRead = answer::acquireUninterruptibly;
        group("WH", "A_overflows", TestModels.PROBLEM, bundle, null).beforeRead = () -> {
            throw new StackOverflowError();
        };
        group(null);
        engine.site().change(engine.site().settings().withErpTimeoutSeconds(2), "ada");

        try {
            assertThat(lines(runWeek())).containsEntry("A", 55.0);
        } finally {
            answer.release();
        }

        assertThat(live("WH-A_hangs").proposal().reason()).contains("did not answer within 2 seconds");
        assertThat(engine.overview().totals().of(Status.FAILED).groups()).isEqualTo(2);
    }

    @Test
    void failedRerunKeepsTheWeeksDecisionAndRaisesAnAlert() {
        Shelf shelf = group(null);
        Proposal decided = runWeek().proposal();
        shelf.levels.remove("B");

        assertThat(engine.runs().runGroup(GROUP, "pia").reason()).contains("no level for B");
        assertThat(live(GROUP).proposal()).isEqualTo(decided);
        assertThat(alerts(GROUP)).containsExactly(Alert.Kind.FAILED);
    }

    @Test
    void groupThatTheErpDropsOrAUserArchivesIsLeftOut() {
        byte[] bundle = TestModels.bundle(TestModels.PROBLEM);
        group(null);
        Shelf dropped = group("WH", "Dropped", TestModels.PROBLEM, bundle, null);
        group("WH", "Archived", TestModels.PROBLEM, bundle, null);
        assertThat(run().progress().groups()).isEqualTo(3);

        erp.shelves.values().remove(dropped);
        engine.groups().setArchived("WH-Archived", true, "ada");

        assertThat(run().progress().groups()).isOne();
        assertThat(engine.groups().list("", true, 0, 10).total()).isEqualTo(3);
        assertThatThrownBy(() -> engine.runs().runGroup("WH-Archived", "pia")).isInstanceOf(ConflictException.class);
    }

    @Test
    void listenerThatThrowsDoesNotFailTheGroup() {
        group(null);
        engine = node(options().withListener(proposal -> {
            throw new IllegalStateException("The host's observer failed");
        }));

        assertThat(outcomes(run())).containsExactly(Outcome.ORDER);
    }

    private List<Outcome> outcomes(Run run) {
        return engine.runs().results(run.id(), 0, 10).items().stream()
                .map(RunResult::outcome)
                .toList();
    }
}
