package org.jointly.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestServer;
import org.junit.jupiter.api.Test;

class ForecastsIT {
    private static final String GROUP = "groups/forecast-events";

    private final TestClient admin = TestServer.shared().api();
    private final TestClient erp = admin.as(ERP_CLIENT);
    private final TestClient planner = admin.as(PLANNER);

    @Test
    void eventsAndSettingsChangeTheForecastAndCanBeRemoved() {
        erp.put(GROUP, Map.of("items", List.of(Map.of("sku", "LAUNCH", "unitCost", 8))))
                .ok();
        assertThat(planner.get(GROUP + "/forecast").refused(400)).contains("no whole week of sales");
        String soon = LocalDate.now(ZoneOffset.UTC).plusWeeks(2).toString();

        planner.put("item-settings", Map.of("sku", "LAUNCH", "expectedWeeklySales", 30))
                .ok();
        erp.post(
                        "events",
                        Map.of(
                                "events",
                                List.of(Map.of(
                                        "sku", "LAUNCH", "date", soon, "kind", "customer-order", "amount", 500))))
                .ok();

        JsonNode weeks = erp.get(GROUP + "/forecast?weeks=4").ok().at("/items/0/weeks");
        assertThat(weeks).hasSize(4);
        assertThat(weeks.at("/0/expected").asDouble()).isBetween(20.0, 40.0);
        assertThat(weeks.findValues("booked")).extracting(JsonNode::asInt).containsOnlyOnce(500);
        assertThat(planner.get(GROUP + "/forecast?weeks=99").refused(400)).contains("weeks", "52");

        String event =
                "events/" + planner.get("events?group=forecast-events").ok().at("/items/0/id");
        planner.delete(event).ok();
        planner.delete(event).refused(404);
        planner.put("item-settings", Map.of("sku", "LAUNCH")).ok();
        assertThat(planner.get("item-settings?group=forecast-events").ok().get("items"))
                .isEmpty();
    }

    @Test
    void anEventsFileIsPostedAsItIs() {
        erp.put("groups/forecast-file", Map.of("items", List.of(Map.of("sku", "PROMOTED", "unitCost", 8))))
                .ok();

        JsonNode saved = erp.send(
                        "POST",
                        "events",
                        "text/csv",
                        "sku,date,until,promotion\nPROMOTED,2026-03-02,2026-03-15,1\nOTHER,2026-03-02,,1\n"
                                .getBytes(StandardCharsets.UTF_8))
                .ok();

        assertThat(saved.get("events").asInt()).isEqualTo(2);
        assertThat(saved.at("/notes/0").asText()).contains("not a listed item");
    }
}
