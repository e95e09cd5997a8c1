package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Upload;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.Overview;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Status;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.policy.PolicyNames;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.Problem;
import org.jointly.store.ConflictException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Three items sell 20 a week each, stock comes as a file, and orders below 5,000 are approved automatically. */
class ChecksTest extends EngineFixture {
    private static final Problem PROBLEM = TidyShop.problem(
            5,
            Stream.of("A", "B", "C")
                    .map(sku -> Item.of(sku, 4, 1, 19, Demand.poisson(52 * 20)))
                    .toList());

    private TidyShop shop;

    @Override
    EngineOptions options() {
        return super.options().withErp(ErpConnector.NONE);
    }

    @BeforeEach
    void openShop() {
        engine.site().change(engine.site().settings().withAutoApproveBelow(5000), "ada");
        shop = new TidyShop(engine, GROUP, PROBLEM, 1);
    }

    @Test
    void soundDataIsApprovedWithNoAlert() {
        shop.emptyShelves();
        shop.sendFiles();

        assertThat(runWeek().proposal().status()).isEqualTo(Status.APPROVED);
        assertThat(alerts(GROUP)).isEmpty();
    }

    @Test
    void sameStockFileForSixteenWeeksHasAnAlertFromTheSecond() {
        StockReport old = shop.stock();
        assertThat(runWeek().proposal().status()).isEqualTo(Status.NO_ORDER);

        for (int week = 1; week < 16; week++) {
            nextMonday();
            push(Upload.NOTHING.withDemand(shop.history()).withStock(old));
            runWeek();
            assertThat(alert("repeated-stock").kind()).isEqualTo(Alert.Kind.HELD);
            assertThat(alert("repeated-stock").reason()).contains("2026-03-02", "Send the present stock");
        }
        assertThat(engine.overview().totals().exceptions()).isEqualTo(1);
        shop.sendFiles();
        runWeek();
        assertThat(checks()).doesNotContain("repeated-stock");
    }

    @Test
    void sameStockFileIsNoticedWithoutNewSalesToo() {
        runWeek();
        clock.advance(Duration.ofDays(7));
        push(Upload.NOTHING.withStock(shop.stock()));

        runWeek();

        assertThat(alert("repeated-stock").kind()).isEqualTo(Alert.Kind.HELD);
    }

    @Test
    void stockThatVanishesIsHeldUntilTheRightFileComes() {
        onHand(300);
        nextMonday();

        orderOn(shop.history());
        runWeek();

        assertHeld("stock-jump", "fallen", "A from 300 to 0");
        onHand(280);
        assertThat(alerts(GROUP)).isEmpty();
    }

    @Test
    void stockCountedInAnotherUnitMakesNoOrderAnException() {
        onHand(100);
        nextMonday();

        onHand(80 * 12);

        assertThat(live(GROUP).proposal().status()).isEqualTo(Status.NO_ORDER);
        assertThat(alert("stock-jump").kind()).isEqualTo(Alert.Kind.HELD);
        assertThat(alert("stock-jump").reason()).contains("risen", "A from 100 to 960");
    }

    @Test
    void straySaleIsNamedAndItsCorrectionReleasesTheOrder() {
        orderOn(changed((sku, weeks) -> weeks[51] = sku.equals("B") ? 500 : weeks[51]));
        assertHeld("stray-sale", "B sold 500 in the week of 2026-02-23");

        orderOn(shop.history());

        assertThat(live(GROUP).proposal().status()).isEqualTo(Status.APPROVED);
    }

    @Test
    void exportCutOffHalfwayIsHeldNamingTheItemsUntilItIsWhole() {
        orderOn(changed((sku, weeks) -> Arrays.fill(weeks, sku.equals("A") ? 52 : sku.equals("B") ? 26 : 0, 52, 0)));
        assertHeld("stopped-sales", "B (none since 2025-09-01");
        assertThat(alert("no-demand").reason()).startsWith("C: ");

        orderOn(shop.history());

        assertThat(live(GROUP).proposal().status()).isEqualTo(Status.APPROVED);
    }

    @Test
    void exportOfOneItemIsHeldNamingTheOthers() {
        orderOn(changed((sku, weeks) -> Arrays.fill(weeks, sku.equals("A") ? 52 : 0, 52, 0)));

        assertHeld("missing-sales", "B, C");
    }

    @Test
    void itemThatDropsOutOfTheExportIsHeldThroughRerunsAndLaterWeeks() {
        runWeek();
        for (int week = 0; week < 2; week++) {
            nextMonday();
            orderOn(changed((sku, weeks) -> Arrays.fill(weeks, 0, sku.equals("C") ? weeks.length : 0, 0)));
            assertThat(runWeek().proposal().status()).isIn(Status.PROPOSED, Status.NO_ORDER);
            assertThat(alert("shrunken-sales").kind()).isEqualTo(Alert.Kind.HELD);
            assertThat(alert("shrunken-sales").reason()).contains("Sales of C since");
        }
    }

    @Test
    void exportThatLostItsLatestWeeksIsHeld() {
        runWeek();

        orderOn(shop.history().before(engine.site().thisWeek().plus(-4).monday()));

        assertHeld("shrunken-sales", "ends on 2026-02-01, but it used to reach 2026-03-01");
    }

    @Test
    void oneWeeksSalesInPlaceOfTheHistoryAreHeld() {
        runWeek();
        nextMonday();

        orderOn(shop.history().last(1));

        assertHeld("shrunken-sales", "from 52 weeks to 1");
        assertHeld("short-history", "only 1 week");
    }

    @Test
    void exportWithEveryLineTwiceIsHeld() {
        runWeek();

        orderOn(changed((sku, weeks) -> Arrays.setAll(weeks, week -> 2 * weeks[week])));

        assertHeld("doubled-sales", "A, B, C");
    }

    @Test
    void salesThatEndTwoYearsAgoAreHeld() {
        clock.advance(Duration.ofDays(7 * 104));

        orderOn(shop.history());

        assertHeld("old-sales", "ends on 2026-03-01, 104 weeks ago");
    }

    @Test
    void priceOfZeroIsHeld() {
        price(0);

        orderOn(shop.history());

        assertHeld("zero-price", "A, B, C");
    }

    @Test
    void orderFarAboveTheUsualIsHeldAndIsNoExceptionOnceApproved() {
        tidyWeeks(12);
        push(Upload.NOTHING.withStock(StockReport.of(
                PROBLEM.skus().stream().map(sku -> ItemStock.of(sku, 0, 0, 250)).toList())));

        ProposalDetail order = runWeek();

        assertHeld("unusual-order", "against a usual");
        approve(order);
        assertThat(alert("unusual-order").kind()).isEqualTo(Alert.Kind.NOTE);
    }

    @Test
    void pricesCutToAHundredthAreHeld() {
        tidyWeeks(6);
        price(0.04);

        orderOn(shop.history());

        assertHeld("unusual-order", "at the prices of the last one");
    }

    @Test
    void sixSellingItemsAtZeroAreAnExceptionWhileThePolicyWaits() {
        List<String> skus = IntStream.range(0, 12).mapToObj(i -> "S" + i).toList();
        double[][] sales = new double[12][52];
        Arrays.stream(sales).forEach(weeks -> Arrays.setAll(weeks, week -> week % 3));
        Upload upload = new Upload(
                Details.named("Spices").withOrderCost(500),
                new Catalogue(skus.stream()
                        .map(sku -> CatalogueItem.of(sku, 1, 0.25, 1))
                        .toList()),
                DemandHistory.of(shop.history().firstWeek(), skus, sales),
                StockReport.of(IntStream.range(0, 12)
                        .mapToObj(i -> ItemStock.of(skus.get(i), i < 6 ? 0 : 60, 0, 0))
                        .toList()));
        engine.groups().push("spices", upload, "pia");
        engine.policies().choose("spices", PolicyNames.COST_RATE, "For the test", "pia");

        run();

        Overview.Row row = engine.overview()
                .list("", Overview.Filter.EXCEPTIONS, 0, 10)
                .items()
                .get(0);
        assertThat(row.group().id()).isEqualTo("spices");
        assertThat(row.proposal().status()).isEqualTo(Status.NO_ORDER);
        assertThat(row.alerts().get(0).reason()).contains(skus.subList(0, 6)).doesNotContain("S6");
    }

    @Test
    void acceptedAlertStaysAcceptedUntilItsCauseChanges() {
        BiConsumer<String, double[]> stray = (sku, weeks) -> weeks[51] = sku.equals("B") ? 500 : weeks[51];
        orderOn(changed(stray));
        Alert first = alert("stray-sale");

        engine.alerts().accept(first.proposalId(), first.code(), "A school's order", "pia");

        assertThat(live(GROUP).proposal().status()).isEqualTo(Status.PROPOSED);
        assertThat(checks()).doesNotContain("stray-sale");
        assertThat(audit("alert.accepted")).singleElement().satisfies(entry -> {
            assertThat(entry.actor()).isEqualTo("pia");
            assertThat(entry.detail()).contains("B sold 500", "A school's order");
        });
        restart();
        assertThat(runWeek().proposal().status()).isEqualTo(Status.APPROVED);

        nextMonday();
        push(Upload.NOTHING.withDemand(changed(stray)).withStock(shop.stock()));
        long next = runWeek().proposal().id();
        assertThat(checks()).doesNotContain("stray-sale");
        assertThat(engine.alerts().of(next))
                .filteredOn(alert -> alert.accepted() != null)
                .extracting(Alert::check)
                .containsExactly("stray-sale");

        nextMonday();
        orderOn(changed(stray.andThen((sku, weeks) -> weeks[53] = sku.equals("A") ? 400 : weeks[53])));
        assertThat(alert("stray-sale").reason()).contains("A sold 400");
        assertThatThrownBy(() -> engine.alerts().accept(alert("stray-sale").proposalId(), first.code(), "", "pia"))
                .isInstanceOf(ConflictException.class);
        assertThatThrownBy(() -> engine.alerts().accept(next, first.code(), "", "pia"))
                .hasMessageContaining("decided again");
    }

    @Test
    void causeThatPassesAndReturnsIsNoLongerAccepted() {
        price(0);
        runWeek();
        engine.alerts()
                .accept(alert("zero-price").proposalId(), alert("zero-price").code(), "", "pia");
        price(4);
        runWeek();

        price(0);
        runWeek();

        assertThat(alert("zero-price").kind()).isEqualTo(Alert.Kind.HELD);
    }

    @Test
    void reopenedAlertHoldsAgain() {
        price(0);
        orderOn(shop.history());
        Alert alert = alert("zero-price");
        engine.alerts().accept(alert.proposalId(), alert.code(), "", "pia");

        engine.alerts().reopen(alert.proposalId(), alert.code(), "bo");
        runWeek();

        assertHeld("zero-price");
        assertThat(audit("alert.reopened")).hasSize(1);
    }

    private void tidyWeeks(int weeks) {
        for (int week = 0; week < weeks; week++) {
            shop.place(runWeek());
            nextMonday();
            shop.sendFiles();
        }
    }

    /** Runs the week on this much of every item. */
    private void onHand(double units) {
        push(Upload.NOTHING.withStock(StockReport.of(PROBLEM.skus().stream()
                .map(sku -> ItemStock.of(sku, units, 0, 0))
                .toList())));
        runWeek();
    }

    private void nextMonday() {
        shop.trade();
        clock.advance(Duration.ofDays(7));
    }

    private void price(double unitCost) {
        push(Upload.NOTHING.withItems(new Catalogue(PROBLEM.skus().stream()
                .map(sku -> CatalogueItem.of(sku, unitCost, 1, 19))
                .toList())));
    }

    /** Runs the week on these sales and empty shelves. */
    private void orderOn(DemandHistory sales) {
        shop.emptyShelves();
        push(Upload.NOTHING.withDemand(sales).withStock(shop.stock()));
        runWeek();
    }

    private void push(Upload upload) {
        engine.groups().push(GROUP, upload, "pia");
    }

    private DemandHistory changed(BiConsumer<String, double[]> change) {
        DemandHistory history = shop.history();
        double[][] sales = history.skus().stream().map(history::netSales).toArray(double[][]::new);
        IntStream.range(0, sales.length)
                .forEach(i -> change.accept(history.skus().get(i), sales[i]));
        return DemandHistory.of(history.firstWeek(), history.skus(), sales);
    }

    private void assertHeld(String check, String... words) {
        assertThat(live(GROUP).proposal().status()).isEqualTo(Status.PROPOSED);
        assertThat(alert(check).kind()).isEqualTo(Alert.Kind.HELD);
        Arrays.stream(words).forEach(word -> assertThat(alert(check).reason()).contains(word));
    }

    private List<String> checks() {
        return engine.overview().of(GROUP).alerts().stream().map(Alert::check).toList();
    }

    private Alert alert(String check) {
        assertThat(checks()).contains(check);
        return engine.overview().of(GROUP).alerts().get(checks().indexOf(check));
    }
}
