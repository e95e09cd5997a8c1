package org.jointly.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jointly.policy.ItemCost;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policy;
import org.jointly.policy.PolicyNames;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.Demand;
import org.jointly.problem.InputException;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.Problem;
import org.jointly.simulation.CycleSimulator;
import org.jointly.simulation.Effort;
import org.jointly.simulation.Gap;
import org.jointly.simulation.PlainSimulator;
import org.jointly.simulation.Score;
import org.junit.jupiter.api.Test;

class TunerTest {

    /** The worked example of stockpyl's (s, S) tests: h = 1, p = 4 and K = 5 a period, with Poisson(6) demand. */
    @Test
    void zhengFedergruenGivesTheTextbookLevels() {
        ItemCost item =
                model(5, Item.of("a", 0, 52, 4 * 52, Demand.poisson(6 * 52))).item(0);

        ZhengFedergruen.SingleItemLevels levels = new ZhengFedergruen(item, 5).solve(5);

        assertThat(levels.reorderPoint()).isEqualTo(4);
        assertThat(levels.orderUpTo()).isEqualTo(10);
        assertThat(levels.averageCost()).isCloseTo(8.0341, within(1e-4));
    }

    @Test
    void withLeadTimeCostRateOnOneItemMatchesExact() {
        WeeklyModel model =
                model(40, new Item("a", 2, 3, 45, Demand.negativeBinomial(150, 700), new ItemTerms(4, 0, 0, 0, 0)));
        Tuner tuner = Tuner.of(model, Effort.STANDARD, 1);
        Policy exact = tuner.tune(PolicyNames.EXACT);
        double optimum = exact.knownCost().orElseThrow();
        Score inTransit = PlainSimulator.run(exact, 1000, model.horizon(), 2);
        Gap gap = CycleSimulator.estimate(tuner.tune(PolicyNames.COST_RATE), 100_000, 2)
                .minus(CycleSimulator.estimate(exact, 100_000, 2));

        assertThat(inTransit.cost()).isCloseTo(optimum, within(3 * inTransit.stdError()));
        assertThat(gap.difference()).isCloseTo(0, within(2e-4 * optimum));
    }

    @Test
    void exactCostOfThreeItemsIsWhatItsPolicyCosts() {
        WeeklyModel model = model(
                15,
                Item.of("a", 1, 3, 45, Demand.negativeBinomial(30, 90)),
                Item.of("b", 0.2, 1, 1.5, Demand.poisson(50)),
                Item.of("c", 4, 6, 20, Demand.poisson(12)));
        Policy exact = Tuner.of(model, Effort.STANDARD, 1).tune(PolicyNames.EXACT);
        Score simulated = CycleSimulator.run(exact, 100_000, 2);

        assertThat(simulated.cost()).isCloseTo(exact.knownCost().orElseThrow(), within(3 * simulated.stdError()));
    }

    @Test
    void lowBacklogCostDoesNotMakeTheSearchRunAway() {
        WeeklyModel model = model(
                50,
                Item.of("a", 0.1, 2, 3, Demand.poisson(40)),
                Item.of("b", 0.4, 2, 3, Demand.negativeBinomial(20, 100)));
        Tuner tuner = Tuner.of(model, Effort.QUICK, 1);

        assertThat(CycleSimulator.run(tuner.tune(PolicyNames.COST_RATE), 50_000, 2)
                        .cost())
                .isCloseTo(tuner.tune(PolicyNames.EXACT).knownCost().orElseThrow(), withinPercentage(0.5));
    }

    @Test
    void exactRefusesALargeProblemWithItsSize() {
        WeeklyModel model = model(
                100,
                IntStream.range(0, 12)
                        .mapToObj(i -> Item.of("item-" + i, 1, 2, 50, Demand.poisson(40)))
                        .toArray(Item[]::new));

        assertThatThrownBy(() -> Tuner.of(model, Effort.STANDARD, 1).tune(PolicyNames.EXACT))
                .isInstanceOf(InputException.class)
                .hasMessageMatching("exact would need about \\d.\\de2\\d states .* 12 items.*");
    }

    @Test
    void minMaxIsTheTextbookReorderPointAndOrderQuantity() {
        Parameters minMax = Tuner.of(
                        model(50, new Item("a", 1, 1, 19, Demand.poisson(1300), new ItemTerms(3, 0, 0, 0, 0))),
                        Effort.QUICK,
                        1)
                .tune(PolicyNames.MIN_MAX)
                .parameters();

        // 100 + 1.645 × 10, rounded up, and then √(2 × 50 × 1300) more.
        assertThat(minMax.reorderPoints()).containsExactly(117.0);
        assertThat(minMax.orderUpTo()).containsExactly(117.0 + 361);
    }

    @Test
    void costsScaleWithTheUnitOfDemand() {
        double[] costs = DoubleStream.of(1, 1e4)
                .map(scale -> {
                    WeeklyModel model = model(
                            60,
                            Item.of(
                                    "a",
                                    1 / scale,
                                    2 / scale,
                                    40 / scale,
                                    Demand.negativeBinomial(5200 * scale, 1e6 * scale * scale)),
                            Item.of(
                                    "b",
                                    1 / scale,
                                    1 / scale,
                                    9 / scale,
                                    Demand.negativeBinomial(2600 * scale, 4e5 * scale * scale)));
                    return CycleSimulator.run(Tuner.of(model, Effort.QUICK, 1).tune(PolicyNames.COST_RATE), 50_000, 2)
                            .cost();
                })
                .toArray();

        assertThat(costs[1]).isCloseTo(costs[0], withinPercentage(0.4));
    }

    private static WeeklyModel model(double orderCost, Item... items) {
        return WeeklyModel.of(Problem.of("test", orderCost, 0.05, List.of(items)));
    }
}
