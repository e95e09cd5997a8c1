package org.jointly.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.security.Role.PLANNER;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.DemandBundles;
import org.jointly.bundle.TestBundles;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestServer;
import org.jointly.problem.ProblemFile;
import org.junit.jupiter.api.Test;

/** Bundles from publication to decision. */
class ModelsIT {
    private static final List<Map<String, Object>> EMPTY =
            List.of(Map.of("sku", "00123", "onHand", -200, "onOrder", 30), Map.of("sku", "Mütter", "onHand", -100));

    private final TestClient api = TestServer.shared().api();

    private JsonNode publish(String group, Bundle bundle) {
        return api.send("POST", group + "/models", "application/zip", bundle.toBytes())
                .ok();
    }

    private JsonNode decide(String group) {
        return api.post(group + "/decide", Map.of("stock", EMPTY)).ok();
    }

    @Test
    void aPromotedNetworkDecidesFromJsonAndFromAStockFile() {
        String group = "groups/models-neural";
        publish(group, TestBundles.withNetwork(900));
        api.post(group + "/models/1/promote", "").ok();

        JsonNode answer = decide(group);

        assertThat(answer.get("policy").asText()).isEqualTo("neural");
        assertThat(answer.get("modelVersion").asInt()).isEqualTo(1);
        assertThat(answer.get("fallback").isNull()).isTrue();
        assertThat(answer.get("lines").findValuesAsText("quantity"))
                .as("up to 130 and 70")
                .containsExactly("300", "170");
        byte[] file = "sku,on_hand,on_order\nMütter,-100,0\n00123,-200,30\n".getBytes(UTF_8);
        assertThat(api.send("POST", group + "/decide", "text/csv", file).ok()).isEqualTo(answer);
        assertThat(api.send("POST", group + "/decide?policy=min-max", "text/csv", file)
                        .ok()
                        .get("lines")
                        .findValuesAsText("quantity"))
                .as("up to 100 and 40")
                .containsExactly("270", "140");
        assertThat(api.get("proposals?group=models-neural").ok().get("items")).isEmpty();
    }

    @Test
    void aPlannersChoiceDecidesUntilItIsUndone() {
        String group = "groups/models-choice";
        publish(group, TestBundles.withNetwork(900));
        api.post(group + "/models/1/promote", "").ok();
        TestClient planner = api.as(PLANNER);

        JsonNode chosen = planner.put(group + "/policy", Map.of("policy", "periodic", "reason", "Simpler"))
                .ok();

        assertThat(chosen.at("/choice/by").asText()).isEqualTo("token:planner");
        assertThat(decide(group).get("policy").asText()).isEqualTo("periodic");
        planner.post(group + "/policy/undo", "").ok();
        assertThat(decide(group).get("policy").asText()).isEqualTo("neural");
    }

    @Test
    void aFallbackSaysSoAndWhy() {
        String group = "groups/models-fallback";
        publish(group, TestBundles.heuristics(1));
        api.post(group + "/models/1/promote", "").ok();
        JsonNode missing = decide(group);
        assertThat(missing.get("policy").asText()).isEqualTo("periodic");
        assertThat(missing.at("/fallback/cause").asText()).isEqualTo("missing");
        assertThat(missing.at("/fallback/reason").asText()).contains("holds no network");

        publish(group, TestBundles.withNetwork(900));
        api.post(group + "/models/2/promote", Map.of("expectedChampion", 1)).ok();
        assertThat(api.get("training/needed").text()).doesNotContain("models-fallback");
        api.put(group, Map.of("orderCost", 5)).ok();

        JsonNode mismatched = decide(group);
        assertThat(mismatched.get("policy").asText()).isNotEqualTo("neural");
        assertThat(mismatched.get("order").asBoolean()).isTrue();
        assertThat(mismatched.at("/fallback/cause").asText()).isEqualTo("mismatched");
        assertThat(mismatched.at("/fallback/reason").asText()).contains("order cost");
        assertThat(api.get("training/needed").ok().findValuesAsText("group")).contains("models-fallback");
        assertThat(ProblemFile.fromTree(api.get(group + "/problem").ok()).orderCost())
                .isEqualTo(5);
        assertThat(api.post(group + "/training", "").ok().get("state").asText()).isEqualTo("waiting");
    }

    @Test
    void promotionIsByCompareAndSetBehindTheCostGateAndCanBeRolledBack() {
        String group = "groups/models-roles";
        Bundle first = TestBundles.heuristics(1);
        assertThat(publish(group, first).toString())
                .isEqualTo("{\"version\":1,\"created\":true,\"champion\":null,\"challenger\":1}");
        assertThat(publish(group, first).get("created").asBoolean()).isFalse();
        api.post(group + "/models/1/promote", "{\"expectedChampion\": null}").ok();
        publish(group, TestBundles.withNetwork(1.02 * TestBundles.HEURISTIC_COST));

        String promote = group + "/models/2/promote";
        assertThat(api.post(promote, Map.of("force", true)).refused(409)).contains("champion");
        assertThat(api.post(promote, Map.of("expectedChampion", 1)).refused(409))
                .contains(api.get(group + "/models/2").ok().get("objection").asText());
        assertThat(api.get(group + "/roles").text()).isEqualTo("{\"champion\":1,\"challenger\":2}");
        api.post(promote, Map.of("expectedChampion", 1, "force", true)).ok();
        assertThat(decide(group).get("modelVersion").asInt()).isEqualTo(2);

        api.post(group + "/rollback", Map.of("expectedChampion", 1)).refused(409);
        api.post(group + "/rollback", Map.of("expectedChampion", 2, "reason", "Too dear"))
                .ok();
        assertThat(decide(group).get("modelVersion").asInt()).isEqualTo(1);
        assertThat(api.get(group + "/model-log").ok().findValuesAsText("action"))
                .containsExactly("rolled-back", "forced", "published", "promoted", "published");
        assertThat(api.get(group + "/models/1/bundle").bytes()).isEqualTo(first.toBytes());
    }

    @Test
    void theChallengerDecidesInShadow() {
        String group = "groups/models-shadow";
        publish(group, TestBundles.heuristics(1));
        api.post(group + "/models/1/promote", "").ok();
        publish(group, TestBundles.withNetwork(900));
        api.put(group, Map.of("stock", EMPTY)).ok();

        api.post(group + "/run", "").ok();

        JsonNode week = api.get(group + "/shadows").ok().at("/items/0");
        assertThat(week.at("/shadow/policy").asText()).isEqualTo("neural");
        assertThat(week.at("/proposal/policy").asText()).isEqualTo("periodic");
        assertThat(api.put(group + "/challenger", "{\"version\": null}")
                        .ok()
                        .get("challenger")
                        .isNull())
                .isTrue();
    }

    @Test
    void aWorkerLeasesAJobReportsAndEndsItWithABundle() {
        String group = "groups/models-worker";
        publish(group, TestBundles.heuristics(1));
        long id = api.post(group + "/training", "").ok().get("id").asLong();
        String job = "training/jobs/" + id;
        Map<String, Object> wanted = Map.of("worker", "w1", "leaseSeconds", 600);
        api.post("training/take", Map.of("worker", "w1", "leaseSeconds", 0)).refused(400);
        while (api.post("training/take", wanted).ok().at("/job/id").longValue() != id) {
            assertThat(api.get(job).ok().get("state").asText())
                    .as("behind other tests' jobs")
                    .isEqualTo("waiting");
        }

        assertThat(ProblemFile.fromTree(api.get(job + "/problem").ok()).skus()).isEqualTo(TestBundles.PROBLEM.skus());
        api.post(job + "/progress", Map.of("attempt", 1, "leaseSeconds", 600, "stage", "Learning", "progress", 0.5))
                .ok();
        assertThat(api.as(PLANNER).get(job).ok().get("progress").asDouble()).isEqualTo(0.5);
        byte[] bundle = TestBundles.withNetwork(900).toBytes();
        api.send("POST", job + "/attempts/2/bundle", "application/zip", bundle).refused(409);
        api.send("POST", job + "/attempts/1/bundle", "application/zip", new byte[3])
                .refused(400);
        assertThat(api.send("POST", job + "/attempts/1/bundle", "application/zip", bundle)
                        .ok()
                        .get("message")
                        .asText())
                .isEqualTo("Version 2 became the champion.");
        assertThat(decide(group).get("policy").asText()).isEqualTo("neural");
    }

    @Test
    void aDemandNetworkIsPublishedAndIsNotPromotedOnItsOwnWord() {
        byte[] bundle = DemandBundles.times(1, LocalDate.parse("2020-01-06")).toBytes();

        String version = "demand-network/models/"
                + api.send("POST", "demand-network/models", "application/zip", bundle)
                        .ok()
                        .get("version");

        assertThat(api.post(version + "/promote", "").refused(409)).contains("the demand network was not promoted");
        JsonNode detail = api.get(version).ok();
        assertThat(detail.at("/version/card/heldBack/weight").doubleValue()).isEqualTo(1);
        assertThat(detail.at("/replays/0/score/weight").asText()).isEqualTo("0");
        assertThat(api.get(version + "/bundle").bytes()).isEqualTo(bundle);
    }

    @Test
    void aDamagedOrOversizedBundleIsRefusedAndMakesNoGroup() {
        String models = "groups/models-damaged/models";
        byte[] whole = TestBundles.withNetwork(900).toBytes();

        api.send("POST", models, "application/zip", Arrays.copyOf(whole, whole.length / 2))
                .refused(400);
        api.send("POST", models, "application/zip", new byte[0]).refused(400);
        byte[] tooMuch = new byte[Bundle.MAX_BYTES + 1];
        assertThat(api.send(
                                "POST",
                                models,
                                "application/zip",
                                BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(tooMuch)))
                        .refused(413))
                .contains("64 MB");

        api.get("groups/models-damaged").refused(404);
    }
}
