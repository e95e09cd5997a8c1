package org.jointly.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jointly.forecast.GeneratedSales.group;
import static org.jointly.forecast.GeneratedSales.week;

import java.util.List;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastAccuracyTest {

    @Test
    void quantilesAreThoseOfTheTextbookDistributions() {
        assertThat(new DemandOverWeeks(12, 48, 0, 1).quantile(0.9))
                .isEqualTo(new PascalDistribution(4, 0.25).inverseCumulativeProbability(0.9));
        assertThat(new DemandOverWeeks(0.7, 0.07, 5, 0.1).quantile(0.9))
                .isCloseTo(5 + 0.1 * new PoissonDistribution(7).inverseCumulativeProbability(0.9), within(1e-9));
        assertThat(new DemandOverWeeks(1e6, 1e8, 0, 1).quantile(0.9)).isCloseTo(1e6 + 1.2816e4, within(50.0));
        assertThat(new DemandOverWeeks(0, 0, 3, 1).quantile(0.9)).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 2, 300})
    void ninetyPercentQuantileCoversAboutNinetyPercentAtAnyPace(double mean) {
        ForecastAccuracy accuracy = ForecastAccuracy.of(
                        List.of(group("a", 80, 110, t -> mean)), (group, sku) -> 2, week(60), week(110))
                .orElseThrow();

        assertThat(accuracy.coverage())
                .isBetween(0.87, 0.93)
                .isBetween(accuracy.shareBelow(), accuracy.shareAtOrBelow());
        assertThat(accuracy.lastWeek()).isEqualTo(week(107));
        assertThat(accuracy.error()).isLessThan(1.05 * accuracy.steadyError());
    }

    @Test
    void demandThatKeepsOutrunningTheForecastShowsInCoverageAndBias() {
        List<GroupSeries> site = List.of(group("a", 5, 64, t -> t < 60 ? 10 : 10 * Math.pow(2, t - 59)));

        ForecastAccuracy accuracy =
                ForecastAccuracy.of(site, (group, sku) -> 2, week(60), week(64)).orElseThrow();

        assertThat(accuracy.forecasts()).isEqualTo(10);
        assertThat(accuracy.coverage()).isZero();
        assertThat(accuracy.bias()).isLessThan(-0.7);
        assertThat(ForecastAccuracy.of(site, (group, sku) -> 4, week(60), week(64)))
                .isEmpty();
    }
}
