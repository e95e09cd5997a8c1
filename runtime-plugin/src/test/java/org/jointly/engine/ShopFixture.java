package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.List;
import org.jointly.engine.SimulatedShop.Purchase;
import org.jointly.engine.SimulatedShop.StockExport;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.proposal.Alert;
import org.jointly.engine.proposal.ProposalDetail;

/** A shop whose three items sell 20 a week. It uploads on Monday before the run, and orders below 5,000 need no planner. */
abstract class ShopFixture extends EngineFixture {
    static final String SHOP = SimulatedShop.GROUP;

    SimulatedShop shop;

    @Override
    EngineOptions options() {
        return super.options().withErp(ErpConnector.NONE);
    }

    void openShop(StockExport export, int leadDays) {
        openShop(export, leadDays, 20);
    }

    void openShop(StockExport export, int leadDays, double weekly) {
        shop = new SimulatedShop(engine, database, clock, export, leadDays, 1, weekly, weekly, weekly);
        shop.at(shop.today(), "06:00");
    }

    /** Runs the first week, which orders 60 of each item, and imports and acknowledges that order. */
    Purchase firstOrder() {
        shop.run();
        Purchase purchase = shop.readOutbox().get(0);
        purchase.imported = true;
        shop.acknowledge(purchase);
        return purchase;
    }

    /** Sells until next Monday morning, and uploads nothing. */
    void passWeek() {
        do {
            shop.sellForTheDay();
            shop.at(shop.today().plusDays(1), "05:00");
        } while (shop.today().getDayOfWeek() != DayOfWeek.MONDAY);
    }

    /** Sells for a week, uploads the stock and sales, and runs. */
    ProposalDetail nextMonday() {
        passWeek();
        shop.sendSalesByWeek(1);
        shop.sendStock();
        shop.at(shop.today(), "06:00");
        return shop.run();
    }

    void assertTruePosition(ProposalDetail week) {
        assertThat(SimulatedShop.positions(week))
                .as("the position on %s", shop.today())
                .isEqualTo(shop.truePositions());
    }

    List<String> orderAlerts() {
        return shop.alerts().stream()
                .filter(alert -> alert.kind() == Alert.Kind.OPEN_ORDER)
                .map(Alert::reason)
                .toList();
    }

    void approveNothingAutomatically() {
        engine.site().change(engine.site().settings().withAutoApproveBelow(0), "ada");
    }
}
