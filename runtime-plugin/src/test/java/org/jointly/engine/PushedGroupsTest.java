package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.group.CostsAndTerms;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.Upload;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.run.BacktestStatus;
import org.jointly.engine.site.Week;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.policy.Decision;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.jointly.store.ConflictException;
import org.jointly.store.MissingException;
import org.jointly.store.Waiting;
import org.junit.jupiter.api.Test;

/** Groups whose data is uploaded, so that the engine cannot ask the ERP about its own orders. */
class PushedGroupsTest extends EngineFixture {
    private static final CatalogueItem A = CatalogueItem.of("A", 2, 2, 200);
    private static final CatalogueItem B = CatalogueItem.of("B", 10, 2, 200);

    @Override
    EngineOptions options() {
        return super.options().withErp(ErpConnector.NONE);
    }

    @Test
    void modelAloneIsEnoughToDecideFromPostedStock() {
        promote(GROUP, TestModels.bundle(TestModels.PROBLEM));

        Explanation answer = engine.decide(GROUP, levels(0, 0), null);

        assertThat(answer.decision().lines()).containsExactly(new Decision.Line("A", 60, 0, 60));
        assertThatThrownBy(() -> engine.decide(GROUP, levels(0, 0).subList(0, 1), null))
                .hasMessageContaining("B");
        assertThatThrownBy(() -> engine.decide(GROUP, levels(0, 0), "best")).hasMessageContaining("no policy");
        assertThatThrownBy(() -> engine.decide("other", levels(0, 0), null)).isInstanceOf(MissingException.class);
    }

    @Test
    void stockThatIsAcceptedCanBeDecidedOnWhateverItsLetterCase() {
        promote(GROUP, TestModels.bundle(TestModels.PROBLEM));
        List<ItemStock> typed = List.of(ItemStock.of("b", 24, 0, 0), ItemStock.of("a", 0, 0, 0));

        engine.groups().push(GROUP, Upload.NOTHING.withStock(StockReport.of(typed)), "erp");

        assertThat(lines(runWeek())).isEqualTo(Map.of("A", 60.0));
        assertThat(engine.decide(GROUP, typed, null).decision().value()).isEqualTo(120);
    }

    @Test
    void groupWithNoStockFailsAndDoesNotLookLikeNoOrder() {
        promote(GROUP, TestModels.bundle(TestModels.PROBLEM));

        Proposal week = runWeek().proposal();

        assertThat(week.status()).isEqualTo(Status.FAILED);
        assertThat(week.reason()).contains("no stock figures");
    }

    @Test
    void badUploadStoresNothing() {
        Upload upload = upload().withStock(StockReport.of(List.of(ItemStock.of("Z", 1, 0, 0))));

        assertThatThrownBy(() -> engine.groups().push(GROUP, upload, "pia")).hasMessageContaining("Z");
        assertThatThrownBy(() -> engine.groups().push("a/b", upload(), "pia")).hasMessageContaining("no slash");
        assertThat(engine.groups().list("", true, 0, 10).total()).isZero();
        assertThat(engine.audit().list(null, "", 0, 10).total()).isZero();
    }

    @Test
    void staleStockIsFlaggedAndNeverApprovedAutomatically() {
        promote(GROUP, TestModels.bundle(TestModels.PROBLEM));
        stock(0, 0);
        engine.site().change(engine.site().settings().withAutoApproveBelow(1000), "ada");

        assertThat(runNextWeek().proposal().status()).isEqualTo(Status.PROPOSED);
        assertThat(alerts(GROUP)).containsExactly(Alert.Kind.STALE_STOCK);
    }

    @Test
    void deliveredOrderCountsOnceWhetherOrNotTheFileShowsItOnOrder() {
        Problem problem = TestModels.PROBLEM.withItems(
                List.of(TestModels.A.withTerms(new ItemTerms(2, 0, 0, 0, 0)), TestModels.B));
        promote(GROUP, TestModels.bundle(problem));
        stock(0, 0);
        engine.outbox().acknowledge(approve(runWeek()).key(), "", "erp");
        clock.advance(Duration.ofDays(7));

        for (double shown : new double[] {0, 20, 60}) {
            stock(0, shown);
            assertThat(item(runWeek(), "A").position()).isEqualTo(60);
        }
        clock.advance(Duration.ofDays(8));
        stock(40, 0);
        ProposalDetail received = runWeek();
        assertThat(item(received, "A").position()).isEqualTo(40);
        assertThat(received.explanation().warnings()).isEmpty();
    }

    @Test
    void dueOrderThatNeverShowsInStockGoesOnCountingAndStopsAutomaticApproval() {
        promote(GROUP, TestModels.bundle(TestModels.PROBLEM));
        engine.site().change(engine.site().settings().withAutoApproveBelow(1000), "ada");
        stock(0, 0);
        engine.outbox().acknowledge(runWeek().proposal().key(), "", "erp");
        clock.advance(Duration.ofDays(42));
        stock(-60, 0);

        for (int rerun = 0; rerun < 2; rerun++) {
            ProposalDetail week = runWeek();
            assertThat(item(week, "A").pending()).isEqualTo(60);
            assertThat(week.proposal().status()).isEqualTo(Status.PROPOSED);
            assertThat(alerts(GROUP)).contains(Alert.Kind.OPEN_ORDER);
        }
    }

    @Test
    void plannersEditOutlastsTheNextUploadWhileOtherFiguresFollowIt() {
        int revision = engine.groups().push(GROUP, upload(), "pia").revision();
        ItemTerms packs = new ItemTerms(0, 12, 0, 0, 0);
        CostsAndTerms wanted = new CostsAndTerms(35, OrderTerms.NONE, List.of(A.withTerms(packs)));

        engine.groups().edit(GROUP, revision, wanted, "pia");
        assertThatThrownBy(() -> engine.groups().edit(GROUP, revision, wanted, "bo"))
                .isInstanceOf(ConflictException.class);
        CatalogueItem dearer = CatalogueItem.of("A", 3, 2, 200);
        Group group = engine.groups().push(GROUP, Upload.NOTHING.withItems(new Catalogue(List.of(dearer, B))), "erp");

        assertThat(engine.groups().costsAndTerms(GROUP))
                .isEqualTo(new CostsAndTerms(35, OrderTerms.NONE, List.of(dearer.withTerms(packs), B)));
        assertThat(audit("group.edited").get(0).detail())
                .contains("order cost from 20 to 35", "A pack size from 0 to 12");
        engine.groups().resetEdits(GROUP, group.revision(), "pia");
        assertThat(engine.groups().costsAndTerms(GROUP).items()).containsExactly(dearer, B);
    }

    @Test
    void addedDemandReplacesItsWeeksAndLeavesAGapUnknown() {
        engine.groups().push(GROUP, upload(), "pia");
        clock.advance(Duration.ofDays(14));

        engine.groups().addDemand(GROUP, oneWeek("2026-02-23", 3), "erp");
        engine.groups().addDemand(GROUP, oneWeek("2026-03-09", 7), "erp");

        assertThat(engine.groups().report(GROUP).history().netSales("A")).endsWith(10, 3, Double.NaN, 7);
    }

    @Test
    void rehearsalGivesAPastAndSendsNothing() {
        engine.groups().push(GROUP, upload(), "pia");
        promote(GROUP, TestModels.bundle(TestModels.PROBLEM));

        engine.rehearse(GROUP, 3, "demo");

        assertThat(engine.proposals().stockHistory(GROUP, Week.parse("2026-W01")))
                .extracting(week -> week.onHand().get("A"))
                .containsExactly(0.0, 50.0, 40.0);
        assertThat(item(runWeek(), "A").position()).isEqualTo(30);
        assertThat(engine.outbox().pending(0, 10).total()).isZero();
        assertThatThrownBy(() -> engine.rehearse(GROUP, 3, "demo")).isInstanceOf(ConflictException.class);
    }

    @Test
    void aRehearsedOrderThatIsLateIsAskedAboutAndStillCounts() {
        engine.groups().push(GROUP, upload(), "pia");
        promote(GROUP, TestModels.bundle(TestModels.PROBLEM));

        engine.rehearse(GROUP, 3, 3, "demo");

        assertThat(item(runWeek(), "A").onHand()).isZero();
        assertThat(item(live(GROUP), "A").position()).isEqualTo(30);
        assertThat(engine.overview().of(GROUP).alerts())
                .anyMatch(alert -> alert.reason().contains("was due on 2026-02-09"));
    }

    @Test
    void backtestRunsInTheBackgroundAndKeepsItsResult() throws InterruptedException {
        engine.groups().push(GROUP, upload(), "pia");
        assertThat(engine.backtests().request(GROUP, "pia").state()).isEqualTo(BacktestStatus.Phase.QUEUED);

        engine.start();
        Waiting.until("the back-test has ended", () -> {
            BacktestStatus job = engine.backtests().status(GROUP).orElseThrow();
            return job.result() != null || job.failure() != null;
        });

        BacktestStatus job = engine.backtests().status(GROUP).orElseThrow();
        assertThat(job.failure()).isNull();
        assertThat(job.result().policies())
                .map(policy -> policy.name())
                .contains("min-max", "cost-rate", "forecast", "cover");
    }

    private void stock(double onHand, double onOrder) {
        engine.groups().push(GROUP, Upload.NOTHING.withStock(StockReport.of(levels(onHand, onOrder))), "erp");
    }

    private static List<ItemStock> levels(double onHand, double onOrder) {
        return List.of(ItemStock.of("A", onHand, onOrder, 0), ItemStock.of("B", 24, 0, 0));
    }

    private static DemandHistory oneWeek(String monday, double sold) {
        return DemandHistory.of(LocalDate.parse(monday), List.of("A"), new double[][] {{sold}});
    }

    private static Upload upload() {
        double[][] sales = new double[2][30];
        Arrays.fill(sales[0], 10);
        Arrays.fill(sales[1], 5);
        return new Upload(
                Details.named("Acme").withOrderCost(20),
                new Catalogue(List.of(A, B)),
                DemandHistory.of(LocalDate.parse("2026-03-02").minusWeeks(30), List.of("A", "B"), sales),
                StockReport.of(levels(0, 0)));
    }
}
