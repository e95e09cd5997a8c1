package org.jointly.bsde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.jointly.onnx.HingeCost;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Problem;
import org.junit.jupiter.api.Test;

class DiffusionTest {
    @Test
    void theWeeklyCostIsChargedOnWhatAWeeksDemandLeaves() {
        Item item = Item.of("a", 1, 2, 50, Demand.poisson(52));
        Diffusion diffusion = Diffusion.of(Problem.of("one", 50, 0.05, List.of(item)))
                .adjusted(SmallProblem.settings("\"weeklyCost\": true, \"varianceShare\": 0.25,", 1));

        // From 1.75 units, a Poisson demand of mean 1 leaves 2.5/e units on the shelf, and 0.75 fewer short.
        double left = 2.5 / Math.E;
        assertThat(diffusion.stockCost().get(0).at(1.75))
                .isCloseTo(2 * left + 50 * (left - 0.75), withinPercentage(0.5));
        assertThat(diffusion.variance(0)).isCloseTo(13, within(1e-9));
    }

    @Test
    void withALeadTimeTheStockCostIsItsExpectationWhenAnOrderArrives() {
        Item item = Item.of("a", 1, 2, 50, Demand.poisson(520)).withTerms(new ItemTerms(3, 0, 0, 0, 0));
        StockCost cost = Diffusion.of(Problem.of("late", 50, 0.05, List.of(item)))
                .stockCost()
                .get(0);
        HingeCost hinges = cost.hinges();
        PoissonDistribution demand = new PoissonDistribution(30);

        for (double position : new double[] {-20, 15, 28, 36, 45, 200}) {
            double expected = Math.exp(-0.05 * 3 / 52)
                    * IntStream.range(0, 120)
                            .mapToDouble(sold ->
                                    demand.probability(sold) * Math.max(2 * (position - sold), 50 * (sold - position)))
                            .sum();
            double inTheGraph = hinges.intercept()
                    + hinges.slope() * position
                    + IntStream.range(0, hinges.knots().length)
                            .mapToDouble(k -> hinges.weights()[k] * Math.max(0, hinges.knots()[k] - position))
                            .sum();
            assertThat(cost.at(position)).isCloseTo(expected, withinPercentage(4));
            assertThat(inTheGraph).isCloseTo(cost.at(position), within(1e-6));
        }
    }
}
