package org.jointly.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.problem.Problem;
import org.jointly.simulation.Effort;
import org.jointly.tuning.Tuner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DecisionTest {
    private static final Item PLAIN = Item.of("a", 10, 2, 40, Demand.poisson(104));

    static List<String> rules() {
        return Stream.concat(PolicyNames.HEURISTICS.stream(), Stream.of(PolicyNames.MIN_MAX))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("rules")
    void fullShelvesNeverOrderAndAnOverstockedItemIsLeftOut(String name) {
        Policy policy = tuned(name, PLAIN, Item.of("b", 4, 1, 20, Demand.negativeBinomial(60, 500)));
        double[] levels = policy.parameters().levels();

        assertThat(policy.explain(Stock.of(levels)).order()).isFalse();
        assertThat(policy.explain(Stock.of(new double[] {1e6, levels[1]})).order())
                .isFalse();
        Decision decision = policy.explain(Stock.of(new double[] {1e6, -300}));
        assertThat(decision.lines()).containsExactly(new Decision.Line("b", levels[1] + 300, -300, levels[1]));
        assertThat(decision.reason()).startsWith("Order now: ").endsWith("greatest for b.");
    }

    @ParameterizedTest
    @MethodSource("rules")
    void groupWithNoDemandOrdersOnlyWhatIsOwed(String name) {
        Policy policy = tuned(name, PLAIN.withDemand(Demand.poisson(0)));

        assertThat(policy.explain(Stock.of(new double[] {0})).order()).isFalse();
        assertThat(quantity(policy.explain(Stock.of(new double[] {-30})))).isEqualTo(30);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void targetJustAboveTwoPacksOrdersTwoPacks(String name) {
        assertThat(quantity(due(name, new ItemTerms(0, 12, 0, 0, 0), OrderTerms.NONE, 24.000002)))
                .isEqualTo(24);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void needOfOneBoxOrdersOneBox(String name) {
        assertThat(quantity(due(name, new ItemTerms(0, 6, 0, 0, 0), OrderTerms.NONE, 6)))
                .isEqualTo(6);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void needBelowTheMinimumOrdersWholePacksOrNothingAndSaysWhy(String name) {
        Decision decision = due(name, new ItemTerms(0, 6, 10, 0, 0), OrderTerms.NONE, 4);

        assertThat(quantity(decision)).isIn(0.0, 12.0);
        assertThat(decision.notes())
                .singleElement()
                .asString()
                .contains("a is 4 below its target", "minimum of 10 and packs of 6");
    }

    @ParameterizedTest
    @MethodSource("rules")
    void orderJustBelowTheMinimumValueIsToppedUp(String name) {
        Decision decision = due(name, ItemTerms.NONE, new OrderTerms(500, 0, 0, 0), 48);

        assertThat(decision.value()).isEqualTo(500);
        assertThat(decision.notes())
                .containsExactly(
                        "The need is worth 480.00, so the order was topped up to the supplier's minimum of 500.00.");
    }

    @Test
    void orderFarBelowTheMinimumValueWaits() {
        Decision decision = due(PolicyNames.PERIODIC, ItemTerms.NONE, new OrderTerms(50_000, 0, 0, 0), 3);

        assertThat(decision.order()).isFalse();
        assertThat(decision.reason()).contains("better to wait");
    }

    @Test
    void packsAreRoundedByCostAndNotUpwards() {
        assertThat(quantity(due(PolicyNames.PERIODIC, new ItemTerms(0, 24, 0, 0, 0), OrderTerms.NONE, 25)))
                .isEqualTo(24);
        assertThat(quantity(due(PolicyNames.MIN_MAX, new ItemTerms(0, 24, 0, 0, 0), OrderTerms.NONE, 25)))
                .isEqualTo(48);
    }

    @Test
    void scarceCapacityGoesToTheItemWhoseBacklogCostsMost() {
        Problem problem = Problem.of(
                        "truck", 20, 0.05, List.of(PLAIN, Item.of("dear", 10, 2, 400, Demand.poisson(104))))
                .withTerms(new OrderTerms(0, 0, 0, 30));
        Policy policy = Policies.of(
                WeeklyModel.of(problem),
                Parameters.of(PolicyNames.PERIODIC, new double[] {10, 10}).withReviewWeeks(4));

        assertThat(policy.explain(Stock.of(new double[] {-40, -40})).lines())
                .containsExactly(new Decision.Line("dear", 30, -40, 10));
    }

    @Test
    void positionOnTheReorderPointOrdersOnce() {
        Policy policy = Policies.of(
                model(OrderTerms.NONE, PLAIN.withDemand(Demand.poisson(5).withStep(0.1))),
                Parameters.minMax(new double[] {0.3}, new double[] {2}));

        assertThat(quantity(policy.explain(Stock.of(new double[] {0.1 + 0.2})))).isEqualTo(1.7);
        assertThat(policy.explain(Stock.of(new double[] {2}, 1)).order()).isFalse();
    }

    @Test
    void waitingSaysAboutWhenTheNextOrderComes() {
        Policy policy =
                Policies.of(model(OrderTerms.NONE, PLAIN), Parameters.minMax(new double[] {5}, new double[] {40}));

        assertThat(policy.explain(Stock.of(new double[] {12})).reason())
                .isEqualTo(
                        "No order yet: every item is above its reorder point; at average demand the next order is in about 4 weeks, led by a.");
    }

    @Test
    void editIsPricedAndCheckedAgainstTheTerms() {
        Policy policy = tuned(PolicyNames.COST_RATE, PLAIN.withTerms(new ItemTerms(0, 6, 12, 0, 0)));
        Stock stock = Stock.of(new double[] {-4});
        double own = quantity(policy.explain(stock));

        assertThat(OrderReview.of(policy, stock, new double[] {own})).isEqualTo(new OrderReview(0, List.of()));
        assertThat(OrderReview.of(policy, stock, new double[] {own + 120}).extraCost())
                .isGreaterThan(
                        OrderReview.of(policy, stock, new double[] {own + 60}).extraCost());
        assertThat(OrderReview.of(policy, stock, new double[] {7}).brokenTerms())
                .containsExactly("a: 7 is not a whole number of packs of 6.", "a: 7 is below the minimum of 12.");
    }

    /** The decision at zero stock of a policy that is due there, with one item and this target. */
    private static Decision due(String name, ItemTerms terms, OrderTerms orderTerms, double target) {
        Parameters parameters = Parameters.of(name, new double[] {target})
                .withThreshold(0)
                .withReviewWeeks(1)
                .withAggregateQuantity(1);
        if (List.of(PolicyNames.CAN_ORDER, PolicyNames.INDEPENDENT, PolicyNames.MIN_MAX)
                .contains(name)) {
            parameters = parameters.withReorderPoints(new double[] {0});
        }
        return Policies.of(model(orderTerms, PLAIN.withTerms(terms)), parameters)
                .explain(Stock.of(new double[] {0}));
    }

    private static Policy tuned(String name, Item... items) {
        return Tuner.of(model(OrderTerms.NONE, items), Effort.QUICK, 1).tune(name);
    }

    private static WeeklyModel model(OrderTerms terms, Item... items) {
        return WeeklyModel.of(Problem.of("test", 20, 0.05, List.of(items)).withTerms(terms));
    }

    private static double quantity(Decision decision) {
        return decision.lines().stream().mapToDouble(Decision.Line::quantity).sum();
    }
}
