package org.jointly.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.security.Role.PLANNER;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestServer;
import org.junit.jupiter.api.Test;

class BuyerIT {
    private static final String GROUP = "groups/buyers-week";

    private final TestClient planner = TestServer.shared().api().as(PLANNER);

    @Test
    void itemsNeedsFactsAndTheCompanyAnswerByHttp() {
        planner.put(
                        GROUP,
                        Map.of(
                                "items",
                                List.of(
                                        Map.of("sku", "Q/1", "name", "Quince press", "unitCost", 8, "leadTimeWeeks", 1),
                                        Map.of("sku", "Q/2", "name", "Quill", "unitCost", 1e6)),
                                "stock",
                                List.of(Map.of("sku", "Q/1", "onHand", 40), Map.of("sku", "Q/2", "onHand", 3))))
                .ok();
        planner.post("facts", Map.of("kind", "new-item", "skus", List.of("Q/1"), "amount", 30))
                .ok();
        JsonNode found = planner.get("items?search=quince").ok().at("/items/0");
        assertThat(found.get("group").asText()).isEqualTo("buyers-week");
        assertThat(found.get("projected")).hasSize(14);
        assertThat(found.at("/projected/0").asDouble()).isBetween(0.0, 20.0);

        planner.post(GROUP + "/run", Map.of()).ok();
        JsonNode item = planner.get(GROUP + "/item?sku=Q%2F1").ok();
        assertThat(item.get("why").asText()).startsWith("Order ");
        assertThat(item.at("/terms/leadTimeWeeks").asInt()).isEqualTo(1);
        planner.get(GROUP + "/item?sku=other").refused(404);

        JsonNode effect = planner.post(
                        "facts/preview", Map.of("kind", "phase-out", "skus", List.of("Q/1"), "date", "2020-01-01"))
                .ok();
        assertThat(effect.at("/orders/0/valueBefore").asDouble()).isPositive();
        assertThat(effect.at("/orders/0/valueAfter").asDouble()).isZero();

        JsonNode need = planner.get("needs?kind=dead-stock").ok().at("/items/0");
        assertThat(need.get("money").asDouble()).isEqualTo(3e6);
        assertThat(need.get("action").asText()).isEqualTo("phase-out");
        planner.post("needs/aside", Map.of("group", "buyers-week", "kind", "dead-stock", "sku", "Q/2"))
                .ok();
        assertThat(planner.get("needs?aside=true").ok().findValuesAsText("sku")).containsExactly("Q/2");

        JsonNode company = planner.get("company").ok();
        assertThat(company.get("stockValue").asDouble()).isGreaterThanOrEqualTo(3e6 + 320);
        assertThat(company.get("spend")).hasSize(13);
        planner.send("PATCH", GROUP, "application/json", "{\"archived\": true}".getBytes(StandardCharsets.UTF_8))
                .ok();
        assertThat(planner.get("items?search=quince").ok().get("items")).isEmpty();
    }
}
