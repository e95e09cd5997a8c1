package org.jointly.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class RealCompaniesTest {

    @ParameterizedTest
    @FieldSource("org.jointly.forecast.RealCompanies#NAMES")
    void ninetyPercentQuantileOfLeadTimeDemandCoversAboutThat(String name) {
        List<GroupSeries> site = RealCompanies.read(name, true);
        LocalDate first = site.get(0).items().get(0).firstWeek();

        ForecastAccuracy accuracy = ForecastAccuracy.of(
                        site, (group, sku) -> 2, first.plusWeeks(RealCompanies.WARM_UP), first.plusYears(10))
                .orElseThrow();

        assertThat(accuracy.coverage()).isBetween(0.87, 0.93);
    }
}
