package org.jointly.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.jointly.history.Samples.lumpy;
import static org.jointly.history.Samples.weeks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.Distribution;
import org.jointly.problem.Problem;
import org.jointly.problem.ProblemFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
    private static final FitOptions FLAT = Samples.OPTIONS.withWindow(520).withHalfLife(0);

    private final RandomDataGenerator random = Samples.random(1);

    @Test
    void meanAndVarianceAreFiftyTwoTimesThoseOfTheWeeks() {
        // The mean is 5, and the squared deviations add up to 306.
        Demand demand = demand(FLAT, new double[] {8, 0, 0, 2, 20, 2, 3});
        assertThat(demand.distribution()).isEqualTo(Distribution.NEGATIVE_BINOMIAL);
        assertThat(demand.mean()).isCloseTo(52 * 5, within(1e-9));
        assertThat(demand.variance()).isCloseTo(52 * 306 / 6.0, within(1e-6));
    }

    @Test
    void familyFollowsHowMuchTheWeeksVary() {
        assertThat(demand(FLAT, weeks(200, week -> random.nextPoisson(6))).distribution())
                .isEqualTo(Distribution.POISSON);
        assertThat(demand(FLAT, weeks(200, week -> lumpy(random, 6, 1))).distribution())
                .isEqualTo(Distribution.NEGATIVE_BINOMIAL);
        Demand steady = demand(FLAT, weeks(40, week -> week % 4 == 0 ? 101 : 100));
        assertThat(steady.weeklyValues()).containsExactly(100.0, 101.0);
        assertThat(steady.weights()).containsExactly(30.0, 10.0);
    }

    @Test
    void familyCanBeChosen() {
        double[] weeks = {8, 0, 0, 2, 20, 2, 3};
        assertThat(demand(FLAT.withDistribution(Distribution.POISSON), weeks)).isEqualTo(Demand.poisson(260));
        assertThat(demand(FLAT.withDistribution(Distribution.EMPIRICAL), weeks).weeklyValues())
                .containsExactly(0.0, 2.0, 3.0, 8.0, 20.0);
    }

    @Test
    void windowAndHalfLifeFavourTheLatestWeeks() {
        double[] weeks = {100, 7, 14, 28};
        assertThat(demand(FLAT.withWindow(2), weeks).weeklyMean()).isCloseTo(21, within(1e-9));
        assertThat(demand(FLAT.withWindow(3).withHalfLife(1), weeks).weeklyMean())
                .isCloseTo((7 + 2 * 14 + 4 * 28) / 7.0, within(1e-9));
    }

    @Test
    void weeksBeforeLaunchDoNotCount() {
        FitReport.ItemFit item = Samples.fit(FLAT, weeks(52, week -> week < 32 ? 0 : 10))
                .report()
                .items()
                .get(0);
        assertThat(item.weeklyMean()).isCloseTo(10, within(1e-9));
        assertThat(item.weeks()).isEqualTo(20);
        assertThat(item.launched()).isEqualTo("2025-08-18");
    }

    @Test
    void slowItemsOpeningGapIsNotALaunch() {
        assertThat(demand(FLAT, weeks(52, week -> week % 13 == 12 ? 1 : 0)).mean())
                .isCloseTo(4, within(1e-9));
    }

    @Test
    void stockOutWeeksAreMissingRatherThanEmpty() {
        assertThat(demand(FLAT, weeks(20, week -> week % 2 == 1 ? Double.NaN : 8))
                        .weeklyMean())
                .isCloseTo(8, within(1e-9));
    }

    @Test
    void fractionalUnitsKeepTheirStep() {
        Demand demand = demand(FLAT, new double[] {0.25, 1.5, 0, 2.75, 0.5});
        assertThat(demand.step()).isEqualTo(0.01);
        assertThat(demand.weeklyMean()).isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1, 1e3, 1e6})
    void anyVolumeGivesAUsableProblem(double mean) {
        double[] weeks = weeks(100, week -> mean < 1 ? (week == 60 ? 1 : 0) : mean * (week % 2 == 0 ? 2 : 0));
        Problem problem = Samples.fit(FLAT, weeks).problem();
        assertThat(problem.items().get(0).demand().weeklyMean()).isCloseTo(mean, withinPercentage(1e-6));
        assertThat(ProblemFile.parse(ProblemFile.toJson(problem))).isEqualTo(problem);
        assertThat(WeeklyModel.of(problem).item(0).argMin()).isBetween(Math.floor(mean), 5 * mean);
    }

    @Test
    void itemsThatSellTogetherGetAShrunkCovariance() {
        double[] common = weeks(104, week -> random.nextGamma(2, 25));
        double[] first = weeks(104, week -> random.nextPoisson(common[week]));
        double[] second = weeks(104, week -> random.nextPoisson(common[week]));
        double[] apart = weeks(104, week -> lumpy(random, 50, 2));
        List<List<Double>> covariance = Samples.fit(FLAT, first, second, apart, new double[104])
                .problem()
                .covariance();

        // The true correlation is 1250 / (1250 + 50).
        assertThat(correlation(covariance, 0, 1)).isBetween(0.75, 0.962);
        assertThat(correlation(covariance, 0, 2)).isBetween(-0.25, 0.25);
        assertThat(Samples.fit(FLAT.withCovariance(false), first, second)
                        .problem()
                        .covariance())
                .isEmpty();
    }

    @Test
    void independentItemsHardlyEverGetACovariance() {
        long correlated = IntStream.range(0, 200)
                .filter(trial -> Samples.fit(Samples.OPTIONS, mixedItems(2 + trial % 20))
                        .report()
                        .correlated())
                .count();
        assertThat(correlated).isLessThanOrEqualTo(2);
    }

    @Test
    void eachOddHistoryGetsItsWarning() {
        FitReport report = Samples.fit(
                        Samples.OPTIONS,
                        weeks(52, week -> 0),
                        weeks(52, week -> week < 46 ? 0 : 5),
                        weeks(52, week -> week == 30 ? 900 : random.nextPoisson(10)),
                        weeks(52, week -> random.nextPoisson(10 + week)),
                        weeks(52, week -> random.nextPoisson(50 - 40 * Math.cos(2 * Math.PI * week / 52))),
                        weeks(52, week -> random.nextPoisson(10)))
                .report();
        assertThat(report.warnings())
                .map(warning -> warning.sku() + " " + warning.kind())
                .containsExactly("0 no-demand", "1 little-history", "2 outlier", "3 trend", "4 season");
        assertThat(report.warnings().get(2).message()).contains("900", "2025-08-04");
    }

    @Test
    void steadyItemsHardlyEverGetATrendOrSeason() {
        assertThat(Samples.fit(Samples.OPTIONS, mixedItems(1000)).report().warnings())
                .filteredOn(warning -> List.of("trend", "season").contains(warning.kind()))
                .hasSizeLessThanOrEqualTo(10);
    }

    private double[][] mixedItems(int count) {
        double[][] items = new double[count][];
        Arrays.setAll(items, i -> weeks(52, week -> lumpy(random, Math.pow(5, i % 4 - 1), Math.pow(6, i % 3 - 1))));
        return items;
    }

    private static Demand demand(FitOptions options, double[] weeks) {
        return Samples.fit(options, weeks).problem().items().get(0).demand();
    }

    private static double correlation(List<List<Double>> covariance, int i, int j) {
        return covariance.get(i).get(j)
                / Math.sqrt(covariance.get(i).get(i) * covariance.get(j).get(j));
    }
}
