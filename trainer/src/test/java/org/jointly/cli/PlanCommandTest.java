package org.jointly.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.cli.CompanyFiles.TODAY;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanCommandTest {
    @TempDir
    private Path folder;

    private CompanyFiles company;

    @BeforeEach
    void writeFiles() throws IOException {
        company = CompanyFiles.in(folder);
    }

    @Test
    void everySupplierGetsItsOwnDecisionOnTheForecast() throws IOException {
        JsonNode plan = plan("--order-cost", 30, "--json").json();

        assertThat(plan.get("groups"))
                .hasSize(3)
                .allMatch(group -> group.get("policy").asText().equals("forecast"))
                .noneMatch(group -> group.get("held").asBoolean());
        assertThat(group(plan, "Acme").get("lines").findValuesAsText("sku")).containsExactly("A", "B");
        // Three weeks' sales less the stock, and at most a generous economic order quantity more.
        assertThat(quantity(plan, "A")).isBetween(18.0, 75.0);
        assertThat(group(plan, "Bolt").get("order").asBoolean()).isFalse();
        assertThat(group(plan, "Bolt").get("lines")).isEmpty();
        assertThat(group(plan, "").get("lines").findValuesAsText("sku")).containsExactly("D");
    }

    @Test
    void textGivesEachGroupItsReason() {
        assertThat(plan("--order-cost", 30).succeeded().out())
                .contains("Week of 2025-06-02. Groups: 3. To order: 2", "Bolt: no order", "run out")
                .containsPattern("(?m)^B Bracket +15 +\\d+ +\\d+ +pcs$");
    }

    @Test
    void minMaxUsesTheErpsOwnLevelsAndTheFileKeepsTextAsText() throws IOException {
        Path out = folder.resolve("orders.csv");

        plan("--order-cost", 30, "--policy", "min-max", "--out", out).succeeded();

        assertThat(Files.readAllLines(out))
                .containsExactlyInAnyOrder(
                        "supplier,warehouse,sku,description,quantity,unit,purchase_quantity,purchase_unit,unit_cost,value,week,policy,held,currency",
                        ",,D,Dowel,55,pcs,55,pcs,10,550,2025-06-02,min-max,,",
                        "Acme,,A,'=1+1,58,kg,58,kg,10,580,2025-06-02,min-max,,",
                        "Acme,,B,Bracket,65,pcs,65,pcs,20,1300,2025-06-02,min-max,,");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "forecast",
                "cover",
                "cost-rate",
                "periodic",
                "aggregate",
                "hybrid",
                "can-order",
                "independent",
                "exact"
            })
    void freeOrdersBuyOnlyWhatIsNeededUntilTheNextCanCome(String policy) throws IOException {
        company.write(
                "items.csv", "sku,supplier,unit_cost,holding_cost,backlog_cost,lead_time_weeks\nD,Free,10,26,520,2\n");

        JsonNode plan = plan("--order-cost", 0, "--policy", policy, "--json").json();

        // Three weeks of 10, less 5 in stock, and a safety stock no larger than Poisson demand needs.
        assertThat(group(plan, "Free").get("policy").asText()).isEqualTo(policy);
        assertThat(quantity(plan, "D")).isBetween(25.0, 37.0);
    }

    @Test
    void openOrderIsNotBoughtAgainUnlessItComesTooLate() throws IOException {
        Path soon = company.write("soon.csv", "sku,quantity,due\nD,200," + TODAY.minusDays(3) + "\n");
        Path late = company.write("late.csv", "sku,quantity,due\nD,200," + TODAY.plusWeeks(20) + "\n");

        JsonNode covered =
                plan("--order-cost", 30, "--open-orders", soon, "--json").json();
        JsonNode uncovered =
                plan("--order-cost", 30, "--open-orders", late, "--json").json();

        assertThat(quantity(covered, "D")).isZero();
        assertThat(checks(covered, "")).contains("late-open-order");
        assertThat(quantity(uncovered, "D")).isGreaterThanOrEqualTo(25);
        assertThat(checks(uncovered, "")).doesNotContain("late-open-order");
    }

    @Test
    void customerOrderIsBoughtForAndASteadyPolicySaysThatItIgnoresIt() throws IOException {
        Path events = company.write("events.csv", "sku,date,quantity\nC," + TODAY.plusWeeks(2) + ",1000\n");

        JsonNode forecast =
                plan("--order-cost", 30, "--events", events, "--json").json();
        JsonNode steady = plan("--order-cost", 30, "--events", events, "--policy", "min-max", "--json")
                .json();

        assertThat(quantity(forecast, "C")).isBetween(630.0, 700.0);
        assertThat(checks(steady, "Bolt")).contains("unused-events");
    }

    @Test
    void badRowHoldsItsOwnItemOrGroupAndTheRestIsPlanned() throws IOException {
        company.edit("items.csv", "pcs,20,26", "pcs,20,-26");

        JsonNode plan = plan("--json").json();

        assertThat(group(plan, "Acme").get("lines").findValuesAsText("sku")).containsExactly("A");
        assertThat(group(plan, "Acme").get("alerts").toString()).contains("Item B is held", "row 3", "-26");
        assertThat(group(plan, "").get("held").asBoolean()).isTrue();
        assertThat(group(plan, "").get("order").asBoolean()).isFalse();
        assertThat(group(plan, "").get("alerts").toString()).contains("no order cost");
    }

    @Test
    void badFlagsAreRefusedAndNoInputIsOverwritten() {
        plan("--order-cost", 30, "--policy", "best").refused("no policy \"best\"", "forecast");
        plan("--order-cost", -1).refused("order cost is -1");
        plan("--order-cost", 30, "--out", company.file("stock.csv")).refused("one of the files read");
        plan("--order-cost", 30, "--out", company.file("orders.xlsx")).refused("CSV");
        assertThat(company.file("stock.csv")).content().startsWith("sku,on_hand");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gadgets", "juice", "pasta", "spares", "vn2", "walmart"})
    void realCompanyWhoseSalesEndedYearsAgoIsPlannedAndHeld(String name) throws IOException {
        CompanyFiles real =
                new CompanyFiles(Path.of(System.getProperty("jointly.shared", "absent"), "data", "companies", name));
        assumeTrue(Files.exists(real.folder()), "the real companies are not on this machine");
        Path stock = company.write(
                "none.csv",
                Files.readAllLines(real.file("items.csv")).stream()
                        .skip(1)
                        .map(row -> row.substring(0, row.indexOf(',')) + ",0\n")
                        .collect(Collectors.joining("", "sku,on_hand\n", "")));

        JsonNode groups = real.run("plan", "--stock", stock, "--today", "2026-12-24", "--json")
                .json()
                .get("groups");

        assertThat(groups)
                .hasSize(Files.readAllLines(real.file("suppliers.csv")).size() - 1)
                .allSatisfy(group -> {
                    assertThat(group.get("policy").asText()).isEqualTo("forecast");
                    assertThat(group.get("decided").asBoolean()).isTrue();
                    assertThat(group.get("held").asBoolean()).isTrue();
                    assertThat(group.get("alerts").findValuesAsText("check")).contains("old-sales");
                });
        assertThat(groups).anyMatch(group -> group.get("order").asBoolean());
    }

    private Exit plan(Object... flags) {
        List<Object> all = new ArrayList<>(List.of("--stock", company.file("stock.csv"), "--today", TODAY));
        all.addAll(List.of(flags));
        return company.run("plan", all.toArray());
    }

    private static JsonNode group(JsonNode plan, String supplier) {
        return plan.findParents("supplier").stream()
                .filter(group -> group.get("supplier").asText().equals(supplier))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> checks(JsonNode plan, String supplier) {
        return group(plan, supplier).get("alerts").findValuesAsText("check");
    }

    private static double quantity(JsonNode plan, String sku) {
        return plan.findParents("sku").stream()
                .filter(line -> line.get("sku").asText().equals(sku))
                .mapToDouble(line -> line.get("quantity").asDouble())
                .sum();
    }
}
