package org.jointly.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import org.jointly.problem.ItemTerms;
import org.junit.jupiter.api.Test;

class ExampleGroupsTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 1, 7);

    @Test
    void everyGroupIsLabelledAndReadsBackFromItsFiles() {
        assertThat(ExampleGroups.all(1, TODAY)).hasSize(5).allSatisfy(group -> {
            assertThat(group.name()).endsWith("(generated)");
            assertThat(group.history().end()).isEqualTo(LocalDate.of(2026, 1, 5));
            assertThat(Samples.items(group.itemsCsv()).catalogue()).isEqualTo(group.catalogue());
            assertThat(Samples.demand(group.salesCsv(), group.catalogue().skus().toArray(String[]::new))
                            .history())
                    .isEqualTo(group.history());
            assertThat(Samples.stock(group.stockCsv()).levels()).isEqualTo(group.stock());
        });
    }

    @Test
    void firstGroupHasTwelveItemsAndNoTerms() {
        ExampleGroup group = ExampleGroups.twelveItems(5, TODAY);
        assertThat(group)
                .isEqualTo(ExampleGroups.all(5, TODAY).get(0))
                .isNotEqualTo(ExampleGroups.twelveItems(6, TODAY));
        assertThat(group.problem().items())
                .hasSize(12)
                .allMatch(item -> item.terms().equals(ItemTerms.NONE));
    }

    @Test
    void exampleFilesAreThoseOfSeedOne() {
        Path folder = Path.of(System.getProperty("jointly.root"), "examples");
        ExampleGroup group = ExampleGroups.twelveItems(1, TODAY);
        assertThat(folder.resolve("items.csv")).hasContent(group.itemsCsv());
        assertThat(folder.resolve("sales.csv")).hasContent(group.salesCsv());
        assertThat(folder.resolve("stock.csv")).hasContent(group.stockCsv());
    }
}
