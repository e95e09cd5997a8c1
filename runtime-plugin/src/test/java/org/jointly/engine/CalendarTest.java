package org.jointly.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import org.jointly.engine.MemoryErp.Shelf;
import org.jointly.engine.port.Sale;
import org.jointly.engine.proposal.Proposal;
import org.jointly.engine.run.Run;
import org.jointly.engine.run.Turns;
import org.jointly.engine.site.Schedule;
import org.jointly.store.Waiting;
import org.junit.jupiter.api.Test;

/** When runs start, and which week they and their sales belong to. */
class CalendarTest extends EngineFixture {
    @UnderEveryPolicy
    void weekFiftyThreeEndsAtTheSitesOwnMidnight(String policy) {
        Shelf shelf = group(policy);
        shelf.otherSales.add(new Sale("A", LocalDate.parse("2027-01-03"), 3));
        shelf.otherSales.add(new Sale("A", LocalDate.parse("2027-01-04"), 900));

        clock.set("2027-01-03T23:59");
        assertThat(runWeek().proposal().week()).hasToString("2026-W53");

        // Still Sunday in UTC.
        clock.set("2027-01-04T00:01");
        Proposal next = runWeek().proposal();
        assertThat(next.week()).hasToString("2027-W01");
        assertThat(next.policy()).isEqualTo(policy);
        assertThat(engine.groups().report(GROUP).history().demand("A")).endsWith(10, 13);
    }

    @UnderEveryPolicy
    void startThatAClockChangeSkipsOrRepeatsRunsOnce(String policy) {
        group(policy);
        for (String start : List.of("2026-03-29T01:30:00Z", "2026-10-25T00:30:00Z")) {
            clock.set(start.substring(0, 10) + "T01:00");
            Instant evening = clock.instant();
            schedule(false, DayOfWeek.SUNDAY, LocalTime.of(2, 30));
            schedule(true, DayOfWeek.SUNDAY, LocalTime.of(2, 30));
            for (int step = 0; step < 8; step++) {
                Turns.take(engine.runs());
                clock.advance(Duration.ofMinutes(30));
            }
            assertThat(live(GROUP).proposal().policy()).isEqualTo(policy);
            assertThat(runs())
                    .extracting(Run::startedAt)
                    .filteredOn(evening::isBefore)
                    .containsExactly(Instant.parse(start));
        }
    }

    @Test
    void scheduleStartsOneRunAtItsLocalTime() {
        group(null);
        assertThat(engine.site().nextScheduledStart()).contains(Instant.parse("2026-03-09T05:00:00Z"));

        clock.set("2026-03-09T05:59");
        Turns.take(engine.runs());
        assertThat(runs()).isEmpty();

        clock.set("2026-03-09T06:00");
        Turns.take(engine.runs());
        Turns.take(node(options()).runs());
        assertThat(runs()).singleElement().matches(run -> run.scheduled() && run.finished());
        assertThat(live(GROUP).proposal().changedBy()).isEqualTo("jointly");
    }

    @Test
    void scheduleThatIsOffStartsNothingAndOwesNothing() {
        group(null);
        schedule(false, DayOfWeek.MONDAY, LocalTime.of(6, 0));
        clock.advance(Duration.ofDays(15));
        Turns.take(engine.runs());
        assertThat(engine.site().nextScheduledStart()).isEmpty();

        schedule(true, DayOfWeek.MONDAY, LocalTime.of(6, 0));
        Turns.take(engine.runs());
        assertThat(runs()).isEmpty();
    }

    @Test
    void weeksMissedDuringDowntimeAreMadeUpByOneRunOnStart() throws InterruptedException {
        group(null);
        clock.advance(Duration.ofDays(23));
        restart();

        engine.start();
        Waiting.until("the missed run has ended", () -> runs().stream().anyMatch(Run::finished));
        restart();
        Turns.take(engine.runs());

        assertThat(runs()).singleElement().extracting(Run::week).hasToString("2026-W13");
        assertThat(engine.proposals().list(GROUP, null, null, 0, 10).total()).isOne();
    }

    private void schedule(boolean enabled, DayOfWeek day, LocalTime time) {
        engine.site().change(engine.site().settings().withSchedule(new Schedule(enabled, day, time, PARIS)), "ada");
    }

    private List<Run> runs() {
        return engine.runs().list(0, 10).items();
    }
}
