package org.jointly.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A running Odoo 18's unedited exports through {@code plan}. Skipped without them. */
class OdooExportsTest {
    private static final Path ODOO = Path.of(System.getProperty("jointly.shared", "absent"), "data", "odoo-18");

    @Test
    void englishAndGermanExportsGiveTheSameOrdersFromOdoosOwnForecastQuantities() throws IOException {
        assumeTrue(Files.exists(ODOO), "Odoo's exports are not on this machine");
        Map<String, Double> forecast = new HashMap<>();
        Files.readAllLines(ODOO.resolve("expected.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .forEach(row -> forecast.merge(row[0], Double.parseDouble(row[8]), Double::sum));

        JsonNode english = plan("en");
        JsonNode german = plan("de");

        assertThat(english.findValuesAsText("supplier"))
                .containsExactly("Euro Tools GmbH", "Fastener Supply Co", "Packaging Wholesale Ltd");
        assertThat(german.findValuesAsText("quantity")).isNotEmpty().isEqualTo(english.findValuesAsText("quantity"));
        for (JsonNode lines : german.findValues("lines")) {
            lines.forEach(line -> assertThat(line.get("position").asDouble())
                    .isEqualTo(forecast.get(line.get("sku").asText())));
        }
    }

    private static JsonNode plan(String language) throws IOException {
        Path exports = ODOO.resolve("exports");
        return Exit.of(
                        "plan",
                        "--items",
                        exports.resolve("variants-vendors." + language + ".csv"),
                        "--demand",
                        exports.resolve("move-lines." + language + ".csv"),
                        "--stock",
                        exports.resolve("stock-report." + language + ".csv"),
                        "--order-cost",
                        5,
                        "--holding-rate",
                        "25%",
                        "--service-level",
                        "95%",
                        "--today",
                        "2026-12-24",
                        "--json")
                .json();
    }
}
