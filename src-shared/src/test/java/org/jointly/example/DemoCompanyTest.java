package org.jointly.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.Month;
import java.util.Map;
import org.jointly.company.FileRole;
import org.junit.jupiter.api.Test;

class DemoCompanyTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 1, 7);
    private static final Map<FileRole, String> FILES = DemoCompany.files(1, TODAY);

    @Test
    void oneSeedGivesTheSameLabelledFiles() {
        assertThat(FILES).isEqualTo(DemoCompany.files(1, TODAY.plusDays(1))).isNotEqualTo(DemoCompany.files(2, TODAY));
        assertThat(FILES.values()).allMatch(csv -> csv.startsWith("# Generated example data"));
    }

    @Test
    void gardenGoodsSellInSpringAndLightsInWinter() {
        assertThat(sold("GAR", Month.MAY)).isGreaterThan(3 * sold("GAR", Month.NOVEMBER));
        assertThat(sold("LIG", Month.DECEMBER)).isGreaterThan(3 * sold("LIG", Month.JUNE));
    }

    @Test
    void coffeeIsOnPromotionNextWeek() {
        assertThat(FILES.get(FileRole.EVENTS).lines()).contains("COF-101,2026-01-12,1");
    }

    private static int sold(String prefix, Month month) {
        return FILES.get(FileRole.SALES)
                .lines()
                .map(line -> line.split(",", -1))
                .filter(cells ->
                        cells[0].startsWith(prefix) && LocalDate.parse(cells[1]).getMonth() == month)
                .mapToInt(cells -> Integer.parseInt(cells[2]))
                .sum();
    }
}
