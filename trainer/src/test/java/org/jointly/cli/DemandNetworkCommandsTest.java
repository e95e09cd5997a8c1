package org.jointly.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.cli.CompanyFiles.TODAY;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jointly.bundle.DemandBundle;
import org.jointly.bundle.DemandBundles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemandNetworkCommandsTest {
    private static final int WEEKS = 64;

    @TempDir
    private static Path folder;

    private static CompanyFiles company;
    private static Path network;
    private static JsonNode trained;

    /** Generated sales that follow pay days, which the plain forecast sees only dimly, as a season. */
    @BeforeAll
    static void train() throws IOException {
        company = CompanyFiles.in(folder);
        Random random = new Random(1);
        StringBuilder sales = new StringBuilder("sku,week,quantity\n");
        for (int back = WEEKS; back > 0; back--) {
            int day = TODAY.minusWeeks(back).plusDays(3).getDayOfMonth();
            for (String sku : List.of("A", "B", "C", "D")) {
                double mean = 50 + 35 * Math.cos(2 * Math.PI * day / 30.5);
                sales.append(sku + "," + TODAY.minusWeeks(back) + "," + Math.round(mean + 3 * random.nextGaussian()))
                        .append('\n');
            }
        }
        company.write("demand.csv", sales.toString());
        network = company.file("network.zip");
        trained = company.run(
                        "train-forecast",
                        "--out",
                        network,
                        "--report",
                        company.file("report.html"),
                        "--seed",
                        7,
                        "--json")
                .json();
    }

    @Test
    void trainingWritesABundleAndSaysWhatItEarned() throws IOException {
        assertThat(DemandBundle.read(network).provenance().seed()).isEqualTo(7);
        assertThat(trained.get("unseenFrom").asText())
                .isEqualTo(TODAY.minusWeeks(13).toString());
        assertThat(trained.get("saving").asDouble()).isGreaterThan(0.05);
        assertThat(Files.readString(company.file("report.html")))
                .contains(trained.get("verdict").asText().replace("'", "&#39;"), "The network alone");
    }

    @Test
    void planUsesTheNetwork() throws IOException {
        JsonNode plan = plan("--network", network).json();

        assertThat(plan.findValuesAsText("policy")).containsOnly("neural-forecast");
        assertThat(plan.findValuesAsText("check")).doesNotContain("fallback");
        assertThat(plan.findValues("lines")).isNotEqualTo(plan().json().findValues("lines"));
    }

    @Test
    void planFallsToForecastAndSaysWhy() throws IOException {
        byte[] cut = Arrays.copyOf(Files.readAllBytes(network), 500);
        byte[] wild = DemandBundles.wild(TODAY.minusWeeks(20)).toBytes();

        assertFallsBack("No demand network is given", "--policy", "neural-forecast");
        assertFallsBack("no such file", "--network", company.file("absent.zip"));
        assertFallsBack("cut short", "--network", Files.write(company.file("cut.zip"), cut));
        assertFallsBack("wild", "--network", Files.write(company.file("wild.zip"), wild));
    }

    @Test
    void forecastFollowsPayDaysBetterWithTheNetwork() throws IOException {
        // The true means are about 68 and 24.
        assertThat(payDayRatio("--network", network)).isBetween(1.01 * payDayRatio(), 3.5);
    }

    @Test
    void backtestTrainsOnThePastOnly() throws IOException {
        CompanyFiles other = CompanyFiles.in(folder.resolve("other"));
        String last = "," + TODAY.minusWeeks(1) + ",";
        other.write("demand.csv", Files.readString(company.file("demand.csv")).replace(last, last + "1"));

        List<String> costs = weeklyCosts(company, "neural-forecast");
        List<String> changed = weeklyCosts(other, "neural-forecast");

        assertThat(changed).isNotEqualTo(costs);
        assertThat(changed.subList(0, costs.size() - 1)).isEqualTo(costs.subList(0, costs.size() - 1));
        assertThat(costs).isNotEqualTo(weeklyCosts(company, "forecast"));
    }

    @Test
    void backtestGivesANetworkNoWeightInTheWeeksThatItWasTrainedOn() throws IOException {
        JsonNode result = company.run("backtest", "--order-cost", 30, "--warm-up", 40, "--network", network, "--json")
                .json();

        assertThat(result.get("notes").toString()).contains("forecast decided for neural-forecast");
        assertThat(weeklyCosts(result, "neural-forecast").subList(0, 17))
                .isEqualTo(weeklyCosts(result, "forecast").subList(0, 17));
    }

    @Test
    void badInputIsRefusedAndNothingIsOverwritten() {
        Path other = company.file("other.zip");

        company.run("train-forecast", "--out", other, "--today", TODAY.minusWeeks(40))
                .refused("24 whole weeks", "39");
        company.run("train-forecast", "--out", company.file("demand.csv")).refused("demand.csv");
        company.run("train-forecast", "--out", other, "--report", other).refused("named twice");
        company.run("forecast", "--network", company.file("items.csv")).refused("not a model bundle");
        company.run("backtest", "--order-cost", 30, "--network", other).refused("no such file");
        plan("--network", network, "--out", network).refused("network.zip");
        assertThat(other).doesNotExist();
    }

    private static void assertFallsBack(String reason, Object... flags) throws IOException {
        JsonNode plan = plan(flags).json();

        assertThat(plan.findValuesAsText("policy")).containsOnly("forecast");
        assertThat(plan.get("groups"))
                .allMatch(group -> group.get("alerts").toString().contains(reason));
        assertThat(plan.findValues("lines")).isEqualTo(plan().json().findValues("lines"));
    }

    /** The first week of June against the third. */
    private static double payDayRatio(Object... flags) throws IOException {
        JsonNode weeks = run("forecast", List.of("--no-accuracy"), flags).json().at("/groups/0/items/0/weeks");
        return weeks.at("/0/forecast").asDouble() / weeks.at("/2/forecast").asDouble();
    }

    private static List<String> weeklyCosts(CompanyFiles files, String policy) throws IOException {
        return weeklyCosts(
                files.run("backtest", "--order-cost", 30, "--warm-up", 54, "--policies", policy, "--json")
                        .json(),
                policy);
    }

    private static List<String> weeklyCosts(JsonNode result, String policy) {
        List<String> costs = new ArrayList<>();
        for (JsonNode total : result.get("policies")) {
            if (total.get("name").asText().equals(policy)) {
                total.get("weeklyCost").forEach(cost -> costs.add(cost.asText()));
            }
        }
        return costs;
    }

    private static Exit plan(Object... flags) {
        return run("plan", List.of("--stock", company.file("stock.csv"), "--order-cost", 30), flags);
    }

    private static Exit run(String command, List<Object> usual, Object... flags) {
        List<Object> all = new ArrayList<>(List.of("--today", TODAY, "--json"));
        all.addAll(usual);
        all.addAll(List.of(flags));
        return company.run(command, all.toArray());
    }
}
