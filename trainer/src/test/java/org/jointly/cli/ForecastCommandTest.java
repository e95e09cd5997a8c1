package org.jointly.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sells 8 to 12 a week in the North and three times that in the South. =B has sold once too much, and C is new. */
class ForecastCommandTest {
    private static final LocalDate MONDAY = LocalDate.of(2026, 3, 2);

    @TempDir
    private Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        write("items.csv", "sku,supplier,unit_cost,lead_time_weeks\nA,Acme,10,2\n=B,Acme,10,2\nC,Brix,5,1\n");
        StringBuilder sales = new StringBuilder("sku,warehouse,date,quantity\n");
        for (int week = 0; week < 40; week++) {
            LocalDate day = MONDAY.minusWeeks(40 - week);
            int usual = 8 + week * 3 % 5;
            sales.append("A,North," + day + "," + usual + "\nA,South," + day + "," + 3 * usual + "\n");
            sales.append("=B,North," + day + "," + (week == 20 ? 3000 : usual) + "\n");
        }
        write("sales.csv", sales.toString());
    }

    @Test
    void jsonHasEachItemsWeeksTheNotesAndTheAccuracyWithNoCostsGiven() throws IOException {
        JsonNode answer = forecast("--json", "--weeks", 4).json();

        JsonNode north = answer.at("/groups/0");
        assertThat(answer.get("week").asText()).isEqualTo("2026-03-02");
        assertThat(north.get("warehouse").asText()).isEqualTo("North");
        assertThat(north.at("/items/0/weeks")).hasSize(4);
        assertThat(north.at("/items/0/total/forecast").asDouble()).isCloseTo(40, within(2.0));
        assertThat(north.at("/items/0/leadTime/high").asDouble()).isBetween(31.0, 38.0);
        assertThat(north.at("/notes/0/kind").asText()).isEqualTo("one-off-sale");
        // Three series, judged in weeks 13 to 37.
        assertThat(answer.at("/accuracy/forecasts").asInt()).isEqualTo(75);
    }

    @Test
    void textShowsFiguresNotesAndAccuracy() {
        assertThat(forecast().succeeded().out())
                .contains("Acme at South: demand from the week of 2026-03-02", "13 weeks", "=B sold 3,000")
                .contains("C has no sales", "Demand stayed within High");
        assertThat(forecast("--warm-up", 39).succeeded().out()).contains("Accuracy is not measured");
    }

    @Test
    void eventsReachTheirOwnWarehouseAndALikeItemCrossesSuppliers() throws IOException {
        Path orders = write("orders.csv", "sku,warehouse,date,quantity\nA,south,2026-03-10,70\n");
        Path settings = write("settings.csv", "sku,like\nC,=B\n");
        Path out = folder.resolve("forecast.csv");

        forecast("--events", orders, "--events", settings, "--out", out, "--weeks", 2)
                .succeeded();

        assertThat(Files.readAllLines(out))
                .anyMatch(line -> line.matches("A,Acme,South,2026-03-09,(29|30)\\.?\\d*,70,.*"))
                .anyMatch(line -> line.matches("A,Acme,North,2026-03-09,(9|10)\\.?\\d*,0,.*"))
                .anyMatch(line -> line.matches("C,Brix,\\w+,2026-03-02,(9|10)\\.?\\d*,0,.*"))
                .noneMatch(line -> line.startsWith("="));
    }

    @Test
    void badInputIsRefusedAndNoInputIsOverwritten() throws IOException {
        Path orders = write("orders.csv", "sku,date,quantity\nA,2026-03-10,70\n");

        forecast("--events", orders).refused("sku A", "North, South", "warehouse column");
        forecast("--events", orders, "--out", orders).refused("one of the files read");
        forecast("--events", folder.resolve("absent.csv")).refused("absent.csv");
        forecast("--weeks", 53).refused("--weeks is 53");
    }

    private Exit forecast(Object... more) {
        Stream<Object> files = Stream.of(
                "forecast",
                "--items",
                folder.resolve("items.csv"),
                "--demand",
                folder.resolve("sales.csv"),
                "--today",
                MONDAY.plusDays(2));
        return Exit.of(Stream.concat(files, Stream.of(more)).toArray());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
