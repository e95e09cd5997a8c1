package org.jointly.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.history.FitOptions;
import org.jointly.history.MinMax;
import org.jointly.planning.ItemSupply;
import org.jointly.problem.Demand;
import org.jointly.problem.Item;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.simulation.internal.Shelves;
import org.jointly.terms.BuyingTerms;
import org.jointly.terms.Freight;
import org.jointly.terms.ItemBuyingTerms;
import org.jointly.terms.PriceBreak;
import org.jointly.terms.SupplierCalendar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One item at a price of 10 that sells ten a week. Min-max orders up to 40 when the position is 20 or less. */
class ReplayOnTermsTest {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);

    @Test
    void linesFreightAndMissedDiscountsAreChargedOnEachOrder() {
        ItemBuyingTerms item = ItemBuyingTerms.NONE
                .withLineCost(3)
                .withPriceBreaks(List.of(new PriceBreak(5, 9), new PriceBreak(1000, 8.5)));
        ReplayedPolicy plain = replay(1, BuyingTerms.NONE, "min-max");

        ReplayedPolicy charged = replay(1, of(item).withFreight(new Freight(7, 5000)), "min-max");

        double units = plain.purchases() / 10;
        assertThat(plain.terms()).isNull();
        assertThat(charged.purchases()).isEqualTo(9 * units);
        assertThat(charged.orderCost()).isEqualTo(plain.orderCost());
        assertThat(charged.cost()).isCloseTo(plain.cost() + (3 + 7) * plain.orders() + 0.5 * units, within(1e-6));
        assertThat(charged.weeklyCost().stream().mapToDouble(cost -> cost).sum())
                .isCloseTo(charged.cost(), within(1e-6));
    }

    @Test
    void aLostSaleIsChargedOnceAndNeverBoughtBack() {
        ReplayedPolicy waiting = replay(5, BuyingTerms.NONE, "min-max");

        ReplayedPolicy lost = replay(5, of(ItemBuyingTerms.NONE.withLostSaleCost(4)), "min-max");

        assertThat(lost.backlogCost()).isZero();
        assertThat(TermFigures.of(lost).lostSaleCost())
                .isPositive()
                .isCloseTo(4 * 400 * (1 - lost.fillRate()), within(1e-6));
        assertThat(lost.purchases()).isLessThan(waiting.purchases());
    }

    @ParameterizedTest
    @ValueSource(strings = {"forecast", "cover", "periodic", "cost-rate", "min-max"})
    void everyPolicyKeepsTheCalendarTheShelfLifeAndTheMinimumValue(String policy) {
        SupplierCalendar calendar = new SupplierCalendar(
                2, FIRST, List.of(new SupplierCalendar.Closure(FIRST.plusWeeks(30), FIRST.plusWeeks(33))));
        ItemBuyingTerms item = ItemBuyingTerms.NONE
                .withShelfLife(4)
                .withLostSaleCost(6)
                .withPriceBreaks(List.of(new PriceBreak(10, 8)));

        ReplayedPolicy result = replay(1, of(item).withCalendar(calendar), policy);

        assertThat(result.placed()).hasSizeGreaterThan(5).allSatisfy(order -> {
            long week = ChronoUnit.WEEKS.between(FIRST, LocalDate.parse(order.week()));
            assertThat(week).isEven().isNotIn(30L, 32L);
            assertThat(order.value()).isGreaterThanOrEqualTo(200);
        });
        assertThat(result.weeklyStockValue()).allMatch(value -> value <= 10 * 40);
    }

    @Test
    void everyPolicyMeetsTheSameDelaysAndIsToldOnlyThePromisedWeek() {
        List<Item> items =
                List.of(Item.of("A", 10, 2, 50, Demand.poisson(520)).withTerms(new ItemTerms(6, 0, 0, 0, 0)));
        List<ItemBuyingTerms> terms = List.of(ItemBuyingTerms.NONE.withLeadTimeSpread(1.5));
        double squares = 0;
        for (int week = 0; week < 400; week++) {
            Deliveries deliveries = new Deliveries(items, terms, 7);
            int weeks = weeksTaken(deliveries, items, week);
            assertThat(weeksTaken(new Deliveries(items, terms, 7), items, week)).isEqualTo(weeks);
            assertThat(deliveries.expected(0, week + weeks)).containsExactly(new ItemSupply.Arrival(6 - weeks, 1));
            assertThat(deliveries.expected(0, week + weeks + 1)).isEmpty();
            squares += (weeks - 6) * (weeks - 6);
        }
        assertThat(Math.sqrt(squares / 400)).isCloseTo(1.5, within(0.2));
    }

    private static int weeksTaken(Deliveries deliveries, List<Item> items, int week) {
        Shelves shelves = Shelves.stocked(items, new double[1], deliveries.longestDelay());
        deliveries.send(week, new double[] {1}, shelves);
        int weeks = -1;
        for (; shelves.held(0) == 0; weeks++) {
            shelves.passWeek(new double[1]);
        }
        return weeks;
    }

    private static BuyingTerms of(ItemBuyingTerms item) {
        return BuyingTerms.NONE.withItems(Map.of("A", item));
    }

    private static ReplayedPolicy replay(int leadTime, BuyingTerms buying, String policy) {
        double[][] sales = new double[1][66];
        Arrays.fill(sales[0], 10);
        CatalogueItem item = CatalogueItem.of("A", 10, 2.6, 52)
                .withTerms(new ItemTerms(leadTime, 0, 0, 0, 0))
                .withLevels(new MinMax(20, 40));
        GroupToReplay group = GroupToReplay.of(
                new Catalogue(List.of(item)),
                DemandHistory.of(FIRST, List.of("A"), sales),
                FitOptions.of("one", 5)
                        .withTerms(new OrderTerms(buying.calendar().restricts() ? 200 : 0, 0, 0, 0)));
        ReplayOptions options =
                ReplayOptions.DEFAULT.withPolicies(List.of(policy)).withRefit(52, 52);
        return GroupBacktest.run(group.withBuying(buying), options, share -> {})
                .policy(policy)
                .orElseThrow();
    }
}
