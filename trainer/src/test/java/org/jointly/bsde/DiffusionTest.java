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
