package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jointly.engine.SimulatedShop.StockExport;
import org.jointly.engine.group.Upload;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.history.DemandHistory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures that merely resemble an order's delivery do not close it. */
class LookalikeDeliveriesTest extends ShopFixture {
    @ParameterizedTest
    @CsvSource({"143, 2", "123, 2", "140, 1"})
    void partsOfTwoDueOrdersDoNotPassForAboutOneOfThem(double arrived, int stillOpen) {
        startWith(50, 0);
        order(120, 3);
        order(140, 5);

        week(20, 30 + arrived, 0, 0);

        assertThat(orderAlerts()).hasSize(stillOpen);
        assertThat(engine.openOrders().of(SHOP)).hasSize(stillOpen);
    }

    @Test
    void missingSalesAreNotTakenAsUsualWhenTheShelfMayHaveRunEmpty() {
        openShop(StockExport.ON_HAND_ONLY, 3, 400);
        approveNothingAutomatically();
        sendStock(146, 0, 0);
        shop.run();
        order(1300, 7);
        order(1205, 8);

        // The second order came after the shelf ran empty, so only 250 were sold. The usual 400 would fit the first.
        passWeek();
        sendStock(146 + 1205 - 250, 0, 0);
        shop.run();

        assertThat(engine.openOrders().of(SHOP)).hasSize(2);
        assertThat(orderAlerts()).first().asString().contains("sales of A", "missing");
    }

    @ParameterizedTest
    @CsvSource({"36, 0", "35, 0", "40, 0", "60, 0", "36, 5", "20, 5"})
    void salesBookedAtAnEmptyShelfDoNotCloseAnOrder(double sold, double reserved) {
        startWith(0, reserved);
        order(36, 3);

        assertThat(item(week(sold, 0, 0, reserved), "A").pending()).isEqualTo(36);

        assertThat(openOfA()).containsExactly(36.0);
        assertThat(orderAlerts()).hasSize(1);
    }

    @Test
    void orderThatSoldOutOnArrivalIsAskedAboutAndAMarkSettlesIt() {
        startWith(0, 0);
        String key = order(36, 3);
        week(36, 0, 0, 0);
        assertThat(orderAlerts()).singleElement().asString().contains("A is out of stock");

        engine.openOrders().received(SHOP, key, "pia");

        assertThat(orderAlerts()).isEmpty();
        assertThat(item(shop.run(), "A").position()).isZero();
    }

    @Test
    void estimatedSalesDoNotUseUpGoodsThatAnEmptyShelfNeverShowed() {
        startWith(0, 0);
        String key = order(68, 3);
        passWeek();
        sendStock(0, 0, 0);
        shop.run();

        engine.openOrders()
                .partReceived(SHOP, key, Map.of("A", 20.0), shop.today().plusWeeks(1), "pia");

        assertThat(item(shop.run(), "A").position()).isEqualTo(68);
        assertThat(orderAlerts()).singleElement().asString().contains("the stock figures do not show");
    }

    @ParameterizedTest
    @CsvSource({"36, 0", "38, 1"})
    void lineThatSoldOutExactlyCameWithTheRestOfItsOrder(double sold, int alerts) {
        startWith(0, 0);
        engine.openOrders().add(SHOP, Map.of("A", 36.0, "B", 50.0), shop.today().plusDays(3), "pia");
        shop.onHand[1] += 50;

        week(sold, 0, 0, 0);

        assertThat(orderAlerts()).hasSize(alerts);
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 40})
    void deliveryThatOnlyServesAShownBacklogIsFound(double sold) {
        startWith(0, 50);
        order(36, 3);

        week(sold, 0, 0, 50 + sold - 36);

        assertThat(openOfA()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "50, 0", "50, 100"})
    void laterOrderThatTheErpShowsIsNotTheLateOnesGoods(double later, double onOrderBefore) {
        startWith(0, 0);
        sendStock(0, onOrderBefore, 0);
        order(36, 3);
        order(later, 30);

        assertThat(item(week(40, 0, onOrderBefore + later, 40), "A").pending()).isEqualTo(36);

        assertThat(openOfA()).containsExactlyInAnyOrder(36.0, later);
        assertThat(orderAlerts()).singleElement().asString().contains("was due on");
    }

    @Test
    void riseOnOrderThatFitsNoLineIsNotShownAsReceived() {
        startWith(50, 0);
        order(36, 3);

        week(20, 30, 10, 0);

        assertThat(openOfA()).containsExactly(36.0);
        assertThat(orderAlerts()).hasSize(1);
    }

    private void startWith(double onHand, double reserved) {
        openShop(StockExport.ON_HAND_ONLY, 3);
        approveNothingAutomatically();
        sendStock(onHand, 0, reserved);
        shop.run();
    }

    private String order(double units, int dueInDays) {
        return engine.openOrders().add(SHOP, Map.of("A", units), shop.today().plusDays(dueInDays), "pia");
    }

    /** Sends a week's sales and the next Monday's stock, with these figures for A, and runs. */
    private ProposalDetail week(double sold, double onHand, double onOrder, double reserved) {
        DemandHistory sales = DemandHistory.of(shop.today(), SimulatedShop.SKUS, new double[][] {{sold}, {20}, {20}});
        shop.onHand[1] -= 20;
        shop.onHand[2] -= 20;
        shop.at(shop.today().plusWeeks(1), "05:00");
        engine.groups().addDemand(SHOP, sales, "erp");
        sendStock(onHand, onOrder, reserved);
        return shop.run();
    }

    private void sendStock(double onHand, double onOrder, double reserved) {
        List<ItemStock> levels = List.of(
                ItemStock.of("A", onHand, onOrder, reserved),
                ItemStock.of("B", shop.onHand[1], 0, 0),
                ItemStock.of("C", shop.onHand[2], 0, 0));
        engine.groups().push(SHOP, Upload.NOTHING.withStock(StockReport.of(levels)), "erp");
    }

    private List<Double> openOfA() {
        return engine.openOrders().of(SHOP).stream()
                .map(order -> order.items().get(0).open())
                .toList();
    }
}
