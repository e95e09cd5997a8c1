package org.jointly.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jointly.history.Samples.demand;
import static org.jointly.history.Samples.stock;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jointly.problem.ItemTerms;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Units, statuses, months and gaps that exports usually have. */
class OrdinaryMessTest {
    private static final ReadOptions TODAY = ReadOptions.DEFAULT.withToday(LocalDate.of(2026, 12, 24));

    @ParameterizedTest
    @CsvSource({
        "Delivery Lead Time (weeks), 8, 8",
        "Supplier lead time (days), 15, 3",
        "Lead Time (months), 2, 9",
        "Lead time (working days), 10, 2",
        "Lieferzeit (Wochen), 3, 3"
    })
    void leadTimeIsInItsHeadersUnit(String header, String value, int weeks) {
        assertThat(item("unit_cost," + header, "10," + value).terms().leadTimeWeeks())
                .isEqualTo(weeks);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unit_cost,Carrying Cost (%)          | 10,25     | 10 | 2.5
            unit_cost,Holding cost (% per month) | 10,0.5    | 10 | 0.6
            unit_cost,Holding cost (per week)    | 10,0.05   | 10 | 2.6
            Cost (per 100)                       | 800       | 8  | 2
            Cost (cents)                         | 800       | 8  | 2
            Cost,Price Unit                      | 8000,1000 | 8  | 2
            Cost (EUR)                           | AED 8.00  | 8  | 2
            Last Purchase Rate,Valuation Rate    | 0,8       | 8  | 2
            """)
    void costsAreInTheirHeadersUnits(String header, String row, double unitCost, double holdingCost) {
        CatalogueItem item = item(header, row);

        assertThat(item.unitCost()).isEqualTo(unitCost);
        assertThat(item.holdingCost()).isEqualTo(holdingCost);
    }

    @Test
    void quantityIsScaledByItsHeaderOrStopsWhereTheSizeIsUnknown() {
        assertThat(demand("sku,date,Quantity (000s)\nA,2026-01-05,1.5\n", "A")
                        .history()
                        .demand("A"))
                .containsExactly(1500);
        assertThat(stock("sku,On hand (dozens)\nA,2\n").levels().get(0).onHand())
                .isEqualTo(24);
        assertThatThrownBy(() -> stock("sku,On hand (cases)\nA,2\n")).hasMessageContaining("not to count stock units");
        assertThatThrownBy(() -> demand("sku,date,Demand (EUR)\nA,2026-01-05,2\n", "A"))
                .hasMessageContaining("not to count stock units");
    }

    @Test
    void unknownWordInAYesOrNoColumnIsNeverNo() {
        assertThatThrownBy(() -> items("sku,unit_cost,Discontinued\nA,10,N\nB,10,soon\n"))
                .hasMessageContainingAll("row 3 (sku B)", "\"soon\"", "keep:Discontinued");
        assertThatThrownBy(() -> demand(
                        "sku,date,quantity,stockout\n" + "A,2026-01-05,1,\n".repeat(99) + "A,2026-01-12,0,partly\n",
                        "A"))
                .hasMessageContainingAll("row 101", "\"partly\"");
    }

    @Test
    void itemThatEndsLaterIsStillBought() {
        ItemsFile file = items("sku,unit_cost,End of Life\nA,10,2027-06-30\nB,10,2026-12-01\nC,10,9999-12-31\nD,10,\n");

        assertThat(file.catalogue().skus()).containsExactly("A", "C", "D");
        assertThat(file.retired()).containsExactly("B");
    }

    @Test
    void purchaseUnitGivesThePackAndTheSmallestPriceBreakTheMinimum() {
        ListedItem hinge = items("""
                        sku,Cost,Unit of Measure,Purchase Unit,Vendors/Vendor,Vendors/Quantity
                        H,2,Units,Dozens,Acme,5
                        ,,,,Acme,2
                        ,,,,Other,1
                        ,3,Units,Units,Acme,0
                        ,,,,Acme,0
                        """).listed().get(0);

        assertThat(hinge.units()).isEqualTo(new ItemUnits("Units", "Dozens", 12));
        assertThat(hinge.item().terms()).isEqualTo(new ItemTerms(0, 12, 24, 0, 0));
    }

    @Test
    void salesInAnotherUnitAreConvertedOrRefused() {
        List<ListedItem> items = items("sku,unit_cost,unit\nA,10,kg\n").listed();
        String header = "sku,date,quantity,unit\nA,2026-01-05,2,KG\n";

        assertThat(DemandFile.readFor(Samples.file("s", header + "A,2026-01-05,500,g\n"), items, List.of(), TODAY)
                        .history()
                        .demand("A"))
                .containsExactly(2.5);
        assertThatThrownBy(() -> DemandFile.readFor(
                        Samples.file("s", header + "A,2026-01-05,1,Sack\n"), items, List.of(), TODAY))
                .hasMessageContainingAll("\"sack\"", "stocked in \"kg\"");
    }

    @Test
    void kitsInsideKitsCountForTheirPartsAndALoopIsRefused() {
        List<ListedItem> items = items("sku,unit_cost\nA,10\n").listed();
        TableSource sales = Samples.file("s", "sku,date,quantity\nBIG,2026-01-05,2\nA,2026-01-05,1\n");
        List<KitPart> kits = KitsFile.read(Samples.file("k", "kit,sku,quantity\nBIG,SMALL,3\n,A,1\nSMALL,A,4\n"), TODAY)
                .parts();

        assertThat(DemandFile.readFor(sales, items, kits, TODAY).history().demand("A"))
                .containsExactly(2 * (3 * 4 + 1) + 1);
        assertThatThrownBy(() -> DemandFile.readFor(
                        sales, items, List.of(new KitPart("X", "Y", 1), new KitPart("Y", "X", 1)), TODAY))
                .hasMessageContaining("part of itself");
    }

    @Test
    void otherItemsOddCellsDoNoHarm() {
        TableSource source = Samples.file("stock.csv", "sku,on_hand\nA,5\nX,n/a\n,3\nB,2\n");

        assertThat(StockFile.readOnly(source, List.of("A", "B"), TODAY).levels())
                .map(StockLevel::onHand)
                .containsExactly(5.0, 2.0);
        assertThatThrownBy(() -> StockFile.readOnly(source, List.of("A", "X"), TODAY))
                .hasMessageContaining("row 3 (sku X)");
    }

    @Test
    void reportThatGivesEachCodeOnceIsRefusedRatherThanCutShort() {
        assertThatThrownBy(() -> stock("sku,Lot,on_hand\nA,1,5\n,2,6\n,3,7\nB,4,1\n"))
                .hasMessageContaining("Repeat the item's code");
    }

    @Test
    void availableAndForecastQuantitiesGiveThePosition() {
        assertThat(stock("sku,Quantity,Available Quantity\nA,10,7\n").levels())
                .containsExactly(new StockLevel("A", 10, 0, 3));
        assertThat(stock("sku,Quantity On Hand,Forecasted Quantity\nA,10,25\nB,10,-2\n")
                        .levels())
                .map(StockLevel::position)
                .containsExactly(25.0, -2.0);
    }

    @Test
    void warehouseCannotBeChosenFromAFileThatNamesNone() {
        String text = "sku,date,quantity\nA,2026-01-05,3\n";
        ReadOptions north = TODAY.withWarehouse("North");

        assertThatThrownBy(() -> demand(text, north, "A"))
                .hasMessageContainingAll("--warehouse cannot apply", "demand.warehouse=");
        assertThat(demand(text, north.withColumns("demand.warehouse="), "A")
                        .history()
                        .demand("A"))
                .containsExactly(3);
        assertThat(DemandFile.read(Samples.file("sales-north.csv", text), List.of("A"), north)
                        .reading()
                        .notes())
                .anyMatch(note -> note.contains("\"North\""));
    }

    @Test
    void futureColumnsOfAWideTableAreLeftOut() {
        DemandFile file = demand("sku,2026-W50,2026-W51,2026-W53,2027-W01\nA,4,5,,\n", TODAY, "A");

        assertThat(file.history().demand("A")).containsExactly(4, 5);
        assertThat(file.reading().notes()).anyMatch(note -> note.contains("from 2026-12-28 on are in the future"));
    }

    @Test
    void yearsAboveBareWeekNumbersAreReadAcrossTheNewYear() {
        DemandHistory history =
                demand(",2025,,,2026,\nsku,50,51,52,1,2\nA,1,2,3,4,5\n", "A").history();

        assertThat(history).isEqualTo(DemandHistory.of(LocalDate.of(2025, 12, 8), List.of("A"), new double[][] {
            {1, 2, 3, 4, 5}
        }));
    }

    /** June 2026 starts on a Monday, and the week of 31 August is cut off with its one day. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sku,2026-06,2026-07,2026-08\nA,300,310,0\n",
                "sku,Jun-26,Jul-26,Aug-26\nA,300,310,0\n",
                "sku,2026,,\n,Juni,Juli,August\nA,300,310,0\n",
                "sku,month,quantity\nA,202606,300\nA,202607,310\nA,202608,0\n",
                "sku,date,quantity\nA,2026-06-15,300\nA,2026-07-15,310\nA,2026-08-15,0\n",
                "sku,date,quantity\nA,2026-06-30,300\nA,2026-07-31,310\nA,2026-08-31,0\n",
                "month,A\nJune 2026,300\nJuly 2026,310\nAugust 2026,0\n"
            })
    void monthlyTotalsAreSpreadOverTheirWeeksAndNoneIsLost(String text) {
        DemandFile file = demand(text, TODAY, "A");

        assertThat(file.history().firstWeek()).isEqualTo(LocalDate.of(2026, 6, 1));
        assertThat(file.history().weeks()).isEqualTo(13);
        assertThat(Arrays.stream(file.history().demand("A")).sum()).isEqualTo(610);
        assertThat(Arrays.copyOfRange(file.history().demand("A"), 9, 13)).containsOnly(0);
        assertThat(file.reading().notes()).anyMatch(note -> note.contains("monthly totals"));
    }

    @Test
    void monthInProgressIsLeftOut() {
        DemandFile file = demand("sku,2026-10,2026-11,2026-12\nA,31,30,5\n", TODAY, "A");

        assertThat(file.history().end()).isEqualTo(LocalDate.of(2026, 11, 30));
        assertThat(file.reading().notes()).contains("Left out, month not yet over: 2026-12.");
    }

    /** Days are drawn with a known variance, and only their monthly totals are given. */
    @ParameterizedTest
    @CsvSource({"1000000, 14", "0.1, 294"})
    void weeksMadeFromMonthsVaryAsTheTrueWeeksDo(double shape, double weeklyVariance) {
        var random = Samples.random(1);
        List<String> skus = IntStream.range(0, 30).mapToObj(item -> "I" + item).toList();
        StringBuilder text = new StringBuilder("sku,month,quantity\n");
        for (String sku : skus) {
            for (YearMonth month = YearMonth.of(2020, 1); month.getYear() < 2025; month = month.plusMonths(1)) {
                double total = Arrays.stream(
                                Samples.weeks(month.lengthOfMonth(), day -> Samples.lumpy(random, 2, shape)))
                        .sum();
                text.append(sku)
                        .append(',')
                        .append(month)
                        .append(',')
                        .append((long) total)
                        .append('\n');
            }
        }
        DemandHistory history =
                demand(text.toString(), skus.toArray(String[]::new)).history();

        double variance = skus.stream()
                .flatMapToDouble(sku -> Arrays.stream(history.demand(sku)))
                .map(week -> (week - 14) * (week - 14))
                .average()
                .orElseThrow();
        assertThat(variance).isCloseTo(weeklyVariance, within(0.2 * weeklyVariance));
    }

    private static ItemsFile items(String text) {
        return ItemsFile.read(Samples.file("items.csv", text), TODAY, new CostDefaults(0.25, 0.95));
    }

    private static CatalogueItem item(String header, String row) {
        return items("sku," + header + "\nA," + row + "\n").catalogue().items().get(0);
    }
}
