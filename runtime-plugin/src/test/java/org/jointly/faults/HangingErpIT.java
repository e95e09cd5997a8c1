package org.jointly.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestServer;
import org.jointly.store.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An ERP that takes connections and never answers, in the two ways that a database does so. */
class HangingErpIT {
    private static final String TABLES = """
            CREATE TABLE article AS SELECT 'A-1' AS sku, 2.5 AS price, 0 AS stock;
            CREATE TABLE sold AS
            SELECT 'A-1' AS sku, current_date - 7 * week AS day, 20 + week % 5 AS quantity
            FROM generate_series(1, 30) week;
            """;
    private static final String QUERIES = """
            -- name: groups
            SELECT DISTINCT 'HANGING' AS warehouse, 'ERP' AS supplier FROM article
            -- name: items
            SELECT sku, price AS unit_cost, 7 AS lead_time_days FROM article
            -- name: stock
            SELECT sku, stock AS on_hand FROM article
            -- name: demand
            SELECT sku, day AS sold_at, quantity FROM sold
            """;

    @TempDir
    Path folder;

    private final Map<String, String> connection = new HashMap<>();
    private TestClient api;

    @Test
    void theGroupFailsWithTheReasonAndIsDecidedOnceTheErpAnswers() throws IOException {
        try (TestDatabase erp = TestDatabase.postgres();
                Handle owner = Jdbi.open(erp.url(), erp.user(), erp.password());
                Relay network = new Relay(port(erp));
                TestServer server = TestServer.builder().start()) {
            owner.createScript(TABLES).execute();
            connection.putAll(Map.of(
                    "queries",
                            Files.writeString(folder.resolve("erp.sql"), QUERIES)
                                    .toString(),
                    "jdbcUrl", erp.url().replace(":" + port(erp) + "/", ":" + network.port() + "/"),
                    "jdbcUser", erp.user(),
                    "jdbcPassword", erp.password()));
            api = server.api();
            assertDecided();

            network.hang(true);
            assertReported("did not answer in 1 s");
            network.hang(false);
            assertDecided();

            owner.begin().execute("LOCK TABLE sold");
            assertReported("did not answer in");
            owner.rollback();
            assertDecided();
        }
    }

    private void assertReported(String reason) {
        JsonNode result = runWaitingSeconds(1);

        assertThat(result.get("outcome").asText()).isEqualTo("erp-unavailable");
        assertThat(result.get("reason").asText()).contains(reason);
        assertThat(api.get("status").ok().get("erpFault").asText()).contains(reason);
        api.get("/health/ready").ok();
    }

    private void assertDecided() {
        assertThat(runWaitingSeconds(100).get("outcome").asText()).isEqualTo("order");
        assertThat(api.get("status").ok().hasNonNull("erpFault")).isFalse();
        assertThat(api.get("proposals").ok().findValuesAsText("status")).containsExactly("proposed");
    }

    private JsonNode runWaitingSeconds(int seconds) {
        connection.put("timeoutSeconds", Integer.toString(seconds));
        api.put("connection", connection).ok();
        JsonNode run = api.post("runs", Map.of("untilDone", true)).ok();
        return api.get("runs/" + run.get("id") + "/results").ok().at("/items/0");
    }

    private static int port(TestDatabase database) {
        return URI.create(database.url().substring("jdbc:".length())).getPort();
    }
}
