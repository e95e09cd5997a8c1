package org.jointly.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.security.Role.PLANNER;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestServer;
import org.junit.jupiter.api.Test;

class AlertsIT {
    private final TestClient admin = TestServer.shared().api();
    private final TestClient planner = admin.as(PLANNER);

    @Test
    void oneWeeksSalesSentAsTheFileAreHeldUntilAPlannerAcceptsThat() {
        String group = "groups/alerts-replaced";
        planner.upload(
                        group + "/files",
                        Map.of(
                                "items", bytes("sku,unit_cost\nA,4\n"),
                                "demand", bytes(sales(52)),
                                "stock", bytes("sku,on_hand\nA,0\n")))
                .ok();
        planner.post(group + "/run", "").ok();
        planner.upload(group + "/files", Map.of("demand", bytes(sales(1)))).ok();

        String proposal = "proposals/" + planner.post(group + "/run", "").ok().get("proposalId");

        JsonNode alert = planner.get(proposal).ok().at("/alerts/0");
        assertThat(alert.get("kind").asText()).isEqualTo("held");
        assertThat(alert.get("check").asText()).isEqualTo("shrunken-sales");
        assertThat(planner.get("week?search=alerts-replaced&filter=exceptions")
                        .ok()
                        .at("/items/0/alerts/0"))
                .isEqualTo(alert);

        String code = alert.get("code").asText();
        planner.post(proposal + "/alerts/accept", Map.of("code", "other")).refused(409);
        JsonNode accepted = planner.post(proposal + "/alerts/accept", Map.of("code", code, "note", "New range"))
                .ok();
        assertThat(accepted.at("/alerts/0/accepted/note").asText()).isEqualTo("New range");
        assertThat(planner.get("week?search=alerts-replaced").text()).doesNotContain("shrunken-sales");
        assertThat(planner.post(proposal + "/alerts/reopen", Map.of("code", code))
                        .ok()
                        .at("/alerts/0"))
                .isEqualTo(alert);
    }

    @Test
    void decisionFromPostedStockHasItsAlerts() {
        planner.put("groups/alerts-decide", Shop.data()).ok();

        JsonNode answer = planner.post(
                        "groups/alerts-decide/decide",
                        Map.of("stock", Shop.data().get("stock")))
                .ok();

        assertThat(answer.get("alerts").findValuesAsText("check")).contains("old-sales", "owed-units");
    }

    @Test
    void weeklyCeilingIsASetting() {
        try {
            admin.send("PATCH", "settings", Map.of("autoApproveWeeklyCeiling", 1e9))
                    .ok();
            admin.send("PATCH", "settings", Map.of("autoApproveWeeklyCeiling", -1))
                    .refused(400);
            assertThat(planner.get("settings")
                            .ok()
                            .get("autoApproveWeeklyCeiling")
                            .asDouble())
                    .isEqualTo(1e9);
        } finally {
            admin.send("PATCH", "settings", Map.of("autoApproveWeeklyCeiling", 0))
                    .ok();
        }
    }

    /** The weeks up to the one before last, so that the site's time zone cannot matter. */
    private static String sales(int weeks) {
        LocalDate monday = LocalDate.now(ZoneOffset.UTC).with(DayOfWeek.MONDAY).minusWeeks(1);
        return IntStream.rangeClosed(1, weeks)
                .mapToObj(week -> "A," + monday.minusWeeks(week) + "," + (15 + week % 11) + "\n")
                .collect(Collectors.joining("", "sku,date,quantity\n", ""));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }
}
