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
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jointly.engine.Engine;
import org.jointly.engine.EngineOptions;
import org.jointly.engine.port.ErpGroup;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.ErpSource;
import org.jointly.engine.port.GoodsReceipt;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.OpenOrderLine;
import org.jointly.engine.port.OrderSink;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.port.PurchaseOrder.Line;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.engine.port.Sale;
import org.jointly.engine.port.Snapshot;
import org.jointly.engine.port.StockOutWeek;
import org.jointly.engine.port.StockReport.Coverage;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.Status;
import org.jointly.engine.run.Run;
import org.jointly.engine.run.RunResult;
import org.jointly.problem.InputException;
import org.jointly.store.TestDatabase;
import org.jointly.terms.PriceBreak;
import org.jointly.terms.QuotedCurrency;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** What holds for each live Tryton, whatever its drafts are. The figures are those of {@code .ci/tryton-seed.py}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class TrytonCases {
    static final Clock CLOCK = Clock.system(ZoneId.systemDefault());
    private static final String ACME = "WH-ACME";

    final LocalDate today = LocalDate.now(CLOCK);
    final LocalDate monday = today.with(DayOfWeek.MONDAY);
    LiveTryton tryton;
    OrderSink sink;
    Snapshot awkward;
    private ErpSource source;

    abstract int series();

    /** The model of the drafts that an order becomes. */
    abstract String draftModel();

    /** The order's lines in Tryton, in any state, with {@code product.code} and {@code quantity}. */
    abstract List<JsonNode> linesOf(PurchaseOrder order);

    /** The order's purchases, after doing what a buyer must to get them. */
    abstract List<Integer> purchasesFrom(PurchaseOrder order);

    @BeforeAll
    void start(@TempDir Path folder) throws IOException, InterruptedException {
        tryton = LiveTryton.start(series(), folder);
        SettingsConnector connector = new SettingsConnector(CLOCK);
        source = connector.source(tryton.connection()).orElseThrow();
        sink = connector.sink(tryton.connection()).orElseThrow();
        awkward = read("WH", "FAULTS");
    }

    @AfterEach
    void deleteDrafts() {
        tryton.call("model." + draftModel() + ".delete", drafts());
    }

    @AfterAll
    void stop() {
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
        assertThat(compared).isEqualTo(18);
    }

    @Test
    void anItemIsInBothItsWarehousesButWithOneSupplier() {
        assertThat(source.groups())
                .extracting(ErpGroup::warehouse, ErpGroup::supplier)
                .containsExactly(
                        tuple("NORTH", "FAULTS"), tuple("WH", "ACME"), tuple("WH", "FAULTS"), tuple("WH", "OVERSEAS"));
        assertThat(skus(read("NORTH", "FAULTS"))).containsExactly("F-SHARED");
        assertThat(skus(awkward)).contains("F-SHARED");
        assertThat(skus(read("WH", "ACME"))).containsExactly("00123", "A-1", "A-2", "A-BOX");
    }

    @Test
    void anArchivedItemIsLeftOut() {
        assertThat(skus(awkward)).hasSize(12).doesNotContain("F-ARCHIVED");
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
        assertThat(boxes.purchaseUnit()).isEqualTo(new PurchaseUnit("Box of 6", 6, "Unit"));
    }

    @Test
    void pricesStayInTheSuppliersCurrencyWithTheBreaksThatTrytonWouldApply() {
        ErpItem box = item(read("WH", "OVERSEAS"), "U-BOX");

        assertThat(box.unitCost()).as("30 dollars a box").isEqualTo(5);
        assertThat(box.quote().currency()).isEqualTo(new QuotedCurrency("USD", 0.8));
        assertThat(box.quote().terms().priceBreaks()).containsExactly(new PriceBreak(60, 4.5));
        assertThat(item(read("WH", "ACME"), "A-1").quote().currency()).isEqualTo(QuotedCurrency.SITE);
    }

    @Test
    void aLoneForeignPriceIsConvertedAndItsFirstBreakIsTheMinimum() {
        ErpItem item = item(awkward, "F-DOLLARS");

        assertThat(item.unitCost()).as("10 dollars at 1.25").isEqualTo(8);
        assertThat(item.quote().currency()).isEqualTo(new QuotedCurrency("EUR", 1));
        assertThat(item.terms().minOrder()).isEqualTo(10);
        assertThat(item.terms().leadTimeWeeks()).isEqualTo(3);
    }

    @Test
    void aReceiptHasTheDaysOfItsOrderAndItsArrival() {
        assertThat(awkward.receipts())
                .extracting(GoodsReceipt::sku, GoodsReceipt::ordered, GoodsReceipt::received)
                .containsExactly(tuple("F-OVER", today.minusDays(20), today.minusDays(8)));
    }

    @Test
    void emptyWeeksAreStockOutsUnlessTheItemIsBoughtToOrderOrCustomersWaited() {
        assertThat(awkward.stockOuts())
                .containsExactly(
                        new StockOutWeek("F-EMPTY", monday.minusWeeks(6)),
                        new StockOutWeek("F-EMPTY", monday.minusWeeks(5)));
    }

    @Test
    void anOrderPointGivesTheCurrentRuleAndAWarning() {
        assertThat(item(awkward, "F-POINT"))
                .extracting(ErpItem::min, ErpItem::max)
                .containsExactly(5.0, 20.0);
        assertThat(awkward.stock().warnings()).anyMatch(warning -> warning.matches("F-POINT: .*order point.*"));
    }

    @Test
    void aQuantityEditedToABrokenBoxIsOrderedInUnits() {
        sink.deliver(order(line("A-BOX", 7)));

        assertThat(level(read("WH", "ACME"), "A-BOX").onOrder()).isEqualTo(7);
    }

    @Test
    void anOrderWithAnUnknownItemCreatesNothing() {
        PurchaseOrder order = order(line("A-2", 5), line("F-ARCHIVED", 1));

        assertThatThrownBy(() -> sink.deliver(order))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no active product with the code \"F-ARCHIVED\"");
        assertThat(linesOf(order)).isEmpty();
    }

    @Test
    void aCancelledPurchaseStopsCounting() {
        PurchaseOrder order = order(line("A-2", 5));
        sink.deliver(order);

        tryton.call("model.purchase.purchase.cancel", purchasesFrom(order));

        assertThat(level(read("WH", "ACME"), "A-2").onOrder()).isZero();
    }

    @Test
    void aWeekRunTwiceLeavesOneOrderThatCountsOnceFromDraftToReceipt() {
        try (TestDatabase database = TestDatabase.postgres()) {
            Map<String, Double> before = read("WH", "ACME").stock().levels().stream()
                    .collect(Collectors.toMap(ItemStock::sku, ItemStock::position));
            PurchaseOrder order = runTheWeekTwice(database);

            assertThat(order.lines()).extracting(Line::sku).containsExactly("00123", "A-1", "A-2", "A-BOX");
            assertThat(linesOf(order))
                    .extracting(line -> tuple(
                            line.at("/product./code").asText(),
                            line.get("quantity").asDouble()))
                    .containsExactlyInAnyOrderElementsOf(order.lines().stream()
                            .map(line -> tuple(
                                    line.sku(), line.quantity() / (line.sku().equals("A-BOX") ? 6 : 1)))
                            .toList());

            try (Engine nextWeek = engine(database, Clock.offset(CLOCK, Duration.ofDays(7)))) {
                assertCountedOnce(nextWeek, order, before, true);
                List<Integer> purchases = purchasesFrom(order);
                assertThat(purchases).hasSize(1);
                assertCountedOnce(nextWeek, order, before, true);
                tryton.call("model.purchase.purchase.quote", purchases);
                assertCountedOnce(nextWeek, order, before, true);
                tryton.call("model.purchase.purchase.confirm", purchases);
                assertCountedOnce(nextWeek, order, before, true);
                receive(purchases);
                assertCountedOnce(nextWeek, order, before, false);
            }

            sink.deliver(order);
            assertThat(linesOf(order)).hasSize(4);
        }
    }

    @Test
    void theCheckPassesAndNamesAWrongCompanyPasswordOrDatabase() {
        Map<String, String> connection = tryton.connection();
        ConnectionCheck check = ConnectionCheck.run(connection, CLOCK);
        assertThat(check.passed()).as(check.text()).isTrue();
        assertThat(check.text())
                .contains("Read 4 of 4 groups, with 18 items", "Signed in to Tryton " + series() + ".0.")
                .doesNotContain("but orders go to", "no active supplier");

        connection.put("company", "99");
        assertThat(ConnectionCheck.run(connection, CLOCK).text()).contains("does not work for the company 99");
        connection.remove("company");
        connection.put("trytonPassword", "wrong");
        assertThat(ConnectionCheck.run(connection, CLOCK).text()).contains("Tryton refused to sign in jointly");
        connection.merge("trytonUrl", "x", String::concat);
        assertThat(ConnectionCheck.run(connection, CLOCK).text()).contains("no such database");
    }

    @Test
    void aCopyOfTheDatabaseIsNotTrustedToHoldEveryOrderAndAnItemThatLostItsSupplierIsNamed() {
        tryton.withTablesChanged("UPDATE purchase_product_supplier SET active = false WHERE id = 2", copy -> {
            Map<String, String> mixed = tryton.connection();
            mixed.put("jdbcUrl", copy.get("jdbcUrl"));
            Snapshot acme = new SettingsConnector(CLOCK)
                    .source(mixed)
                    .orElseThrow()
                    .read(ErpGroup.of("WH", "ACME", ""), today, CLOCK.getZone());

            assertThat(acme.stock().coverage()).isEqualTo(Coverage.UNKNOWN);
            assertThat(acme.stock().warnings()).singleElement().asString().startsWith("A-2: this supplier is archived");
            assertThat(ConnectionCheck.run(mixed, CLOCK).text())
                    .contains("_changed, but orders go to", "Queries: A-2: it is sold, but has no active supplier");
        });
    }

    private PurchaseOrder runTheWeekTwice(TestDatabase database) {
        try (Engine engine = engine(database, CLOCK)) {
            engine.site().connect(tryton.connection(), "test");
            engine.site().change(engine.site().settings().withAutoApproveBelow(1e9), "test");

            runAndDeliver(engine);
            List<Integer> first = drafts();
            runAndDeliver(engine);

            assertThat(drafts()).isEqualTo(first);
            Proposal proposal = onlyProposal(engine);
            assertThat(proposal.status()).isEqualTo(Status.DELIVERED);
            return engine.outbox().order(proposal.id());
        }
    }

    /** In the reading, and in the position that the engine decides on. */
    private void assertCountedOnce(Engine engine, PurchaseOrder order, Map<String, Double> before, boolean open) {
        Snapshot snapshot = read("WH", "ACME");
        assertThat(snapshot.stock().countedKeys()).contains(order.key());
        assertThat(snapshot.stock().coverage()).isEqualTo(Coverage.ALL_DELIVERED);
        assertThat(snapshot.stock().openOrders())
                .containsExactlyInAnyOrderElementsOf(order.lines().stream()
                        .filter(line -> open)
                        .map(line -> new OpenOrderLine(line.sku(), line.quantity(), line.due()))
                        .toList());

        assertThat(engine.runs().runGroup(ACME, "test").outcome()).isEqualTo(RunResult.Outcome.NO_ORDER);
        assertThat(engine.proposals().get(onlyProposal(engine).id()).items())
                .extracting(item -> item.position())
                .isEqualTo(order.lines().stream()
                        .map(line -> before.get(line.sku()) + line.quantity())
                        .toList());
    }

    /** Takes the goods in with a supplier's shipment, and puts them away. */
    private void receive(List<Integer> purchases) {
        List<Integer> moves = ids(tryton.search("stock.move", List.of("purchase", "in", purchases), "id"));
        JsonNode warehouse = tryton.search(
                        "stock.location", List.of("code", "=", "WH"), "input_location", "storage_location")
                .get(0);
        Map<String, Object> shipment = new HashMap<>(Map.of(
                "supplier", tryton.id("party.party", "ACME"),
                "warehouse", warehouse.get("id"),
                "moves", List.of(List.of("add", moves))));
        if (series() > 6) {
            shipment.put("warehouse_input", warehouse.get("input_location"));
            shipment.put("warehouse_storage", warehouse.get("storage_location"));
        }
        JsonNode created = tryton.call("model.stock.shipment.in.create", List.of(shipment));
        tryton.call("model.stock.shipment.in.receive", created);
        tryton.call("model.stock.shipment.in.done", created);
    }

    private static Proposal onlyProposal(Engine engine) {
        List<Proposal> live = engine.proposals()
                .list(ACME, engine.site().thisWeek(), null, 0, 10)
                .items();
        assertThat(live).hasSize(1);
        return live.get(0);
    }

    List<Integer> drafts() {
        return ids(tryton.search(draftModel(), List.of("state", "=", "draft"), "id"));
    }

    /** What the check says to a user who lacks the group. */
    String checkAsClerk() {
        Map<String, String> connection = tryton.connection();
        connection.put("trytonUser", "clerk");
        return ConnectionCheck.run(connection, CLOCK).text();
    }

    private static Engine engine(TestDatabase database, Clock clock) {
        return Engine.open(database.database(), EngineOptions.of(clock).withErp(new SettingsConnector(clock)));
    }

    private static void runAndDeliver(Engine engine) {
        Run run = engine.runs().runToEnd(false, "test");
        assertThat(run.progress().done()).isEqualTo(4);
        engine.deliverNow();
        assertThat(engine.outbox().pending(0, 10).items()).isEmpty();
    }

    Snapshot read(String warehouse, String supplier) {
        return source.read(ErpGroup.of(warehouse, supplier, ""), today.minusWeeks(60), CLOCK.getZone());
    }

    Line line(String sku, double quantity) {
        return new Line(sku, "", quantity, 1, today.plusWeeks(1), null);
    }

    PurchaseOrder order(Line... lines) {
        return new PurchaseOrder(UUID.randomUUID().toString(), 1, "acme", "WH", "ACME", today, List.of(lines));
    }
}
