package org.jointly.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jointly.forecast.ItemForecast;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.terms.BuyingTerms;
import org.jointly.terms.SupplierCalendar;
import org.junit.jupiter.api.Test;

class StockProjectionTest {
    private static final LocalDate MONDAY = LocalDate.of(2026, 3, 2);

    /** Poisson demand of 100 a week. */
    private static final ItemForecast STEADY = new ItemForecast(new double[] {100}, new double[0], 1, 0, 0, 1);

    private static StockProjection of(double orderCost, double stock, SupplierCalendar calendar) {
        CatalogueItem item = CatalogueItem.of("A", 2, 0.42, 20).withTerms(new ItemTerms(1, 0, 0, 0, 0));
        PlanningTerms terms = new PlanningTerms(new Catalogue(List.of(item)), orderCost, 0.05, OrderTerms.NONE)
                .withBuying(BuyingTerms.NONE.withCalendar(calendar), MONDAY);
        return new StockProjection(terms, List.of(STEADY), List.of(ItemSupply.of(stock)));
    }

    @Test
    void lostSalesAreNotOwed() {
        ItemSupply supply = new ItemSupply(150, List.of(new ItemSupply.Arrival(2, 300)));

        assertThat(StockProjection.closingStock(STEADY, supply, false, 4)).containsExactly(50, -50, 150, 50);
        assertThat(StockProjection.closingStock(STEADY, supply, true, 4)).containsExactly(50, 0, 200, 100);
    }

    /** With σ = √200, a fill rate of 99% leaves 1 unit short: G(z) = 0.0707, z = 1.083, and zσ + 1 = 16.3 on hand. */
    @Test
    void stockForAFillRateIsThatOfTheNormalLossFunction() {
        List<Double> curve = of(0, 0, SupplierCalendar.ALWAYS).stockValueByFillRate();

        assertThat(curve.get(StockProjection.FILL_RATES.indexOf(0.99))).isCloseTo(2 * 16.3, within(1.5));
        assertThat(curve).isSorted();
    }

    /** E min(D, 100) for a Poisson of 100 is 100 − 100·P(D = 100) = 96.01. */
    @Test
    void stockAtTheMeanMeetsLessThanTheMean() {
        assertThat(of(0, 100, SupplierCalendar.ALWAYS).metThisWeek(0)).isCloseTo(96.01, within(0.2));
        assertThat(of(0, -5, SupplierCalendar.ALWAYS).metThisWeek(0)).isZero();
    }

    /** Harris's cycle for an order cost of 8 is 4 weeks, and the stock lasts through the first. */
    @Test
    void spendReplacesWhatIsSoldInEachCycle() {
        double[] spend = of(8, 510, SupplierCalendar.ALWAYS).spend(13);

        assertThat(IntStream.range(0, 13).filter(week -> spend[week] > 0)).containsExactly(4, 8, 12);
        assertThat(spend[8]).isCloseTo(4 * 100 * 2, within(4.0));
    }

    @Test
    void spendMovesToBeforeAClosure() {
        SupplierCalendar.Closure closure = new SupplierCalendar.Closure(MONDAY.plusWeeks(3), MONDAY.plusDays(41));

        double[] spend =
                of(0, 220, SupplierCalendar.of(1, null, List.of(closure))).spend(8);

        assertThat(Arrays.copyOfRange(spend, 2, 7)).containsExactly(new double[] {800, 0, 0, 0, 200}, within(4.0));
    }
}
