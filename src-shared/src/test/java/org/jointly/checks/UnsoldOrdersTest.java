package org.jointly.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.jointly.forecast.DemandEvent;
import org.jointly.history.DemandHistory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnsoldOrdersTest {
    private static final LocalDate MONDAY = LocalDate.of(2025, 3, 3);

    @ParameterizedTest
    @CsvSource({"-3, 10, true", "-3, 210, false", "-10, 210, false", "2, 10, false", "-40, 10, false"})
    void aPastOrderThatNoSaleShowsIsNamed(int dueInDays, double lastWeek, boolean named) {
        DemandHistory sales =
                DemandHistory.of(MONDAY.minusWeeks(7), List.of("A"), new double[][] {{9, 9, 9, 9, 9, 9, lastWeek}});
        CheckedWeek week = CheckedWeek.of(MONDAY, "forecast", List.of()).withSales(sales, List.of());
        DemandEvent order = new DemandEvent("A", MONDAY.plusDays(dueInDays), DemandEvent.Kind.CUSTOMER_ORDER, 200);

        assertThat(UnsoldOrders.check(week, List.of(order)).stream().map(Finding::reason))
                .hasSize(named ? 1 : 0)
                .allMatch(reason -> reason.contains("200 of A on 2025-02-28"));
    }
}
