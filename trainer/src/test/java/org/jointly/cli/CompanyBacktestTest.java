package org.jointly.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code backtest} and {@code benchmark} on a whole company's files. */
class CompanyBacktestTest {
    @TempDir
    private Path folder;

    private CompanyFiles company;

    @BeforeEach
    void writeFiles() throws IOException {
        company = CompanyFiles.in(folder.resolve("data/shop"));
    }

    @Test
    void policiesHoldTheTotalsOfTheGroupsAndFreeOrdersCostNothing() throws IOException {
        JsonNode site = company.run("backtest", "--order-cost", 0, "--warm-up", 60, "--json")
                .json();

        assertThat(site.get("policies").findValuesAsText("name"))
                .containsExactlyInAnyOrder("forecast", "cover", "min-max");
        assertThat(site.get("groups").findValuesAsText("supplier")).containsExactly("", "Acme", "Bolt");
        for (String policy : List.of("forecast", "cover", "min-max")) {
            double sum = 0;
            for (JsonNode group : site.get("groups")) {
                sum += policy(group, policy).get("cost").asDouble();
            }
            assertThat(policy(site, policy).get("cost").asDouble()).isPositive().isCloseTo(sum, within(1e-6));
        }
        JsonNode free = policy(site.at("/groups/0"), "forecast");
        assertThat(free.get("orders").asInt()).isGreaterThanOrEqualTo(9);
        assertThat(free.get("orderCost").asDouble()).isZero();
    }

    @Test
    void groupCostsTheSameInTheSiteAsAlone() throws IOException {
        Object[] flags = {"--order-cost", 30, "--warm-up", 60, "--refit", 10, "--policies", "periodic", "--json"};
        JsonNode site = company.run("backtest", flags).json();
        company.write(
                "items.csv",
                "sku,supplier,unit_cost,holding_cost,backlog_cost,lead_time_weeks,min_level,max_level\nC,Bolt,10,26,520,2,25,90\n");

        JsonNode alone = company.run("backtest", flags).json();

        assertThat(alone.has("groups")).isFalse();
        assertThat(site.at("/groups/2/policies")).hasSize(2).isEqualTo(alone.get("policies"));
    }

    @Test
    void textAndPageNameWhatIsLeftOut() throws IOException {
        Path page = folder.resolve("site.html");
        company.edit("items.csv", "pcs,20,26", "pcs,20,-26");

        String text = company.run("backtest", "--warm-up", 60, "--html", page)
                .succeeded()
                .out();

        assertThat(text)
                .containsPattern("(?m)^Bolt +[\\d,.]+ \\(")
                .contains("No supplier is left out.", "Item B of Acme is left out.", "leave out 1 of 3 groups");
        assertThat(page).content().contains("Each group", "<li>No supplier: ");
    }

    @Test
    void studyResumesWithItsSlowPolicyUnlessTheFilesChange() throws IOException {
        company.write(
                "items.csv",
                "sku,supplier,unit_cost,holding_cost,backlog_cost,lead_time_weeks\nA,Acme,10,26,520,2\nC,Bolt,10,26,520,2\n");
        Object[] study = {
            "benchmark", "--study", "companies", "--data", folder.resolve("data"), "--work", folder.resolve("work")
        };
        JsonNode site = company.run("backtest", "--warm-up", 60, "--json").json();

        Exit first = Exit.of(study).succeeded();
        Exit again = Exit.of(study).succeeded();
        company.edit("suppliers.csv", "Bolt,40", "Bolt,41");
        Exit changed = Exit.of(study).succeeded();

        assertThat(first.out())
                .contains(
                        "| shop | "
                                + Math.round(
                                        policy(site, "forecast").get("cost").asDouble()) + " |",
                        "| shop | 2 | 2 | 10 |");
        assertThat(first.err()).contains("Measuring");
        assertThat(again.err()).doesNotContain("Measuring");
        assertThat(again.out()).isEqualTo(first.out());
        assertThat(changed.err()).contains("Measuring");
    }

    @Test
    void studyRefusesAFolderWithNoCompany() {
        Exit.of("benchmark", "--study", "companies").refused("needs --data");
        Exit.of("benchmark", "--study", "companies", "--data", folder).refused("holds no company");
        Exit.of("benchmark", "--study", "companies", "--data", folder.resolve("data"), "shoe")
                .refused("no company \"shoe\"", "shop");
    }

    private static JsonNode policy(JsonNode result, String name) {
        return result.get("policies").findParents("name").stream()
                .filter(policy -> policy.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
