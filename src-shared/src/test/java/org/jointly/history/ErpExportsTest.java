package org.jointly.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jointly.history.Samples.demand;
import static org.jointly.history.Samples.stock;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jointly.policy.Decision;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policies;
import org.jointly.policy.Stock;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.InputException;
import org.jointly.problem.Problem;
import org.jointly.tables.ReadOptions;
import org.junit.jupiter.api.Test;

/** Odoo's and ERPNext's exports, and the faults in units and demand that users of ERPs report. */
class ErpExportsTest {
    private static final String ODOO_MOVES =
            "Date,Product,Quantity,Source Location Type,Destination Location Type,Status\n";

    @Test
    void pickPackAndShipOfTenIsADemandOfTen() {
        String moves = """
                Date,Product,Quantity,Destination Location Type
                2026-01-05 09:00:00,[A] Bolt,10.00,Internal Location
                2026-01-05 10:00:00,[A] Bolt,10.00,Internal Location
                2026-01-05 11:00:00,[A] Bolt,10.00,Customer Location
                """;
        assertThat(demand(moves, "A").history().demand("A")).containsExactly(10);
    }

    @Test
    void locationNamesTellCustomersWhenTheExportHasNoTypes() {
        String moves = """
                Date,Product,From,To,Done
                2026-01-05,[A] Bolt,WH/Stock,WH/Output,10
                2026-01-05,[A] Bolt,WH/Output,Partners/Customers,10
                2026-01-05,[A] Bolt,Partners/Customers,WH/Customer returns,3
                """;
        assertThat(demand(moves, "A").history().demand("A")).containsExactly(7);
    }

    @Test
    void supplierReturnsCountLossesAndReversedShipmentsAreNotDemandAndNoWeekIsNegative() {
        String moves = ODOO_MOVES + """
                2026-01-05,[A] Bolt,12,Internal Location,Customer Location,Done
                2026-01-05,[A] Bolt,30,Internal Location,Customer Location,Done
                2026-01-05,[A] Bolt,99,Internal Location,Customer Location,Cancelled
                2026-01-12,[A] Bolt,30,Customer Location,Internal Location,Done
                2026-01-12,[A] Bolt,50,Internal Location,Vendor Location,Done
                2026-01-19,[A] Bolt,8,Internal Location,Inventory Loss,Done
                2026-01-19,[A] Bolt,5,Internal Location,Customer Location,Done
                """;
        assertThat(demand(moves, "A").history().demand("A")).containsExactly(12, 0, 5);
    }

    @Test
    void plannedMovesOfOtherItemsAddNoEmptyWeeks() {
        String moves = ODOO_MOVES + """
                2026-01-05,[A] Bolt,12,Internal Location,Customer Location,Done
                2026-01-12,[B] Nut,5,Internal Location,Customer Location,Done
                2026-03-02,[B] Nut,5,Internal Location,Customer Location,Waiting
                """;

        assertThat(demand(moves, "A").history().demand("A")).containsExactly(12, 0);
    }

    @Test
    void erpNextLedgerCountsOnlySalesLessTheirReturns() {
        String ledger = """
                "Date","Item","Item Name","Stock UOM","In Qty","Out Qty","Balance Qty","Voucher #","Warehouse","Voucher Type","Voucher #"
                "","'Opening'","","","","",100,"","","",""
                "05-01-2026 10:00:00","A","Bolt","Nos",0,-10,90,"DN-1","Stores - X","Delivery Note","DN-1"
                "05-01-2026 11:00:00","A","Bolt","Nos",0,-40,50,"SE-1","Stores - X","Stock Entry","SE-1"
                "05-01-2026 12:00:00","A","Bolt","Nos",0,-7,43,"DN-2","Depot - X","Delivery Note","DN-2"
                "12-01-2026 10:00:00","A","Bolt","Nos",200,0,243,"PR-1","Stores - X","Purchase Receipt","PR-1"
                "12-01-2026 11:00:00","A","Bolt","Nos",0,-20,223,"PR-2","Stores - X","Purchase Receipt","PR-2"
                "19-01-2026 10:00:00","A","Bolt","Nos",0,-6,217,"SI-1","Stores - X","Sales Invoice","SI-1"
                "19-01-2026 11:00:00","A","Bolt","Nos",2,0,219,"DN-3","Stores - X","Delivery Note","DN-3"
                """;
        assertThat(demand(ledger, ReadOptions.DEFAULT.withWarehouse("stores - x"), "A")
                        .history()
                        .demand("A"))
                .containsExactly(10, 0, 4);
        DemandFile both = demand(ledger, "A");
        assertThat(both.history().demand("A")).containsExactly(17, 0, 4);
        assertThat(both.reading().notes()).anyMatch(note -> note.contains("--warehouse"));
    }

    @Test
    void odooStockAddsAProductsRowsButNotItsGroupHeadings() {
        StockFile file = stock("""
                Product,Location,Quantity,Reserved Quantity
                [00123] Bolt (2),,50,5
                [00123] Bolt,WH/Stock/Shelf 1,30,5
                [00123] Bolt,WH/Stock/Shelf 2,20,0
                [B] Screws (100),WH/Stock,4,0
                [00123] Bolt,Partners/Customers,900,0
                """);
        assertThat(file.levels()).containsExactly(new StockLevel("00123", 50, 0, 5), new StockLevel("B", 4, 0, 0));
    }

    @Test
    void erpNextProjectedQuantityCountsRequestsAsOnOrder() {
        StockFile file = stock("""
                Item Code,Item Name,Warehouse,Actual Qty,Planned Qty,Requested Qty,Ordered Qty,Reserved Qty,Projected Qty
                A,Bolt,Stores - X,40,0,10,25,5,70
                Total,,,40,0,10,25,5,70
                """);
        assertThat(file.levels()).map(StockLevel::position).containsExactly(70.0);
    }

    @Test
    void erpNextProjectedQuantityHasWhatIsPlannedAndEveryReservation() {
        StockFile file = stock("""
                Item Code,Warehouse,Actual Qty,Planned Qty,Requested Qty,Ordered Qty,Reserved Qty,Reserved for Production,Reserved for Production Plan,Reserved for Sub Contracting,Reserved for POS Transactions,Projected Qty
                A,Stores - X,400,100,10,25,5,8,16,32,0,474
                B,Stores - X,40,0,0,0,0,0,0,0,2,38
                """);
        assertThat(file.levels())
                .containsExactly(
                        new StockLevel("A", 400, 100 + 10 + 25, 5 + 8 + 16 + 32), new StockLevel("B", 40, 0, 2));
        assertThat(stock("sku,on_hand,Planned Qty\nA,5,100\n").levels()).containsExactly(new StockLevel("A", 5, 0, 0));
    }

    @Test
    void erpNextItemsWithASecondReorderRowAndNoPurchaseYet() {
        ItemsFile file = Samples.items("""
                Item Code,Default Unit of Measure,Last Purchase Rate,Valuation Rate,Request for (Reorder),Re-order Level (Reorder),holding_rate,service_level
                A,Kg,0,8,Stores - X,10,25%,95%
                ,,,,Depot - X,20,,
                B,Nos,3,4,Stores - X,5,25%,95%
                """);
        assertThat(file.catalogue().items()).map(CatalogueItem::unitCost).containsExactly(8.0, 3.0);
    }

    @Test
    void reservedAboveStockIsANegativePositionAndOverDeliveryLeavesNothingOnOrder() {
        assertThat(stock("sku,on_hand,on_order,reserved\nA,5,0,8\nB,120,-20,0\n")
                        .levels())
                .map(StockLevel::position)
                .containsExactly(-3.0, 120.0);
    }

    @Test
    void twoBoxesOfSixOnOrderCountAsTwelve() {
        assertThat(stock("sku,on_hand,on_order,conversion_factor\nA,1,2,6\n").levels())
                .containsExactly(new StockLevel("A", 1, 12, 0));
    }

    @Test
    void boxesAreNeverAddedToPieces() {
        String header = "sku,date,quantity,uom,conversion_factor\nA,2026-01-05,3,Units,1\n";
        assertThat(demand(header + "A,2026-01-05,2,Box,6\n", "A").history().demand("A"))
                .containsExactly(15);
        assertThatThrownBy(() -> demand("sku,date,quantity,uom\nA,2026-01-05,3,Units\nA,2026-01-05,2,Box\n", "A"))
                .hasMessageContainingAll("row 3 (sku A)", "\"box\"", "conversion_factor");
    }

    @Test
    void needOfSixInBoxesOfSixIsOneBox() {
        assertThat(order("6,", 6).lines()).map(Decision.Line::quantity).containsExactly(6.0);
    }

    @Test
    void targetAHairAboveTwoPacksOfTwelveIsTwentyFour() {
        assertThat(order("12,", 24.000002).lines()).map(Decision.Line::quantity).containsExactly(24.0);
    }

    @Test
    void needOfFourWithMinimumTenAndPacksOfSixIsTwelveWithTheReason() {
        Decision decision = order("6,10", 4);
        assertThat(decision.lines()).map(Decision.Line::quantity).containsExactly(12.0);
        assertThat(decision.notes()).anyMatch(note -> note.contains("minimum of 10"));
    }

    @Test
    void saleNearMidnightFallsInTheSitesOwnWeek() {
        // 22:30 UTC on Sunday is already Monday in Berlin, and the clocks there went forward that same Sunday.
        String sales = """
                sku,date,quantity
                A,2026-03-23,1
                A,2026-03-29T21:30:00Z,10
                A,2026-03-29T22:30:00Z,100
                A,2026-04-05,1000
                """;
        assertThat(demand(sales, ReadOptions.DEFAULT.withZone(ZoneId.of("Europe/Berlin")), "A")
                        .history()
                        .demand("A"))
                .containsExactly(11, 1100);
        assertThat(demand(sales, ReadOptions.DEFAULT.withZone(ZoneId.of("America/Chicago")), "A")
                        .history()
                        .demand("A"))
                .containsExactly(111, 1000);
    }

    @Test
    void weekFiftyThreeIsOneWeekAcrossTheNewYear() {
        DemandHistory history = DemandHistory.builder(List.of("A"), ZoneId.of("Pacific/Auckland"))
                .from(LocalDate.of(2020, 12, 21))
                .until(LocalDate.of(2021, 1, 11))
                .add("A", LocalDate.of(2020, 12, 31), 1)
                .add("A", Instant.parse("2021-01-03T10:59:00Z"), 2)
                .add("A", Instant.parse("2021-01-03T11:00:00Z"), 40)
                .build();
        assertThat(history.demand("A")).containsExactly(0, 3, 40);
        assertThat(demand("sku,2020-W52,2020-W53,2021-W01\nA,0,3,40\n", "A").history())
                .isEqualTo(history);
    }

    @Test
    void positionsFollowTheProblemsOrderAndRefuseUnknownOrMissingItems() {
        Problem problem =
                Samples.fit(Samples.OPTIONS, new double[] {1}, new double[] {1}).problem();
        assertThat(stock("sku,on_hand\n1,7\n0,-2\n").positions(problem)).containsExactly(-2, 7);
        assertThatThrownBy(() -> stock("sku,on_hand\n0,1\n").positions(problem))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("stock.csv: The stock is missing sku 1.");

        StockFile wider = stock("sku,on_hand\n0,1\n1,2\nX,3\n");
        assertThatThrownBy(() -> wider.positions(problem)).hasMessageContaining("\"X\" is not one of the group's");
        assertThat(wider.only(problem.skus()).positions(problem)).containsExactly(1, 2);
    }

    @Test
    void groupsPartOfAStockFileIsSpeltAsTheGroupSpellsIt() {
        StockFile file = stock("sku,on_hand,on_order\nbolt,1,5\nBOLT,2,0\n123.0,4,0\nX,8,0\n");

        assertThat(file.speltAs(List.of("Bolt", "123")).levels())
                .map(StockLevel::sku)
                .containsExactly("Bolt", "123", "X");
        assertThat(file.only(List.of("Bolt", "123")).levels())
                .containsExactly(new StockLevel("Bolt", 3, 5, 0), new StockLevel("123", 4, 0, 0));
    }

    /** The order from empty shelves, up to {@code target}, for an item with "pack_size,min_order". */
    private static Decision order(String terms, double target) {
        CatalogueItem item = Samples.items(
                        "sku,unit_cost,holding_cost,backlog_cost,pack_size,min_order\nA,1,1,50," + terms)
                .catalogue()
                .items()
                .get(0);
        WeeklyModel model = WeeklyModel.of(Problem.of("test", 5, 0.05, List.of(item.toItem(Demand.poisson(52)))));
        return Policies.of(model, Parameters.minMax(new double[] {0}, new double[] {target}))
                .explain(Stock.of(new double[] {0}));
    }
}
