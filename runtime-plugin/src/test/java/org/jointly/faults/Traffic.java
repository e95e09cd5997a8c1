package org.jointly.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jointly.bundle.Bundle;
import org.jointly.bundle.TestBundles;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestClient.Reply;
import org.jointly.store.Waiting;

/**
 * Four clients that publish, promote, run and approve at once, and keep a receipt for all that the server acknowledges.
 * A request that got no answer or a 503 is sent again, as a real client would send it.
 */
final class Traffic implements AutoCloseable {
    static final String PUBLISHED = "published";
    static final String PROMOTED = "promoted";

    private static final byte[] NETWORK = TestBundles.withNetwork(900).toBytes();

    private static final int MOST_STEPS = 2000;
    private static final long PAUSE_MILLIS = 10;

    /** Approved groups stay in the runs this long, so that reruns meet them and yet a run stays short. */
    private static final int GROUPS_KEPT = 5;

    enum Activity {
        PUBLISHING,
        PROMOTING,
        RUNNING,
        APPROVING
    }

    @FunctionalInterface
    private interface Step {
        void take() throws InterruptedException;
    }

    private static final class UnavailableException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final TestClient api;
    private final List<String> checksums = new CopyOnWriteArrayList<>();
    private final List<String> promotions = new CopyOnWriteArrayList<>();
    private final List<Long> runs = new CopyOnWriteArrayList<>();
    private final List<String> approved = new CopyOnWriteArrayList<>();
    private final List<String> delivered = new CopyOnWriteArrayList<>();

    private final Set<Activity> underWay = ConcurrentHashMap.newKeySet();
    private final Set<Activity> completed = ConcurrentHashMap.newKeySet();
    private final Map<Activity, String> refusals = new ConcurrentHashMap<>();
    private final List<Throwable> errors = new CopyOnWriteArrayList<>();
    private final List<Thread> clients = new ArrayList<>();
    private volatile boolean stopping;
    private volatile boolean killed;
    private byte[] nextBundle = TestBundles.heuristics(0).toBytes();
    private int nextOrder;

    Traffic(TestClient api) {
        this.api = api;
        publish(PROMOTED, NETWORK).ok();
        publish(PROMOTED, nextBundle).ok();
        api.post("groups/" + PROMOTED + "/models/1/promote", Map.of()).ok();
        api.put("groups/" + PROMOTED, backlogAt(PROMOTED)).ok();
    }

    /** A stock for {@link TestBundles#PROBLEM}, with nothing on hand. */
    static Map<String, Object> stock(int reserved) {
        return Map.of(
                "stock",
                TestBundles.PROBLEM.items().stream()
                        .map(item -> Map.of("sku", item.sku(), "onHand", 0, "reserved", reserved))
                        .toList());
    }

    /** Every policy orders. The groups hold the same items, so each needs a warehouse of its own. */
    private static Map<String, Object> backlogAt(String warehouse) {
        return Map.of("warehouse", warehouse, "stock", stock(100).get("stock"));
    }

    /** Starts the clients, and returns once each has got something done. */
    void start() throws InterruptedException {
        stopping = false;
        killed = false;
        refusals.clear();
        begin(Activity.PUBLISHING, this::publishNext);
        begin(Activity.PROMOTING, this::promoteNext);
        begin(Activity.RUNNING, this::runWeek);
        begin(Activity.APPROVING, this::approveNext);
        awaitProgress();
    }

    void awaitProgress() throws InterruptedException {
        completed.clear();
        Waiting.until("every client has succeeded", () -> isEveryone(completed));
    }

    /** Returns what the clients that write were told, once each has been refused with 503. */
    List<String> awaitRefusals() throws InterruptedException {
        Waiting.until("every client has been refused", () -> {
            Set<Activity> refused = new HashSet<>(refusals.keySet());
            // This one may only be reading, while it waits for its run.
            refused.add(Activity.RUNNING);
            return isEveryone(refused);
        });
        return List.copyOf(refusals.values());
    }

    /** Returns at a moment when the server is working on this. */
    void awaitUnderWay(Activity activity) throws InterruptedException {
        for (int millis = 0; !underWay.contains(activity); millis++) {
            requireNoErrors();
            assertThat(millis).as("the wait for %s", activity).isLessThan(240_000);
            Thread.sleep(1);
        }
    }

    /** Kills the server, and tells what was under way. Only now is a broken connection no error. */
    Set<Activity> cutOffBy(Runnable kill) {
        killed = true;
        Set<Activity> cutOff = Set.copyOf(underWay);
        kill.run();
        close();
        assertThat(refusals).isEmpty();
        return cutOff;
    }

    Receipts receipts() {
        return new Receipts(
                List.copyOf(checksums),
                List.copyOf(promotions),
                List.copyOf(runs),
                Set.copyOf(approved),
                Set.copyOf(delivered));
    }

    /** Stops the clients, and fails if any had an answer that it should not have had. */
    @Override
    public void close() {
        stopping = true;
        try {
            for (Thread client : clients) {
                client.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
        clients.clear();
        requireNoErrors();
    }

    private boolean isEveryone(Set<Activity> activities) {
        requireNoErrors();
        return activities.size() == Activity.values().length;
    }

    private void requireNoErrors() {
        if (!errors.isEmpty()) {
            throw new AssertionError("A client failed: " + errors, errors.get(0));
        }
    }

    private void begin(Activity activity, Step step) {
        Thread client = new Thread(() -> repeat(activity, step), activity.name());
        client.setUncaughtExceptionHandler((thread, failure) -> errors.add(failure));
        clients.add(client);
        client.start();
    }

    private void repeat(Activity activity, Step step) {
        try {
            for (int steps = 0; steps < MOST_STEPS && !stopping; steps++) {
                try {
                    step.take();
                    Thread.sleep(PAUSE_MILLIS);
                } catch (UnavailableException e) {
                    Thread.sleep(20 * PAUSE_MILLIS);
                }
            }
        } catch (UncheckedIOException e) {
            if (!killed) {
                throw e;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            underWay.remove(activity);
        }
    }

    private void publishNext() {
        JsonNode answer = change(Activity.PUBLISHING, () -> publish(PUBLISHED, nextBundle))
                .ok();
        assertThat(answer.get("version").asInt()).isEqualTo(checksums.size() + 1);
        checksums.add(Bundle.checksum(nextBundle));
        nextBundle = TestBundles.heuristics(checksums.size()).toBytes();
        completed.add(Activity.PUBLISHING);
    }

    /** Swaps versions 1 and 2. A conflict means that an earlier attempt took effect, which the log must bear out. */
    private void promoteNext() {
        int champion = promotions.size() % 2 + 1;
        String reason = Receipts.promotion(promotions.size());
        Reply reply = change(
                Activity.PROMOTING,
                () -> api.post(
                        "groups/" + PROMOTED + "/models/" + (3 - champion) + "/promote",
                        Map.of("expectedChampion", champion, "reason", reason)));
        requireOkOrConflict(reply);
        promotions.add(reason);
        completed.add(Activity.PROMOTING);
    }

    private void runWeek() throws InterruptedException {
        JsonNode run =
                change(Activity.RUNNING, () -> api.post("runs", Map.of())).ok();
        runs.add(run.get("id").asLong());
        underWay.add(Activity.RUNNING);
        while (!stopping && !run.hasNonNull("finishedAt")) {
            Thread.sleep(10 * PAUSE_MILLIS);
            run = answered(Activity.RUNNING, api.get("runs/" + run.get("id"))).ok();
        }
        underWay.remove(Activity.RUNNING);
        completed.add(Activity.RUNNING);
    }

    /** A group has one order a week, so each approval takes a new group. Every second order is collected. */
    private void approveNext() {
        Activity me = Activity.APPROVING;
        String group = "order-" + nextOrder;
        answered(me, publish(group, NETWORK)).ok();
        requireOkOrConflict(answered(me, api.post("groups/" + group + "/models/1/promote", Map.of())));
        answered(me, api.put("groups/" + group, backlogAt(group))).ok();
        JsonNode result =
                answered(me, api.post("groups/" + group + "/run", Map.of())).ok();
        String path = "proposals/" + result.get("proposalId");
        JsonNode proposal = answered(me, api.get(path)).ok().get("proposal");
        if (!proposal.hasNonNull("delivery")) {
            Reply reply = change(me, () -> api.post(path + "/approve", Map.of("revision", proposal.get("revision"))));
            requireOkOrConflict(reply);
            if (reply.status() == 409) {
                // A run has decided the week again in between.
                return;
            }
        }
        String key = proposal.get("key").asText();
        approved.add(key);
        if (nextOrder % 2 == 0) {
            change(me, () -> api.post("outbox/" + key + "/acknowledge", Map.of()))
                    .ok();
            delivered.add(key);
        }
        if (nextOrder >= GROUPS_KEPT) {
            String old = "groups/order-" + (nextOrder - GROUPS_KEPT);
            answered(me, api.send("PATCH", old, Map.of("archived", true))).ok();
        }
        nextOrder++;
        completed.add(me);
    }

    private Reply publish(String group, byte[] bundle) {
        return api.send("POST", "groups/" + group + "/models", "application/zip", bundle);
    }

    private Reply change(Activity activity, Supplier<Reply> request) {
        underWay.add(activity);
        try {
            return answered(activity, request.get());
        } finally {
            underWay.remove(activity);
        }
    }

    private Reply answered(Activity activity, Reply reply) {
        if (reply.status() == 503) {
            refusals.put(activity, reply.refused(503));
            throw new UnavailableException();
        }
        return reply;
    }

    private static void requireOkOrConflict(Reply reply) {
        assertThat(reply.status()).as(reply.toString()).isIn(200, 409);
    }
}
