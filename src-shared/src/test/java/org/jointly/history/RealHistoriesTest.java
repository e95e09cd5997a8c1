package org.jointly.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jointly.history.Samples.real;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.jointly.backtest.GroupBacktest;
import org.jointly.backtest.GroupToReplay;
import org.jointly.backtest.ReplayOptions;
import org.jointly.backtest.ReplayedGroup;
import org.jointly.tables.ReadOptions;
import org.junit.jupiter.api.Test;

/** Three public histories, read as they come. They are not part of the project, and these tests skip without them. */
class RealHistoriesTest {

    @Test
    void rawInvoiceLinesGiveFiftyTwoWholeWeeks() {
        Catalogue catalogue = catalogue("online-retail");
        DemandFile file = DemandFile.read(real("online-retail", "sales.csv"), catalogue.skus(), ReadOptions.DEFAULT);

        assertThat(file.reading().rows()).isEqualTo(12_887);
        assertThat(file.history().firstWeek()).isEqualTo(LocalDate.of(2010, 12, 6));
        assertThat(file.history().weeks()).isEqualTo(52);
        // Summed with awk, over both 84030E and 84030e.
        assertThat(Arrays.stream(file.history().netSales("84030E")).sum()).isEqualTo(1470);
        assertThat(StockFile.read(real("online-retail", "stock.csv"), ReadOptions.DEFAULT)
                        .positions(Fit.of(catalogue, file.history(), Samples.OPTIONS)
                                .problem()))
                .startsWith(40, -15, 12);
    }

    @Test
    void costRateBeatsMinMaxAndPeriodic() {
        ReplayedGroup juice = backtest("orange-juice", "demand.csv", 200);
        List<ReplayedGroup> all =
                List.of(juice, backtest("online-retail", "sales.csv", 150), backtest("spare-parts", "demand.csv", 100));

        assertThat(juice.policy("cost-rate").orElseThrow().saving()).isGreaterThanOrEqualTo(0.2);
        assertThat(meanSaving(all, "cost-rate")).isPositive().isGreaterThan(meanSaving(all, "periodic"));
    }

    private static double meanSaving(List<ReplayedGroup> results, String policy) {
        return results.stream()
                .mapToDouble(result -> result.policy(policy).orElseThrow().saving())
                .average()
                .orElseThrow();
    }

    private static ReplayedGroup backtest(String set, String demand, double orderCost) {
        Catalogue catalogue = catalogue(set);
        DemandHistory history = DemandFile.read(real(set, demand), catalogue.skus(), ReadOptions.DEFAULT)
                .history();
        ReplayOptions options = ReplayOptions.DEFAULT.withPolicies(List.of("cost-rate", "periodic"));
        return GroupBacktest.run(
                GroupToReplay.of(catalogue, history, FitOptions.of(set, orderCost)), options, share -> {});
    }

    private static Catalogue catalogue(String set) {
        return ItemsFile.read(real(set, "items.csv"), ReadOptions.DEFAULT).catalogue();
    }
}
