package org.jointly.launch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An ERP on MariaDB, whose driver the server does not include. */
class AddedDriverIT {
    private static final String ERP = """
        CREATE DATABASE erp;
        USE erp;
        CREATE TABLE article (code VARCHAR(40), vendor VARCHAR(40), price DECIMAL(9, 2), stock INT);
        INSERT INTO article VALUES ('Ä-1', 'ACME', 2.50, 4);
        CREATE TABLE sold AS SELECT 'Ä-1' AS code, NOW() - INTERVAL seq WEEK AS moment, 20 AS quantity FROM seq_1_to_30;
        CREATE USER reader@'127.0.0.1' IDENTIFIED BY 'only-for-tests';
        GRANT SELECT ON erp.* TO reader@'127.0.0.1';
        """;
    private static final String QUERIES = """
        -- name: groups
        SELECT DISTINCT 'MAIN' AS warehouse, vendor AS supplier FROM article
        -- name: order_terms
        SELECT 50 AS order_cost
        -- name: items
        SELECT code AS sku, price AS unit_cost, 7 AS lead_time_days FROM article WHERE vendor = :supplier
        -- name: stock when article.stock
        SELECT code AS sku, stock AS on_hand FROM article WHERE code IN (<skus>)
        -- name: demand
        SELECT code AS sku, moment AS sold_at, quantity FROM sold WHERE moment >= :since
        """;

    @TempDir
    Path folder;

    @Test
    void theChecksAdviceLeadsToAWeeklyRunWithNoRestart() throws IOException, InterruptedException {
        try (MariaDb erp = MariaDb.start(folder, "SET NAMES utf8mb4;\n" + ERP);
                TestServer server = TestServer.builder().start()) {
            Map<String, String> connection = Map.of(
                    "queries",
                    Files.writeString(folder.resolve("erp.sql"), QUERIES).toString(),
                    "jdbcUrl",
                    "jdbc:mariadb://127.0.0.1:" + erp.port() + "/erp",
                    "jdbcUser",
                    "reader",
                    "jdbcPassword",
                    "only-for-tests");
            server.api().put("connection", connection).ok();
            Path drivers = server.data().resolve("drivers");
            TestServer.Exit without =
                    server.run("check", "--data", server.data().toString());
            assertThat(without.status()).isEqualTo(1);
            assertThat(without.output()).contains("put its driver's jar in " + drivers + ".");

            Files.copy(MariaDb.DRIVER, drivers.resolve("mariadb.jar"));

            assertThat(check(server, connection)).contains("Connected to MariaDB", "with 1 items and 30 daily sales");
            server.api().post("runs", Map.of("untilDone", true)).ok();
            JsonNode proposal = server.api()
                    .get("proposals/" + server.api().get("proposals").ok().at("/items/0/id"))
                    .ok();
            assertThat(proposal.at("/lines/0/sku").asText()).isEqualTo("Ä-1");
            assertThat(proposal.at("/explanation/items/0/onHand").asInt()).isEqualTo(4);
            assertThat(proposal.at("/lines/0/quantity").asInt()).isGreaterThan(2 * 20 - 4);
        }
    }

    @Test
    void theStandAloneServerNeverAdvisesADataSource() throws IOException {
        TestServer server = TestServer.builder().build();

        assertThat(check(server, Map.of("queries", "tryton", "jndiName", "jdbc/erp")))
                .contains("has no data sources. Give jdbcUrl");
        assertThat(check(server, Map.of("queries", "tryton", "jdbcUrl", "jdbc:mariadb://127.0.0.1/erp?other=1")))
                .contains("Leave it out")
                .doesNotContain("data source");
    }

    private String check(TestServer server, Map<String, String> connection) throws IOException {
        Path file = Files.writeString(
                folder.resolve("erp.properties"),
                connection.entrySet().stream().map(Object::toString).collect(Collectors.joining("\n")));
        return server.run("check", file.toString(), "--data", server.data().toString())
                .output();
    }
}
