package org.jointly.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.security.Role.PLANNER;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestServer;
import org.jointly.notify.LocalMailbox;
import org.jointly.notify.LocalReceiver;
import org.junit.jupiter.api.Test;

class OrdersOutIT {
    private final TestClient admin = TestServer.shared().api();

    @Test
    void anUrgentOrderFollowsTheWeeksOwnToTheSupplier() {
        TestClient planner = admin.as(PLANNER);
        String group = "groups/orders-out";
        planner.put(group, Shop.data()).ok();
        String own = "proposals/" + planner.post(group + "/run", "").ok().get("proposalId");
        JsonNode line = planner.get(own).ok().at("/lines/0");
        planner.post(group + "/urgent-order", "").refused(409);
        planner.post(own + "/approve", Map.of("revision", 1)).ok();

        JsonNode id = planner.post(group + "/urgent-order", "").ok().get("id");
        planner.post(
                        "proposals/" + id + "/edit",
                        Map.of(
                                "revision",
                                1,
                                "quantities",
                                Map.of(line.get("sku").asText(), 12)))
                .ok();
        planner.get("orders/" + id).refused(409);
        planner.post("proposals/" + id + "/approve", Map.of("revision", 2)).ok();

        JsonNode order = planner.get("orders/" + id).ok();
        assertThat(order.get("urgent").asBoolean()).isTrue();
        assertThat(order.get("total").asDouble())
                .isEqualTo(12 * line.get("unitCost").asDouble());
        assertThat(order.at("/lines/0/due")).isEqualTo(line.get("arrives"));
        assertThat(planner.get("orders?limit=500").ok().get("items")).contains(order);
        admin.put("letterhead", Map.of("company", "Quay Stores")).ok();
        assertThat(planner.get("letterhead").ok().get("company").asText()).isEqualTo("Quay Stores");
    }

    @Test
    void bothChannelsAreOffUntilSetAndKeepTheirSecrets() {
        JsonNode off = admin.get("notifications").ok();
        assertThat(off.hasNonNull("mail") || off.hasNonNull("webhook")).isFalse();
        try (LocalMailbox mailbox = new LocalMailbox();
                LocalReceiver receiver = new LocalReceiver()) {
            admin.put(
                            "notifications/mail",
                            Map.of(
                                    "host",
                                    "127.0.0.1",
                                    "port",
                                    mailbox.port(),
                                    "security",
                                    "none",
                                    "user",
                                    LocalMailbox.USER,
                                    "password",
                                    LocalMailbox.PASSWORD,
                                    "from",
                                    "jointly@example.test",
                                    "to",
                                    List.of("pia@example.test")))
                    .ok();
            String secret = admin.put("notifications/webhook", Map.of("url", receiver.url()))
                    .ok()
                    .get("secret")
                    .asText();
            JsonNode shown = admin.get("notifications").ok();
            assertThat(shown.toString()).doesNotContain(secret, LocalMailbox.PASSWORD);
            admin.put("notifications/mail", shown.get("mail")).ok();

            assertThat(admin.post("notifications/mail/test", "").ok().toString())
                    .contains("\"sent\":true");
            admin.post("notifications/webhook/test", "").ok();
            assertThat(mailbox.letters()).anyMatch(letter -> letter.subject().endsWith("a test"));
            assertThat(receiver.posts).isNotEmpty().allMatch(post -> post.isSignedWith(secret));
        } finally {
            admin.delete("notifications/mail").ok();
            admin.delete("notifications/webhook").ok();
        }
    }
}
