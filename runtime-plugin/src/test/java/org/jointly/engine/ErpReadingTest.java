package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.jointly.engine.MemoryErp.Shelf;
import org.jointly.engine.port.ErpConnector;
import org.jointly.engine.port.ErpGroup;
import org.jointly.engine.port.ErpItem;
import org.jointly.engine.port.ErpReferences;
import org.jointly.engine.port.ErpSource;
import org.jointly.engine.port.GoodsReceipt;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.PurchaseOrder;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.engine.port.Sale;
import org.jointly.engine.port.Snapshot;
import org.jointly.engine.port.StockOutWeek;
import org.jointly.engine.port.StockReport;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.proposal.ProposalDetail;
import org.jointly.forecast.DemandEvent;
import org.jointly.problem.ItemTerms;
import org.jointly.terms.PriceBreak;
import org.jointly.terms.QuotedCurrency;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What an adapter may give beyond items, stock and sales reaches the decision and the order. */
class ErpReadingTest extends EngineFixture {
    private static final LocalDate MONDAY = LocalDate.of(2026, 3, 2);

    private Shelf shelf;

    @BeforeEach
    void oneItemThatSellsTenAWeek() {
        shelf = erp.add("WH", "Acme", TestModels.PROBLEM);
        shelf.items.remove("B");
        shelf.items.put("A", withLeadTime(2));
        shelf.weeklySales.put("A", 10.0);
    }

    @Test
    void theOrderHasTheUnitCurrencyReferencesAndPriceAfterBreaks() {
        PurchaseUnit box = new PurchaseUnit("box", 5, "piece");
        shelf.items.put(
                "A",
                withLeadTime(2)
                        .withPurchaseUnit(box)
                        .withCurrency(new QuotedCurrency("EUR", 1.25))
                        .withPriceBreaks(List.of(new PriceBreak(500, 3))));
        shelf.extras = snapshot -> snapshot.withReferences(new ErpReferences("9", "7"));

        Proposal edited = edit(runWeek(), Map.of("A", 500.0));
        engine.approvals().approve(edited.id(), edited.revision(), "pia");

        PurchaseOrder order = engine.outbox().order(edited.id());
        assertThat(edited.value()).isEqualTo(500 * 3 * 1.25);
        assertThat(engine.groups().problem(GROUP).items().get(0).holdingCost()).isEqualTo(0.25 * 4 * 1.25);
        assertThat(order.currency()).isEqualTo("EUR");
        assertThat(order.references()).isEqualTo(new ErpReferences("9", "7"));
        assertThat(order.lines())
                .containsExactly(new PurchaseOrder.Line("A", "Axle", 500, 3, MONDAY.plusWeeks(2), box));
    }

    @Test
    void receiptsGiveAMissingLeadTimeAndItsSpread() {
        shelf.items.put("A", withLeadTime(0));
        shelf.extras = snapshot -> snapshot.withReceipts(afterOneWeekOrThree());

        ProposalDetail detail = runWeek();

        assertThat(item(detail, "A").terms().leadTimeWeeks()).isEqualTo(3);
        assertThat(detail.buying().of("A").leadTimeSpread())
                .as("the root of 8 / 7")
                .isEqualTo(1.1);
        assertThat(warnings(detail)).contains("no lead time for A (3 weeks)");
    }

    @Test
    void aLeadTimeThatReceiptsContradictIsKeptAndDoubted() {
        shelf.extras = snapshot -> snapshot.withReceipts(afterOneWeekOrThree());

        ProposalDetail detail = runWeek();

        assertThat(item(detail, "A").terms().leadTimeWeeks()).isEqualTo(2);
        assertThat(warnings(detail)).contains("A (21 days, against 2 weeks)");
        assertThat(engine.overview().of(GROUP).alerts())
                .extracting(alert -> alert.check())
                .contains("erp-warning");
    }

    @Test
    void aPromotionLiftsDemandUntilAPlannerCallsItOff() {
        LocalDate next = MONDAY.plusWeeks(1);
        shelf.extras =
                snapshot -> snapshot.withEvents(List.of(new DemandEvent("A", next, DemandEvent.Kind.PROMOTION, 1)));

        assertThat(item(runWeek(), "A").weeklyDemand()).isGreaterThan(10.5);

        engine.events().add(List.of(new DemandEvent("A", next.plusDays(2), DemandEvent.Kind.PROMOTION, 0)), "pia");

        assertThat(item(runWeek(), "A").weeklyDemand()).isCloseTo(10, within(0.1));
    }

    @Test
    void weeksOutOfStockDoNotLowerTheForecast() {
        List<LocalDate> weeks =
                IntStream.rangeClosed(1, 12).mapToObj(MONDAY::minusWeeks).toList();
        weeks.forEach(week -> shelf.otherSales.add(new Sale("A", week, -7)));
        assertThat(item(runWeek(), "A").weeklyDemand()).isLessThan(9);

        shelf.extras = snapshot -> snapshot.withStockOuts(
                weeks.stream().map(week -> new StockOutWeek("A", week)).toList());

        assertThat(item(runWeek(), "A").weeklyDemand()).isCloseTo(10, within(0.1));
    }

    /** It uses only the constructors and methods of release 1.0.0. */
    @Test
    void anAdapterOfTheFirstReleaseStillOrders() {
        ErpSource source = new ErpSource() {
            @Override
            public List<ErpGroup> groups() {
                return List.of(ErpGroup.of("WH", "Acme", "Acme"));
            }

            @Override
            public Snapshot read(ErpGroup group, LocalDate since, ZoneId zone) {
                ItemTerms terms = new ItemTerms(1, 6, 0, 0, 0);
                return new Snapshot(
                        List.of(new ErpItem("A", "Axle", 4, null, null, terms, null, null, new PurchaseUnit("box", 6))),
                        new StockReport(
                                List.of(ItemStock.of("A", 0, 0, 0)),
                                Set.of(),
                                StockReport.Coverage.ALL_DELIVERED,
                                List.of()),
                        IntStream.rangeClosed(1, 52)
                                .mapToObj(week -> new Sale("A", MONDAY.minusWeeks(week), 10))
                                .toList());
            }
        };
        List<PurchaseOrder> received = new CopyOnWriteArrayList<>();
        engine = node(options().withErp(ErpConnector.of(source, order -> {
            received.add(order);
            return "PO-1";
        })));

        approve(runWeek());
        engine.deliverNow();

        assertThat(received).singleElement().satisfies(order -> {
            assertThat(order.currency()).isEmpty();
            assertThat(order.lines().get(0).unitCost()).isEqualTo(4);
            assertThat(order.lines().get(0).quantity()).isGreaterThan(10).matches(quantity -> quantity % 6 == 0);
        });
    }

    private static String warnings(ProposalDetail detail) {
        return String.join("\n", detail.explanation().warnings());
    }

    private static ErpItem withLeadTime(int weeks) {
        return ErpItem.of("A", "Axle", 4, new ItemTerms(weeks, 0, 0, 0, 0));
    }

    private static List<GoodsReceipt> afterOneWeekOrThree() {
        return IntStream.range(0, 8)
                .mapToObj(k -> new GoodsReceipt(
                        "P" + k, "A", MONDAY.minusWeeks(20 - k), null, MONDAY.minusWeeks(19 - k - k % 2 * 2)))
                .toList();
    }
}
