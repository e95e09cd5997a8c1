package org.jointly.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.history.Samples.lumpy;
import static org.jointly.history.Samples.weeks;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.jointly.problem.Problem;
import org.junit.jupiter.api.Test;

class DriftTest {
    private static final int TRAINED_WEEKS = 104;

    private final RandomDataGenerator random = Samples.random(2);

    @Test
    void samplingNoiseInFiftyItemsIsNotDrift() {
        long alarms = IntStream.range(0, 150)
                .filter(trial -> driftAfter(
                                trial % 2 == 0 ? 13 : 104,
                                50,
                                (item, week) -> lumpy(random, Math.pow(5, item % 5 - 2), Math.pow(8, item % 3 - 1)))
                        .drifted())
                .count();
        assertThat(alarms).isLessThanOrEqualTo(1);
    }

    @Test
    void oneItemAmongFiftyDoublingIsNamed() {
        Drift drift =
                driftAfter(26, 50, (item, week) -> random.nextPoisson(item == 7 && week >= TRAINED_WEEKS ? 40 : 20));
        assertThat(drift.drifted()).isTrue();
        assertThat(drift.items()).map(Drift.Shift::sku).containsExactly("7");
        assertThat(drift.reason()).contains("7 now sells");
    }

    @Test
    void itemThatStopsSellingIsDrift() {
        assertThat(driftAfter(26, 1, (item, week) -> week >= TRAINED_WEEKS ? 0 : random.nextPoisson(20))
                        .items())
                .hasSize(1);
    }

    @Test
    void smallRiseInEveryLumpyItemAddsUpToDrift() {
        Drift drift = driftAfter(104, 50, (item, week) -> lumpy(random, week >= TRAINED_WEEKS ? 7 : 5, 0.5));
        assertThat(drift.drifted()).isTrue();
        assertThat(drift.reason()).contains("the group now sells");
    }

    @Test
    void sameMeanWithFarWiderSwingsIsDrift() {
        Drift drift =
                driftAfter(52, 1, (item, week) -> week >= TRAINED_WEEKS ? 200 * (week % 2) : random.nextPoisson(100));
        assertThat(drift.reason()).contains("now varies by");
    }

    @Test
    void clearButSlightChangeIsNotWorthRetraining() {
        assertThat(driftAfter(104, 1, (item, week) -> random.nextPoisson(week >= TRAINED_WEEKS ? 10_500 : 10_000))
                        .drifted())
                .isFalse();
    }

    @Test
    void modelTrainedTodayHasNotDriftedEvenAtThePeakOfASeason() {
        assertThat(driftAfter(0, 3, (item, week) -> random.nextPoisson(week > 95 ? 300 : 10))
                        .drifted())
                .isFalse();
    }

    private static Drift driftAfter(int laterWeeks, int items, DoubleBinaryOperator demand) {
        double[][] sales = new double[items][];
        Arrays.setAll(sales, item -> weeks(TRAINED_WEEKS + laterWeeks, week -> demand.applyAsDouble(item, week)));
        DemandHistory history = Samples.history(sales);
        Problem trained = Fit.of(
                        Samples.catalogue(history),
                        history.before(history.weekStart(TRAINED_WEEKS)),
                        Samples.OPTIONS.withCovariance(false))
                .problem();
        return Drift.of(trained, history);
    }
}
