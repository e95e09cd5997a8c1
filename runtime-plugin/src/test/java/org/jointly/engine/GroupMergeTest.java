package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.company.FileRole.ITEMS;
import static org.jointly.company.FileRole.SALES;
import static org.jointly.company.FileRole.STOCK;
import static org.jointly.engine.imports.UnlistedItems.JUDGE;
import static org.jointly.engine.imports.UnlistedItems.KEEP;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jointly.engine.group.CostsAndTerms;
import org.jointly.engine.group.Details;
import org.jointly.engine.imports.GroupTarget;
import org.jointly.engine.imports.ImportReport;
import org.jointly.engine.imports.ImportRequest;
import org.jointly.engine.imports.ImportRules;
import org.jointly.engine.imports.UnlistedItems;
import org.jointly.engine.proposal.Status;
import org.jointly.history.CatalogueItem;
import org.jointly.tables.ReadOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** In the group "shop", A, B and C have sold 20 a week each for 20 weeks. */
class GroupMergeTest extends ImportFixture {
    private static final String SHOP = "shop";
    private static final String SOLD = "sku,quantity";

    @BeforeEach
    void makeShop() {
        make(
                SHOP,
                "sku,unit_cost,lead_time_weeks\nA,10,1\nB,10,1\nC,10,1\n",
                "sku,on_hand\nA,0\nB,200\nC,300\n",
                "A,4",
                "B,4",
                "C,4");
    }

    @Test
    void anItemsFileThatAddsOneItemAndRetiresAnotherLeavesTheStockOfTheRest() {
        Instant read = engine.groups().get(SHOP).stockAt();
        clock.advance(Duration.ofHours(1));

        ImportReport report = merge(SHOP, JUDGE, ITEMS, "sku,unit_cost,lead_time_weeks\nB,10,1\nC,12,1\nD,5,1\n");

        assertThat(changes(report))
                .satisfiesExactly(
                        retired -> assertThat(retired).startsWith("RETIRED A"),
                        changed -> assertThat(changed).startsWith("CHANGED C shop unit cost from 10 to 12"),
                        added -> assertThat(added).isEqualTo("ADDED D shop"));
        assertThat(onHand(SHOP)).isEqualTo(Map.of("B", 200.0, "C", 300.0, "D", 0.0));
        assertThat(engine.groups().get(SHOP).stockAt()).isEqualTo(read);
        run();
        assertThat(alertText(SHOP)).contains("No file has given the stock of D");
    }

    @Test
    void anItemsFileWithOnlyTheNewItemAddsIt() {
        ImportReport report = merge(SHOP, JUDGE, ITEMS, "sku,unit_cost\nD,5\n");

        assertThat(skus(SHOP)).containsExactly("A", "B", "C", "D");
        assertThat(changes(report)).containsExactly("ADDED D shop", "KEPT A shop", "KEPT B shop", "KEPT C shop");
    }

    @Test
    void aPriceListKeepsTheColumnsThatItLacks() {
        merge(SHOP, KEEP, ITEMS, "sku,unit_cost,holding_cost,backlog_cost,pack_size\nA,10,7,70,6\n");
        merge(SHOP, KEEP, ITEMS, "sku,unit_cost\nA,20\nB,20\n");

        assertThat(costs(SHOP, "A"))
                .extracting(
                        CatalogueItem::unitCost,
                        CatalogueItem::holdingCost,
                        CatalogueItem::backlogCost,
                        a -> a.terms().packSize(),
                        a -> a.terms().leadTimeWeeks())
                .containsExactly(20.0, 7.0, 70.0, 6.0, 1);
        assertThat(costs(SHOP, "B").holdingCost()).isEqualTo(5);
    }

    @Test
    void aRetiredItemComesBackWithItsSales() {
        merge(SHOP, JUDGE, ITEMS, "sku,unit_cost\nB,10\nC,10\n");
        merge(SHOP, KEEP, ITEMS, "sku,unit_cost\nA,10\n");

        assertThat(weeks(SHOP, "A")).hasSize(20).containsOnly(20);
    }

    @Test
    void anItemThatMovesTakesItsSalesStockAndEditsAndIsOrderedByOneGroup() {
        make("other", "sku,unit_cost\nX,10\n", "sku,on_hand\nX,0\n", "X,4");
        editUnitCost("B", 11);

        ImportReport report = merge("other", KEEP, ITEMS, "sku,unit_cost\nA,10\nB,10\n");
        run();

        assertThat(changes(report)).contains("MOVED A other from shop");
        assertThat(skus(SHOP)).containsExactly("C");
        assertThat(weeks("other", "A")).hasSize(20).containsOnly(20);
        assertThat(onHand("other")).containsEntry("B", 200.0);
        assertThat(costs("other", "B").unitCost()).isEqualTo(11);
        assertThat(lines(live("other"))).containsKey("A");
        assertThat(lines(live(SHOP))).doesNotContainKey("A");
    }

    @Test
    void anItemThatMovesWithAnOrderOnItsWayIsNotOrderedAgain() {
        make("other", "sku,unit_cost\nX,10\n", "sku,on_hand\nX,900\n", "X,4");
        run();
        double ordered = lines(live(SHOP)).get("A");
        approve(live(SHOP));

        merge("other", KEEP, ITEMS, "sku,unit_cost\nA,10\n");
        run();

        assertThat(item(live("other"), "A").position()).isEqualTo(ordered);
        assertThat(lines(live("other"))).isEmpty();
    }

    @Test
    void anItemThatTheReplacingRouteGivesToASecondGroupHoldsTheFirst() {
        make("other", "sku,unit_cost\nX,10\n", "sku,on_hand\nX,0\n", "X,4");
        approveAutomatically();

        replace(
                "other",
                ImportRules.DEFAULT,
                ITEMS,
                "sku,unit_cost\nX,10\nA,10\n",
                SALES,
                daily(SOLD, -140, 0, "X,4", "A,4"),
                STOCK,
                "sku,on_hand\nX,0\nA,0\n");
        run();

        assertThat(live(SHOP).proposal().status()).isEqualTo(Status.PROPOSED);
        assertThat(alertText(SHOP)).contains("A", "other");
        assertThat(live("other").proposal().status()).isEqualTo(Status.APPROVED);
    }

    @Test
    void oneWeeksSalesAreAddedToTheHistory() {
        clock.advance(Duration.ofDays(7));
        merge(SHOP, KEEP, SALES, daily(SOLD, 0, 7, "A,5", "B,4"));

        assertThat(weeks(SHOP, "A")).hasSize(21).startsWith(20).endsWith(20, 25);
        assertThat(weeks(SHOP, "C")).endsWith(20, 0);
    }

    @Test
    void aBackDatedLineDoesNotEmptyTheWeeksSince() {
        clock.advance(Duration.ofDays(7));
        for (String day : List.of("2026-02-18", "2025-11-05")) {
            ImportReport report = merge(SHOP, KEEP, SALES, daily(SOLD, 0, 7, "A,4", "B,4") + "A,1," + day + "\n");

            assertThat(weeks(SHOP, "A")).hasSize(21).containsOnly(20);
            assertThat(report.notes()).anyMatch(note -> note.contains("lines from before 2026-03-02"));
        }
    }

    @Test
    void replacingTheItemsAloneLeavesTheStockOfThoseThatStay() {
        replace(SHOP, ImportRules.DEFAULT, ITEMS, "sku,unit_cost\nB,10\nC,10\nD,5\n");
        run();

        assertThat(onHand(SHOP)).isEqualTo(Map.of("B", 200.0, "C", 300.0, "D", 0.0));
        assertThat(alertText(SHOP)).contains("No file has given the stock of D");
    }

    @Test
    void aWeeksSalesWithNoneOfTheGroupsItemsAreAWeekOfZeros() {
        clock.advance(Duration.ofDays(7));
        merge(SHOP, KEEP, SALES, daily(SOLD, 0, 7, "ELSEWHERE,9"));

        assertThat(weeks(SHOP, "A")).hasSize(21).endsWith(20, 0);
    }

    @Test
    void aSalesFileWithAHeaderAloneIsLastWeekWithNoSales() {
        clock.advance(Duration.ofDays(7));
        ImportReport report = merge(SHOP, KEEP, SALES, "sku,quantity,date\n");

        assertThat(weeks(SHOP, "A")).hasSize(21).endsWith(20, 0);
        assertThat(report.notes()).anyMatch(note -> note.contains("no rows"));
    }

    @Test
    void salesDatedNextMonthAreLeftOutWithANote() {
        clock.advance(Duration.ofDays(7));
        String sales = daily(SOLD, -140, 7, "A,4", "B,4", "C,4") + "A,4,2026-04-15\n";

        assertThat(merge(SHOP, KEEP, SALES, sales).readings().get(SALES).lines())
                .anyMatch(line -> line.contains("left out"));
        replace(SHOP, ImportRules.DEFAULT, SALES, sales);

        clock.advance(Duration.ofDays(70));
        assertThat(weeks(SHOP, "A")).hasSize(21).containsOnly(20);
    }

    @Test
    void theChosenWarehouseIsRememberedByBothWays() {
        String both = "sku,warehouse,on_hand\nA,North,1\nB,North,2\nC,North,3\nA,South,500\nB,South,500\n";
        replace(SHOP, ImportRules.DEFAULT.withRead(ReadOptions.DEFAULT.withWarehouse("North")), STOCK, both);
        restart();

        replace(SHOP, engine.imports().groupRules(SHOP), STOCK, both.replace("A,North,1", "A,North,7"));
        assertThat(onHand(SHOP)).containsEntry("A", 7.0);
        merge(SHOP, KEEP, STOCK, both.replace("A,North,1", "A,North,8"));
        assertThat(onHand(SHOP)).containsEntry("A", 8.0);
    }

    @Test
    void aRememberedColumnThatAFileNoLongerHasIsPassedOver() {
        ImportRules mapped = ImportRules.DEFAULT.withRead(ReadOptions.DEFAULT.withColumns("on_hand=Keszlet"));
        replace(SHOP, mapped, STOCK, "sku,Keszlet\nA,1\nB,2\nC,3\n");

        merge(SHOP, KEEP, STOCK, "sku,on_hand\nA,4\nB,2\nC,3\n");
        assertThat(onHand(SHOP)).containsEntry("A", 4.0);
        merge(SHOP, KEEP, STOCK, "sku,Keszlet\nA,5\nB,2\nC,3\n");
        assertThat(onHand(SHOP)).containsEntry("A", 5.0);
    }

    @Test
    void anItemWithNoStockRowKeepsWhatItsSalesLeftAndHoldsTheOrder() {
        approveAutomatically();
        clock.advance(Duration.ofDays(7));
        merge(SHOP, KEEP, SALES, daily(SOLD, 0, 7, "A,4", "B,4", "C,4"), STOCK, "sku,on_hand\nC,280\n");
        run();

        assertThat(onHand(SHOP)).isEqualTo(Map.of("A", 0.0, "B", 180.0, "C", 280.0));
        assertThat(live(SHOP).proposal().status()).isEqualTo(Status.PROPOSED);
        assertThat(alertText(SHOP)).contains("no row for B,");
    }

    @Test
    void costsMadeFromPercentagesFollowAUnitCostThatIsEditedTenfold() {
        merge(SHOP, KEEP, ITEMS, "sku,unit_cost,holding_rate,holding_cost,backlog_cost\nB,10,40%,,\nC,10,,3,30\n");
        for (String sku : List.of("A", "B", "C")) {
            editUnitCost(sku, 100);
        }

        assertThat(engine.groups().costsAndTerms(SHOP).items())
                .extracting(item -> List.of(item.holdingCost(), item.backlogCost()))
                .containsExactly(List.of(25.0, 475.0), List.of(40.0, 760.0), List.of(3.0, 30.0));
        editUnitCost("A", 10);
        assertThat(costs(SHOP, "A").holdingCost()).isEqualTo(2.5);
    }

    @Test
    void aPreviewSavesNothing() {
        ImportRequest request = new ImportRequest(files(ITEMS, "sku,unit_cost\nD,5\n"), ImportRules.DEFAULT, KEEP);

        assertThat(engine.imports().previewGroup(GroupTarget.of(SHOP), request).unstocked())
                .containsExactly("D");
        assertThat(skus(SHOP)).containsExactly("A", "B", "C");
    }

    private void make(String id, String items, String stock, String... sold) {
        engine.imports()
                .mergeGroup(
                        GroupTarget.of(id).withDetails(Details.named(id).withOrderCost(20)),
                        new ImportRequest(
                                files(ITEMS, items, SALES, daily(SOLD, -140, 0, sold), STOCK, stock),
                                ImportRules.DEFAULT,
                                KEEP),
                        "pia");
    }

    private ImportReport merge(String id, UnlistedItems unlisted, Object... files) {
        return engine.imports()
                .mergeGroup(
                        GroupTarget.of(id),
                        new ImportRequest(files(files), engine.imports().groupRules(id), unlisted),
                        "pia");
    }

    private void replace(String id, ImportRules rules, Object... files) {
        engine.imports().replaceGroup(id, null, files(files), rules, false, "pia");
    }

    private void editUnitCost(String sku, double cost) {
        CostsAndTerms now = engine.groups().costsAndTerms(SHOP);
        CatalogueItem item = costs(SHOP, sku);
        CatalogueItem edited =
                new CatalogueItem(sku, "", cost, item.holdingCost(), item.backlogCost(), item.terms(), null);
        engine.groups()
                .edit(
                        SHOP,
                        engine.groups().get(SHOP).revision(),
                        new CostsAndTerms(now.orderCost(), now.terms(), List.of(edited)),
                        "pia");
    }
}
