package org.jointly.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import org.jointly.history.Samples;
import org.jointly.problem.ItemTerms;
import org.junit.jupiter.api.Test;

class GeneratedGroupsTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 1, 7);

    @Test
    void everyGroupIsLabelledAndReadsBackFromItsFiles() {
        assertThat(GeneratedGroups.all(1, TODAY)).hasSize(5).allSatisfy(group -> {
            assertThat(group.name()).endsWith("(generated)");
            assertThat(group.history().end()).isEqualTo(LocalDate.of(2026, 1, 5));
            assertThat(Samples.items(ExampleFiles.items(group.catalogue())).catalogue())
                    .isEqualTo(group.catalogue());
            assertThat(Samples.demand(
                                    ExampleFiles.sales(group.history()),
                                    group.catalogue().skus().toArray(String[]::new))
                            .history())
                    .isEqualTo(group.history());
            assertThat(Samples.stock(ExampleFiles.stock(group.stock())).levels())
                    .isEqualTo(group.stock());
        });
    }

    @Test
    void firstGroupHasTwelveItemsAndNoTerms() {
        GeneratedGroup group = GeneratedGroups.all(5, TODAY).get(0);
        assertThat(group)
                .isEqualTo(GeneratedGroups.all(5, TODAY.plusDays(1)).get(0))
                .isNotEqualTo(GeneratedGroups.all(6, TODAY).get(0));
        assertThat(group.problem().items())
                .hasSize(12)
                .allMatch(item -> item.terms().equals(ItemTerms.NONE));
    }

    @Test
    void exampleFilesAreThoseOfSeedOne() {
        Path folder = Path.of(System.getProperty("jointly.root"), "examples");
        GeneratedGroup group = GeneratedGroups.all(1, TODAY).get(0);
        assertThat(folder.resolve("items.csv")).hasContent(ExampleFiles.items(group.catalogue()));
        assertThat(folder.resolve("sales.csv")).hasContent(ExampleFiles.sales(group.history()));
        assertThat(folder.resolve("stock.csv")).hasContent(ExampleFiles.stock(group.stock()));
    }
}
