package org.jointly.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerStudyTest {

    /** The optima were worked out by a separate program. */
    @ParameterizedTest
    @CsvSource({"0, 2039.3", "1, 1935.2", "2, 1913.2", "3, 1369.4", "4, 1717.3"})
    void forecastIsWithinTwoPercentOfTheOptimumInEachSeason(int number, double optimum) {
        SeasonProblem season = SeasonProblem.ALL.get(number);

        assertThat(season.optimum()).isCloseTo(optimum, within(0.1));
        assertThat(season.planned()).isBetween(optimum - 0.1, 1.02 * optimum);
    }

    @Test
    void forecastAveragesWithinHalfAPercentOnSteadyProblems() {
        double mean =
                PaperProblem.select(List.of("d2-base", "d12-poisson-k100-p50", "d12-cv05-k20-p10", "d50-poisson-k50"))
                        .stream()
                        .mapToDouble(
                                problem -> PlannerStudy.steady(problem, 4096, 3).gap())
                        .average()
                        .orElseThrow();

        assertThat(mean).isBetween(-0.003, 0.005);
    }
}
