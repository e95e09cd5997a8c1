package org.jointly.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Polls for a condition, with patience enough for a loaded machine. */
public final class Waiting {
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private Waiting() {}

    public static void until(String what, BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(Duration.ofNanos(System.nanoTime() - start))
                    .as("the wait until " + what)
                    .isLessThan(PATIENCE);
            Thread.sleep(100);
        }
    }
}
