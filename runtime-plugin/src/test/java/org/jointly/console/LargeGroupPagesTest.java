package org.jointly.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.IntStream;
import org.jointly.engine.group.Details;
import org.jointly.engine.group.Upload;
import org.jointly.engine.port.ItemStock;
import org.jointly.engine.port.StockReport;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.security.Role;
import org.junit.jupiter.api.Test;

class LargeGroupPagesTest {
    private static final List<String> SKUS =
            IntStream.range(0, 600).mapToObj("S%03d"::formatted).toList();

    @Test
    void aGroupOfSixHundredItemsIsShownFiftyAtATimeAndApprovedWhole() {
        try (Office office = new Office()) {
            double[][] sales = SKUS.stream()
                    .map(sku -> new double[] {3, 5, 4, 4, 3, 5, 4, 4})
                    .toArray(double[][]::new);
            office.engine
                    .groups()
                    .push(
                            "large",
                            new Upload(
                                    Details.named("Large"),
                                    new Catalogue(SKUS.stream()
                                            .map(sku -> CatalogueItem.of(sku, 10, 2, 40))
                                            .toList()),
                                    DemandHistory.of(
                                            Office.TODAY.with(DayOfWeek.MONDAY).minusWeeks(8), SKUS, sales),
                                    StockReport.of(SKUS.stream()
                                            .map(sku -> ItemStock.of(sku, 0, 0, 0))
                                            .toList())),
                            "test");
            office.engine.runs().runGroup("large", "test");
            Tab tab = office.signIn("planner", Role.PLANNER);

            tab.open(Link.group("large")).follow("Next");
            assertThat(tab.page().select("#items tbody th").eachText()).isEqualTo(SKUS.subList(50, 100));
            tab.follow("Costs and terms").follow("Next");
            assertThat(tab.page().select("table"))
                    .hasSize(2)
                    .allSatisfy(table ->
                            assertThat(table.select("tbody th").eachText()).isEqualTo(SKUS.subList(50, 100)));
            tab.follow("Proposal").follow("Next").type("quantity.S050", "77").press("Save changes");
            assertThat(tab.page().select("form tbody th").eachText()).isEqualTo(SKUS.subList(50, 100));

            long id = office.shown(tab.press("Approve")).proposal().id();
            assertThat(office.engine.outbox().order(id).lines())
                    .hasSize(600)
                    .anyMatch(line -> line.sku().equals("S050") && line.quantity() == 77);
        }
    }
}
