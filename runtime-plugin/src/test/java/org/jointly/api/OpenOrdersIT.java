package org.jointly.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestServer;
import org.junit.jupiter.api.Test;

class OpenOrdersIT {
    private final TestClient admin = TestServer.shared().api();
    private final TestClient erp = admin.as(ERP_CLIENT);
    private final TestClient planner = admin.as(PLANNER);

    @Test
    void anOrderIsListedMarkedAndClosed() {
        String key = approve("open-marked");
        erp.post("outbox/" + key + "/acknowledge", "").ok();
        String orders = "groups/open-marked/open-orders";
        String due = LocalDate.now(ZoneOffset.UTC).plusDays(30).toString();
        int ordered = erp.get(orders).ok().at("/orders/0/lines/0/ordered").asInt();

        JsonNode part = planner.post(orders + "/" + key + "/part-received", Map.of("received", Map.of("00123", 5)))
                .ok();
        assertThat(part.at("/orders/0/lines/0/open").asInt()).isEqualTo(ordered - 5);
        assertThat(planner.post(orders + "/" + key + "/delayed", Map.of()).refused(400))
                .contains("due");
        assertThat(planner.post(orders + "/" + key + "/delayed", Map.of("due", due))
                        .ok()
                        .at("/orders/0/lines/0/due")
                        .asText())
                .isEqualTo(due);
        assertThat(erp.post(orders + "/" + key + "/received", Map.of())
                        .ok()
                        .at("/orders/0/lines/0/open")
                        .asInt())
                .isZero();

        String added = planner.post(orders, Map.of("quantities", Map.of("00123", 24), "due", due))
                .ok()
                .at("/orders/1/key")
                .asText();
        assertThat(planner.post(orders + "/" + added + "/cancelled", "").ok().findValuesAsText("key"))
                .containsExactly(key);
        assertThat(planner.post(orders + "/" + added + "/received", "").refused(404))
                .contains(added);
    }

    @Test
    void anErpClientIsGivenNoOrderDuringAPause() {
        String key = approve("open-paused");
        admin.post("pause", Map.of("reason", "Stocktaking")).ok();
        try {
            assertThat(erp.get("pause").ok().get("reason").asText()).contains("Stocktaking");
            assertThat(erp.get("outbox").ok().get("items")).isEmpty();
            assertThat(planner.get("outbox").ok().findValuesAsText("key")).contains(key);
        } finally {
            admin.post("resume", "").ok();
        }
        assertThat(erp.get("outbox").ok().findValuesAsText("key")).contains(key);
        erp.post("outbox/" + key + "/acknowledge", "").ok();
    }

    private String approve(String group) {
        return planner.post(Shop.propose(erp, group) + "/approve", Map.of("revision", 1))
                .ok()
                .get("key")
                .asText();
    }
}
