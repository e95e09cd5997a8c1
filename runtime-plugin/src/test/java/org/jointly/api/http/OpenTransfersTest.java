package org.jointly.api.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.api.http.Transfer.Cutoff.NO_ROOM;
import static org.jointly.api.http.Transfer.Cutoff.TOO_MANY;
import static org.jointly.api.http.Transfer.Cutoff.TOO_SLOW;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The limits as docs/install.md states them, on a clock that the test sets. */
class OpenTransfersTest {
    private static final long SECOND = 1_000_000_000L;
    private static final int MEGABYTE = 1 << 20;

    private final OpenTransfers open = new OpenTransfers(100 * MEGABYTE);

    @AfterEach
    void clearTheInterrupt() {
        Thread.interrupted();
        open.close();
    }

    @Test
    void dripEndsAfterTwentySeconds() {
        Transfer drip = open.begin("a", 0);
        drip.moved(1, 10 * SECOND);
        drip.moved(1, 19 * SECOND);

        open.sweep(19 * SECOND);
        assertThat(drip.cutoff()).isEmpty();
        open.sweep(21 * SECOND);
        assertThat(drip.cutoff()).contains(TOO_SLOW);
    }

    @Test
    void quickStartEarnsNoLongerPause() {
        Transfer stalled = open.begin("a", 0);
        stalled.moved(50 * MEGABYTE, SECOND);

        open.sweep(22 * SECOND);

        assertThat(stalled.cutoff()).contains(TOO_SLOW);
    }

    @Test
    void slowSteadySenderHasAnHour() {
        Transfer steady = open.begin("a", 0);
        for (int second = 1; second <= 3600; second++) {
            steady.moved(1024, second * SECOND);
            open.sweep(second * SECOND);
        }
        assertThat(steady.cutoff()).isEmpty();

        open.sweep(3601 * SECOND);
        assertThat(steady.cutoff()).contains(TOO_SLOW);
    }

    @Test
    void clientKeepsThirtyTwoThatLagAndAllThatKeepUp() {
        List<Transfer> stalled = begin(70, "proxy", 0);
        Transfer elsewhere = open.begin("other", 0);
        List<Transfer> burst = begin(100, "proxy", 5 * SECOND);

        open.sweep(5 * SECOND);

        assertThat(stalled).filteredOn(one -> one.cutoff().isEmpty()).hasSize(32);
        assertThat(burst).allMatch(one -> one.cutoff().isEmpty());
        assertThat(elsewhere.cutoff()).isEmpty();
    }

    @Test
    void overFiveHundredTheSlowestGoesAndNotTheNewest() {
        Transfer slowest = open.begin("a", 0);
        List<Transfer> others = begin(500, "b", SECOND);

        open.sweep(SECOND);

        assertThat(slowest.cutoff()).contains(TOO_MANY);
        assertThat(others).allMatch(one -> one.cutoff().isEmpty());
    }

    @Test
    void whenRoomRunsOutTheOldestUploadGoes() {
        Transfer form = open.begin("a", 0);
        Transfer old = open.begin("a", SECOND);
        Transfer recent = open.begin("b", 2 * SECOND);
        old.keeps(60 * MEGABYTE);
        recent.keeps(60 * MEGABYTE);

        open.sweep(2 * SECOND);

        assertThat(old.cutoff()).contains(NO_ROOM);
        assertThat(recent.cutoff()).isEmpty();
        assertThat(form.cutoff()).isEmpty();
    }

    @Test
    void noInterruptOutlivesATransfer() {
        Transfer transfer = open.begin("a", 0);
        open.sweep(30 * SECOND);
        assertThat(Thread.currentThread().isInterrupted()).isTrue();

        open.end(transfer);
        transfer.cutOff(TOO_SLOW);

        assertThat(Thread.currentThread().isInterrupted()).isFalse();
    }

    private List<Transfer> begin(int count, String client, long now) {
        return IntStream.range(0, count).mapToObj(i -> open.begin(client, now)).toList();
    }
}
