package org.jointly.faults;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jointly.faults.Traffic.Activity;
import org.jointly.launch.TestServer;
import org.jointly.store.TestDatabase;
import org.junit.jupiter.api.Test;

/**
 * SIGKILL at random moments. The properties {@code kills} and {@code kills.seed} set how many and when, and {@code
 * kills.postgres=true} puts PostgreSQL in the place of the built-in database. Most of the time goes on starting
 * the server, which uses one core, so {@code kills.servers} shares the kills among servers that each have a database and
 * a seed of their own.
 */
class KillIT {
    private static final int KILLS = Integer.getInteger("kills", 3);
    private static final int SERVERS = Integer.getInteger("kills.servers", 1);
    private static final int LONGEST_WAIT_MILLIS = 800;
    private static final List<Activity> TARGETS =
            List.of(Activity.APPROVING, Activity.RUNNING, Activity.PROMOTING, Activity.PUBLISHING);

    @Test
    void nothingAcknowledgedIsLostAndNothingIsDoubled() {
        IntStream.range(0, SERVERS).parallel().forEach(server -> {
            try {
                // The first servers take what does not divide evenly.
                killOneServer((KILLS + SERVERS - 1 - server) / SERVERS, Long.getLong("kills.seed", 1) + server);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new AssertionError(e);
            }
        });
    }

    private static void killOneServer(int kills, long seed) throws InterruptedException {
        TestServer.Builder server = TestServer.builder().environment("JOINTLY_HEARTBEAT_SECONDS", "2");
        if (Boolean.getBoolean("kills.postgres")) {
            try (TestDatabase database = TestDatabase.postgres()) {
                killRepeatedly(server.database(database.url(), database.user(), database.password()), kills, seed);
            }
        } else {
            killRepeatedly(server, kills, seed);
        }
    }

    private static void killRepeatedly(TestServer.Builder options, int kills, long seed) throws InterruptedException {
        Random random = new Random(seed);
        Map<Activity, Integer> cutOff = new EnumMap<>(Activity.class);
        try (TestServer server = options.start();
                Traffic traffic = new Traffic(server.api())) {
            for (int kill = 1; kill <= kills; kill++) {
                traffic.start();
                Thread.sleep(random.nextInt(LONGEST_WAIT_MILLIS));
                // Each activity in turn is sure to be under way. An approval alone is too brief to be hit by chance.
                traffic.awaitUnderWay(TARGETS.get((kill - 1) % TARGETS.size()));
                Thread.sleep(random.nextInt(20));
                traffic.cutOffBy(server::kill).forEach(activity -> cutOff.merge(activity, 1, Integer::sum));

                server.start();

                traffic.receipts().verifyAt(server.api());
                System.out.printf(
                        "Seed %d, kill %d of %d. Cut off: %s. Kept: %s%n",
                        seed, kill, kills, cutOff, traffic.receipts());
            }
        }
    }
}
