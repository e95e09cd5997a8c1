package org.jointly.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import org.jointly.launch.TestServer;
import org.junit.jupiter.api.Test;

class SwapIT {
    @Test
    void thirtyTwoClientsGetRightAnswersWhileModelsAreSwapped() throws InterruptedException, ExecutionException {
        Swapping group = new Swapping(TestServer.shared().api());

        group.decideDuring(10, Duration.ofMillis(50));

        assertThat(group.versionsSeen()).isGreaterThan(2);
    }
}
