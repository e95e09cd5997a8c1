package org.jointly.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointly.bundle.Bundle;
import org.jointly.launch.TestClient;
import org.jointly.store.Waiting;

/**
 * What a server has acknowledged to {@link Traffic}.
 *
 * @param checksums of the published bundles, in order
 * @param promotions their reasons, in order
 * @param approved the orders' keys
 * @param delivered the keys of the orders that were collected
 */
record Receipts(
        List<String> checksums, List<String> promotions, List<Long> runs, Set<String> approved, Set<String> delivered) {
    private static final int PAGE = 500;

    static String promotion(int number) {
        return "Promotion " + number;
    }

    /** Fails if the server has lost any of this, or holds anything twice or by halves. It may hold more. */
    void verifyAt(TestClient api) throws InterruptedException {
        verifyRuns(api);
        List<JsonNode> audit = all(api, "audit?");
        verifyVersions(api, audit);
        verifyPromotions(api, audit);
        verifyOrders(api, audit);
    }

    @Override
    public String toString() {
        return "%d versions, %d promotions, %d runs, %d approvals, %d deliveries"
                .formatted(checksums.size(), promotions.size(), runs.size(), approved.size(), delivered.size());
    }

    private void verifyRuns(TestClient api) throws InterruptedException {
        Waiting.until(
                "every run has finished by itself",
                () -> all(api, "runs?").stream().allMatch(run -> run.hasNonNull("finishedAt")));
        List<JsonNode> held = all(api, "runs?");
        assertThat(held).extracting(run -> run.get("id").asLong()).containsAll(runs);
        assertThat(runs).doesNotHaveDuplicates();
        assertThat(held)
                .allSatisfy(run -> assertThat(run.at("/progress/done").asInt())
                        .as("groups done in %s", run)
                        .isPositive()
                        .isEqualTo(run.at("/progress/groups").asInt()));
    }

    private void verifyVersions(TestClient api, List<JsonNode> audit) {
        String path = "groups/" + Traffic.PUBLISHED + "/models";
        List<JsonNode> versions = sorted(all(api, path + "?"), "number");
        List<String> held = texts(versions, "checksum");
        assertThat(held).doesNotHaveDuplicates().startsWith(checksums.toArray(String[]::new));
        assertThat(Bundle.checksum(api.get(path + "/" + held.size() + "/bundle").bytes()))
                .isEqualTo(held.get(held.size() - 1));
        assertThat(with(with(audit, "group", Traffic.PUBLISHED), "action", "model.published"))
                .hasSameSizeAs(held);
    }

    private void verifyPromotions(TestClient api, List<JsonNode> audit) {
        String path = "groups/" + Traffic.PROMOTED;
        List<JsonNode> log = sorted(with(all(api, path + "/model-log?"), "action", "promoted"), "id");
        List<String> swaps = texts(log.subList(1, log.size()), "reason");
        assertThat(swaps)
                .hasSizeGreaterThanOrEqualTo(promotions.size())
                .isEqualTo(IntStream.range(0, swaps.size())
                        .mapToObj(Receipts::promotion)
                        .toList());
        assertThat(api.get(path + "/roles").ok().get("champion"))
                .isEqualTo(log.get(log.size() - 1).get("version"));
        assertThat(with(with(audit, "group", Traffic.PROMOTED), "action", "model.promoted"))
                .hasSameSizeAs(log);
    }

    private void verifyOrders(TestClient api, List<JsonNode> audit) {
        List<JsonNode> live = all(api, "proposals?");
        assertThat(live)
                .extracting(proposal -> List.of(proposal.get("group"), proposal.get("week")))
                .doesNotHaveDuplicates();
        assertThat(texts(with(live, "group", Traffic.PROMOTED), "status"))
                .as("%s", with(live, "group", Traffic.PROMOTED))
                .containsOnly("proposed");

        List<JsonNode> waiting = with(live, "status", "approved");
        List<JsonNode> collected = with(live, "status", "delivered");
        List<JsonNode> orders =
                Stream.concat(waiting.stream(), collected.stream()).toList();
        assertThat(texts(orders, "key")).doesNotHaveDuplicates().containsAll(approved);
        assertThat(texts(collected, "key")).containsAll(delivered);
        assertThat(texts(all(api, "outbox?"), "key")).containsExactlyInAnyOrderElementsOf(texts(waiting, "key"));
        assertThat(texts(with(audit, "action", "proposal.approved"), "group"))
                .containsExactlyInAnyOrderElementsOf(texts(orders, "group"));
        assertThat(texts(with(audit, "action", "proposal.delivered"), "group"))
                .containsExactlyInAnyOrderElementsOf(texts(collected, "group"));
    }

    private static List<JsonNode> all(TestClient api, String path) {
        List<JsonNode> items = new ArrayList<>();
        JsonNode page;
        do {
            page = api.get(path + "limit=" + PAGE + "&offset=" + items.size()).ok();
            page.get("items").forEach(items::add);
        } while (page.get("items").size() == PAGE);
        return items;
    }

    private static List<JsonNode> with(List<JsonNode> items, String field, String value) {
        return items.stream()
                .filter(item -> item.path(field).asText().equals(value))
                .toList();
    }

    private static List<JsonNode> sorted(List<JsonNode> items, String field) {
        return items.stream()
                .sorted(Comparator.comparingLong(item -> item.get(field).asLong()))
                .toList();
    }

    private static List<String> texts(List<JsonNode> items, String field) {
        return items.stream().map(item -> item.get(field).asText()).toList();
    }
}
