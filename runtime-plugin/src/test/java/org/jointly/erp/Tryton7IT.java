package org.jointly.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.jointly.erp.LiveTryton.ids;
import static org.jointly.erp.Snapshots.item;
import static org.jointly.erp.Snapshots.level;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jointly.engine.port.ErpGroup;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.port.PurchaseOrder.Line;
import org.jointly.engine.port.Snapshot;
import org.jointly.forecast.DemandEvent;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.Test;

/** Tryton 7.0, where an order is a draft purchase, and what is known to differ in later versions. */
class Tryton7IT extends TrytonCases {
    private static final String PURCHASE = "purchase.purchase";

    @Override
    int series() {
        return 7;
    }

    @Override
    String draftModel() {
        return PURCHASE;
    }

    @Override
    List<JsonNode> linesOf(PurchaseOrder order) {
        return tryton.search(
                "purchase.line",
                List.of("purchase", "in", purchasesFrom(order)),
                "product.code",
                "quantity",
                "unit.name",
                "unit_price",
                "taxes.name",
                "product_supplier");
    }

    @Override
    List<Integer> purchasesFrom(PurchaseOrder order) {
        return ids(tryton.search(PURCHASE, List.of("description", "like", "%" + order.key()), "id"));
    }

    @Test
    void deliveringTwiceMakesOneDraftWithItsAddressPaymentTermAndTaxes() {
        PurchaseOrder order = order(priced("00123", 30, 1.0 / 3), priced("A-BOX", 12, 3));

        assertThat(sink.deliver(order)).isEqualTo(sink.deliver(order));

        JsonNode purchase = onlyPurchase(order);
        assertThat(purchase.get("state").asText()).isEqualTo("draft");
        assertThat(purchase.at("/payment_term./name").asText()).isEqualTo("30 days");
        assertThat(purchase.at("/currency./code").asText()).isEqualTo("EUR");
        assertThat(purchase.get("invoice_address").isInt()).isTrue();
        assertThat(purchase.at("/total_amount/decimal").asText())
                .as("46 and 20%")
                .isEqualTo("55.20");
        assertThat(linesOf(order))
                .extracting(
                        line -> line.get("quantity").asDouble(),
                        line -> line.at("/unit./name").asText(),
                        line -> line.at("/unit_price/decimal").asDouble(),
                        line -> line.get("product_supplier").isInt())
                .containsExactly(tuple(30.0, "Unit", 0.3333, true), tuple(2.0, "Box of 6", 18.0, true));
    }

    @Test
    void aForeignSuppliersPurchaseIsInItsCurrencyAndFollowsItsTaxRule() {
        PurchaseOrder order = new PurchaseOrder(
                UUID.randomUUID().toString(),
                1,
                "u",
                "WH",
                "OVERSEAS",
                today,
                List.of(priced("U-BOX", 60, 4.5)),
                "USD");

        sink.deliver(order);

        assertThat(onlyPurchase(order).at("/currency./code").asText()).isEqualTo("USD");
        assertThat(onlyPurchase(order).at("/total_amount/decimal").asText())
                .as("10 boxes at 27, and 5%")
                .isEqualTo("283.50");
    }

    @Test
    void aBuyersEditsOutlastAnotherDeliveryAndAreWhatCounts() {
        PurchaseOrder order = order(line("A-2", 5));
        sink.deliver(order);
        tryton.call("model.purchase.line.write", ids(linesOf(order)), Map.of("quantity", 8));
        tryton.call("model.purchase.purchase.write", purchasesFrom(order), Map.of("reference", "Their number"));

        sink.deliver(order);

        assertThat(drafts()).hasSize(1);
        assertThat(level(read("WH", "ACME"), "A-2").onOrder()).isEqualTo(8);
    }

    @Test
    void aDoubleLeftByAnAttemptThatTimedOutIsReportedAndRemovedButABuyersCopyStays() {
        PurchaseOrder order = order(line("A-2", 5));
        sink.deliver(order);
        List<Integer> first = purchasesFrom(order);
        new TrytonRecords(new TrytonClient(ConnectionSettings.of(tryton.connection())), 1)
                .call(PURCHASE, "copy", first, Map.of());
        assertThat(read("WH", "ACME").stock().warnings())
                .singleElement()
                .asString()
                .contains("A-2", "two purchases");

        sink.deliver(order);
        assertThat(purchasesFrom(order)).isEqualTo(first);

        int copy = tryton.call("model.purchase.purchase.copy", first, Map.of())
                .get(0)
                .asInt();
        sink.deliver(order);
        assertThat(purchasesFrom(order)).contains(copy);
    }

    @Test
    void aDraftThatHasWaitedAWeekIsNamed() {
        PurchaseOrder order = order(line("A-2", 5));
        sink.deliver(order);
        assertThat(read("WH", "ACME").stock().warnings()).isEmpty();

        tryton.call(
                "model.purchase.purchase.write",
                purchasesFrom(order),
                Map.of("purchase_date", TrytonClient.date(today.minusWeeks(1))));

        assertThat(read("WH", "ACME").stock().warnings())
                .singleElement()
                .asString()
                .startsWith("A-2: Jointly's draft purchase of it has waited a week");
    }

    @Test
    void aBuyersOwnDraftIsNotOnOrder() {
        PurchaseOrder order = order(line("A-2", 5));
        sink.deliver(order);

        tryton.call("model.purchase.purchase.copy", purchasesFrom(order), Map.of("reference", "", "description", ""));

        assertThat(level(read("WH", "ACME"), "A-2").onOrder()).isEqualTo(5);
    }

    @Test
    void requestsFromBeforeAnUpgradeStillCountAndAreNotOrderedAgain() {
        PurchaseOrder order = order(line("A-2", 5));
        try (Handle tables = Jdbi.open(tryton.connection().get("jdbcUrl"), "jointly", "jointly")) {
            tables.execute(
                    "INSERT INTO purchase_request (company, warehouse, product, quantity, unit, state, description)"
                            + " SELECT 1, ?, p.id, 5, t.default_uom, 'draft', ? FROM product_product p"
                            + " JOIN product_template t ON t.id = p.template WHERE p.code = 'A-2'",
                    tryton.id("stock.location", "WH"),
                    "Jointly order " + order.key());
            try {
                assertThat(sink.deliver(order)).startsWith("Purchase request");
                assertThat(level(read("WH", "ACME"), "A-2").onOrder()).isEqualTo(5);
            } finally {
                tables.execute("DELETE FROM purchase_request");
            }
        }
    }

    @Test
    void aModelOfAModuleThatIsNotActivatedIsToldFromOneThatIs() {
        TrytonRecords records = new TrytonRecords(new TrytonClient(ConnectionSettings.of(tryton.connection())), 1);

        assertThat(records.has("purchase.requisition")).isFalse();
        assertThat(records.has("purchase.request")).isTrue();
    }

    @Test
    void aSupplierWithNoAddressIsNamed() {
        tryton.call(
                "model.party.party.create",
                List.of(Map.of("name", "Generated", "code", "NOWHERE", "addresses", List.of())));
        PurchaseOrder order = new PurchaseOrder("nowhere", 1, "n", "WH", "NOWHERE", today, List.of(line("A-2", 5)));

        assertThatThrownBy(() -> sink.deliver(order))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("NOWHERE has no address");
    }

    @Test
    void promotionsAreReadByProductAndByParentCategoryButNotAStandingDiscount() {
        assertThat(awkward.events())
                .extracting(DemandEvent::sku, DemandEvent::date, DemandEvent::amount)
                .containsExactlyInAnyOrder(
                        tuple("F-BOXES", monday.minusWeeks(2), 1.0),
                        tuple("F-LATE", monday.plusWeeks(2), 1.0),
                        tuple("F-LATE", monday.plusWeeks(3), 2 / 7.0));
    }

    @Test
    void theCheckAdvisesTheGroupPurchase() {
        assertThat(checkAsClerk()).contains("Add the user to the group Purchase.");
    }

    @Test
    void orderPointsAreReadFromTheColumnThat74Has() {
        tryton.withTablesChanged(
                "ALTER TABLE stock_order_point RENAME warehouse_location TO location",
                connection ->
                        assertThat(item(awkwardAt(connection), "F-POINT").min()).isEqualTo(5));
    }

    @Test
    void theModulesForRequestsOrderPointsAndPromotionsAreNotNeeded() {
        tryton.withTablesChanged(
                "DROP TABLE stock_order_point, purchase_request, sale_promotion CASCADE",
                connection -> assertThat(awkwardAt(connection).stock().levels())
                        .isEqualTo(awkward.stock().levels()));
    }

    @Test
    void theUsualUrlFindsThePathsOf8AndNoSearchHasALimit() throws IOException {
        PurchaseOrder order = order(line("A-2", 5));

        try (TrytonProxy proxy = TrytonProxy.withThePathsOf8(tryton.connection())) {
            assertThat(proxy.sink().checkAccess()).contains("Tryton 7.0.");
            proxy.sink().deliver(order);
        }
        assertThat(linesOf(order)).hasSize(1);
    }

    @Test
    void behindAProxyThatHidesTheVersionThePurchaseHasTheFieldsOfARecordedOne() throws IOException {
        Path file = Path.of(
                System.getProperty("jointly.shared"), "data/tryton-7/rpc/06-purchase-create-group-purchase.json");
        try (TrytonProxy proxy = TrytonProxy.ofTheDatabaseOnly(tryton.connection())) {
            assertThat(proxy.sink().deliver(order(line("A-2", 5)))).startsWith("Draft purchase");

            assumeTrue(Files.exists(file), "Needs " + file);
            JsonNode recorded = new ObjectMapper().readTree(file.toFile()).get("request");
            JsonNode sent = proxy.call(recorded.get("method").asText());
            for (String part : List.of("/params/0/0", "/params/0/0/lines/0/1/0")) {
                assertThat(recorded.at(part).properties())
                        .isNotEmpty()
                        .allSatisfy(field -> assertThat(
                                        sent.at(part).path(field.getKey()).getNodeType())
                                .as(field.getKey())
                                .isEqualTo(field.getValue().getNodeType()));
            }
        }
    }

    private Snapshot awkwardAt(Map<String, String> connection) {
        return new SqlSource(ConnectionSettings.of(connection), CLOCK)
                .read(ErpGroup.of("WH", "FAULTS", ""), today.minusWeeks(60), CLOCK.getZone());
    }

    private Line priced(String sku, double quantity, double unitCost) {
        return new Line(sku, "", quantity, unitCost, today.plusWeeks(1), null);
    }

    private JsonNode onlyPurchase(PurchaseOrder order) {
        List<JsonNode> purchases = tryton.search(
                PURCHASE,
                List.of("id", "in", purchasesFrom(order)),
                "state",
                "payment_term.name",
                "currency.code",
                "invoice_address",
                "total_amount");
        assertThat(purchases).hasSize(1);
        return purchases.get(0);
    }
}
