package org.jointly.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jointly.history.Samples.MONDAY;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jointly.backtest.ReplayedPolicy.PlacedOrder;
import org.jointly.backtest.ReplayedSite.SupplierReplay;
import org.jointly.example.GeneratedGroup;
import org.jointly.example.GeneratedGroups;
import org.jointly.forecast.DemandEvent;
import org.jointly.forecast.PlannerInput;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.history.FitOptions;
import org.jointly.history.MinMax;
import org.jointly.history.Samples;
import org.jointly.problem.InputException;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.report.BacktestReport;
import org.junit.jupiter.api.Test;

class SiteBacktestTest {
    private static final List<GeneratedGroup> GENERATED = GeneratedGroups.all(3, MONDAY);
    private static final ReplayOptions MIN_MAX_ONLY =
            ReplayOptions.DEFAULT.withPolicies(List.of("min-max")).withWarmUp(8);

    /** Opens with 30. Weekly costs 20, 110, 150 and 105; 40 of 55 units met; orders of 30 and 35. */
    private static final GroupToReplay BUSY = oneItem("busy", 100, 20, 50, 10, 10, 10, 25, 10);

    /** Opens with 3. Weekly costs 2, 8, 0 and 2; all 4 units met; one order of 3. */
    private static final GroupToReplay SLOW = oneItem("<slow>", 7, 2, 5, 1, 1, 1, 1, 1);

    @Test
    void totalsMatchTheBooksKeptByHand() {
        ReplayedSite site = run(MIN_MAX_ONLY, BUSY, SLOW);
        ReplayedPolicy total = site.policies().get(0);

        assertThat(site.groups()).map(SupplierReplay::name).containsExactly("busy", "<slow>");
        assertThat(total.weeklyCost()).containsExactly(22.0, 118.0, 150.0, 107.0);
        assertThat(total.cost()).isEqualTo(397);
        assertThat(total.orderCost()).isEqualTo(207);
        assertThat(total.orders()).isEqualTo(3);
        assertThat(total.fillRate()).isCloseTo(44 / 59.0, within(1e-12));
        assertThat(total.placed())
                .containsExactly(new PlacedOrder("2025-03-10", 33, 99), new PlacedOrder("2025-03-24", 35, 105));
    }

    @Test
    void groupThatCannotBeReplayedIsNamedAndTheRestGoOn() {
        FitOptions impossible = FitOptions.of("tight", 5).withTerms(new OrderTerms(1000, 0, 0, 2));
        GroupToReplay bad = GroupToReplay.of(SLOW.catalogue(), SLOW.history(), impossible);
        List<Double> shares = new ArrayList<>();

        ReplayedSite site = SiteBacktest.run(SiteToReplay.of("site", List.of(bad, BUSY)), MIN_MAX_ONLY, shares::add);

        assertThat(site.policies().get(0).cost()).isEqualTo(385);
        assertThat(site.leftOut()).singleElement().satisfies(group -> {
            assertThat(group.name()).isEqualTo("tight");
            assertThat(group.reason()).contains("minimum order value of 1,000.00");
        });
        assertThat(site.notes()).anyMatch(note -> note.contains("leave out 1 of 2 groups"));
        assertThat(shares).isSorted().endsWith(1.0);
        assertThat(BacktestReport.html(site)).contains("Groups left out", "<li>tight: ");
        assertThatThrownBy(() -> run(MIN_MAX_ONLY, bad))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No group can be replayed. tight: ");
    }

    @Test
    void throwingFromProgressStopsTheWholeRun() {
        assertThatThrownBy(() -> SiteBacktest.run(SiteToReplay.of("site", List.of(BUSY, SLOW)), MIN_MAX_ONLY, share -> {
                    throw new IllegalStateException("stop");
                }))
                .hasMessage("stop");
    }

    @Test
    void pageListsEachGroupWithItsNameAsText() {
        assertThat(BacktestReport.html(run(MIN_MAX_ONLY, BUSY, SLOW)))
                .contains("&lt;slow&gt;</th><td>12 (100.0%)", "<td>397</td>")
                .doesNotContain("<slow>", "NaN");
    }

    @Test
    void changingFutureSalesChangesNoEarlierForecastOrOrder() {
        int warmUp = 58;
        int cut = 66;
        LocalDate cutDay = GENERATED.get(0).history().weekStart(cut);
        SiteToReplay before = generated(cut, 1);
        SiteToReplay after = generated(cut, 6);
        ReplayOptions options = ReplayOptions.DEFAULT.withWarmUp(warmUp);

        ReplayedSite first = SiteBacktest.run(before, options, share -> {});
        ReplayedSite second = SiteBacktest.run(after, options, share -> {});

        assertThat(first.policies())
                .map(ReplayedPolicy::name)
                .containsExactlyInAnyOrder("forecast", "cover", "min-max");
        assertThat(first.groups()).hasSize(GENERATED.size());
        for (int g = 0; g < GENERATED.size(); g++) {
            // The week of the cut has changed too: it is decided before its sales happen.
            assertThat(after.forecast().forecast(after.groups().get(g).series(), cutDay))
                    .usingRecursiveComparison()
                    .isEqualTo(before.forecast().forecast(before.groups().get(g).series(), cutDay));
            for (ReplayedPolicy original : first.groups().get(g).policies()) {
                ReplayedPolicy other = second.groups().get(g).policy(original.name());
                assertThat(upTo(cutDay, other)).isEqualTo(upTo(cutDay, original));
                assertThat(other.placed()).isNotEqualTo(original.placed());
            }
        }
        assertThat(first.policies()).allMatch(policy -> !upTo(cutDay, policy).isEmpty());
    }

    @Test
    void eventIsSeenEightWeeksAheadAndNoSooner() {
        double[] sales = new double[60];
        Arrays.fill(sales, 10);
        Catalogue slowToCome =
                new Catalogue(List.of(CatalogueItem.of("0", 3, 52, 520).withTerms(new ItemTerms(12, 0, 0, 0, 0))));
        LocalDate due = MONDAY.plusWeeks(50);
        PlannerInput order =
                PlannerInput.of(List.of(new DemandEvent("0", due, DemandEvent.Kind.CUSTOMER_ORDER, 5000)), List.of());
        GroupToReplay group = GroupToReplay.of(slowToCome, Samples.history(sales), Samples.OPTIONS, order);

        ReplayedPolicy forecast =
                run(ReplayOptions.DEFAULT, group).groups().get(0).policy("forecast");

        // The eight weeks in view are this one and the seven after it.
        assertThat(forecast.placed())
                .filteredOn(placed -> placed.units() > 4000)
                .first()
                .extracting(PlacedOrder::week)
                .isEqualTo(due.minusWeeks(7).toString());
    }

    @Test
    void addingPoliciesChangesNeitherTheDemandNorTheOpeningStockOfTheOthers() {
        ReplayedSite alone = run(MIN_MAX_ONLY, BUSY);
        ReplayedSite together = run(MIN_MAX_ONLY.withPolicies(List.of("forecast", "cover")), BUSY);

        assertThat(together.groups().get(0).policy("min-max"))
                .isEqualTo(alone.groups().get(0).policy("min-max"));
        // No order arrives in the first two weeks, so 30 units less the sales are left under every policy.
        assertThat(together.policies())
                .allSatisfy(policy -> assertThat(policy.weeklyStockValue()).startsWith(60.0, 30.0));
    }

    /** The generated groups, with their sales from the week {@code cut} on multiplied. */
    private static SiteToReplay generated(int cut, double factor) {
        List<GroupToReplay> groups = new ArrayList<>();
        for (GeneratedGroup group : GENERATED) {
            DemandHistory history = group.history();
            double[][] sales = history.skus().stream().map(history::netSales).toArray(double[][]::new);
            for (double[] weeks : sales) {
                IntStream.range(cut, weeks.length).forEach(week -> weeks[week] *= factor);
            }
            groups.add(GroupToReplay.of(
                    group.catalogue(),
                    DemandHistory.of(history.firstWeek(), history.skus(), sales),
                    group.fitOptions()));
        }
        return SiteToReplay.of("generated", groups);
    }

    /** A week's holding costs 1 a unit, and its backlog 10. Orders take two weeks. Eight usual weeks come first. */
    private static GroupToReplay oneItem(
            String name, double orderCost, double min, double max, double usual, double... replayed) {
        double[] sales = new double[8 + replayed.length];
        Arrays.setAll(sales, week -> week < 8 ? usual : replayed[week - 8]);
        CatalogueItem item = CatalogueItem.of("0", 3, 52, 520)
                .withTerms(new ItemTerms(2, 0, 0, 0, 0))
                .withLevels(new MinMax(min, max));
        return GroupToReplay.of(new Catalogue(List.of(item)), Samples.history(sales), FitOptions.of(name, orderCost));
    }

    private static ReplayedSite run(ReplayOptions options, GroupToReplay... groups) {
        return SiteBacktest.run(SiteToReplay.of("site", List.of(groups)), options, share -> {});
    }

    private static List<PlacedOrder> upTo(LocalDate week, ReplayedPolicy result) {
        return result.placed().stream()
                .filter(order -> order.week().compareTo(week.toString()) <= 0)
                .toList();
    }
}
