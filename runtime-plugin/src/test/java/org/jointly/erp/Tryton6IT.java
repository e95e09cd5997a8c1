package org.jointly.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.jointly.erp.LiveTryton.ids;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jointly.engine.port.PurchaseOrder;
import org.junit.jupiter.api.Test;

/** Tryton 6.0, where an order is a set of purchase requests. */
class Tryton6IT extends TrytonCases {
    @Override
    int series() {
        return 6;
    }

    @Override
    String draftModel() {
        return "purchase.request";
    }

    @Override
    List<JsonNode> linesOf(PurchaseOrder order) {
        return tryton.search(
                "purchase.request",
                List.of("description", "like", "%" + order.key()),
                "product.code",
                "quantity",
                "uom.name",
                "party.code",
                "origin");
    }

    @Override
    List<Integer> purchasesFrom(PurchaseOrder order) {
        return tryton.createPurchases(ids(linesOf(order)));
    }

    @Test
    void deliveringTwiceMakesOneSetOfRequestsAndSixUnitsAreOneBox() {
        PurchaseOrder order = order(line("00123", 40), line("A-BOX", 6));

        assertThat(sink.deliver(order)).isEqualTo(sink.deliver(order));

        assertThat(linesOf(order))
                .extracting(
                        request -> request.at("/product./code").asText(),
                        request -> request.get("quantity").asDouble(),
                        request -> request.at("/uom./name").asText(),
                        request -> request.at("/party./code").asText(),
                        request -> request.get("origin").isNull())
                .containsExactlyInAnyOrder(
                        tuple("00123", 40.0, "Unit", "ACME", true), tuple("A-BOX", 1.0, "Box of 6", "ACME", true));
    }

    @Test
    void aDoubleLeftByAnAttemptThatTimedOutIsReportedAndRemoved() {
        PurchaseOrder order = order(line("A-2", 5));
        sink.deliver(order);
        List<Integer> first = ids(linesOf(order));
        tryton.call("model.purchase.request.copy", first, Map.of());
        assertThat(read("WH", "ACME").stock().warnings())
                .singleElement()
                .asString()
                .contains("A-2", "two draft");

        sink.deliver(order);

        assertThat(ids(linesOf(order))).isEqualTo(first);
    }

    @Test
    void behindAProxyThatHidesTheVersionRequestsAreStillMade() throws IOException {
        PurchaseOrder order = order(line("A-2", 5));

        try (TrytonProxy proxy = TrytonProxy.ofTheDatabaseOnly(tryton.connection())) {
            assertThat(proxy.sink().deliver(order)).startsWith("Purchase request");
        }
        assertThat(linesOf(order)).hasSize(1);
    }

    @Test
    void theCheckAdvisesTheGroupPurchaseRequest() {
        assertThat(checkAsClerk()).contains("Add the user to the group Purchase Request.");
    }
}
