package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jointly.engine.MemoryErp.Shelf;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.engine.port.Sale;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.policy.Decision;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults that ERP users report about packs, minimums and stock figures. Item A is due, and B is under test. */
class QuantityFaultsTest extends EngineFixture {
    @UnderEveryPolicy
    void targetAHairAboveTwoPacksOrdersTwoPacks(String policy) {
        withTerms(policy, 12, 0, 24.000002).stock("B", 0);

        assertThat(lines(runWeek())).containsEntry("B", 24.0);
    }

    @UnderEveryPolicy
    void needBelowTheMinimumOrdersWholePacksOrNothingAndSaysWhy(String policy) {
        withTerms(policy, 6, 10, 24).stock("B", 20);

        ProposalDetail week = runWeek();

        double quantity = item(week, "B").quantity();
        assertThat(quantity).isIn(0.0, 12.0);
        assertThat(week.explanation().decision().notes())
                .singleElement()
                .asString()
                .contains("B is 4 below", "a minimum of 10", "packs of 6", quantity > 0 ? "12 are ordered" : "waits");
    }

    @UnderEveryPolicy
    void needOfSixIsOneBoxAndOrderedBoxesCountInStockUnits(String policy) {
        Shelf shelf = withTerms(policy, 6, 0, 24);
        PurchaseUnit box = new PurchaseUnit("Box", 6);
        shelf.items.put("B", new ErpItem("B", "", 10, 2.0, 200.0, new ItemTerms(0, 6, 0, 0, 0), null, null, box));
        shelf.stock(ItemStock.of("B", 6, 12, 0));

        PurchaseOrder order = engine.outbox().order(approve(runWeek()).id());

        assertThat(order.lines()).contains(new PurchaseOrder.Line("B", "", 6, 10, LocalDate.parse("2026-03-02"), box));
        assertThat(item(runNextWeek(), "B").position()).isEqualTo(24);
    }

    @UnderEveryPolicy
    void reservedAboveStockIsANegativePositionAndOverReceiptLeavesNothingOnOrder(String policy) {
        group(policy).stock(ItemStock.of("A", 120, 100 - 120, 150));

        ProposalDetail week = runWeek();

        assertThat(item(week, "A").onOrder()).isZero();
        assertThat(item(week, "A").position()).isEqualTo(-30);
        assertThat(lines(week)).isEqualTo(Map.of("A", 90.0));
    }

    @UnderEveryPolicy
    void orderBelowTheSuppliersMinimumIsToppedUpOrWaitsAndSaysWhich(String policy) {
        Problem problem = TestModels.PROBLEM.withTerms(new OrderTerms(500, 0, 0, 0));
        Shelf shelf = group(policy, problem, TestModels.TARGET_B);
        shelf.stock("B", -12);

        Decision decision = runWeek().explanation().decision();

        assertThat(decision.policy()).isEqualTo(policy.equals("exact") ? "cost-rate" : policy);
        assertThat(decision.value()).matches(value -> value == 0 || value >= 500);
        assertThat(String.join(" ", decision.notes()))
                .contains("480", "minimum of 500", decision.order() ? "topped up" : "wait");
    }

    @UnderEveryPolicy
    void returnAboveAWeeksSalesLeavesNoWeekNegative(String policy) {
        group(policy).otherSales.add(new Sale("A", LocalDate.parse("2026-02-25"), -13));

        assertThat(runWeek().proposal().policy()).isEqualTo(policy);
        assertThat(engine.groups().report(GROUP).history().demand("A")).endsWith(10, 7, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"forecast", "cover", "exact"})
    void aPlanOnAForecastKeepsPacksAndMinimums(String policy) {
        Shelf shelf = group(policy);
        shelf.add(TestModels.B.withTerms(new ItemTerms(0, 7, 100, 0, 0)));
        shelf.stock("B", -150);

        ProposalDetail week = runWeek();

        assertThat(week.proposal().policy()).isEqualTo(policy.equals("exact") ? "forecast" : policy);
        assertThat(lines(week).get("B")).matches(units -> units >= 150 && units % 7 == 0);
    }

    private Shelf withTerms(String policy, double pack, double minimum, double target) {
        Problem problem = TestModels.PROBLEM.withItems(
                List.of(TestModels.A, TestModels.B.withTerms(new ItemTerms(0, pack, minimum, 0, 0))));
        return group(policy, problem, target);
    }

    /** Exact cannot take terms, so cost-rate stands in for it. */
    private Shelf group(String policy, Problem problem, double target) {
        promote(GROUP, TestModels.bundle(TestModels.PROBLEM));
        engine.policies().choose(GROUP, policy.equals("exact") ? "cost-rate" : policy, "", "pia");
        Shelf shelf = group("WH", "Acme", problem, TestModels.bundle(problem, TestModels.TARGET_A, target), null);
        shelf.stock("A", 0);
        return shelf;
    }
}
