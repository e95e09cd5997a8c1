package org.jointly.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jointly.history.Samples.items;

import org.jointly.problem.InputException;
import org.jointly.problem.ItemTerms;
import org.jointly.tables.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemsFileTest {
    private static final String HEADER = "sku,unit_cost,holding_cost,backlog_cost";

    @Test
    void readsCostsTermsAndTheErpsLevels() {
        Catalogue catalogue = items("""
                        SKU;Item Name;Unit cost (EUR);Holding cost;Backlog cost;Lead time (days);Pack size;MOQ;Weight;Volume;Min;Max
                        00123;Bolt;1.250,50 €;312,625;5.939,88;10;6;12;0,5;0,002;20;80
                        [N-1] Nut;;2;0,5;9,5;;;;;;0;0
                        """).catalogue();
        assertThat(catalogue.items())
                .containsExactly(
                        new CatalogueItem(
                                "00123",
                                "Bolt",
                                1250.5,
                                312.625,
                                5939.88,
                                new ItemTerms(2, 6, 12, 0.5, 0.002),
                                new MinMax(20, 80)),
                        CatalogueItem.of("N-1", 2, 0.5, 9.5).withDescription("Nut"));
    }

    @ParameterizedTest
    @CsvSource({
        "holding_rate, 25%, 95%",
        "holding_rate, 25, 95",
        "holding_rate, 0.25, 0.95",
        "Holding cost (%), 25, 95",
        "holding_cost, 25%, 95%"
    })
    void percentageAndServiceLevelGiveTheCosts(String header, String rate, String level) {
        assertThat(items("sku,unit_cost," + header + ",service_level\nA,8," + rate + "," + level)
                        .catalogue()
                        .items())
                .containsExactly(CatalogueItem.of("A", 8, 2, 38));
    }

    @Test
    void defaultsFillOnlyWhatAnItemLeavesEmpty() {
        Catalogue catalogue = ItemsFile.read(
                        Samples.file("items.csv", HEADER + "\nA,8,,\nB,8,1,\nC,8,1,5\n"),
                        ReadOptions.DEFAULT,
                        new CostDefaults(0.25, 0.9))
                .catalogue();
        assertThat(catalogue.items())
                .containsExactly(
                        CatalogueItem.of("A", 8, 2, 18),
                        CatalogueItem.of("B", 8, 1, 9),
                        CatalogueItem.of("C", 8, 1, 5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            22111,2,-0.5,9,0    | row 3 (sku 22111): holding_cost is -0.5, but must be above 0. Give the cost of keeping
            22111,-2,0.5,9,0    | row 3 (sku 22111): unit_cost is -2, but must be 0 or more
            22111,2,0.5,NaN,0   | row 3 (sku 22111): backlog_cost is "NaN", but must be a number
            22111,1e999,0.5,9,0 | row 3 (sku 22111): unit_cost is "1e999", but must be a number
            22111,2,,9,0        | --holding-rate 25%
            22111,2,0.5,,0      | --service-level 95%
            22111,2,0.5,9,900   | lead_time_weeks is 900, but must be at most 156 weeks
            22111,2,5,0.5,9,1   | the row has 6 cells, but the header has 5
            A,3,0.5,9,0         | row 3 (sku A): the sku is listed twice
            """)
    void badRowIsRefusedWithItsPlaceValueAndRemedy(String row, String message) {
        assertThatThrownBy(() -> items(HEADER + ",lead_time_weeks\nA,2,0.5,9,0\n" + row + "\nZ,2,0.5,9,0\n"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("items.csv, row 3")
                .hasMessageContaining(message);
    }

    @Test
    void leadTimeWithoutItsUnitIsRefusedRatherThanIgnored() {
        assertThatThrownBy(() -> items(HEADER + ",Lead time\nA,2,0.5,9,14\n"))
                .hasMessageContainingAll("days or in weeks", "lead_time_days=Lead time");
    }

    @Test
    void archivedItemsAreLeftOutButAnItemNamedLikeATotalIsNot() {
        ItemsFile file = items("name," + HEADER + ",active\nTotal,OIL-5,2,0.5,9,True\nOld,B,2,0.5,9,False\n");
        assertThat(file.catalogue().skus()).containsExactly("OIL-5");
        assertThat(file.reading().lines()).contains("  1 row left out, archived: row 3 (sku B)");
    }
}
