package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jointly.engine.SimulatedShop.Purchase;
import org.jointly.engine.SimulatedShop.StockExport;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.GroupReport;
import org.jointly.engine.group.Upload;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.proposal.OpenOrders;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.stock.OpenOrder;
import org.jointly.engine.stock.OpenOrder.OpenItem;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.store.MissingException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each order counts once until it is received or closed, and a planner is asked when the evidence does not tell. */
class OpenOrdersTest extends ShopFixture {
    @ParameterizedTest
    @CsvSource({"3, true", "10, true", "3, false", "10, false"})
    void orderThatArrivesOnTimeIsNotCountedTwiceWithOrWithoutTheWeeksSales(int leadDays, boolean sendsSales) {
        openShop(StockExport.ON_HAND_ONLY, leadDays, 400);
        firstOrder();
        for (int week = 0; week < 5; week++) {
            shop.purchases.values().stream()
                    .filter(purchase -> purchase.order
                            .date()
                            .plusDays(leadDays)
                            .isBefore(shop.today().plusWeeks(1)))
                    .forEach(purchase -> shop.receive(purchase, 1));
            passWeek();
            shop.sendStock();
            if (sendsSales) {
                shop.sendSalesByWeek(1);
            }
            assertTruePosition(shop.run());
            assertThat(orderAlerts()).isEmpty();
            shop.readOutbox().forEach(shop::acknowledge);
        }
        assertThat(shop.purchases.size()).isGreaterThan(1);
    }

    @Test
    void orderThatIsNeverAcknowledgedCountsOnceAndIsNamedUntilItIs() {
        openShop(StockExport.ON_HAND_ONLY, 3);
        shop.run();
        for (int week = 0; week < 6; week++) {
            shop.readOutbox().forEach(purchase -> shop.receive(purchase, 1));
            assertTruePosition(nextMonday());
            assertThat(orderAlerts())
                    .singleElement()
                    .asString()
                    .contains("2026-W10", "mark it as imported under Download");
        }
        assertThat(shop.purchases.size()).isGreaterThan(1);

        shop.purchases.values().forEach(shop::acknowledge);

        assertThat(orderAlerts()).isEmpty();
        shop.readOutbox();
        assertTruePosition(nextMonday());
    }

    @Test
    void lateOrderCountsWithAnAlertUntilItArrives() {
        openShop(StockExport.ON_HAND_ONLY, 3);
        Purchase late = firstOrder();
        nextMonday();
        ProposalDetail week = null;
        for (int weeks = 0; weeks < 4; weeks++) {
            week = nextMonday();
            assertTruePosition(week);
            assertThat(orderAlerts())
                    .singleElement()
                    .asString()
                    .contains("2026-W10", "due on 2026-03-09", "Open orders");
        }
        assertThat(week.proposal().status()).isEqualTo(Status.PROPOSED);
        assertThat(shop.readOutbox()).isEmpty();

        shop.receive(late, 1);

        assertTruePosition(nextMonday());
        assertThat(orderAlerts()).isEmpty();
    }

    @Test
    void demandAtAnEmptyShelfIsNotMistakenForADelivery() {
        openShop(StockExport.ON_HAND_ONLY, 3);
        firstOrder();
        for (int week = 0; week < 9; week++) {
            passWeek();
            Arrays.setAll(shop.onHand, i -> Math.max(0, shop.onHand[i]));
            shop.sendSalesByWeek(1);
            shop.sendStock();
            assertThat(shop.run().proposal().status()).isNotEqualTo(Status.APPROVED);
        }
        assertTruePosition(shop.run());
        assertThat(orderAlerts()).hasSize(1);
    }

    @Test
    void delayedOrderRaisesNoAlertUntilItsNewDateAndCancelledOneIsBoughtAgain() {
        openShop(StockExport.ON_HAND_ONLY, 3);
        String key = firstOrder().order.key();
        approveNothingAutomatically();
        nextMonday();
        nextMonday();

        engine.openOrders().delayed(SHOP, key, LocalDate.parse("2026-03-25"), "pia");
        assertThat(orderAlerts()).isEmpty();
        assertTruePosition(nextMonday());
        assertThat(orderAlerts()).isEmpty();
        nextMonday();
        assertThat(orderAlerts()).singleElement().asString().contains("due on 2026-03-25");

        engine.openOrders().cancelled(SHOP, key, "pia");

        assertThat(orderAlerts()).isEmpty();
        assertThat(SimulatedShop.positions(live(SHOP))).isEqualTo(SimulatedShop.bySku(shop.onHand));
        assertThat(audit("order.cancelled").get(0).detail()).contains("60 of A");
    }

    @Test
    void partDeliveryIsAskedAboutAndItsRestKeepsCounting() {
        openShop(StockExport.ON_HAND_ONLY, 10);
        Purchase purchase = firstOrder();
        shop.receive(purchase, 0.5, 1, 0);

        assertTruePosition(nextMonday());
        assertThat(orderAlerts()).singleElement().asString().contains("30 of A arriving, with 60 on order");
        assertThat(engine.openOrders().of(SHOP).get(0).items())
                .extracting(OpenItem::open)
                .containsExactly(30.0, 0.0, 60.0);

        engine.openOrders().partReceived(SHOP, purchase.order.key(), Map.of("A", 30.0), null, "pia");
        assertThat(orderAlerts()).isEmpty();
        assertTruePosition(live(SHOP));

        shop.receive(purchase, 1);
        assertTruePosition(nextMonday());
        assertThat(engine.openOrders().of(SHOP)).noneMatch(order -> order.key().equals(purchase.order.key()));
    }

    @Test
    void goodsReceivedAfterTheStockWasReadCountUntilItIsReadAgain() {
        openShop(StockExport.ON_HAND_ONLY, 10);
        Purchase purchase = firstOrder();
        approveNothingAutomatically();
        nextMonday();
        shop.receive(purchase, 1);

        engine.openOrders().received(SHOP, purchase.order.key(), "pia");

        assertTruePosition(shop.run());
        assertThat(item(live(SHOP), "A").pending()).isEqualTo(60);
        assertTruePosition(nextMonday());
        assertThat(engine.openOrders().of(SHOP)).isEmpty();
    }

    @Test
    void goodsBoughtElsewhereDoNotCloseTheOrderInSilence() {
        openShop(StockExport.ON_HAND_ONLY, 10);
        String key = firstOrder().order.key();
        shop.onHand[0] += 200;

        nextMonday();
        assertThat(orderAlerts()).singleElement().asString().contains("200 of A arriving, with 60 on order");

        engine.openOrders().delayed(SHOP, key, shop.today().plusWeeks(2), "pia");
        assertTruePosition(live(SHOP));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void deliveryCreditedToTheWrongOrderIsPutRightByMarkingBoth(boolean wrongOneFirst) {
        openShop(StockExport.ON_HAND_ONLY, 24);
        Purchase purchase = firstOrder();
        approveNothingAutomatically();
        OpenOrders orders = engine.openOrders();
        String other =
                orders.add(SHOP, Map.of("A", 30.0, "B", 5.0), shop.today().plusWeeks(2), "pia");
        shop.receive(purchase, 0.5, 0, 0);
        nextMonday();

        List<Runnable> marks = List.of(
                () -> orders.partReceived(SHOP, other, Map.of("A", 0.0), null, "pia"),
                () -> orders.partReceived(SHOP, purchase.order.key(), Map.of("A", 30.0), null, "pia"));
        marks.get(wrongOneFirst ? 0 : 1).run();
        marks.get(wrongOneFirst ? 1 : 0).run();

        assertThat(item(live(SHOP), "A").pending()).isEqualTo(30 + 30);
    }

    @Test
    void wrongStockFileThatIsCorrectedInTheSameWeekLeavesNoTrace() {
        openShop(StockExport.ON_HAND_ONLY, 10);
        firstOrder();
        Arrays.setAll(shop.onHand, i -> shop.onHand[i] + 60);
        assertThat(item(nextMonday(), "A").pending()).isZero();

        Arrays.setAll(shop.onHand, i -> shop.onHand[i] - 60);
        shop.at(shop.today(), "07:00");
        shop.sendStock();

        assertTruePosition(shop.run());
    }

    @Test
    void onOrderColumnThatGoesMissingDoesNotBuyTheOrderAgain() {
        openShop(StockExport.WITH_ON_ORDER, 24);
        Purchase purchase = firstOrder();
        assertThat(item(nextMonday(), "A").onOrder()).isEqualTo(60);

        purchase.imported = false;

        assertTruePosition(nextMonday());
        assertThat(orderAlerts()).singleElement().asString().contains("no longer shows A as on order");
    }

    @Test
    void orderPlacedOutsideJointlyCountsUntilItArrives() {
        openShop(StockExport.ON_HAND_ONLY, 3);
        approveNothingAutomatically();
        shop.run();

        engine.openOrders().add(SHOP, Map.of("A", 100.0), shop.today().plusDays(4), "pia");
        assertThat(lines(live(SHOP))).containsOnlyKeys("B", "C");

        shop.onHand[0] += 100;
        assertThat(item(nextMonday(), "A").pending()).isZero();
        assertThat(engine.openOrders().of(SHOP)).isEmpty();
    }

    @Test
    void itemThatMovesToAnotherGroupTakesItsOpenOrderAlong() {
        openShop(StockExport.ON_HAND_ONLY, 24);
        firstOrder();
        nextMonday();
        GroupReport before = engine.groups().report(SHOP);
        List<CatalogueItem> items = before.costs().items();
        List<ItemStock> levels = before.stock().levels();
        engine.groups()
                .push(
                        SHOP,
                        Upload.NOTHING
                                .withItems(new Catalogue(items.subList(1, 3)))
                                .withStock(StockReport.of(levels.subList(1, 3))),
                        "erp");
        engine.groups()
                .push(
                        "other",
                        new Upload(
                                new Details("Other", "Main", "Bolts", 50.0, null),
                                new Catalogue(items.subList(0, 1)),
                                before.history(),
                                StockReport.of(levels.subList(0, 1))),
                        "erp");

        assertThat(engine.openOrders().of(SHOP).get(0).items())
                .extracting(OpenItem::sku)
                .containsExactly("B", "C");
        assertThat(engine.openOrders().of("other").get(0).items())
                .containsExactly(new OpenItem("A", 60, 60, 0, 60, LocalDate.parse("2026-03-30")));
    }

    @Test
    void badMarkIsRefusedAndChangesNothing() {
        openShop(StockExport.ON_HAND_ONLY, 3);
        String key = shop.run().proposal().key();
        OpenOrders orders = engine.openOrders();
        List<OpenOrder> before = orders.of(SHOP);

        assertThatThrownBy(() -> orders.received(SHOP, "other", "pia")).isInstanceOf(MissingException.class);
        assertThatThrownBy(() -> orders.cancelled(SHOP, key, "pia")).hasMessageContaining("still in the outbox");
        assertThatThrownBy(() -> orders.delayed(SHOP, key, shop.today().minusDays(1), "pia"))
                .hasMessageContaining("has passed");
        assertThatThrownBy(() -> orders.partReceived(SHOP, key, Map.of("A", Double.NaN), null, "pia"))
                .hasMessageContaining("of A is NaN");
        assertThatThrownBy(() -> orders.partReceived(SHOP, key, Map.of("Z", 1.0), null, "pia"))
                .hasMessageContaining("Z");
        assertThatThrownBy(() -> orders.add(SHOP, Map.of("Z", 1.0), shop.today(), "pia"))
                .hasMessageContaining("Z");
        assertThat(orders.of(SHOP)).hasSize(1).isEqualTo(before);
    }
}
