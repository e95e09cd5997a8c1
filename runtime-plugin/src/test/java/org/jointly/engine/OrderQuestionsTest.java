package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.jointly.engine.SimulatedShop.StockExport;
import org.junit.jupiter.api.Test;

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
}
