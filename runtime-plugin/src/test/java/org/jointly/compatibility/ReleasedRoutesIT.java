package org.jointly.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jointly.api.Shop;
import org.jointly.bundle.Fixtures;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestServer;
import org.junit.jupiter.api.Test;

/** The HTTP API as a client meets it: all of it as it is described, and a week of it as it really answers. */
class ReleasedRoutesIT {
    private static final String GROUP = "groups/released-routes";
    private static final String STEADY = "groups/released-steady";
    private static final String TRAINED = "groups/released-model";

    private final TestClient api = TestServer.shared().api();
    private final Surface answers = new Surface();

    @Test
    void descriptionKeepsEveryReleasedRouteAndField() throws IOException {
        RouteSurface.of(api.get("/openapi?format=JSON").ok()).assertKeeps("routes");
    }

    @Test
    void answersKeepTheirReleasedFields() throws IOException {
        note("PUT " + GROUP, api.put(GROUP, Shop.data()));
        String proposal = "proposals/" + post(GROUP + "/run", "").get("proposalId");
        for (String part : List.of("", "/fit", "/problem", "/costs", "/policies")) {
            get(GROUP + part);
        }
        post(GROUP + "/decide", Map.of("stock", Shop.data().get("stock")));
        post(GROUP + "/dry-run", "");

        get(proposal);
        get(proposal + "/replay");
        post(proposal + "/review", Map.of("quantities", Map.of("00123", 7)));
        post(proposal + "/edit", Map.of("revision", 1, "quantities", Map.of("00123", 24)));
        String key =
                post(proposal + "/approve", Map.of("revision", 2)).get("key").asText();
        get("outbox");
        note("POST outbox/*/acknowledge", api.post("outbox/" + key + "/acknowledge", Map.of("reference", "PO-1")));
        for (String path : List.of(
                "proposals?group=released-routes",
                "week?search=released-routes",
                "audit?group=released-routes",
                "groups?search=released-routes",
                "status",
                "settings",
                "me")) {
            get(path);
        }

        // The default policy has no fit, and needs no notes here. A tuned heuristic's answers bring both out.
        api.put(STEADY, Shop.data()).ok();
        api.put(STEADY + "/policy", Map.of("policy", "cost-rate")).ok();
        String steady = "proposals/" + post(STEADY + "/run", "").get("proposalId");
        get(steady);
        get(steady + "/replay");
        post(STEADY + "/decide", Map.of("stock", Shop.data().get("stock")));
        post(STEADY + "/dry-run", "");

        byte[] bundle = Fixtures.bytes("bundle.zip");
        note("POST " + TRAINED + "/models", api.send("POST", TRAINED + "/models", "application/zip", bundle));
        for (String part : List.of("/models", "/models/1", "/roles", "/model-log", "/problem")) {
            get(TRAINED + part);
        }
        answers.answers("a refusal", api.get("groups/released-nowhere").json());

        answers.assertKeeps("answers");
    }

    private void get(String path) {
        note("GET " + path, api.get(path));
    }

    private JsonNode post(String path, Object body) {
        return note("POST " + path, api.post(path, body));
    }

    private JsonNode note(String call, TestClient.Reply reply) {
        String subject = call.replaceFirst("proposals/\\d+", "proposals/*").replace(STEADY, GROUP);
        answers.offers(subject, "status " + reply.status()).answers(subject, reply.ok());
        return reply.json();
    }
}
