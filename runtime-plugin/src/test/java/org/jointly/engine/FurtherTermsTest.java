package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jointly.company.FileRole;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.group.FurtherTerms;
import org.jointly.engine.group.Groups;
import org.jointly.engine.group.TermField;
import org.jointly.engine.group.Upload;
import org.jointly.engine.group.internal.Receipts;
import org.jointly.engine.imports.ImportRequest;
import org.jointly.engine.imports.UnlistedItems;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.site.Week;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Acme sells A at 10 dollars, or 9 from 50 units, and a dollar costs 0.8. A sells 20 a week and has run out. */
class FurtherTermsTest extends ImportFixture {
    private static final String ITEM_ROWS =
            "sku,supplier,unit_cost,price_breaks,shelf_life_weeks,min_level,max_level\nA,Acme,10,50=9,4,30,200\n";

    @BeforeEach
    void importCompany() {
        save(
                FileRole.ITEMS,
                ITEM_ROWS,
                FileRole.SUPPLIERS,
                "supplier,order_cost,currency,exchange_rate\nAcme,10,USD,0.8\n",
                FileRole.SALES,
                daily("sku,quantity", -140, 0, "A,4"),
                FileRole.STOCK,
                "sku,on_hand\nA,0\n");
    }

    @Test
    void anOrderIsValuedAtThePricePaidAndWrittenInTheSuppliersCurrency() {
        run();
        Proposal proposal = live("Acme").proposal();

        assertThat(lines(live("Acme")).get("A")).isBetween(50.0, 81.0);
        assertThat(proposal.value()).isCloseTo(7.2 * lines(live("Acme")).get("A"), within(1e-6));
        assertThat(engine.proposals().review(proposal.id(), Map.of("A", 100.0)).brokenTerms())
                .singleElement()
                .asString()
                .contains("outlast its shelf life");

        Proposal edited = engine.approvals().edit(proposal.id(), proposal.revision(), Map.of("A", 40.0), "", "pia");
        engine.approvals().approve(edited.id(), edited.revision(), "pia");

        PurchaseOrder order = engine.outbox().pending(0, 1).items().get(0);
        assertThat(edited.value()).isEqualTo(320);
        assertThat(order.currency()).isEqualTo("USD");
        assertThat(order.lines().get(0).unitCost()).isEqualTo(10);
    }

    @Test
    void aSteadyPolicyKeepsTheHardTermsAndReplaysAfterTheyChange() {
        Explanation steady = engine.decide("Acme", List.of(ItemStock.of("A", 0, 0, 0)), "min-max");
        assertThat(steady.decision().lines().get(0).quantity()).isEqualTo(80);
        assertThat(steady.decision().notes()).anyMatch(note -> note.contains("cannot weigh price breaks"));

        engine.policies().choose("Acme", "min-max", "", "pia");
        run();
        Proposal before = live("Acme").proposal();
        edit(Map.of(TermField.CLOSURES, "2026-W10"), Map.of());

        assertThat(live("Acme").proposal().reason()).contains("takes none this week");
        assertThat(engine.proposals().replay(before.id()).same()).isTrue();
    }

    @Test
    void anOrderInAClosedWeekIsSaidAloudWhenItIsEditedAndApproved() {
        edit(Map.of(TermField.CLOSURES, "2026-W10"), Map.of());
        run();
        Map<String, Double> typed = Map.of("A", 50.0);

        assertThat(engine.proposals()
                        .review(live("Acme").proposal().id(), typed)
                        .brokenTerms())
                .containsExactly("The supplier takes no orders this week.");
        edit(live("Acme"), typed);
        assertThat(approve(live("Acme")).note()).endsWith("takes no orders this week. Approved all the same.");
        assertThat(audit("proposal.approved").get(0).detail()).contains("takes no orders this week");
    }

    @ParameterizedTest
    @ValueSource(strings = {"forecast", "min-max"})
    void anEditThatLosesFreeFreightCostsThatMuchMore(String policy) {
        engine.policies().choose("Acme", policy, "", "pia");
        run();
        Map<String, Double> typed = Map.of("A", 20.0);
        double without =
                engine.proposals().review(live("Acme").proposal().id(), typed).extraCost();

        edit(Map.of(TermField.FREIGHT, "50", TermField.FREE_FREIGHT_FROM, "300"), Map.of());
        run();

        assertThat(engine.proposals()
                        .review(live("Acme").proposal().id(), typed)
                        .extraCost())
                .isCloseTo(without + 50 * 0.8, within(0.01));
    }

    @Test
    void anUrgentOrderIsCountedOnceAsTheStockFilesTakeItUp() {
        run();
        edit(live("Acme"), Map.of("A", 60.0));
        approve(live("Acme"));
        long urgent = engine.urgentOrders().raise("Acme", "pia").id();
        edit(engine.proposals().get(urgent), Map.of("A", 15.0));
        approve(engine.proposals().get(urgent));

        for (int[] stock : new int[][] {{0, 60}, {0, 75}, {60, 15}, {75, 0}}) {
            nextWeek(stock[0], stock[1]);
            run();
            assertThat(item(live("Acme"), "A").position()).isEqualTo(75);
        }
    }

    @Test
    void aPlannersTermOutlastsAnImportWhileTheOthersFollowTheFiles() {
        edit(Map.of(TermField.FREIGHT, "25"), Map.of(TermField.LOST_SALE_COST, "6"));

        save(
                FileRole.ITEMS,
                "sku,unit_cost\nA,12\n",
                FileRole.SUPPLIERS,
                "supplier,currency,exchange_rate\nAcme,USD,0.5\n");

        FurtherTerms terms = engine.groups().furtherTerms("Acme");
        assertThat(terms.group()).containsEntry(TermField.FREIGHT, "25").containsEntry(TermField.EXCHANGE_RATE, "0.5");
        assertThat(terms.of("A"))
                .containsEntry(TermField.LOST_SALE_COST, "6")
                .containsEntry(TermField.PRICE_BREAKS, "50=9");
        assertThat(engine.groups().problem("Acme").items().get(0).unitCost()).isEqualTo(6);
        assertThat(engine.groups().problem("Acme").items().get(0).holdingCost()).isEqualTo(1.5);
    }

    @Test
    void pushedItemsKeepTheTermsThatAPushCannotState() {
        Catalogue dearer = new Catalogue(List.of(CatalogueItem.of("A", 11, 2, 40)));

        engine.groups().push("Acme", new Upload(null, dearer, null, null), "erp");

        assertThat(engine.groups().furtherTerms("Acme").of("A"))
                .containsEntry(TermField.PRICE_BREAKS, "50=9")
                .containsEntry(TermField.SHELF_LIFE_WEEKS, "4");
    }

    @Test
    void anOrderMayCostNothing() {
        save(FileRole.SUPPLIERS, "supplier,order_cost\nAcme,0\n");
        run();

        assertThat(engine.groups().costsAndTerms("Acme").orderCost()).isZero();
        assertThat(live("Acme").proposal().policy()).isEqualTo("forecast");
        assertThat(lines(live("Acme")).get("A")).isPositive();
        assertThat(engine.decide("Acme", List.of(ItemStock.of("A", 0, 0, 0)), "cost-rate")
                        .decision()
                        .lines())
                .isNotEmpty();
    }

    @Test
    void contradictoryTermsAreRefusedAndNothingIsSaved() {
        assertThatThrownBy(() -> edit(Map.of(TermField.LINE_COST, "2"), Map.of(TermField.PRICE_BREAKS, "50=11")))
                .hasMessageContainingAll("Item A", "above the unit cost of 10");
        assertThat(engine.groups().furtherTerms("Acme").group()).containsEntry(TermField.LINE_COST, "");
    }

    @Test
    void theSitesTargetReachesItemsWithNone() {
        engine.site().change(engine.site().settings().withFillRatePercent(98), "ada");
        run();

        assertThat(live("Acme").buying().of("A").fillRate()).isEqualTo(0.98);
    }

    @Test
    void theSpreadIsLearnedOnceEightOrdersHaveCome() {
        List<Receipts.Receipt> come = IntStream.range(0, 8)
                .mapToObj(k -> new Receipts.Receipt(
                        "order-" + k, MONDAY.minusWeeks(20 - k), MONDAY.minusWeeks(20 - k - k % 2 * 2)))
                .toList();

        // Four on time and four two weeks late: the root of 8 / 7.
        assertThat(Receipts.NONE.with(come, Set.of()).spreadBefore(new Week(MONDAY)))
                .isEqualTo(1.1);
        assertThat(Receipts.NONE.with(come, Set.of("order-0")).spreadBefore(new Week(MONDAY)))
                .isZero();
    }

    @Test
    void ordersThatComeUnevenlyGiveTheGroupASpread() {
        edit(Map.of(), Map.of(TermField.SHELF_LIFE_WEEKS, ""));
        for (int order = 0; order < 9; order++) {
            run();
            Proposal proposal = live("Acme").proposal();
            Proposal edited =
                    engine.approvals().edit(proposal.id(), proposal.revision(), Map.of("A", 500.0), "", "pia");
            engine.approvals().approve(edited.id(), edited.revision(), "pia");
            for (int week = 0; week <= order % 2; week++) {
                nextWeek(500 * order, 500);
                run();
            }
            nextWeek(500 * order + 500, 0);
        }
        run();

        assertThat(live("Acme").buying().of("A").leadTimeSpread()).isEqualTo(0.5);
    }

    private void nextWeek(int onHand, int onOrder) {
        clock.advance(Duration.ofDays(7));
        int day = (int) ChronoUnit.DAYS.between(MONDAY, engine.site().thisWeek().monday());
        save(
                FileRole.SALES,
                daily("sku,quantity", day - 7, day, "A,0"),
                FileRole.STOCK,
                "sku,on_hand,on_order\nA," + onHand + "," + onOrder + "\n");
    }

    private void edit(Map<TermField, String> group, Map<TermField, String> item) {
        Groups groups = engine.groups();
        groups.edit(
                "Acme",
                groups.get("Acme").revision(),
                groups.costsAndTerms("Acme"),
                new FurtherTerms(group, Map.of("A", item)),
                "pia");
    }

    private void save(Object... rolesAndContents) {
        engine.imports()
                .importCompany(
                        new ImportRequest(
                                files(rolesAndContents), engine.imports().companyRules(), UnlistedItems.JUDGE),
                        "pia");
    }
}
