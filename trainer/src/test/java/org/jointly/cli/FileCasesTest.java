package org.jointly.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports that release 1.0.0 misread or refused, through fit, train and decide. */
class FileCasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    @TempDir
    private Path scratch;

    @Test
    void leadTimeAndPackUnderOtherHeadersStopUntilMapped() throws IOException {
        String folder = "lead-time-column-dropped";
        fit(folder)
                .refused(
                        "\"Supplier Lead Time\"",
                        "items.lead_time_days=Supplier Lead Time",
                        "items.pack_size=Pack Qty");

        assertThat(items(fit(folder, "--columns", "items.lead_time_days=Supplier Lead Time,items.pack_size=Pack Qty")))
                .isEqualTo(items(fitItems(folder, "control.csv")));
        assertThat(items(fitItems(folder, "months.csv")).findValuesAsText("leadTimeWeeks"))
                .containsExactly("9", "9");
    }

    @Test
    void quantityOnOrderUnderAnotherHeaderIsNeverBoughtAgain() throws IOException {
        String folder = "on-order-column-dropped";
        Path bundle = train(folder, "cost-rate");

        decide(bundle, folder, "stock.csv").refused("stock.on_order=Qty. on Purch. Order");
        decide(bundle, folder, "transit.csv").refused("stock.on_order=In Transit");
        assertThat(ordered(decide(bundle, folder, "transit.csv", "--columns", "stock.on_order=In Transit")))
                .isEmpty();
    }

    @Test
    void unitsInHeadersAreObeyed() throws IOException {
        JsonNode item = items(fit("unit-in-header-ignored")).get(0);

        assertThat(item.get("holdingCost").asDouble()).isEqualTo(2.5);
        assertThat(item.get("leadTimeWeeks").asInt()).isEqualTo(8);
    }

    @Test
    void damagedAndExpiredLotsDoNotCount() throws IOException {
        Exit decided = decide(train("unusable-stock", "cost-rate"), "unusable-stock", "stock.csv");

        assertThat(decided.json().get("lines").findValuesAsText("position")).containsExactly("2", "0");
        assertThat(decided.err()).contains("cannot be sold: row 3", "expired: row 4");
    }

    @Test
    void warehouseFlagFiltersTheSalesToo() throws IOException {
        assertThat(means(fit("warehouse-flag-ignored", "--warehouse", "North"))).containsExactly(3.0);
        fit("warehouse-flag-ignored").refused("demand.warehouse=Store");
    }

    @Test
    void receiptsAreNotSales() throws IOException {
        fit("ledger-types-counted").refused("\"Receipt\", \"Expired\", \"Issue\"", "demand.keep:Transaction Type=");

        assertThat(means(fit("ledger-types-counted", "--columns", "demand.keep:Transaction Type=Issue")))
                .containsExactly(10.0);
    }

    @Test
    void futureLineOfAnotherItemAddsNoWeeks() throws IOException {
        assertThat(means(fit("future-dated-line"))).containsExactly(10.08, 9.83);
    }

    @Test
    void totalsDatedMidMonthAreMonthly() throws IOException {
        Exit fitted = fit("monthly-mid-month");

        assertThat(fitted.out()).contains("monthly totals");
        assertThat(means(fitted).get(0)).isCloseTo(43 * 12 / 52.18, within(0.3));
        assertThat(fitted.json().at("/fit/items/0/weeklyDeviation").asDouble()).isLessThan(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"inactive-still-ordered", "non-stock-and-end-of-life"})
    void onlyTheLiveStockedItemIsOrdered(String folder) throws IOException {
        assertThat(ordered(decide(train(folder, "cost-rate"), folder, "stock.csv")))
                .containsOnlyKeys("A");
    }

    @Test
    void minMaxFollowsTheLevelsInTheItemsFile() throws IOException {
        assertThat(ordered(decide(train("min-max-levels-lost", "min-max"), "min-max-levels-lost", "stock.csv")))
                .isEqualTo(Map.of("A", 10, "B", 40));
    }

    @Test
    void rowsWithNoCodeAreLeftOutWithANote() throws IOException {
        Exit fitted = fit("odoo-products-refused");

        assertThat(items(fitted)).isEqualTo(items(fitItems("odoo-products-refused", "plain.csv")));
        assertThat(fitted.json().at("/files/0/leftOut").findValuesAsText("reason"))
                .contains("no sku");
    }

    @Test
    void freeItemDoesNotStopTheOthers() throws IOException {
        assertThat(fit("zero-cost").out()).contains("The unit cost is 0 for B");
        assertThat(ordered(decide(train("zero-cost", "cost-rate"), "unusable-stock", "stock.csv")))
                .containsKey("A");
    }

    @Test
    void itemWithNoStockRowCanBeTakenAsHavingNone() throws IOException {
        Path bundle = train("no-stock-row", "cost-rate");
        decide(bundle, "no-stock-row", "stock.csv").refused("missing sku B", "--missing-as-zero");

        Exit decided = decide(bundle, "no-stock-row", "stock.csv", "--missing-as-zero");

        Path complete = Files.writeString(scratch.resolve("complete.csv"), "sku,on_hand\nA,12\nB,0\n");
        assertThat(decided.json())
                .isEqualTo(decide(bundle, "no-stock-row", complete.toString()).json());
        assertThat(decided.err()).contains("taken as 0: B");
    }

    @Test
    void yearsAboveWeekNumbersAreRead() throws IOException {
        assertThat(means(fit("two-row-header"))).containsExactly(4.8);
    }

    @Test
    void kitsSalesCountForTheirParts() throws IOException {
        assertThat(means(fit("kit-sales", "--kits", CASES.resolve("kit-sales/kits.csv"))))
                .containsExactly(22.0);
    }

    @Test
    void flagThatNoFileCanObeyIsAnError() {
        fit("kit-sales", "--sheet", "Sales").refused("--sheet cannot apply");
        fit("kit-sales", "--warehouse", "North").refused("--warehouse cannot apply");
        fit("kit-sales", "--columns", "warehouse=Depot").refused("\"Depot\"", "no column has that header");
        fit("kit-sales", "--columns", "keep:Type=Sale").refused("\"Type\"", "no column has that header");
    }

    private static Exit fit(String folder, Object... flags) {
        return fitItems(folder, "items.csv", flags);
    }

    private static Exit fitItems(String folder, String items, Object... flags) {
        Path files = CASES.resolve(folder);
        return run(
                flags,
                "fit",
                "--items",
                files.resolve(items),
                "--demand",
                files.resolve("sales.csv"),
                "--order-cost",
                50,
                "--holding-rate",
                "25%",
                "--service-level",
                "95%");
    }

    private Path train(String folder, String policy) {
        Path problem = scratch.resolve("problem.json");
        Path bundle = scratch.resolve("model.zip");
        fit(folder, "--out", problem).succeeded();
        Exit.of("train", problem, "--out", bundle, "--policies", policy, "--effort", "quick")
                .succeeded();
        return bundle;
    }

    private static Exit decide(Path bundle, String folder, String stock, Object... flags) {
        return run(flags, "decide", bundle, "--stock", CASES.resolve(folder).resolve(stock));
    }

    private static Exit run(Object[] flags, Object... command) {
        return Exit.of(Stream.of(command, flags, new Object[] {"--today", "2026-12-24", "--json"})
                .flatMap(Arrays::stream)
                .toArray());
    }

    private static JsonNode items(Exit fitted) throws IOException {
        return fitted.json().at("/problem/items");
    }

    private static List<Double> means(Exit fitted) throws IOException {
        return fitted.json().at("/fit/items").findValues("weeklyMean").stream()
                .map(mean -> Math.round(100 * mean.asDouble()) / 100.0)
                .toList();
    }

    private static Map<String, Integer> ordered(Exit decided) throws IOException {
        Map<String, Integer> lines = new HashMap<>();
        decided.json()
                .get("lines")
                .forEach(line ->
                        lines.put(line.get("sku").asText(), line.get("quantity").asInt()));
        return lines;
    }
}
