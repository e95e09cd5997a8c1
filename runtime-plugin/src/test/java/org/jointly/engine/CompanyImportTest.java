package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jointly.company.FileRole.ITEMS;
import static org.jointly.company.FileRole.KITS;
import static org.jointly.company.FileRole.OPEN_ORDERS;
import static org.jointly.company.FileRole.SALES;
import static org.jointly.company.FileRole.STOCK;
import static org.jointly.company.FileRole.SUPPLIERS;
import static org.jointly.engine.imports.UnlistedItems.JUDGE;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jointly.engine.group.CostsAndTerms;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Group;
import org.jointly.engine.imports.GroupTarget;
import org.jointly.engine.imports.ImportReport;
import org.jointly.engine.imports.ImportReport.ImportedGroup;
import org.jointly.engine.imports.ImportRequest;
import org.jointly.engine.imports.ImportRules;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.PurchaseUnit;
import org.jointly.engine.proposal.Status;
import org.jointly.problem.ItemTerms;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.StoppedReadingException;
import org.junit.jupiter.api.Test;

/** Acme supplies A and B, and Bolt supplies C and D. North stocks all four, and South only A. */
class CompanyImportTest extends ImportFixture {
    static final String ITEM_ROWS = "sku,supplier,unit_cost\nA,Acme,10\nB,Acme,10\nC,Bolt,10\nD,Bolt,10\n";
    static final String STOCK_ROWS = "sku,warehouse,on_hand\nA,North,0\nB,North,30\nC,North,0\nD,North,40\nA,South,5\n";
    private static final String SOLD = "sku,warehouse,quantity";

    static String sales(int from, int until) {
        return daily(SOLD, from, until, "A,North,4", "B,North,2", "C,North,3", "D,North,1", "A,South,1");
    }

    @Test
    void threeFilesMakeAGroupForEachSupplierAndWarehouse() {
        ImportReport report = first(SUPPLIERS, "supplier,order_cost\nAcme,35\n");
        run();

        assertThat(report.groups())
                .extracting(ImportedGroup::id)
                .containsExactly("North-Acme", "North-Bolt", "South-Acme");
        assertThat(skus("South-Acme")).containsExactly("A");
        assertThat(weeks("North-Acme", "A")).hasSize(20).containsOnly(20);
        assertThat(weeks("South-Acme", "A")).hasSize(20).containsOnly(5);
        assertThat(engine.groups().costsAndTerms("South-Acme").orderCost()).isEqualTo(35);
        assertThat(engine.groups().costsAndTerms("North-Bolt").orderCost()).isEqualTo(100);
        assertThat(report.notes()).anyMatch(note -> note.contains("cost 100, the site's default, for Bolt at North."));
        assertThat(lines(live("North-Bolt"))).containsKey("C");
        assertThat(engine.imports()
                        .report(engine.imports().log(0, 1).items().get(0).id()))
                .isEqualTo(report);
        assertThat(audit("company.imported")).hasSize(1);
    }

    @Test
    void laterWeeksTakeSalesAndStockAloneHoweverTheyAreCut() {
        first();
        clock.advance(Duration.ofDays(10));
        assertThat(save(SALES, sales(-3, 10)).readings().get(SALES).rowsUsed()).isEqualTo(45);
        assertThat(weeks("North-Acme", "A")).hasSize(21).containsOnly(20);

        clock.advance(Duration.ofDays(4));
        ImportReport report = save(SALES, sales(10, 14), STOCK, STOCK_ROWS.replace("B,North,30", "B,North,10"));
        save(SALES, sales(10, 14));

        assertThat(report.items()).isEmpty();
        assertThat(weeks("North-Acme", "A")).hasSize(22).containsOnly(20);
        assertThat(weeks("South-Acme", "A")).hasSize(22).containsOnly(5);
        assertThat(onHand("North-Acme")).containsEntry("B", 10.0);
    }

    @Test
    void aLongExportCompletesTheHalfWeekBeforeIt() {
        save(ITEMS, ITEM_ROWS, SALES, sales(-280, -137), STOCK, STOCK_ROWS);
        save(SALES, sales(-137, 0));

        assertThat(weeks("North-Acme", "A")).hasSize(40).containsOnly(20);
    }

    @Test
    void oneWarehousesFilesLeaveTheOtherAlone() {
        first();
        Instant read = engine.groups().get("South-Acme").stockAt();
        clock.advance(Duration.ofDays(7));

        save(SALES, daily(SOLD, 0, 7, "A,North,4"), STOCK, STOCK_ROWS.replace("A,South,5\n", ""));

        assertThat(weeks("North-Bolt", "C")).hasSize(21).endsWith(15, 0);
        assertThat(weeks("South-Acme", "A")).hasSize(20);
        assertThat(engine.groups().get("South-Acme").stockAt()).isEqualTo(read);
    }

    @Test
    void filesThatNoLongerNameTheWarehouseAreRefused() {
        first();

        assertThatThrownBy(() -> save(STOCK, "sku,on_hand\nA,5\nB,30\nC,0\nD,40\n"))
                .hasMessageContaining("warehouse");
        assertThat(onHand("North-Acme")).containsEntry("A", 0.0);
    }

    @Test
    void anItemThatAppearsAtAnotherWarehouseJoinsItsSuppliersGroupThere() {
        first();

        assertThat(changes(save(STOCK, STOCK_ROWS + "C,South,9\n"))).containsExactly("ADDED C South-Bolt");
        assertThat(onHand("South-Bolt")).isEqualTo(Map.of("C", 9.0));
    }

    @Test
    void newRetiredAndMovedItemsAreHandledAndReported() {
        first();

        ImportReport report = save(
                ITEMS,
                "sku,supplier,unit_cost\nA,Acme,10\nB,Bolt,10\nC,Bolt,10\nE,Acme,2\n",
                STOCK,
                STOCK_ROWS + "E,North,8\n");

        assertThat(changes(report))
                .satisfiesExactly(
                        retired -> assertThat(retired).startsWith("RETIRED D North-Bolt"),
                        moved -> assertThat(moved).startsWith("MOVED B North-Bolt from Acme"),
                        added -> assertThat(added).isEqualTo("ADDED E North-Acme"));
        assertThat(onHand("North-Acme")).isEqualTo(Map.of("A", 0.0, "E", 8.0));
        assertThat(weeks("North-Bolt", "B")).hasSize(20).containsOnly(10);
        assertThat(changes(save(SALES, sales(-7, 0), STOCK, STOCK_ROWS + "E,North,8\n")))
                .isEmpty();
    }

    @Test
    void aSupplierWhoseItemsAllMoveIsArchivedUntilOneReturns() {
        first();

        save(ITEMS, ITEM_ROWS.replace("Bolt", "Cog"));
        assertThat(activeGroups()).containsExactly("North-Acme", "North-Cog", "South-Acme");
        assertThat(onHand("North-Cog")).isEqualTo(Map.of("C", 0.0, "D", 40.0));
        assertThat(weeks("North-Cog", "C")).hasSize(20).containsOnly(15);

        save(ITEMS, ITEM_ROWS);
        assertThat(activeGroups()).containsExactly("North-Acme", "North-Bolt", "South-Acme");
    }

    @Test
    void anItemsFileThatIsCutOffRetiresNothingAndAPriceListMovesNothing() {
        first();

        assertThat(changes(save(ITEMS, "sku,unit_cost\nA,10\nB,10\n")))
                .containsExactly("KEPT C North-Bolt", "KEPT D North-Bolt");
        assertThat(activeGroups()).containsExactly("North-Acme", "North-Bolt", "South-Acme");
    }

    @Test
    void anItemMarkedInactiveIsRetiredEvenByAShortFile() {
        first();

        save(ITEMS, "sku,supplier,unit_cost,active\nB,Acme,10,no\nC,Bolt,10,yes\n");

        assertThat(skus("North-Acme")).containsExactly("A");
    }

    @Test
    void aBadRowHoldsItsOwnGroupUntilItIsMended() {
        first();
        approveAutomatically();

        save(ITEMS, ITEM_ROWS.replace("D,Bolt,10", "D,Bolt,ten"));
        save(STOCK, STOCK_ROWS);
        run();

        assertThat(skus("North-Bolt")).containsExactly("C", "D");
        assertThat(live("North-Bolt").proposal().status()).isEqualTo(Status.PROPOSED);
        assertThat(alertText("North-Bolt")).contains("ITEMS.csv, row 5", "ten");
        assertThat(live("North-Acme").proposal().status()).isEqualTo(Status.APPROVED);

        save(ITEMS, ITEM_ROWS);
        run();
        assertThat(live("North-Bolt").proposal().status()).isEqualTo(Status.APPROVED);
    }

    @Test
    void aBadStockRowKeepsTheItemsLastFigureAndHoldsItsGroup() {
        first();

        ImportReport report =
                save(STOCK, STOCK_ROWS.replace("D,North,40", "D,North,lots").replace("B,North,30", "B,North,3"));

        assertThat(onHand("North-Bolt")).containsEntry("D", 40.0);
        assertThat(onHand("North-Acme")).containsEntry("B", 3.0);
        assertThat(report.heldGroups()).isEqualTo(1);
        assertThat(report.groups().get(0).faults()).anyMatch(fault -> fault.contains("lots"));
    }

    @Test
    void plannersEditsAndChoicesOutlastAnImport() {
        first();
        CostsAndTerms costs = engine.groups().costsAndTerms("North-Acme");
        var edited = costs("North-Acme", "A").withTerms(new ItemTerms(3, 0, 0, 0, 0));
        engine.groups()
                .edit(
                        "North-Acme",
                        engine.groups().get("North-Acme").revision(),
                        new CostsAndTerms(55, costs.terms(), List.of(edited)),
                        "pia");
        engine.policies().choose("North-Acme", "periodic", "Fixed days", "pia");

        save(ITEMS, ITEM_ROWS.replace("A,Acme,10", "A,Acme,12"), SUPPLIERS, "supplier,order_cost\nAcme,35\n");

        assertThat(engine.groups().costsAndTerms("North-Acme").orderCost()).isEqualTo(55);
        assertThat(costs("North-Acme", "A").terms().leadTimeWeeks()).isEqualTo(3);
        assertThat(costs("North-Acme", "A").unitCost()).isEqualTo(12);
        assertThat(engine.groups().get("North-Acme").chosenPolicy()).isEqualTo("periodic");
    }

    @Test
    void aColumnStopsTheFirstImportAndItsMappingIsRemembered() {
        String stock =
                "sku,warehouse,on_hand,Qty On PO\nA,North,0,130\nB,North,30,0\nC,North,0,0\nD,North,40,0\nA,South,5,0\n";
        first();
        assertThatThrownBy(() -> save(STOCK, stock)).isInstanceOf(StoppedReadingException.class);

        ImportRules mapped = ImportRules.DEFAULT.withRead(ReadOptions.DEFAULT.withColumns("stock.on_order=Qty On PO"));
        engine.imports().importCompany(new ImportRequest(files(STOCK, stock), mapped, JUDGE), "pia");
        restart();
        save(STOCK, stock.replace("130", "60"));

        assertThat(level("North-Acme", "A").onOrder()).isEqualTo(60);
    }

    @Test
    void aStockFileThatHasLostItsOnOrderColumnHoldsTheGroupsThatHadSome() {
        first(
                STOCK,
                STOCK_ROWS
                        .replace("\n", ",0\n")
                        .replace("on_hand,0", "on_hand,on_order")
                        .replace("C,North,0,0", "C,North,0,90"));

        assertThat(save(STOCK, STOCK_ROWS).groups())
                .filteredOn(group -> !group.faults().isEmpty())
                .singleElement()
                .satisfies(group -> assertThat(group.faults().get(0)).contains("had C on order"));
    }

    @Test
    void kitsAndSuppliersAreRememberedForLaterWeeks() {
        first(KITS, "kit,sku,quantity\nSET,B,4\n", SUPPLIERS, "supplier,order_cost\nBolt,15\n");
        clock.advance(Duration.ofDays(7));

        save(SALES, sales(0, 7) + "SET,North,3,2026-03-04\n", STOCK, STOCK_ROWS + "C,South,1\n");

        assertThat(weeks("North-Acme", "B")).endsWith(10, 22);
        assertThat(engine.groups().costsAndTerms("South-Bolt").orderCost()).isEqualTo(15);
    }

    @Test
    void anOpenOrderCountsUntilTheStockShowsThatItArrived() {
        first(OPEN_ORDERS, "sku,warehouse,quantity,due\nB,North,100,2026-03-12\n");
        clock.advance(Duration.ofDays(7));
        assertThat(save(SALES, sales(0, 7), STOCK, STOCK_ROWS.replace("B,North,30", "B,North,20"))
                        .heldGroups())
                .isZero();
        assertThat(level("North-Acme", "B").onOrder()).isEqualTo(100);

        clock.advance(Duration.ofDays(7));
        assertThat(save(SALES, sales(7, 14), STOCK, STOCK_ROWS.replace("B,North,30", "B,North,10"))
                        .heldGroups())
                .isEqualTo(1);
        assertThat(level("North-Acme", "B").onOrder()).isEqualTo(100);

        clock.advance(Duration.ofDays(7));
        assertThat(save(SALES, sales(14, 21), STOCK, STOCK_ROWS.replace("B,North,30", "B,North,100"))
                        .heldGroups())
                .isZero();
        assertThat(level("North-Acme", "B").onOrder()).isZero();
    }

    @Test
    void unitsReachTheOrder() {
        save(
                ITEMS,
                "sku,supplier,unit_cost,unit,purchase_unit,conversion_factor\nA,Acme,10,kg,sack,25\n",
                SALES,
                sales(-140, 0),
                STOCK,
                STOCK_ROWS);
        run();

        assertThat(engine.outbox().order(approve(live("North-Acme")).id()).lines())
                .singleElement()
                .extracting(line -> line.purchaseUnit())
                .isEqualTo(new PurchaseUnit("sack", 25, "kg"));
    }

    @Test
    void groupsThatWereUploadedOneByOneAreTakenOverAndNotDoubled() {
        Map<String, Details> earlier =
                Map.of("A", new Details("Our Acme", "North", "Acme", 44.0, null), "C", Details.named("Odds"));
        earlier.forEach((sku, details) -> engine.imports()
                .mergeGroup(
                        GroupTarget.of("old-" + sku).withDetails(details),
                        new ImportRequest(
                                files(
                                        ITEMS,
                                        "sku,unit_cost\n" + sku + ",10\n",
                                        SALES,
                                        daily("sku,quantity", -210, -140, sku + ",4"),
                                        STOCK,
                                        "sku,on_hand\n" + sku + ",0\n"),
                                ImportRules.DEFAULT,
                                JUDGE),
                        "pia"));

        first();

        assertThat(activeGroups()).containsExactlyInAnyOrder("old-A", "North-Bolt", "South-Acme");
        assertThat(skus("old-A")).containsExactly("A", "B");
        assertThat(weeks("old-A", "A")).hasSize(30).containsOnly(20);
        assertThat(engine.groups().costsAndTerms("old-A").orderCost()).isEqualTo(44);
        assertThat(weeks("North-Bolt", "C")).hasSize(30).startsWith(20).endsWith(15);
    }

    @Test
    void aPreviewSavesNothingAndTheFirstImportNeedsItems() {
        ImportRequest request =
                new ImportRequest(files(ITEMS, ITEM_ROWS, SALES, sales(-140, 0)), ImportRules.DEFAULT, JUDGE);

        assertThat(engine.imports().previewCompany(request).groups()).hasSize(3);
        assertThat(activeGroups()).isEmpty();
        assertThatThrownBy(() -> save(SALES, sales(-7, 0))).hasMessageContaining("items file");
    }

    private ImportReport first(Object... more) {
        var files = files(ITEMS, ITEM_ROWS, SALES, sales(-140, 0), STOCK, STOCK_ROWS);
        files.putAll(files(more));
        return engine.imports().importCompany(new ImportRequest(files, ImportRules.DEFAULT, JUDGE), "pia");
    }

    private ImportReport save(Object... files) {
        return engine.imports()
                .importCompany(new ImportRequest(files(files), engine.imports().companyRules(), JUDGE), "pia");
    }

    private List<String> activeGroups() {
        return engine.groups().list("", false, 0, 100).items().stream()
                .map(Group::id)
                .toList();
    }

    private ItemStock level(String group, String sku) {
        return engine.groups().report(group).stock().levels().stream()
                .filter(level -> level.sku().equals(sku))
                .findFirst()
                .orElseThrow();
    }
}
