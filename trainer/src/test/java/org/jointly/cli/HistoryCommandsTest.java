package org.jointly.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jointly.problem.Item;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.jointly.problem.ProblemFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@code fit} and {@code backtest} commands. */
class HistoryCommandsTest {
    private static final LocalDate MONDAY = LocalDate.of(2025, 1, 6);

    @TempDir
    private Path folder;

    private Path items;
    private Path sales;

    /** Twenty weeks in which A sells 4 and 16 by turns, and B sells 5. */
    @BeforeEach
    void writeFiles() throws IOException {
        items = Files.writeString(
                folder.resolve("bolts.csv"), "sku,unit_cost,holding_cost,backlog_cost\nA,10,26,260\nB,10,26,260\n");
        StringBuilder lines = new StringBuilder("sku,date,quantity\n");
        for (int week = 0; week < 20; week++) {
            lines.append("A,%s,%d\nB,%1$s,5\n".formatted(MONDAY.plusWeeks(week), week % 2 == 0 ? 4 : 16));
        }
        sales = Files.writeString(folder.resolve("sales.csv"), lines);
    }

    @Test
    void fitWritesTheProblemAndReportsTheWeeksUsedAndTheRowsLeftOut() throws IOException {
        Files.writeString(sales, Files.readString(sales) + "POSTAGE,2025-01-06,1\n");
        Path out = folder.resolve("problem.json");

        Exit fit = run("fit", "--out", out, "--half-life", 0).succeeded();

        assertThat(fit.out()).contains("Weeks used: 20 of 20", "1 row left out, item not in the group: row 42");
        Problem problem = ProblemFile.parse(Files.readString(out));
        assertThat(problem.name()).isEqualTo("bolts");
        assertThat(problem.orderCost()).isEqualTo(20);
        assertThat(problem.items()).map(item -> item.demand().mean()).containsExactly(520.0, 260.0);
    }

    @Test
    void withoutOutOnlyTheProblemGoesToStandardOutput() {
        Exit fit = run("fit").succeeded();

        assertThat(ProblemFile.parse(fit.out()).skus()).containsExactly("A", "B");
        assertThat(fit.err()).contains("Weeks used");
    }

    @Test
    void flagsSettleTheFilesAndGiveCostsAndTerms() throws IOException {
        Files.writeString(items, "Код;unit_cost\nБолт;1,250\n", Charset.forName("windows-1251"));
        Files.writeString(sales, "Код;date;quantity\nБолт;02/03/2026;3\n", Charset.forName("windows-1251"));
        String flags = "--encoding windows-1251 --columns sku=Код --decimal comma --date-order dmy"
                + " --holding-rate 20% --service-level 90 --min-order-value 50 --max-units 900";

        JsonNode result =
                run("fit", (Object[]) (flags + " --json").split(" ", -1)).json();

        assertThat(result.at("/fit/firstWeek").asText()).isEqualTo("2026-03-02");
        Problem problem = ProblemFile.parse(result.get("problem").toString());
        assertThat(problem.items())
                .flatMap(Item::sku, Item::unitCost, Item::holdingCost, Item::backlogCost)
                .containsExactly("Болт", 1.25, 0.25, 2.25);
        assertThat(problem.terms()).isEqualTo(new OrderTerms(50, 0, 0, 900));
    }

    @Test
    void badInputLeavesTheEarlierProblemAndTheInputsAsTheyWere() throws IOException {
        Path out = Files.writeString(folder.resolve("problem.json"), "earlier");
        String history = Files.readString(sales);

        run("fit", "--out", sales).refused("is one of the files read");
        run("fit", "--out", out, "--service-level", "100%").refused("service level is 100%");
        run("fit", "--out", out, "--min-order-value", 500, "--max-units", 10).refused("500");
        run("backtest", "--html", out, "--policies", "best").refused("no policy \"best\"");
        Files.writeString(items, Files.readString(items).replace("B,10,26", "B,10,-26"));
        run("fit", "--out", out).refused("bolts.csv, row 3 (sku B): holding_cost is -26");

        assertThat(out).hasContent("earlier");
        assertThat(sales).hasContent(history);
    }

    @Test
    void fiveMillionLinesAreFittedInAHeapSmallerThanTheirFile() throws Exception {
        try (Writer lines = Files.newBufferedWriter(sales)) {
            lines.write("sku,date,quantity\n");
            for (int week = 0; week < 50; week++) {
                lines.write("A,%s 09:30,1\nB,%1$s 17:45,2\n"
                        .formatted(MONDAY.plusWeeks(week))
                        .repeat(50_000));
            }
        }
        Path out = folder.resolve("problem.json");
        Path log = folder.resolve("log");
        Stream<Object> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                Jointly.class.getName());

        Process fit = new ProcessBuilder(Stream.concat(java, arguments("fit", "--out", out))
                        .map(String::valueOf)
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(fit.waitFor(10, TimeUnit.MINUTES)).isTrue();
        } finally {
            fit.destroyForcibly();
        }

        assertThat(log).content().contains("5,000,000 of 5,000,000 rows used");
        assertThat(ProblemFile.parse(Files.readString(out)).items())
                .map(item -> item.demand().weeklyMean())
                .containsExactly(50_000.0, 100_000.0);
    }

    @Test
    void backtestComparesEveryHeuristicWithMinMaxAndSaysThatNeuralIsLeftOut() throws IOException {
        Path page = folder.resolve("backtest.html");

        JsonNode result =
                run("backtest", "--refit", 7, "--html", page, "--json").json();

        assertThat(result.get("policies"))
                .allSatisfy(policy -> {
                    assertThat(policy.get("cost").asDouble()).isPositive();
                    assertThat(policy.get("fillRate").asDouble()).isBetween(0.5, 1.0);
                    assertThat(policy.get("orders").asInt()).isBetween(1, 7);
                })
                .map(policy -> policy.get("name").asText())
                .contains("cost-rate", "periodic", "aggregate", "hybrid", "can-order", "independent", "min-max");
        assertThat(result.get("notes").toString()).contains("neural is not included");
        assertThat(page).content().contains("Back-test: bolts", "<svg");
    }

    @Test
    void neuralIsTrainedWhenNamedAndTheReportSaysHowOften() {
        Exit backtest = run("backtest", "--policies", "neural", "--neural-refit", 4, "--minutes", 0.01)
                .succeeded();

        assertThat(backtest.err()).contains("Training network 2.").doesNotContain("Training network 3.");
        assertThat(backtest.out())
                .containsPattern("(?m)^neural +[1-9]")
                .contains("neural is trained again every 4 weeks.");
    }

    private Exit run(String command, Object... flags) {
        return Exit.of(arguments(command, flags).toArray());
    }

    private Stream<Object> arguments(String command, Object... flags) {
        return Stream.concat(
                Stream.of(command, "--items", items, "--demand", sales, "--order-cost", 20), Stream.of(flags));
    }
}
