package org.jointly.ordering;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointly.checks.Finding;
import org.jointly.company.Company;
import org.jointly.company.CompanyOptions;
import org.jointly.company.FileRole;
import org.jointly.forecast.CompanySeries;
import org.jointly.forecast.GroupSeries;
import org.jointly.forecast.PlannerInput;
import org.jointly.history.CostDefaults;
import org.jointly.problem.InputException;
import org.jointly.tables.ReadOptions;
import org.jointly.tables.TableSource;
import org.junit.jupiter.api.Test;

class CompanyOrdersTest {
    private static final LocalDate TODAY = LocalDate.of(2025, 6, 4);
    private static final OrderingOptions OPTIONS = OrderingOptions.of(TODAY);

    /** One item sells 10 a week in the North, which has none, and 2 in the South, which has 300. */
    private final Company company = Company.read(
            Map.of(
                    FileRole.ITEMS,
                    file("sku,supplier,unit_cost,holding_cost,backlog_cost\nA,Acme,10,26,520\n"),
                    FileRole.SALES,
                    file(IntStream.rangeClosed(1, 30)
                            .mapToObj(week -> TODAY.minusDays(2).minusWeeks(week))
                            .map(monday -> "A,North," + monday + ",10\nA,South," + monday + ",2\n")
                            .collect(Collectors.joining("", "sku,warehouse,week,quantity\n", ""))),
                    FileRole.STOCK,
                    file("sku,warehouse,on_hand\nA,North,0\nA,South,300\n")),
            CompanyOptions.of(ReadOptions.DEFAULT.withToday(TODAY), CostDefaults.NONE, 40.0));

    @Test
    void eachWarehouseIsDecidedOnItsOwnSalesAndStock() {
        CompanyOrders orders = CompanyOrders.decide(company, List.of(), OPTIONS);

        assertThat(orders.week()).isEqualTo("2025-06-02");
        assertThat(orders.groups()).map(GroupOrder::warehouse).containsExactly("North", "South");
        assertThat(orders.groups()).map(GroupOrder::order).containsExactly(true, false);
        // The economic order quantity is the root of 2 × 40 × 10 / 0.5, or 40.
        assertThat(orders.groups().get(0).lines().get(0).quantity()).isBetween(30.0, 50.0);
    }

    @Test
    void heuristicDecidesWhenTheForecastFailsAndTheOrderSaysSo() {
        GroupOrder order = north(OPTIONS);

        assertThat(order.policy()).isEqualTo("cost-rate");
        assertThat(order.order()).isTrue();
        assertThat(order.alerts())
                .map(Finding::reason)
                .contains("cost-rate decided, because forecast could not. The forecast is broken.");
    }

    @Test
    void policyThatWasAskedForByNameHasNoFallback() {
        GroupOrder order = north(OPTIONS.withPolicy("forecast"));

        assertThat(order.decided()).isFalse();
        assertThat(order.held()).isTrue();
        assertThat(order.alerts().get(0).reason()).isEqualTo("The forecast is broken.");
    }

    private GroupOrder north(OrderingOptions options) {
        GroupSeries series = CompanySeries.of(company, PlannerInput.NONE).get(0);
        return new GroupOrdering(company.groups().get(0), series, options, List.of()).decide(group -> {
            throw new InputException("The forecast is broken.");
        });
    }

    private static TableSource file(String text) {
        return TableSource.of("file.csv", text.getBytes(UTF_8));
    }
}
