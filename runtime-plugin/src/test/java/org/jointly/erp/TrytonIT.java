package org.jointly.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.jointly.erp.LiveTryton.ids;
import static org.jointly.erp.Snapshots.item;
import static org.jointly.erp.Snapshots.level;
import static org.jointly.erp.Snapshots.sales;
import static org.jointly.erp.Snapshots.skus;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jointly.engine.Engine;
import org.jointly.engine.EngineOptions;
import org.jointly.engine.port.ErpGroup;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.ErpSource;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.OrderSink;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.port.PurchaseOrder.Line;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.engine.port.Sale;
import org.jointly.engine.port.Snapshot;
import org.jointly.engine.port.StockReport.Coverage;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.run.Run;
import org.jointly.engine.run.RunResult;
import org.jointly.problem.InputException;
import org.jointly.store.TestDatabase;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The queries and the sink against a live Tryton. The figures are those of {@code .ci/tryton-seed.py}. */
class TrytonIT {
    private static final Clock CLOCK = Clock.system(ZoneId.systemDefault());
    private static final String ACME = "WH-ACME";

    private static LocalDate today;
    private static LiveTryton tryton;
    private static ErpSource source;
    private static OrderSink sink;
    private static Snapshot awkward;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException, InterruptedException {
        today = LocalDate.now(CLOCK);
        tryton = LiveTryton.start(folder);
        SettingsConnector connector = new SettingsConnector(CLOCK);
        source = connector.source(tryton.connection()).orElseThrow();
        sink = connector.sink(tryton.connection()).orElseThrow();
        awkward = read("WH", "FAULTS");
    }

    @AfterEach
    void deleteDrafts() {
        tryton.call("model.purchase.request.delete", ids(drafts()));
    }

    @AfterAll
    static void stop() {
        if (tryton != null) {
            tryton.close();
        }
    }

    @Test
    void ourStockFiguresEqualTrytonsOwn() {
        int compared = 0;
        for (ErpGroup group : source.groups()) {
            List<Integer> warehouse = List.of(tryton.id("stock.location", group.warehouse()));
            for (ItemStock level :
                    read(group.warehouse(), group.supplier()).stock().levels()) {
                JsonNode theirs = tryton.callIn(
                                Map.of("locations", warehouse, "stock_date_end", TrytonClient.date(today.plusYears(1))),
                                "model.product.product.read",
                                List.of(tryton.id("product.product", level.sku())),
                                List.of("quantity", "forecast_quantity"))
                        .get(0);
                // Tryton's forecast leaves out an order once it is late. Jointly still expects it.
                double late = level.sku().equals("F-LATE") ? 25 : 0;

                assertThat(level.onHand())
                        .as(level.sku())
                        .isEqualTo(theirs.get("quantity").asDouble());
                assertThat(level.position() - late)
                        .as(level.sku())
                        .isEqualTo(theirs.get("forecast_quantity").asDouble());
                compared++;
            }
        }
        assertThat(compared).isEqualTo(14);
    }

    @Test
    void anItemIsInBothItsWarehousesButWithOneSupplier() {
        assertThat(source.groups())
                .extracting(ErpGroup::warehouse, ErpGroup::supplier)
                .containsExactly(tuple("NORTH", "FAULTS"), tuple("WH", "ACME"), tuple("WH", "FAULTS"));
        assertThat(skus(read("NORTH", "FAULTS"))).containsExactly("F-SHARED");
        assertThat(skus(awkward)).contains("F-SHARED");
        assertThat(skus(read("WH", "ACME"))).containsExactly("00123", "A-1", "A-2", "A-BOX");
    }

    @Test
    void anArchivedItemIsLeftOut() {
        assertThat(skus(awkward)).hasSize(9).doesNotContain("F-ARCHIVED");
    }

    @Test
    void aYearOfSalesIsRead() {
        assertThat(sales(read("WH", "ACME"), "A-1")).hasSize(52);
    }

    @Test
    void pickingPackingAndShippingTenIsADemandOfTen() {
        assertThat(sales(awkward, "F-SHIPPED")).extracting(Sale::quantity).containsExactly(10.0);
    }

    @Test
    void supplierReturnsAndCountLossesAreNotDemandAndAReturnUndoesItsSale() {
        assertThat(sales(awkward, "F-RETURNS")).extracting(Sale::quantity).containsExactly(5.0, -5.0);
        assertThat(level(awkward, "F-RETURNS").onHand()).isEqualTo(50 - 7 - 3);
    }

    @Test
    void reservedMayExceedStockAndReceiving120Of100LeavesNothingOnOrder() {
        assertThat(level(awkward, "F-RESERVED").position()).isEqualTo(4 - 10);
        assertThat(level(awkward, "F-OVER")).isEqualTo(ItemStock.of("F-OVER", 121, 0, 0));
    }

    @Test
    void aLateOrderCountsAndShowsItsDate() {
        assertThat(level(awkward, "F-LATE").onOrder()).isEqualTo(25);
        assertThat(level(awkward, "F-LATE").firstDue()).isBefore(today);
    }

    @Test
    void twoBoxesOfSixOnOrderCountAsTwelve() {
        ErpItem boxes = item(awkward, "F-BOXES");

        assertThat(level(awkward, "F-BOXES").onOrder()).isEqualTo(12);
        assertThat(boxes.unitCost()).as("18.00 a box").isEqualTo(3);
        assertThat(boxes.terms().packSize()).isEqualTo(6);
        assertThat(boxes.purchaseUnit()).isEqualTo(new PurchaseUnit("Box of 6", 6));
    }

    @Test
    void aForeignPriceIsConvertedAndItsFirstBreakIsTheMinimum() {
        ErpItem item = item(awkward, "F-DOLLARS");

        assertThat(item.unitCost()).as("10 dollars at 1.25").isEqualTo(8);
        assertThat(item.terms().minOrder()).isEqualTo(10);
        assertThat(item.terms().leadTimeWeeks()).isEqualTo(3);
    }

    @Test
    void anOrderPointGivesTheCurrentRuleAndAWarning() {
        assertThat(item(awkward, "F-POINT"))
                .extracting(ErpItem::min, ErpItem::max)
                .containsExactly(5.0, 20.0);
        assertThat(awkward.stock().warnings()).singleElement().asString().contains("F-POINT", "order point");
    }

    @Test
    void deliveringTwiceMakesOneSetOfRequestsAndSixUnitsAreOneBox() {
        PurchaseOrder order = order(line("00123", 40), line("A-BOX", 6));

        assertThat(sink.deliver(order)).isEqualTo(sink.deliver(order));

        assertThat(requests(order))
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
    void aQuantityEditedToABrokenBoxIsRequestedInUnits() {
        sink.deliver(order(line("A-BOX", 7)));

        assertThat(level(read("WH", "ACME"), "A-BOX").onOrder()).isEqualTo(7);
    }

    @Test
    void aDoubleLeftByAnAttemptThatTimedOutIsReportedAndRemoved() {
        PurchaseOrder order = order(line("A-2", 5));
        sink.deliver(order);
        List<Integer> first = ids(requests(order));
        tryton.call("model.purchase.request.copy", first, Map.of());
        assertThat(read("WH", "ACME").stock().warnings())
                .singleElement()
                .asString()
                .contains("A-2", "two draft");

        sink.deliver(order);

        assertThat(ids(requests(order))).isEqualTo(first);
    }

    @Test
    void anOrderWithAnUnknownItemCreatesNothing() {
        PurchaseOrder order = order(line("A-2", 5), line("F-ARCHIVED", 1));

        assertThatThrownBy(() -> sink.deliver(order))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no active product with the code \"F-ARCHIVED\"");
        assertThat(requests(order)).isEmpty();
    }

    @Test
    void anOrderCountsOnceFromDraftRequestToReceipt() {
        PurchaseOrder order = order(line("A-BOX", 12));
        double before = level(read("WH", "ACME"), "A-BOX").position();

        sink.deliver(order);
        assertCounted(order, before + 12, 12);
        List<Integer> purchases = tryton.createPurchases(ids(requests(order)));
        assertCounted(order, before + 12, 12);
        tryton.call("model.purchase.purchase.quote", purchases);
        assertCounted(order, before + 12, 12);
        tryton.call("model.purchase.purchase.confirm", purchases);
        assertCounted(order, before + 12, 12);
        List<Integer> moves = ids(tryton.search("stock.move", List.of("purchase", "in", purchases), "id"));
        assertThat(moves).hasSize(1);
        tryton.call("model.stock.move.do", moves);
        assertCounted(order, before + 12, 0);

        sink.deliver(order);
        assertThat(requests(order)).hasSize(1);
    }

    @Test
    void aCancelledPurchaseStopsCounting() {
        PurchaseOrder order = order(line("A-2", 5));
        sink.deliver(order);

        tryton.call("model.purchase.purchase.cancel", tryton.createPurchases(ids(requests(order))));

        assertThat(level(read("WH", "ACME"), "A-2").onOrder()).isZero();
    }

    @Test
    void runningTheWeekTwiceLeavesOneSetOfPurchaseRequests() {
        try (TestDatabase database = TestDatabase.postgres();
                Engine engine = engine(database, CLOCK)) {
            engine.site().connect(tryton.connection(), "test");
            engine.site().change(engine.site().settings().withAutoApproveBelow(1e9), "test");

            runAndDeliver(engine);
            List<JsonNode> first = drafts();
            runAndDeliver(engine);

            assertThat(drafts()).isEqualTo(first);
            Proposal proposal = onlyProposal(engine);
            assertThat(proposal.status()).isEqualTo(Status.DELIVERED);
            PurchaseOrder order = engine.outbox().order(proposal.id());
            assertThat(order.lines()).extracting(Line::sku).containsExactly("00123", "A-1", "A-2", "A-BOX");
            assertThat(requests(order))
                    .extracting(request -> tuple(
                            request.at("/product./code").asText(),
                            request.get("quantity").asDouble()))
                    .containsExactlyInAnyOrderElementsOf(order.lines().stream()
                            .map(line -> tuple(
                                    line.sku(), line.quantity() / (line.sku().equals("A-BOX") ? 6 : 1)))
                            .toList());
            assertCountedOnceNextWeek(database, order);
        }
    }

    @Test
    void theCheckPassesAndNamesAWrongPasswordOrDatabase() {
        Map<String, String> connection = tryton.connection();
        ConnectionCheck check = ConnectionCheck.run(connection, CLOCK);
        assertThat(check.passed()).as(check.text()).isTrue();
        assertThat(check.text()).contains("Read 3 of 3 groups, with 14 items", "Signed in to Tryton");

        connection.put("trytonPassword", "wrong");
        assertThat(ConnectionCheck.run(connection, CLOCK).text()).contains("Tryton refused to sign in jointly");
        connection.merge("trytonUrl", "x", String::concat);
        assertThat(ConnectionCheck.run(connection, CLOCK).text()).contains("no such database");
    }

    private static void assertCountedOnceNextWeek(TestDatabase database, PurchaseOrder order) {
        try (Engine engine = engine(database, Clock.offset(CLOCK, Duration.ofDays(7)))) {
            assertThat(engine.runs().runGroup(ACME, "test").outcome()).isEqualTo(RunResult.Outcome.NO_ORDER);
            assertThat(engine.proposals().get(onlyProposal(engine).id()).items())
                    .extracting(item -> item.position() - item.onHand())
                    .isEqualTo(order.lines().stream().map(Line::quantity).toList());
        }
    }

    private static Engine engine(TestDatabase database, Clock clock) {
        return Engine.open(database.database(), EngineOptions.of(clock).withErp(new SettingsConnector(clock)));
    }

    private static void runAndDeliver(Engine engine) {
        Run run = engine.runs().runToEnd(false, "test");
        assertThat(run.progress().done()).isEqualTo(3);
        engine.deliverNow();
        assertThat(engine.outbox().pending(0, 10).items()).isEmpty();
    }

    private static Proposal onlyProposal(Engine engine) {
        List<Proposal> live = engine.proposals()
                .list(ACME, engine.site().thisWeek(), null, 0, 10)
                .items();
        assertThat(live).hasSize(1);
        return live.get(0);
    }

    private static List<JsonNode> drafts() {
        return tryton.search("purchase.request", List.of("state", "=", "draft"), "product", "quantity");
    }

    private static void assertCounted(PurchaseOrder order, double position, double onOrder) {
        Snapshot snapshot = read("WH", "ACME");
        assertThat(level(snapshot, "A-BOX").onOrder()).isEqualTo(onOrder);
        assertThat(level(snapshot, "A-BOX").position()).isEqualTo(position);
        assertThat(snapshot.stock().countedKeys()).contains(order.key());
        assertThat(snapshot.stock().coverage()).isEqualTo(Coverage.ALL_DELIVERED);
    }

    private static Snapshot read(String warehouse, String supplier) {
        return source.read(ErpGroup.of(warehouse, supplier, ""), today.minusWeeks(60), CLOCK.getZone());
    }

    private static Line line(String sku, double quantity) {
        return new Line(sku, "", quantity, 1, today.plusWeeks(1), null);
    }

    private static PurchaseOrder order(Line... lines) {
        return new PurchaseOrder(UUID.randomUUID().toString(), 1, "acme", "WH", "ACME", today, List.of(lines));
    }

    private static List<JsonNode> requests(PurchaseOrder order) {
        return tryton.search(
                "purchase.request",
                List.of("description", "like", "%" + order.key()),
                "product.code",
                "quantity",
                "uom.name",
                "party.code",
                "origin");
    }
}
