package org.jointly.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jointly.cli.CompanyFiles.TODAY;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermsFromFilesTest {
    private static final String HEADER =
            "sku,supplier,unit_cost,holding_cost,backlog_cost,lead_time_weeks,min_level,max_level,";

    @TempDir
    private Path folder;

    private CompanyFiles company;

    @BeforeEach
    void writeFiles() throws IOException {
        company = CompanyFiles.in(folder);
    }

    @Test
    void theContestsSettingRunsFromFilesWithNoPricesAndNoOrderCost() throws IOException {
        company.write(
                "items.csv",
                "sku,holding_cost,lost_sale_cost,lead_time_weeks\nA,10.4,1,2\nB,10.4,1,2\nC,10.4,1,2\nD,10.4,1,2\n");
        company.write("stock.csv", "sku,on_hand\nA,0\nB,10\nC,400\nD,0\n");
        company.write(
                "open.csv", "sku,quantity,due\nB,10," + TODAY.plusWeeks(1) + "\nD,40," + TODAY.plusWeeks(1) + "\n");
        Path items = company.file("items.csv");
        Path demand = company.file("demand.csv");

        JsonNode plan = Exit.of(
                        "plan",
                        "--items",
                        items,
                        "--demand",
                        demand,
                        "--stock",
                        company.file("stock.csv"),
                        "--open-orders",
                        company.file("open.csv"),
                        "--order-cost",
                        0,
                        "--today",
                        TODAY,
                        "--json")
                .json()
                .at("/groups/0");
        JsonNode replay = Exit.of(
                        "backtest",
                        "--items",
                        items,
                        "--demand",
                        demand,
                        "--order-cost",
                        0,
                        "--policies",
                        "forecast",
                        "--json")
                .json();

        assertThat(plan.get("policy").asText()).isEqualTo("forecast");
        assertThat(plan.get("held").asBoolean()).isFalse();
        // What A loses before the order comes is not bought back, so both need one week's sales.
        assertThat(plan.get("lines").findValuesAsText("sku")).containsExactly("A", "B");
        assertThat(plan.findValues("quantity")).allMatch(units -> units.asInt() >= 9 && units.asInt() <= 15);
        JsonNode forecast = policy(replay, "forecast");
        assertThat(forecast.get("backlogCost").asDouble()
                        + forecast.get("orderCost").asDouble())
                .isZero();
        assertThat(forecast.get("cost").asDouble())
                .isCloseTo(
                        forecast.get("holdingCost").asDouble()
                                + forecast.at("/terms/lostUnits").asDouble(),
                        within(1e-6));
        assertThat(forecast.get("fillRate").asDouble()).isGreaterThan(0.9);
    }

    @Test
    void anOrderIsWrittenAtThePricesPaidInTheSuppliersCurrency() throws IOException {
        items("price_breaks", "50=9.50; 500=9", "");
        company.write(
                "suppliers.csv",
                "supplier,order_cost,currency,exchange_rate,freight\nAcme,80,usd,0.8,25\nBolt,40,,,\n");

        JsonNode acme =
                plan("--policy", "min-max", "--out", company.file("orders.csv")).at("/groups/0");

        assertThat(Files.readAllLines(company.file("orders.csv")))
                .contains("Acme,,A,,58,,58,,9.5,551,2025-06-02,min-max,,USD");
        assertThat(acme.get("supplierValue").asDouble()).isEqualTo(551 + 1300);
        assertThat(acme.get("value").asDouble()).isEqualTo(1480.8);
        assertThat(acme.get("freight").asDouble()).isEqualTo(20);
        assertThat(acme.get("notes").toString()).contains("min-max cannot weigh price breaks or freight");
    }

    @Test
    void aDeepBreakIsToldAsQuotedAndDoubted() throws IOException {
        items("price_breaks", "50=0.95", "");
        company.write("suppliers.csv", "supplier,order_cost,currency,exchange_rate\nAcme,80,USD,0.8\nBolt,40,,\n");

        assertThat(plan().at("/groups/0/notes").toString())
                .contains("the price of 0.95 USD from 50 units", "Check that price: the unit cost is 10 USD.");
    }

    @Test
    void aForeignCurrencyWithNoRateIsReadAndSaidAloud() throws IOException {
        items("currency", "JPY", "JPY");

        JsonNode plan = plan();

        assertThat(plan.at("/groups/0/decided").asBoolean()).isTrue();
        assertThat(plan.at("/groups/0/alerts").toString()).contains("JPY, which has no exchange rate");
        assertThat(plan.at("/groups/1/alerts").toString()).doesNotContain("JPY");
    }

    @ParameterizedTest
    @ValueSource(strings = {"forecast", "cover", "min-max"})
    void noPolicyOrdersFromAClosedSupplier(String policy) throws IOException {
        company.write("suppliers.csv", "supplier,order_cost,closures\nAcme,80,2025-W23 to 2025-W24\nBolt,40,\n");
        items("line_cost", "", "");

        JsonNode acme = plan("--policy", policy).at("/groups/0");

        assertThat(acme.get("lines")).isEmpty();
        assertThat(acme.get("reason").asText()).contains("takes none this week");
    }

    @Test
    void aShelfLifeInDaysCutsASteadyPolicysOrder() throws IOException {
        items("Shelf Life (days)", "20", "");

        // About ten a week for the two weeks of lead time and two whole weeks of life, less the 12 in stock.
        assertThat(plan("--policy", "min-max").at("/groups/0/lines/0/quantity").asInt())
                .isBetween(27, 28);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            price_breaks   # 50=11        # above the unit cost of 10
            price_breaks   # 50=8; 90=9   # contradict each other
            price_breaks   # cheap        # not a quantity and a price
            price_breaks   # 50=5%        # is a percentage
            fill_rate      # 120%         # from 50% to 99.99%
            sales_are_lost # yes          # neither selling_price nor lost_sale_cost
            line_cost      # -1           # must be 0 or more
            exchange_rate  # 2            # no currency is named
            """)
    void aBadTermHoldsOnlyItsItem(String column, String cell, String message) throws IOException {
        items(column, cell, "");

        JsonNode acme = plan("--policy", "min-max").at("/groups/0");

        assertThat(acme.get("lines").findValuesAsText("sku")).containsExactly("B");
        assertThat(acme.get("alerts").toString()).contains("items.csv", "sku A", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            free_freight_from # 500                      # no freight charge is given
            order_every_weeks # 2                        # but not which ones
            closures          # 2025-08-01 to 2025-07-01 # must end on or after
            closures          # 01.08.2025 - 02.07.2025  # from 2025-08-01 to 2025-07-02
            closures          # 2025-02-30               # is not a span of days
            """)
    void aBadTermOfASupplierHoldsOnlyItsGroup(String column, String cell, String message) throws IOException {
        items("line_cost", "", "");
        company.write("suppliers.csv", "supplier,order_cost," + column + "\nAcme,80," + cell + "\nBolt,40,\n");

        JsonNode plan = plan();

        assertThat(plan.findValuesAsText("decided")).containsExactly("false", "true");
        assertThat(plan.at("/groups/0/alerts").toString())
                .contains("suppliers.csv, row 2", message)
                .doesNotContain("gives no terms");
    }

    @Test
    void aSellingPriceLosesSalesOnlyOnRequest() throws IOException {
        company.write(
                "items.csv",
                "sku,supplier,unit_cost,Sales Price,lead_time_weeks,min_level,max_level\nA,Acme,10,17,2,5,20\n");
        Object[] flags = {"--holding-rate", "25%", "--policies", "min-max", "--json"};

        JsonNode waiting = policy(
                company.run("backtest", with(flags, "--service-level", "95%")).json(), "min-max");
        JsonNode lost =
                policy(company.run("backtest", with(flags, "--lost-sales")).json(), "min-max");

        assertThat(waiting.get("backlogCost").asDouble()).isPositive();
        assertThat(lost.at("/terms/lostSaleCost").asDouble())
                .isPositive()
                .isEqualTo(7 * lost.at("/terms/lostUnits").asDouble());
    }

    @Test
    void theNearestTargetStandsInForAShortageCostAndIsReportedBesideTheFillRate() throws IOException {
        company.write(
                "items.csv",
                "sku,supplier,unit_cost,lead_time_weeks,fill_rate\nA,Acme,10,2,\nC,Bolt,10,2,\nD,Cog,10,2,90\n");
        company.write("suppliers.csv", "supplier,order_cost,fill_rate\nAcme,8,98%\nBolt,4,\nCog,4,99%\n");

        assertThat(company.run("backtest", "--holding-rate", "25%", "--fill-rate", "95%")
                        .succeeded()
                        .out())
                .containsPattern("Acme .*target 98.0%")
                .containsPattern("Bolt .*target 95.0%")
                .containsPattern("Cog .*target 90.0%")
                .contains("min-max cannot weigh fill-rate targets");
    }

    private void items(String column, String ofA, String ofB) throws IOException {
        company.write(
                "items.csv",
                HEADER + column + "\nA,Acme,10,26,520,2,25,70," + ofA + "\nB,Acme,20,26,520,2,25,80," + ofB
                        + "\nC,Bolt,10,26,520,2,25,90,\n");
    }

    private JsonNode plan(Object... flags) throws IOException {
        return company.run("plan", with(flags, "--stock", company.file("stock.csv"), "--today", TODAY, "--json"))
                .json();
    }

    private static Object[] with(Object[] flags, Object... more) {
        return Stream.concat(Stream.of(flags), Stream.of(more)).toArray();
    }

    private static JsonNode policy(JsonNode replay, String name) {
        return replay.get("policies")
                .valueStream()
                .filter(policy -> policy.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
