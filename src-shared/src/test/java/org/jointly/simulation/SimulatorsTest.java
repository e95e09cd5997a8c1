package org.jointly.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policies;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Problem;
import org.jointly.tuning.Tuner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatorsTest {
    /** Generated: twelve unlike items, with lead times from 0 to 5 weeks. */
    private static final WeeklyModel TWELVE = WeeklyModel.of(Problem.of(
            "twelve",
            90,
            0.05,
            IntStream.range(0, 12)
                    .mapToObj(i -> new Item(
                            "item-" + i,
                            0.2 * i,
                            1 + i % 3,
                            15 + 5 * i,
                            i % 2 == 0 ? Demand.poisson(20 + 9 * i) : Demand.negativeBinomial(20 + 9 * i, 900),
                            new ItemTerms(i % 6, 0, 0, 0, 0)))
                    .toList()));

    private static final Tuner TUNER = Tuner.of(TWELVE, Effort.QUICK, 1);

    @Test
    void steadyDemandCostsWhatArithmeticSays() {
        Item item = Item.of("a", 3, 52, 520, Demand.empirical(List.of(2.0), List.of(1.0)));
        Policy policy = Policies.of(
                WeeklyModel.of(Problem.of("steady", 7, 0.05, List.of(item))),
                Parameters.of(PolicyNames.PERIODIC, new double[] {5}).withReviewWeeks(3));
        double g = Math.exp(-0.05 / 52);
        // Closing stock is 3, 1 and -1. The first order is for 5 units, and each later one for 6.
        double expected = (7 + 6 * 3 + 3 + g + 10 * g * g) / (1 - g * g * g) - 3;

        for (Score score : List.of(PlainSimulator.run(policy, 2, 30_000, 1), CycleSimulator.run(policy, 4096, 1))) {
            assertThat(score.cost()).isCloseTo(expected, withinPercentage(1e-6));
            assertThat(score.fillRate()).isCloseTo(5.0 / 6, within(1e-9));
            assertThat(score.ordersPerYear()).isCloseTo(52.0 / 3, within(1e-9));
            assertThat(score.split().order()).isCloseTo(7 * 52.0 / 3, withinPercentage(0.2));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cost-rate", "periodic", "aggregate", "hybrid"})
    void cyclesPredictWhatHappensWithOrdersInTransit(String name) {
        Policy policy = TUNER.tune(name);
        Score cycle = CycleSimulator.run(policy, 30_000, 2);
        Score plain = PlainSimulator.run(policy, 100, TWELVE.horizon(), 3);

        assertThat(cycle.cost()).isCloseTo(plain.cost(), within(3 * Math.hypot(cycle.stdError(), plain.stdError())));
        assertThat(cycle.fillRate()).isCloseTo(plain.fillRate(), within(0.003));
        assertThat(cycle.ordersPerYear()).isCloseTo(plain.ordersPerYear(), withinPercentage(1));
        assertThat(cycle.split().holding()).isCloseTo(plain.split().holding(), withinPercentage(1));
        assertThat(cycle.split().backlog()).isCloseTo(plain.split().backlog(), withinPercentage(4));
        assertThat(cycle.split().purchase()).isCloseTo(plain.split().purchase(), withinPercentage(1));
        assertThat(cycle.split().total()).isCloseTo(cycle.yearlyCost(), withinPercentage(1e-6));
    }

    @Test
    void statedStandardErrorIsTheSpreadOverSeeds() {
        Policy policy = TUNER.tune(PolicyNames.COST_RATE);
        List<Score> scores = IntStream.range(0, 60)
                .mapToObj(seed -> CycleSimulator.run(policy, 2048, seed))
                .toList();

        assertThat(Math.sqrt(StatUtils.variance(
                        scores.stream().mapToDouble(Score::cost).toArray())))
                .isCloseTo(
                        scores.stream().mapToDouble(Score::stdError).average().orElseThrow(), withinPercentage(25));
    }

    @Test
    void pairingSharpensADifference() {
        List<Score> scores = Evaluation.compare(
                List.of(TUNER.tune(PolicyNames.AGGREGATE), TUNER.tune(PolicyNames.COST_RATE)), Effort.QUICK, 4);
        Gap gap = scores.get(0).gap();

        assertThat(scores.get(1).gap()).isNull();
        assertThat(gap.baseline()).isEqualTo(PolicyNames.COST_RATE);
        assertThat(gap.difference()).isGreaterThan(3 * gap.stdError());
        assertThat(gap.stdError())
                .isLessThan(
                        0.8 * Math.hypot(scores.get(0).stdError(), scores.get(1).stdError()));
    }

    @Test
    void oneSeedGivesOneResultOnAnyNumberOfThreads() throws Exception {
        Callable<List<Score>> tuneAndScore = () -> Evaluation.compare(
                PolicyNames.HEURISTICS.stream()
                        .map(Tuner.of(TWELVE, Effort.QUICK, 5)::tune)
                        .toList(),
                Effort.QUICK,
                5);
        ForkJoinPool one = new ForkJoinPool(1);
        ForkJoinPool five = new ForkJoinPool(5);
        try {
            assertThat(one.submit(tuneAndScore).get())
                    .isEqualTo(five.submit(tuneAndScore).get());
        } finally {
            one.shutdown();
            five.shutdown();
        }
    }

    @Test
    void covarianceTiesItemsAndKeepsTheirOwnMeans() {
        Problem problem = Problem.of(
                        "tied",
                        10,
                        0.05,
                        List.of(
                                Item.of("a", 1, 1, 9, Demand.poisson(5200)),
                                Item.of("b", 1, 1, 9, Demand.negativeBinomial(2600, 20_800))))
                .withCovariance(List.of(List.of(5200.0, -6240.0), List.of(-6240.0, 20_800.0)));
        DemandSampler sampler = DemandSampler.of(WeeklyModel.of(problem));
        SplittableRandom random = Streams.of(1, 0);
        double[][] weeks = new double[40_000][2];
        Arrays.stream(weeks).forEach(week -> sampler.draw(random, week, 0));

        assertThat(new PearsonsCorrelation(weeks).getCorrelationMatrix().getEntry(0, 1))
                .isCloseTo(-0.6, within(0.02));
        assertThat(Arrays.stream(weeks).mapToDouble(week -> week[1]).average().orElseThrow())
                .isCloseTo(50, within(0.3));
    }
}
