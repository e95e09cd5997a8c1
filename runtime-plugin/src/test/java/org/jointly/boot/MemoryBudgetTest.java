package org.jointly.boot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.boot.MemoryBudget.SMALL;
import static org.jointly.boot.MemoryBudget.WHOLE;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jointly.store.Waiting;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    private final MemoryBudget budget = new MemoryBudget(Duration.ZERO, 10);

    @Test
    void smallBodyNeedsNoShareAndALargeOneItsSizeUpToTheWhole() {
        assertThat(MemoryBudget.share(SMALL, false)).isZero();
        assertThat(MemoryBudget.share(100_000, false)).isEqualTo(100_000);
        assertThat(MemoryBudget.share(99_999_999_999L, false)).isEqualTo(WHOLE);
    }

    @Test
    void whatMayBePackedGoesAlone() {
        assertThat(MemoryBudget.share(4, true)).isEqualTo(WHOLE);
    }

    @Test
    void shareIsGivenOnlyWhileThereIsRoom() {
        budget.take(WHOLE / 2);

        assertThat(anotherGets(budget, WHOLE / 2)).isTrue();
        assertThat(anotherGets(budget, WHOLE / 2 + 1)).isFalse();
        budget.returnTo(0);
        assertThat(anotherGets(budget, WHOLE)).isTrue();
    }

    @Test
    void nestedWorkDoesNotWaitForItselfAndGivesBackOnlyWhatItAdded() {
        budget.take(100);
        int outer = budget.take(WHOLE);
        budget.returnTo(budget.take(WHOLE));

        assertThat(anotherGets(budget, 1)).isFalse();
        budget.returnTo(outer);
        assertThat(anotherGets(budget, WHOLE - 100)).isTrue();
        assertThat(anotherGets(budget, WHOLE - 99)).isFalse();
    }

    @Test
    void fullQueueRefusesAtOnceAndThoseInItAreServed() throws InterruptedException {
        MemoryBudget patient = new MemoryBudget(Duration.ofDays(1), 1);
        patient.take(WHOLE);
        Thread queued = new Thread(() -> patient.returnTo(patient.take(1)));
        queued.start();
        Waiting.until("one is in the queue", () -> queued.getState() == Thread.State.TIMED_WAITING);

        assertThat(anotherGets(patient, 1)).isFalse();
        patient.returnTo(0);
        queued.join();
        assertThat(anotherGets(patient, WHOLE)).isTrue();
    }

    private static boolean anotherGets(MemoryBudget budget, int share) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            try {
                                budget.returnTo(budget.take(share));
                                return true;
                            } catch (MemoryBudget.BusyException e) {
                                return false;
                            }
                        },
                        task -> new Thread(task).start())
                .join();
    }
}
