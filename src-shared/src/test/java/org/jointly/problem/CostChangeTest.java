package org.jointly.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.jointly.planning.SteadyOrder;
import org.jointly.policy.Decision;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policies;
import org.jointly.policy.Policy;
import org.jointly.policy.Stock;
import org.jointly.policy.WeeklyModel;
import org.jointly.terms.BuyingTerms;
import org.junit.jupiter.api.Test;

class CostChangeTest {

    private static final Item BOLT = Item.of("BOLT", 2, 0.5, 10, Demand.poisson(520));
    private static final Item NUT = Item.of("NUT", 0.1, 0.025, 0.5, Demand.poisson(260));
    private static final Problem TRAINED = Problem.of("parts", 20, 0.05, List.of(BOLT, NUT));

    @Test
    void centOnACheapItemAndInflationOfAllCostsAreNegligible() {
        Problem cent = TRAINED.withItems(List.of(BOLT, times(NUT, 1.1)));
        Problem inflation = Problem.of("parts", 24, 0.05, List.of(times(NUT, 1.2), times(BOLT, 1.2)));

        assertThat(TRAINED.differenceFrom(cent)).isPresent();
        assertThat(TRAINED.materialDifferenceFrom(cent)).isEmpty();
        assertThat(TRAINED.materialDifferenceFrom(inflation)).isEmpty();
    }

    /** The economic order quantity loses (√x + 1/√x) / 2 − 1: 0.07% at x = 1.08, and 0.14% at 1.11. */
    @Test
    void orderCostMattersOnceTheOldCycleLosesATenthOfAPercent() {
        assertThat(TRAINED.materialDifferenceFrom(Problem.of("parts", 20 * 1.08, 0.05, TRAINED.items())))
                .isEmpty();
        assertThat(TRAINED.materialDifferenceFrom(Problem.of("parts", 20 * 1.11, 0.05, TRAINED.items())))
                .hasValue("the order cost or interest rate changed");
    }

    @Test
    void dearerBacklogLargeJumpsAndTermsAllMatter() {
        Item urgent = Item.of("BOLT", 2, 0.5, 12, BOLT.demand());
        Item packed = NUT.withTerms(new ItemTerms(0, 10, 0, 0, 0));

        assertThat(TRAINED.materialDifferenceFrom(TRAINED.withItems(List.of(urgent, NUT))))
                .isPresent();
        assertThat(TRAINED.materialDifferenceFrom(TRAINED.withItems(List.of(BOLT, times(NUT, 2)))))
                .isPresent();
        assertThat(TRAINED.materialDifferenceFrom(TRAINED.withItems(List.of(times(BOLT, 1.001), packed))))
                .hasValue("the supplier's terms for item NUT changed");
    }

    @Test
    void fallInPriceDoesNotTakeAnOrderBelowTheMinimumValue() {
        Problem trained = TRAINED.withTerms(new OrderTerms(100, 0, 0, 0));
        Policy policy =
                Policies.of(WeeklyModel.of(trained), Parameters.minMax(new double[] {5, 0}, new double[] {50, 10}));
        Problem today = trained.withItems(List.of(times(BOLT, 0.995), NUT));
        Stock stock = Stock.of(new double[] {0, 10});

        Decision order = new SteadyOrder(today, BuyingTerms.NONE, LocalDate.EPOCH).decide(policy, stock);

        assertThat(policy.explain(stock).value()).isEqualTo(100);
        assertThat(order.value()).isBetween(100.0, 102.0);
        assertThat(order.lines().stream().mapToDouble(Decision.Line::quantity).sum())
                .isGreaterThan(50);
    }

    private static Item times(Item item, double factor) {
        return Item.of(
                item.sku(),
                factor * item.unitCost(),
                factor * item.holdingCost(),
                factor * item.backlogCost(),
                item.demand());
    }
}
