package org.jointly.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemCostTest {

    @Test
    void weeklyCostIsTheDiscountedNewsvendorCostOverTheLeadTime() {
        Item item = new Item("a", 3, 52, 208, Demand.poisson(104), new ItemTerms(2, 0, 0, 0, 0));
        ItemCost cost =
                WeeklyModel.of(Problem.of("one", 5, 0.05, List.of(item))).item(0);
        double discount = Math.exp(-0.05 / 52);
        PoissonDistribution threeWeeks = new PoissonDistribution(6);

        for (double x : new double[] {-40, -0.5, 0, 4, 7.25, 500}) {
            double newsvendor = IntStream.range(0, 80)
                    .mapToDouble(k -> threeWeeks.probability(k) * Math.max(x - k, 4 * (k - x)))
                    .sum();
            double expected = discount * discount * newsvendor + (1 - discount) * 3 * x + discount * 3 * 2;
            assertThat(cost.g(x)).isCloseTo(expected, within(1e-7));
            assertThat(cost.holding(x) + cost.backlog(x) + cost.purchase(x)).isCloseTo(expected, within(1e-7));
        }
        assertThat(cost.argMin()).isEqualTo(threeWeeks.inverseCumulativeProbability(0.8));
    }

    @Test
    void negativeBinomialChancesMatchThePascalDistribution() {
        DemandTable table = DemandTable.of(Demand.negativeBinomial(52 * 9, 52 * 36), 1, 1);
        PascalDistribution pascal = new PascalDistribution(3, 0.25);

        IntStream.range(0, 60)
                .forEach(k -> assertThat(table.chance(k)).isCloseTo(pascal.probability(k), within(1e-10)));
    }

    @ParameterizedTest
    @CsvSource({
        "0.01, 0.01, 1",
        "0.01, 0.5, 1",
        "0.8, 31, 1",
        "800, 3e7, 1",
        "1e6, 1e6, 1",
        "1e6, 1e11, 1",
        "2.5, 1.1, 0.001",
        "1e6, 1e10, 0.001"
    })
    void tablesStaySmallAndKeepTheMomentsAtAnyVolume(double mean, double variance, double step) {
        Demand demand =
                mean == variance ? Demand.poisson(52 * mean) : Demand.negativeBinomial(52 * mean, 52 * variance, step);
        DemandTable table = DemandTable.of(demand, 1, DemandTable.spacingFor(demand, 1));

        assertThat(table.last() - table.first()).isLessThan(2100);
        assertThat(moment(table, x -> x)).isCloseTo(mean, withinPercentage(0.01));
        assertThat(moment(table, x -> (x - mean) * (x - mean))).isCloseTo(variance, withinPercentage(0.5));
    }

    @Test
    void empiricalWeeksAddUpByConvolution() {
        DemandTable table = DemandTable.of(Demand.empirical(List.of(0.0, 5.0), List.of(1.0, 1.0)), 3, 1);

        assertThat(IntStream.of(0, 5, 7, 10, 15).mapToDouble(table::chance))
                .containsExactly(0.125, 0.375, 0.0, 0.375, 0.125);
    }

    private static double moment(DemandTable table, DoubleUnaryOperator of) {
        return IntStream.rangeClosed(table.first(), table.last())
                .mapToDouble(k -> table.chance(k) * of.applyAsDouble(k * table.spacing()))
                .sum();
    }
}
