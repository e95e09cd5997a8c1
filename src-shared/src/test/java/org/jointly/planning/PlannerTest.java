package org.jointly.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.jointly.forecast.ItemForecast;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.policy.Decision;
import org.jointly.policy.Stock;
import org.jointly.problem.InputException;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.junit.jupiter.api.Test;

class PlannerTest {
    /** 0.1 a week to hold and 1.9 to owe, with a lead time of two weeks. */
    private static final CatalogueItem POT =
            CatalogueItem.of("P-1", 0, 5.2, 98.8).withDescription("Stock pot").withTerms(new ItemTerms(2, 0, 0, 0, 0));

    static ItemForecast poisson(IntToDoubleFunction mean, double... booked) {
        double[] means = new double[52];
        Arrays.setAll(means, mean);
        return new ItemForecast(means, booked, 1, 0, 0, 1);
    }

    private static Decision decide(
            String policy, double orderCost, ItemForecast forecast, ItemSupply supply, int since) {
        return Planner.decide(
                policy,
                new PlanningTerms(new Catalogue(List.of(POT)), orderCost, 0.05, OrderTerms.NONE),
                List.of(forecast),
                List.of(supply),
                since);
    }

    private static double ordered(double orderCost, ItemForecast forecast, ItemSupply supply) {
        return decide(Planner.FORECAST, orderCost, forecast, supply, Stock.NO_ORDER_YET).lines().stream()
                .mapToDouble(Decision.Line::quantity)
                .sum();
    }

    @Test
    void withNoOrderCostItOrdersUpToTheNewsvendorQuantile() {
        int level = new PoissonDistribution(3 * 8).inverseCumulativeProbability(0.95);

        assertThat(ordered(0, poisson(week -> 8), ItemSupply.of(level - 1))).isEqualTo(1);
        assertThat(ordered(0, poisson(week -> 8), ItemSupply.of(level))).isZero();
    }

    @Test
    void itBuysAheadOfASeason() {
        ItemForecast rising = poisson(week -> week < 2 ? 10 : 60);

        assertThat(ordered(20, poisson(week -> 10), ItemSupply.of(50))).isZero();
        assertThat(decide(Planner.FORECAST, 20, rising, ItemSupply.of(50), 1).notes())
                .anyMatch(note -> note.contains("buys ahead"));
        assertThat(ordered(20, rising, ItemSupply.of(50))).isGreaterThan(100);
    }

    @Test
    void itRunsStockDownBeforeASeasonEnds() {
        double lastOrder = ordered(20, poisson(week -> week < 4 ? 60 : 0), ItemSupply.of(120));

        // The first three weeks need 180, and the whole season 240.
        assertThat(120 + lastOrder).isBetween(180.0, 245.0);
        assertThat(120 + ordered(20, poisson(week -> 60), ItemSupply.of(120))).isGreaterThan(280);
    }

    @Test
    void anItemWithNoDemandIsNotOrdered() {
        Decision decision = decide(Planner.FORECAST, 20, poisson(week -> 0), ItemSupply.of(0), Stock.NO_ORDER_YET);

        assertThat(decision.order()).isFalse();
        assertThat(decision.reason()).contains("No sales are forecast");
    }

    @Test
    void anOpenOrderCountsOnlyFromTheWeekItArrives() {
        ItemSupply soon = new ItemSupply(20, List.of(new ItemSupply.Arrival(1, 200)));
        ItemSupply late = new ItemSupply(20, List.of(new ItemSupply.Arrival(8, 200)));

        assertThat(ordered(20, poisson(week -> 20), soon)).isZero();
        // Eight weeks need 160, of which 20 are there.
        assertThat(ordered(20, poisson(week -> 20), late)).isBetween(80.0, 160.0);
    }

    @Test
    void aCustomersDatedOrderIsBoughtInTimeAndNoEarlier() {
        assertThat(ordered(20, poisson(week -> 0, 0, 0, 500), ItemSupply.of(0))).isEqualTo(500);
        assertThat(ordered(20, poisson(week -> 0, 0, 0, 0, 500), ItemSupply.of(0)))
                .isZero();
    }

    @Test
    void itExplainsItselfInABuyersWords() {
        assertThat(decide(Planner.FORECAST, 20, poisson(week -> 20), ItemSupply.of(10), 1)
                        .reason())
                .startsWith("Order now. Stock pot would run out before a later order arrives.")
                .contains("The next order is expected in about");
        assertThat(decide(Planner.FORECAST, 20, poisson(week -> 20), ItemSupply.of(150), 1)
                        .reason())
                .isEqualTo(
                        "No order yet. At the forecast demand, Stock pot would be the first to need an order, within 5 weeks.");
    }

    @Test
    void coverOrdersOnItsCycleUpToTheForecastPlusASafetyStock() {
        // √(2 × 15.2 / (0.095 × 20)) = 4 weeks. Of those, 5% may close with a backlog, which is 20% of the last ones.
        double level = new PoissonDistribution(6 * 20).inverseCumulativeProbability(0.8);

        assertThat(decide(Planner.COVER, 15.2, poisson(week -> 20), ItemSupply.of(0), 3)
                        .order())
                .isFalse();
        assertThat(decide(Planner.COVER, 15.2, poisson(week -> 20), ItemSupply.of(0), 4)
                        .lines()
                        .get(0)
                        .quantity())
                .isCloseTo(level, within(1.0));
    }

    @Test
    void projectedStockFollowsDemandAndArrivals() {
        ItemSupply supply = new ItemSupply(25, List.of(new ItemSupply.Arrival(2, 40)));

        assertThat(Planner.projectedStock(poisson(week -> 10, 0, 8), supply, 4)).containsExactly(15, -3, 27, 17);
    }

    @Test
    void anUnknownPolicyIsRefusedByName() {
        assertThatThrownBy(() -> decide("periodic", 20, poisson(week -> 1), ItemSupply.of(0), 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("periodic");
    }
}
