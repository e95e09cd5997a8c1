package org.jointly.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import org.jointly.bundle.TestBundles;
import org.jointly.store.ModelRegistry;
import org.jointly.store.ModelVersion;
import org.jointly.store.TestDatabase;
import org.jointly.store.TrainingJob;
import org.jointly.store.TrainingJobs;
import org.junit.jupiter.api.Test;

class WorkerCommandTest {
    @Test
    void workerTrainsTheQueuedGroupAndPublishesItsNetwork() {
        try (TestDatabase test = TestDatabase.postgres()) {
            TrainingJobs jobs = new TrainingJobs(test.database(), Clock.systemUTC());
            jobs.enqueue("bolts", TestBundles.PROBLEM, "ana");
            String url = test.url() + "?user=" + test.user() + "&password=" + test.password();

            Exit exit = Exit.of(
                    "worker",
                    "--database",
                    url,
                    "--name",
                    "w1",
                    "--minutes",
                    "0.01",
                    "--effort",
                    "quick",
                    "--until-idle");

            ModelVersion version = new ModelRegistry(test.database(), Clock.systemUTC()).version("bolts", 1);
            assertThat(exit.succeeded().err()).contains("Training bolts").doesNotContain("password");
            assertThat(jobs.latest("bolts").orElseThrow().state()).isEqualTo(TrainingJob.State.DONE);
            assertThat(version.publishedBy()).isEqualTo("worker w1");
            assertThat(version.networkCost()).isPositive();
        }
    }

    @Test
    void wrongPasswordIsRefusedAndNotShown() {
        try (TestDatabase test = TestDatabase.postgres()) {
            Exit exit = Exit.of("worker", "--database", test.url() + "?user=jointly&password=s3cret");

            exit.refused("cannot be opened");
            assertThat(exit.err()).doesNotContain("s3cret");
        }
    }

    @Test
    void builtInDatabaseAndBadFlagsAreRefused() {
        Exit.of("worker", "--database", "jdbc:h2:mem:x").refused("PostgreSQL", "--server URL");
        Exit.of("worker", "--server", "no address", "--database", "x").refused("one or the other");
        Exit.of("worker", "--heartbeat", "0").refused("--heartbeat");
        Exit.of("worker", "--minutes", "-1").refused("--minutes");
    }
}
