package org.jointly.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jointly.history.Samples.MONDAY;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.Test;

class DemandHistoryTest {

    @Test
    void partialFirstAndLastWeeksAreDropped() {
        DemandHistory history = workingDays(MONDAY.plusDays(2), MONDAY.plusDays(22));
        assertThat(history.firstWeek()).isEqualTo(MONDAY.plusWeeks(1));
        assertThat(history.demand("A")).containsExactly(5, 5);
    }

    @Test
    void weekThatEndsOnFridayIsWholeWhereNothingSellsAtWeekends() {
        assertThat(workingDays(MONDAY, MONDAY.plusDays(18)).demand("A")).containsExactly(5, 5, 5);
    }

    @Test
    void weeklyTotalsAreWholeWhicheverDayTheyAreDated() {
        DemandHistory history = builder()
                .add("A", MONDAY.plusDays(3), 4)
                .add("A", MONDAY.plusDays(24), 6)
                .build();
        assertThat(history.demand("A")).containsExactly(4, 0, 0, 6);
    }

    @Test
    void statedSpanAddsEmptyWeeksAndLeavesOutTheCurrentOne() {
        DemandHistory history = builder()
                .from(MONDAY)
                .until(MONDAY.plusDays(23))
                .add("A", MONDAY.plusDays(8), 4)
                .add("A", MONDAY.plusDays(22), 99)
                .build();
        assertThat(history.demand("A")).containsExactly(0, 4, 0);
        assertThat(history.end()).isEqualTo(MONDAY.plusWeeks(3));
    }

    @Test
    void noLinesGiveNoWeeks() {
        assertThat(builder().until(MONDAY).build().weeks()).isZero();
    }

    @Test
    void surplusOfReturnsCancelsTheLatestSalesButNotOnesKnownEarlier() {
        DemandHistory history = Samples.history(new double[] {9, 5, Double.NaN, -7, 3});
        assertThat(history.demand("0")).containsExactly(7, 0, Double.NaN, 0, 3);
        assertThat(history.before(MONDAY.plusDays(20)).demand("0")).containsExactly(9, 5);
    }

    @Test
    void stockOutsAreMarkedByAColumnOrInTheCell() {
        double[] expected = {4, Double.NaN, 6};
        assertThat(Samples.demand("sku,week,qty,stockout\nA,2026-W01,4,\nA,2026-W02,1,yes\nA,2026-W03,6,no\n", "A")
                        .history()
                        .demand("A"))
                .containsExactly(expected);
        assertThat(Samples.demand("sku,2026-W01,2026-W02,2026-W03\nA,4,NA,6\n", "A")
                        .history()
                        .demand("A"))
                .containsExactly(expected);
    }

    @Test
    void fractionsAddUpWithoutBinaryNoise() {
        assertThat(builder().add("A", MONDAY, 0.1).add("A", MONDAY, 0.2).build().demand("A"))
                .containsExactly(0.3);
    }

    @Test
    void quantityThatIsNoNumberIsRefused() {
        assertThatThrownBy(() -> builder().add("A", MONDAY, Double.POSITIVE_INFINITY))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("sku A", "2025-01-06");
    }

    private static HistoryBuilder builder() {
        return DemandHistory.builder(List.of("A"), ZoneOffset.UTC);
    }

    private static DemandHistory workingDays(LocalDate first, LocalDate last) {
        HistoryBuilder builder = builder();
        first.datesUntil(last.plusDays(1))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .forEach(day -> builder.add("A", day, 1));
        return builder.build();
    }
}
