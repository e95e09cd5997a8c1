package org.jointly.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The slips of everyday exports, as {@code plan} reports them. Acme supplies 01 and 02, and Bolt 03. */
class BuyersExportsTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 3, 2);
    private static final int WEEKS = 30;

    @TempDir
    private Path folder;

    private final Map<String, String> files = new HashMap<>(Map.of(
            "items", "sku,supplier,unit_cost,lead_time_days\n01,Acme SA,4,14\n02,Acme SA,6,14\n03,Bolt,5,7\n",
            "demand", "sku,date,quantity\n" + salesOfTheLast(WEEKS),
            "stock", "sku,on_hand,on_order\n01,5,0\n02,6,0\n03,7,0\n"));

    @Test
    void exportsThatOverlapHoldTheOrders() throws IOException {
        files.merge("demand", salesOfTheLast(6), String::concat);

        JsonNode plan = plan();

        assertThat(plan.findValuesAsText("held")).containsExactly("true", "true");
        assertThat(alerts(plan)).contains("held demand.csv: Every sale from 2026-01-19 to 2026-02-23 is listed twice");
    }

    @Test
    void oneRepeatedSaleIsNoOverlap() throws IOException {
        files.merge("demand", salesOfTheLast(1).lines().findFirst().orElseThrow(), String::concat);

        assertThat(alerts(plan())).doesNotContain("twice");
    }

    @Test
    void salesThatLostTheirLeadingZerosInSomeRowsAreNamed() throws IOException {
        files.merge("demand", "1,2026-02-23,9\n", String::concat);

        assertThat(alerts(plan())).contains("The code \"1\" is not counted for \"01\"");
    }

    @Test
    void copiedStockRowIsNamedButASecondLotIsNot() throws IOException {
        files.merge("stock", "01,9,0\n02,6,0\n", String::concat);

        assertThat(alerts(plan())).contains("The same row is there twice for 02, and counts twice");
    }

    @Test
    void fullStopsInASuppliersNameMakeNoSecondSupplier() throws IOException {
        files.compute("items", (name, text) -> text.replace("02,Acme SA", "02,\"Acme, S.A.\""));

        assertThat(plan().findValuesAsText("supplier")).containsExactly("Acme SA", "Bolt");
    }

    @Test
    void badEventHoldsOnlyItsItemsGroup() throws IOException {
        files.put("events", "sku,date,quantity\n01,2026-03-16,5\n03,next week,500\n");

        JsonNode plan = plan();

        assertThat(plan.findValuesAsText("held")).containsExactly("false", "true");
        assertThat(alerts(plan.at("/groups/1"))).contains("held events.csv, row 3 (sku 03): date is \"next week\"");
    }

    @Test
    void orderWhoseDateIsToBeConfirmedStillCounts() throws IOException {
        files.put("open-orders", "Item,Qty Ordered,Qty Received,ETA\n03,900,100,TBC\n");

        JsonNode bolt = plan().at("/groups/1");

        assertThat(bolt.get("decided").asBoolean()).isTrue();
        assertThat(bolt.get("lines")).isEmpty();
        assertThat(alerts(bolt)).contains("due \"TBC\" counts as on order");
    }

    @Test
    void everydayHeadersNeedNoMapping() throws IOException {
        JsonNode expected = plan().get("value");
        files.compute(
                "items",
                (name, text) -> text.replace(
                        "sku,supplier,unit_cost,lead_time_days", "Código,Proveedor,Precio coste,Plazo entrega (días)"));
        files.compute("stock", (name, text) -> text.replace("on_hand", "QOH"));

        assertThat(plan().get("value")).isEqualTo(expected);
    }

    @Test
    void emptyLeadTimeIsNamed() throws IOException {
        files.compute("items", (name, text) -> text.replace("6,14", "6,").replace("5,7", "5,"));

        assertThat(alerts(plan().at("/groups/0")))
                .contains("warning items.csv gives no lead time for 02.", "note items.csv gives no lead time for 03.");
    }

    @Test
    void itemWithABadRowIsReportedAtEachOfItsWarehouses() throws IOException {
        files.compute("items", (name, text) -> text.replace("6,14", "#N/A,14"));
        String sales = salesOfTheLast(WEEKS);
        files.put(
                "demand", "sku,date,quantity,warehouse\n" + sales.replace("\n", ",N\n") + sales.replace("\n", ",S\n"));
        files.put("stock", "sku,on_hand,warehouse\n01,5,N\n01,5,S\n02,5,N\n02,5,S\n03,5,N\n03,5,S\n");

        JsonNode plan = plan();

        assertThat(List.of(alerts(plan.at("/groups/0")), alerts(plan.at("/groups/1"))))
                .allMatch(text -> text.contains("Item 02 is held"));
    }

    @Test
    void groupWithNoItemLeftIsHeld() throws IOException {
        files.compute("stock", (name, text) -> text.replace("03,7", "03,lots"));

        assertThat(plan().findValuesAsText("held")).containsExactly("false", "true");
    }

    @Test
    void targetOfAnItemSoldInWholeUnitsIsPrintedWhole() throws IOException {
        files.put("items", "sku,unit_cost,lead_time_days,pack_size\n01,0.5,14,12\n");

        assertThat(run("--policy=forecast").succeeded().out()).containsPattern("(?m)^01 +5 +\\d+ +\\d+ *$");
    }

    private static String salesOfTheLast(int weeks) {
        return IntStream.rangeClosed(1, weeks)
                .boxed()
                .flatMap(week -> IntStream.rangeClosed(1, 3)
                        .mapToObj(item ->
                                "0" + item + "," + TODAY.minusWeeks(week) + "," + (15 + week * item % 11) + "\n"))
                .collect(Collectors.joining());
    }

    private String alerts(JsonNode planOrGroup) {
        List<String> alerts = new ArrayList<>();
        planOrGroup
                .get("alerts")
                .forEach(alert -> alerts.add(
                        alert.get("kind").asText() + " " + alert.get("reason").asText()));
        return String.join("\n", alerts).replace(folder + File.separator, "");
    }

    private JsonNode plan() throws IOException {
        return run("--json").json();
    }

    private Exit run(String flag) throws IOException {
        List<Object> args = new ArrayList<>(List.of(
                "plan", flag, "--today", TODAY, "--order-cost", 30, "--holding-rate", "25%", "--service-level", "95%"));
        for (Map.Entry<String, String> file : files.entrySet()) {
            args.add("--" + file.getKey());
            args.add(Files.writeString(folder.resolve(file.getKey() + ".csv"), file.getValue()));
        }
        return Exit.of(args.toArray());
    }
}
