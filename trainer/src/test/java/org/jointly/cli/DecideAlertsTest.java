package org.jointly.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the checks add to {@code decide}, after {@code fit} and {@code train}. */
class DecideAlertsTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 3, 2);

    @TempDir
    private Path folder;

    @Test
    void unitsOwedWhileThePolicyWaitsAreNamed() throws IOException {
        train(week -> 8 + week % 5, week -> 0);
        String stock = "sku,on_hand,on_order,reserved\nA,70,0,0\nB,0,2,4\n";

        JsonNode answer = decide(stock, TODAY, "--json").json();

        assertThat(answer.get("order").asBoolean()).isFalse();
        assertThat(answer.get("alerts")).anySatisfy(alert -> {
            assertThat(alert.get("kind").asText()).isEqualTo("warning");
            assertThat(alert.get("check").asText()).isEqualTo("owed-units");
            assertThat(alert.get("reason").asText()).contains("2 units of B", "order now");
        });
        assertThat(decide(stock, TODAY).succeeded().out()).contains("Warning (owed-units): Customers are owed 2 units");
    }

    @Test
    void whatTheFitSawReachesADecisionThatHasNoSales() throws IOException {
        train(week -> 10 + week, week -> week == 50 ? 3000 : 8 + week % 5);

        assertThat(decide("sku,on_hand\nA,0\nB,0\n", TODAY).succeeded().out())
                .contains("Held (stray-sale): B sold 3000 in the week of 2026-02-16", "(trend): A: Trend");
    }

    @Test
    void aBundleIsQuietUntilItsSalesGrowOld() throws IOException {
        train(week -> 8 + week % 5, week -> 8 + week % 3);
        String stock = "sku,on_hand\na,70\nb,70\n";

        assertThat(decide(stock, TODAY, "--json").json().get("alerts")).isEmpty();
        assertThat(decide(stock, TODAY.plusYears(2)).succeeded().out())
                .contains("Held (old-sales): The sales history ends on 2026-03-01");
    }

    private void train(IntUnaryOperator a, IntUnaryOperator b) throws IOException {
        StringBuilder lines = new StringBuilder("sku,date,quantity\n");
        for (int week = 0; week < 52; week++) {
            lines.append("A,%s,%d\nB,%1$s,%d\n"
                    .formatted(TODAY.minusWeeks(52 - week), a.applyAsInt(week), b.applyAsInt(week)));
        }
        Path items = Files.writeString(
                folder.resolve("items.csv"), "sku,unit_cost,holding_cost,backlog_cost\nA,10,2.5,47.5\nB,10,2.5,47.5\n");
        Path sales = Files.writeString(folder.resolve("sales.csv"), lines);
        Path problem = folder.resolve("problem.json");
        Exit.of("fit", "--items", items, "--demand", sales, "--order-cost", 50, "--out", problem)
                .succeeded();
        Exit.of("train", problem, "--policies", "cost-rate", "--effort", "quick", "--out", folder.resolve("model.zip"))
                .succeeded();
    }

    private Exit decide(String stock, LocalDate today, String... more) throws IOException {
        Path file = Files.writeString(folder.resolve("stock.csv"), stock);
        return Exit.of(Stream.concat(
                        Stream.of("decide", folder.resolve("model.zip"), "--stock", file, "--today", today),
                        Stream.of(more))
                .toArray());
    }
}
