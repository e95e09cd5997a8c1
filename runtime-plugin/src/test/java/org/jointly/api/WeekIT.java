package org.jointly.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.security.Role.ERP_CLIENT;
import static org.jointly.security.Role.PLANNER;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestServer;
import org.junit.jupiter.api.Test;

/** A week through the API, as an ERP and a planner would go about it. */
class WeekIT {
    private final TestClient admin = TestServer.shared().api();
    private final TestClient erp = admin.as(ERP_CLIENT);
    private final TestClient planner = admin.as(PLANNER);

    private static Map<String, Integer> seen(int revision) {
        return Map.of("revision", revision);
    }

    private static JsonNode await(Supplier<JsonNode> read, Predicate<JsonNode> done) throws InterruptedException {
        Instant deadline = Instant.now().plus(Duration.ofMinutes(8));
        while (!done.test(read.get()) && Instant.now().isBefore(deadline)) {
            Thread.sleep(100);
        }
        return read.get();
    }

    @Test
    void pushedDataBecomesAnOrderThatTheErpAcknowledgesOnce() {
        String proposal = Shop.propose(erp, "week-order");
        JsonNode proposed = planner.get(proposal).ok();
        String key = proposed.at("/proposal/key").asText();
        assertThat(proposed.at("/proposal/status").asText()).isEqualTo("proposed");
        assertThat(proposed.at("/lines/0/quantity").isInt()).isTrue();
        assertThat(proposed.at("/lines/0/quantity").asInt() % 12).isZero();
        assertThat(proposed.at("/explanation/items/0/onHand").asInt()).isEqualTo(-5);
        assertThat(planner.get(proposal + "/replay").ok().get("same").asBoolean())
                .isTrue();

        Map<String, Integer> quantities = Map.of("00123", 7, Shop.AWKWARD, 3);
        JsonNode review = planner.post(proposal + "/review", Map.of("quantities", quantities))
                .ok();
        assertThat(review.get("value").asInt()).isEqualTo(7 * 8 + 3 * 10);
        assertThat(review.get("brokenTerms").toString()).contains("00123");
        planner.post(proposal + "/edit", Map.of("revision", 1, "quantities", quantities))
                .ok();
        assertThat(admin.post(proposal + "/approve", seen(1)).refused(409)).contains("token:planner");
        assertThat(erp.get("outbox").text()).doesNotContain(key);
        planner.post(proposal + "/approve", seen(2)).ok();

        assertThat(erp.get("outbox").ok().findValuesAsText("key")).containsOnlyOnce(key);
        TestClient.Reply file = erp.get("outbox/file");
        assertThat(file.text())
                .contains(key + ",week-order,,ACME,", ",00123,,7,8,56,")
                .doesNotContain(",=SUM");
        assertThat(file.headers().firstValue("Content-Disposition")).contains("attachment; filename=\"orders.csv\"");
        JsonNode first = erp.post("outbox/" + key + "/acknowledge", Map.of("reference", "PO-7"))
                .ok();
        assertThat(first.get("status").asText()).isEqualTo("delivered");
        assertThat(first.at("/delivery/reference").asText()).isEqualTo("PO-7");
        assertThat(erp.post("outbox/" + key + "/acknowledge", "").ok()).isEqualTo(first);
        assertThat(erp.get("outbox").text()).doesNotContain(key);
        assertThat(erp.get("orders/" + first.get("id") + "/file?format=odoo").text())
                .startsWith("PK");

        List<String> trail = new ArrayList<>();
        admin.get("audit?group=week-order")
                .ok()
                .get("items")
                .forEach(entry -> trail.add(
                        entry.get("action").asText() + " " + entry.get("actor").asText()));
        assertThat(trail)
                .containsSubsequence(
                        "proposal.delivered token:erp-client",
                        "proposal.approved token:planner",
                        "proposal.edited token:planner",
                        "group.created token:erp-client");
    }

    @Test
    void aDryRunProposesNothingAndARerunKeepsOneProposal() throws InterruptedException {
        erp.put("groups/week-runs", Shop.data()).ok();
        JsonNode preview = erp.post("groups/week-runs/dry-run", "").ok();
        JsonNode dry =
                erp.post("runs", Map.of("dryRun", true, "untilDone", true)).ok();
        assertThat(erp.get("runs/" + dry.get("id") + "/results").ok().findValuesAsText("group"))
                .contains("week-runs");
        assertThat(erp.get("proposals?group=week-runs").ok().get("items")).isEmpty();

        String run = "runs/" + erp.post("runs", "").ok().get("id");
        assertThat(await(() -> erp.get(run).ok(), state -> state.hasNonNull("finishedAt"))
                        .get("finishedAt")
                        .isTextual())
                .isTrue();
        erp.post("groups/week-runs/run", "").ok();

        String week = erp.get("status").ok().get("week").asText();
        JsonNode proposals = erp.get("proposals?group=week-runs&status=proposed&week=" + week)
                .ok();
        assertThat(proposals.get("total").asInt()).isEqualTo(1);
        assertThat(proposals.at("/items/0/value")).isEqualTo(preview.get("value"));
        assertThat(planner.get("week?filter=to-approve&search=week-runs").ok().at("/items/0/proposal"))
                .isEqualTo(proposals.at("/items/0"));
    }

    @Test
    void aRejectionAndASnoozeCanBeUndone() {
        String proposal = Shop.propose(erp, "week-snooze");

        assertThat(planner.post(proposal + "/reject", Map.of("revision", 1, "reason", "Stocktake"))
                        .ok()
                        .get("note")
                        .asText())
                .isEqualTo("Stocktake");
        assertThat(planner.post(proposal + "/reopen", seen(2))
                        .ok()
                        .get("status")
                        .asText())
                .isEqualTo("proposed");
        planner.post(proposal + "/snooze", Map.of("revision", 3, "weeks", 2)).ok();
        assertThat(erp.post("groups/week-snooze/run", "").ok().get("outcome").asText())
                .isEqualTo("set-aside");
        assertThat(erp.get("groups/week-snooze").ok().hasNonNull("snoozedUntil"))
                .isTrue();
        assertThat(planner.delete("groups/week-snooze/snooze").ok().hasNonNull("snoozedUntil"))
                .isFalse();
    }

    @Test
    void furtherTermsAndAnOrderCostOfNothingAreSetAndReadBack() {
        erp.put("groups/week-terms", Shop.data().put("orderCost", 0)).ok();
        String costs = "groups/week-terms/costs";
        Map<String, Object> terms = Map.of(
                "freight", 45, "freeFreightFrom", 1500, "items", List.of(Map.of("sku", "00123", "lostSaleCost", 6)));

        planner.send("PATCH", costs, Map.of("revision", planner.get(costs).ok().get("revision"), "furtherTerms", terms))
                .ok();

        JsonNode edited = planner.get(costs).ok();
        assertThat(List.of("/orderCost", "/furtherTerms/freeFreightFrom", "/furtherTerms/items/0/lostSaleCost"))
                .map(field -> edited.at(field).asInt(-1))
                .containsExactly(0, 1500, 6);
    }

    @Test
    void anOverrideOutlastsTheNextPushUntilItIsReset() {
        erp.put("groups/week-costs", Shop.data()).ok();
        String costs = "groups/week-costs/costs";
        JsonNode pushed = planner.get(costs).ok();
        assertThat(pushed.at("/items/0/holdingCost").asDouble()).as("25%% of 8").isEqualTo(2);
        Map<String, Object> change = Map.of(
                "revision", pushed.get("revision"),
                "terms", Map.of("minValue", 300),
                "items", List.of(Map.of("sku", "00123", "leadTimeWeeks", 2)));

        planner.send("PATCH", costs, change).ok();
        assertThat(planner.send("PATCH", costs, change).refused(409)).contains("have changed");
        erp.put("groups/week-costs", Shop.data().put("orderCost", 30)).ok();

        JsonNode edited = planner.get(costs).ok();
        assertThat(List.of("/orderCost", "/terms/minValue", "/items/0/leadTimeWeeks", "/items/0/packSize"))
                .map(field -> edited.at(field).asInt())
                .containsExactly(30, 300, 2, 12);
        assertThat(planner.post(costs + "/reset", seen(edited.get("revision").asInt()))
                        .ok()
                        .get("items"))
                .isEqualTo(pushed.get("items"));
    }

    @Test
    void policiesAreComparedAndBackTested() throws InterruptedException {
        erp.put("groups/week-compare", Shop.data()).ok();
        String backtest = "groups/week-compare/backtest";
        planner.get(backtest).refused(404);

        JsonNode policies = planner.get("groups/week-compare/policies").ok();
        planner.post(backtest, "").ok();

        assertThat(policies.findValuesAsText("cheapest")).containsOnlyOnce("true");
        assertThat(policies.at("/policies/0/unavailable").asText()).contains("No network");
        JsonNode job = await(
                () -> planner.get(backtest).ok(), state -> state.hasNonNull("result") || state.hasNonNull("failure"));
        assertThat(job.at("/result/policies").findValuesAsText("name"))
                .as(job.toString())
                .contains("min-max", "cost-rate");
    }

    @Test
    void addedSalesExtendTheHistory() {
        erp.put("groups/week-sales", Shop.data()).ok();
        LocalDate earlier = Shop.MONDAY.minusWeeks(31);

        erp.post(
                        "groups/week-sales/demand",
                        Map.of(
                                "from", earlier.toString(),
                                "until", earlier.plusWeeks(1).toString(),
                                "sales", List.of(Map.of("sku", "00123", "date", earlier.toString(), "quantity", 9))))
                .ok();

        assertThat(planner.get("groups/week-sales/fit").ok().at("/fit/weeks").asInt())
                .isEqualTo(31);
    }

    @Test
    void uploadedFilesAreReadAsTheFormSays() {
        StringBuilder sales = new StringBuilder("Ding;Wann;quantity\n");
        for (int week = 0; week < 9; week++) {
            LocalDate day = LocalDate.of(2025, 1, 6).plusWeeks(week);
            sales.append("Mütter;%2$td/%2$tm/%2$tY;%1$d\n".formatted(10, day));
        }
        Map<String, Object> form = Map.of(
                "items",
                "Ding;unit_cost\nMütter;1,250\n".getBytes(UTF_8),
                "demand",
                sales.toString().getBytes(UTF_8),
                "stock",
                "Ding;on_hand\nMütter;3\nOther;4\n".getBytes(UTF_8),
                "columns",
                "sku=Ding,demand.date=Wann",
                "decimal",
                "comma",
                "dateOrder",
                "dmy",
                "ignoreOtherItems",
                true,
                "name",
                "Bäckerei",
                "orderCost",
                12.5);

        JsonNode uploaded = erp.upload("groups/B%C3%A4cker%20Ost/files", form).ok();

        assertThat(uploaded.at("/group/id").asText()).isEqualTo("Bäcker Ost");
        assertThat(uploaded.at("/group/details/name").asText()).isEqualTo("Bäckerei");
        assertThat(uploaded.get("readings").findValuesAsText("file"))
                .containsExactly("items.csv", "demand.csv", "stock.csv");
        JsonNode costs = planner.get("groups/B%C3%A4cker%20Ost/costs").ok();
        assertThat(costs.get("orderCost").asDouble()).isEqualTo(12.5);
        assertThat(costs.at("/items/0/unitCost").asDouble()).isEqualTo(1.25);
        assertThat(TestServer.shared().data().resolve("server-work/tmp"))
                .isDirectoryNotContaining("glob:**/jointly-upload*");
    }

    @Test
    void listsArePagedAndLeaveOutArchivedGroups() {
        for (String id : List.of("paged-a", "paged-b", "paged-c", "paged-d")) {
            erp.put("groups/" + id, Map.of("name", id)).ok();
        }
        planner.send("PATCH", "groups/paged-a", Map.of("archived", true)).ok();

        JsonNode page = erp.get("groups?search=paged-&offset=1&limit=1").ok();

        assertThat(page.get("total").asInt()).isEqualTo(3);
        assertThat(page.get("items").findValuesAsText("id")).containsExactly("paged-c");
        assertThat(erp.get("groups?search=paged-&archived=true")
                        .ok()
                        .get("total")
                        .asInt())
                .isEqualTo(4);
    }

    @Test
    void oneSettingChangesAloneAndAConnectionNeverShowsItsPassword() {
        JsonNode before = admin.get("settings").ok();
        try {
            JsonNode after = admin.send(
                            "PATCH", "settings", "{\"schedule\": {\"enabled\": false, \"day\": \"friday\"}}")
                    .ok();
            assertThat(after.at("/schedule/day").asText()).isEqualTo("friday");
            assertThat(after.at("/schedule/time")).isEqualTo(before.at("/schedule/time"));
            assertThat(admin.get("status").ok().hasNonNull("nextRun")).isFalse();

            Map<String, String> connection = Map.of(
                    "queries", "ofbiz",
                    "jdbcUrl",
                            "jdbc:postgresql://127.0.0.1:"
                                    + TestServer.builder().build().port() + "/erp",
                    "jdbcUser", "reader",
                    "jdbcPassword", "hunter2-secret");
            assertThat(admin.put("connection", connection).ok().get("jdbcUser").asText())
                    .isEqualTo("reader");
            assertThat(admin.post("connection/check", "").ok().get("passed").asBoolean())
                    .isFalse();
            assertThat(admin.get("connection").text() + admin.get("audit").text())
                    .doesNotContain("hunter2");
        } finally {
            assertThat(admin.delete("connection").ok()).isEmpty();
            assertThat(admin.send("PATCH", "settings", before).ok()).isEqualTo(before);
        }
    }
}
