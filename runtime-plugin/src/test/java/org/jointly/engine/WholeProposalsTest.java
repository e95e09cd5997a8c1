package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jointly.engine.SimulatedShop.StockExport;
import org.jointly.engine.decision.EditReview;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Upload;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Pause;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.run.RunResult;
import org.jointly.engine.site.AuditEntry;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.store.Backup;
import org.jointly.store.ConflictException;
import org.jointly.store.TestDatabase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Untouched proposals are replaced, stale ones are refused, approved ones never change, and a pause stops them all. */
class WholeProposalsTest extends ShopFixture {
    @BeforeEach
    void openShop() {
        openShop(StockExport.ON_HAND_ONLY, 3);
    }

    @Test
    void fourWeeksWithNoApprovalLeaveOneProposalForTheWholeNeed() {
        approveNothingAutomatically();
        ProposalDetail first = shop.run();
        ProposalDetail week = first;
        for (int weeks = 0; weeks < 4; weeks++) {
            week = nextMonday();
        }

        assertTruePosition(week);
        assertThat(lines(week)).containsEntry("A", 130 - shop.onHand[0]);
        assertThat(engine.proposals().list(SHOP, null, Status.PROPOSED, 0, 10).items())
                .containsExactly(week.proposal());
        assertThatThrownBy(() -> approve(first))
                .hasMessageContaining("replaced by proposal " + week.proposal().id());
    }

    @Test
    void twentyWeekOldProposalIsRefusedEvenIfItWasEditedAndNothingRanSince() {
        approveNothingAutomatically();
        Proposal old = edit(shop.run(), Map.of("A", 70.0));
        clock.advance(Duration.ofDays(140));

        assertThatThrownBy(() -> engine.approvals().approve(old.id(), old.revision(), "pia"))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("it is for 2026-W10, and this is 2026-W30");
        assertThat(item(shop.run(), "A").pending()).isZero();
    }

    @Test
    void proposalOvertakenByStockAPriceAnItemOrASupplierIsRefused() {
        approveNothingAutomatically();
        ProposalDetail week = shop.run();
        List<CatalogueItem> items = engine.groups().costsAndTerms(SHOP).items();

        changeSupplier();
        assertThatThrownBy(() -> approve(week)).hasMessageContaining("supplier Acme");
        pushItems(items.subList(0, 2));
        assertThatThrownBy(() -> approve(week)).hasMessageContaining("C is no longer in the group");
        pushItems(List.of(CatalogueItem.of("A", 3, 0.25, 5), items.get(1), items.get(2)));
        assertThatThrownBy(() -> approve(week)).hasMessageContaining("price of A has gone from 1 to 3");
        shop.onHand[0] = 900;
        shop.sendStock();
        assertThatThrownBy(() -> approve(week)).hasMessageContaining("covers 60 of its 180 units");
        assertThat(engine.outbox().pending(0, 10).total()).isZero();
    }

    @Test
    void editedProposalThatGoesStalePassesItsQuantitiesToItsReplacement() {
        approveNothingAutomatically();
        long edited = edit(shop.run(), Map.of("A", 70.0)).id();
        changeSupplier();

        ProposalDetail replacement = shop.run();

        assertThat(replacement.proposal().id()).isNotEqualTo(edited);
        assertThat(lines(replacement)).isEqualTo(Map.of("A", 70.0, "B", 60.0, "C", 60.0));
        assertThat(engine.outbox().order(approve(replacement).id()).supplier()).isEqualTo("Bolts");
    }

    @Test
    void approvedOrderKeepsItsSupplier() {
        shop.run();
        List<PurchaseOrder> before = engine.outbox().pending(0, 10).items();

        changeSupplier();
        shop.run();

        assertThat(engine.outbox().pending(0, 10).items())
                .isEqualTo(before)
                .extracting(PurchaseOrder::supplier)
                .containsExactly("Acme");
    }

    @Test
    void afterARestoreNothingGoesOutUntilAnAdministratorResumes(@TempDir Path folder) throws IOException {
        Path backup = folder.resolve("sunday.zip");
        try (OutputStream out = Files.newOutputStream(backup)) {
            Backup.write(database, out);
        }
        assertThat(shop.run().proposal().status()).isEqualTo(Status.APPROVED);
        clock.advance(Duration.ofDays(1));

        try (TestDatabase target = backend == Backend.H2 ? TestDatabase.h2() : TestDatabase.postgres()) {
            Backup.restore(backup, target.location());
            Engine.open(target.database(), options()).close();
            try (Engine restored = Engine.open(target.database(), options().withErp(ErpConnector.of(null, erp)))) {
                shop.engine = restored;
                Proposal held = shop.run().proposal();
                assertThat(held.status()).isEqualTo(Status.PROPOSED);
                assertThat(shop.alerts().get(0).kind()).isEqualTo(Alert.Kind.PAUSED);
                assertThat(shop.alerts().get(0).reason())
                        .contains("restored", "resume")
                        .containsPattern("backup of [0-9-]{10} at \\d\\d:\\d\\d,");
                assertThat(orderAlerts()).singleElement().asString().contains("before the database was restored");

                restored.approvals().approve(held.id(), held.revision(), "pia");
                assertThat(restored.deliverNow()).isZero();
                assertThat(restored.outbox().pending(0, 10).total()).isZero();

                restored.pauses().resume("ada");
                assertThat(restored.deliverNow()).isOne();
            }
        }
    }

    @Test
    void clockThatWentBackwardsPausesDelivery() {
        shop.run();
        Engine sending = node(options().withErp(ErpConnector.of(null, erp)));
        clock.advance(Duration.ofHours(-3));

        assertThat(sending.deliverNow()).isZero();
        clock.advance(Duration.ofHours(4));
        assertThat(sending.deliverNow()).isZero();
        assertThat(engine.pauses().current().orElseThrow().cause()).isEqualTo(Pause.Cause.CLOCK);

        engine.pauses().resume("ada");
        assertThat(sending.deliverNow()).isOne();
        assertThat(audit("orders.resumed")).extracting(AuditEntry::actor).containsExactly("ada");
    }

    @Test
    void runUnderNextYearsDateFailsLaterWeeksUntilAnAdministratorResumes() {
        LocalDate today = shop.today();
        shop.at(today.plusYears(1), "06:00");
        shop.run();
        shop.at(today, "06:00");

        RunResult result = engine.runs().runGroup(SHOP, "pia");
        assertThat(result.outcome()).isEqualTo(RunResult.Outcome.FAILED);
        assertThat(result.reason()).contains("2027-W09", "2026-W10", "date", "resume");
        assertThat(alerts(SHOP)).contains(Alert.Kind.FAILED);

        engine.pauses().resume("ada");

        assertThat(shop.run().proposal())
                .returns("2026-W10", week -> week.week().toString())
                .returns(Status.APPROVED, Proposal::status);
        assertThat(alerts(SHOP)).doesNotContain(Alert.Kind.FAILED, Alert.Kind.PAUSED);
    }

    @Test
    void orderApprovedUnderNextYearsDateStaysAndCounts() {
        LocalDate today = shop.today();
        shop.at(today.plusYears(1), "06:00");
        Proposal approved = approve(shop.run());
        shop.at(today, "06:00");

        engine.pauses().resume("ada");

        assertThat(item(shop.run(), "A").pending()).isEqualTo(60);
        assertThat(orderAlerts()).singleElement().asString().contains("clock was wrong");
        assertThat(engine.outbox().pending(0, 10).items())
                .extracting(PurchaseOrder::key)
                .containsExactly(approved.key());
    }

    @Test
    void typingFiftyForAnItemWithNoHistoryCostsNoMoreThanTheyAreWorth() {
        approveNothingAutomatically();
        List<CatalogueItem> items =
                new ArrayList<>(engine.groups().costsAndTerms(SHOP).items());
        items.add(CatalogueItem.of("NEW", 20, 5, 95));
        List<ItemStock> empty =
                items.stream().map(item -> ItemStock.of(item.sku(), 0, 0, 0)).toList();
        engine.groups()
                .push(SHOP, Upload.NOTHING.withItems(new Catalogue(items)).withStock(StockReport.of(empty)), "pia");

        EditReview review = engine.proposals().review(shop.run().proposal().id(), Map.of("NEW", 50.0));

        assertThat(review.extraCost()).isPositive().isLessThanOrEqualTo(50 * 20);
    }

    private void changeSupplier() {
        engine.groups().push(SHOP, Upload.NOTHING.withDetails(new Details("Shop", "Main", "Bolts", 50.0, null)), "erp");
    }

    private void pushItems(List<CatalogueItem> items) {
        engine.groups().push(SHOP, Upload.NOTHING.withItems(new Catalogue(items)), "erp");
    }
}
