package org.jointly.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jointly.forecast.ItemForecast;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.terms.BuyingTerms;
import org.jointly.terms.Freight;
import org.jointly.terms.ItemBuyingTerms;
import org.jointly.terms.PriceBreak;
import org.jointly.terms.SupplierCalendar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Many items whose minimums or price breaks last for months. */
class LargeLotsTest {
    private static final LocalDate TODAY = LocalDate.of(2025, 3, 3);
    private static final int ITEMS = 18;
    private static final double WEEKLY = 30;

    @ParameterizedTest
    @CsvSource({"12, 0.05", "30, 0.1", "20, 0"})
    void anOrderComesOnlyWhenStockIsShort(int lotWeeks, double discount) {
        UnaryOperator<double[]> rule = rule(lotWeeks * WEEKLY, discount);

        for (int weeks = 4; weeks <= lotWeeks; weeks++) {
            assertThat(rule.apply(stockFor(weeks)))
                    .as("%d weeks of stock", weeks)
                    .containsOnly(0);
        }
        assertThat(Arrays.stream(rule.apply(stockFor(-2))).min().orElseThrow())
                .isGreaterThanOrEqualTo(lotWeeks * WEEKLY);
    }

    /** With no discount, the lot is a minimum. */
    private static UnaryOperator<double[]> rule(double lot, double discount) {
        List<CatalogueItem> items = new ArrayList<>();
        List<ItemForecast> forecasts = new ArrayList<>();
        Map<String, ItemBuyingTerms> breaks = new HashMap<>();
        for (int i = 0; i < ITEMS; i++) {
            items.add(CatalogueItem.of("item-" + i, 5, 1.25, 24)
                    .withTerms(new ItemTerms(0, 10, discount == 0 ? lot : 0, 0, 0)));
            forecasts.add(new ItemForecast(new double[] {WEEKLY}, new double[0], 4, 0, 0, 1));
            if (discount > 0) {
                breaks.put(
                        "item-" + i,
                        ItemBuyingTerms.NONE.withPriceBreaks(List.of(new PriceBreak(lot, 5 * (1 - discount)))));
            }
        }
        return Planner.forAnyPosition(
                new PlanningTerms(new Catalogue(items), 60, 0.05, OrderTerms.NONE)
                        .withBuying(
                                new BuyingTerms(breaks, Freight.NONE, new SupplierCalendar(1, TODAY, List.of())),
                                TODAY),
                forecasts);
    }

    private static double[] stockFor(int weeks) {
        double[] stock = new double[ITEMS];
        Arrays.fill(stock, weeks * WEEKLY);
        return stock;
    }
}
