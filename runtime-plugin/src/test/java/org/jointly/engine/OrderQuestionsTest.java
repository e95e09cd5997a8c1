package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.jointly.engine.SimulatedShop.StockExport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A planner is told the true cause first, and is asked about an open order only when the answer matters. */
class OrderQuestionsTest extends ShopFixture {
    @Test
    void oldStockFileIsNamedBeforeTheDoubtsThatItCauses() {
        openShop(StockExport.ON_HAND_ONLY, 10);
        firstOrder();
        nextMonday();
        double[] lastWeek = shop.onHand.clone();
        passWeek();
        System.arraycopy(lastWeek, 0, shop.onHand, 0, lastWeek.length);
        shop.sendSalesByWeek(1);
        shop.sendStock();

        shop.run();

        assertThat(orderAlerts()).isNotEmpty();
        assertThat(shop.alerts().get(0).check()).isEqualTo("repeated-stock");
    }

    @Test
    void partDeliveryIsCalledSoAndALaterOrderIsNotAskedAbout() {
        openShop(StockExport.ON_HAND_ONLY, 3);
        approveNothingAutomatically();
        shop.run();
        engine.openOrders().add(SHOP, Map.of("A", 100.0), shop.today().plusDays(4), "pia");
        engine.openOrders().add(SHOP, Map.of("A", 40.0), shop.today().plusWeeks(4), "pia");
        shop.onHand[0] += 40;

        assertThat(item(nextMonday(), "A").pending()).isEqualTo(100);

        assertThat(orderAlerts())
                .singleElement()
                .asString()
                .contains(
                        "arrived in part", "40 of A arriving, with 140 on order in 2 orders", "mark it part received");
        assertThat(engine.openOrders().of(SHOP))
                .extracting(order -> order.items().get(0).open())
                .containsExactly(60.0, 40.0);
    }

    @ParameterizedTest
    @CsvSource({"4, 5, 0", "4, 6, 1", "30, 5, 1"})
    void oneUnitTooManyRaisesNoDoubtAboutASmallOrderThatIsDue(int dueInDays, int arrived, int alerts) {
        openShop(StockExport.ON_HAND_ONLY, 3);
        approveNothingAutomatically();
        shop.run();
        engine.openOrders().add(SHOP, Map.of("A", 4.0), shop.today().plusDays(dueInDays), "pia");
        shop.onHand[0] += arrived;

        nextMonday();

        assertThat(orderAlerts()).hasSize(alerts);
    }
}
