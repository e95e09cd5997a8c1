package org.jointly.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.jointly.bundle.TestBundles;
import org.jointly.launch.TestClient;

/** A group whose champion is replaced by a new version of one network again and again, while clients ask it for decisions. */
final class Swapping {
    private static final String GROUP = "groups/swapped";
    private static final int MOST_REQUESTS = 100_000;

    private final TestClient api;
    private final Map<String, Object> stock = Traffic.stock(0);
    private final Set<Integer> versionsSeen = ConcurrentHashMap.newKeySet();
    private final JsonNode undisturbed;
    private volatile int champion;

    Swapping(TestClient api) {
        this.api = api;
        swap();
        undisturbed = api.post(GROUP + "/decide", stock).ok();
        assertThat(undisturbed.hasNonNull("guard"))
                .as("decided by a guard, and not the network")
                .isFalse();
    }

    /** Decides from 32 clients for as long as it takes to make these swaps, with a pause after each. */
    Load decideDuring(int swaps, Duration pause) throws InterruptedException, ExecutionException {
        CompletableFuture<Void> swapper = CompletableFuture.completedFuture(null);
        for (int i = 0; i < swaps; i++) {
            swapper = swapper.thenRunAsync(this::swap)
                    .thenCompose(swapped -> new CompletableFuture<Void>()
                            .completeOnTimeout(null, pause.toMillis(), TimeUnit.MILLISECONDS));
        }
        Load load = Load.of(MOST_REQUESTS, swapper::isDone, this::decide);
        swapper.get();
        return load;
    }

    int versionsSeen() {
        return versionsSeen.size();
    }

    int loadedModels() {
        return api.get("status").ok().get("loadedModels").asInt();
    }

    /** Fails unless the network decided, of a version no older than the last whose promotion was acknowledged. */
    void decide() {
        int acknowledged = champion;
        JsonNode answer = api.post(GROUP + "/decide", stock).ok();
        int version = answer.get("modelVersion").asInt();
        assertThat(answer.get("policy").asText()).as("%s", answer).isEqualTo("neural");
        assertThat(version).isGreaterThanOrEqualTo(acknowledged);
        assertThat(answer.get("testValue")).isEqualTo(undisturbed.get("testValue"));
        versionsSeen.add(version);
    }

    private void swap() {
        byte[] bundle = TestBundles.withNetwork(900 - champion / 100.0).toBytes();
        int version = api.send("POST", GROUP + "/models", "application/zip", bundle)
                .ok()
                .get("version")
                .asInt();
        api.post(
                        GROUP + "/models/" + version + "/promote",
                        champion == 0 ? Map.of() : Map.of("expectedChampion", champion))
                .ok();
        champion = version;
    }
}
