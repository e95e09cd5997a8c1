package org.jointly.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.jointly.launch.TestClient;
import org.jointly.launch.TestServer;
import org.jointly.store.Waiting;
import org.junit.jupiter.api.Test;

/** The server's own storage fails under load, and comes back. The server is never restarted. */
class OutageIT {
    private static final int OUTAGES = Integer.getInteger("outages", 1);

    @FunctionalInterface
    private interface Event {
        void happen() throws IOException;
    }

    @Test
    void aFullDiskIsReportedAndRecoveredFrom() throws IOException, InterruptedException {
        try (SmallDisk disk = new SmallDisk();
                TestServer server = builder().data(disk.resolve("data")).start()) {
            survive(server.api(), disk::fill, disk::free);
        }
    }

    @Test
    void aDatabaseThatCrashesIsReportedAndRecoveredFrom() throws IOException, InterruptedException {
        try (OwnPostgres postgres = new OwnPostgres();
                TestServer server = builder()
                        .database(postgres.url(), OwnPostgres.USER, OwnPostgres.USER)
                        .start()) {
            survive(server.api(), postgres::crash, postgres::start);
        }
    }

    private static TestServer.Builder builder() {
        return TestServer.builder().environment("JOINTLY_HEARTBEAT_SECONDS", "1");
    }

    private static void survive(TestClient api, Event fault, Event repair) throws IOException, InterruptedException {
        try (Traffic traffic = new Traffic(api)) {
            for (int outage = 1; outage <= OUTAGES; outage++) {
                traffic.start();

                fault.happen();

                assertThat(traffic.awaitRefusals())
                        .allSatisfy(told -> assertThat(told).contains("database is unavailable", "disk has space"));
                Waiting.until("readiness says why it is down", () -> {
                    JsonNode health = api.get("/health/ready").json();
                    return health.get("status").asText().equals("DOWN")
                            && health.findValuesAsText("reason").toString().contains("database is unavailable");
                });
                api.get("/health/live").ok();

                repair.happen();

                Waiting.until("it is ready", () -> api.get("/health/ready").status() == 200);
                traffic.awaitProgress();
                traffic.close();
                traffic.receipts().verifyAt(api);
                System.out.printf("Outage %d of %d. Kept: %s%n", outage, OUTAGES, traffic.receipts());
            }
        }
    }
}
