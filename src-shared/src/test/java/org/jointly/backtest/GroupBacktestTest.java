package org.jointly.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jointly.history.Samples.MONDAY;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jointly.example.ExampleFiles;
import org.jointly.example.GeneratedGroup;
import org.jointly.example.GeneratedGroups;
import org.jointly.history.Catalogue;
import org.jointly.history.CatalogueItem;
import org.jointly.history.DemandHistory;
import org.jointly.history.FitOptions;
import org.jointly.history.MinMax;
import org.jointly.history.Samples;
import org.jointly.policy.Parameters;
import org.jointly.policy.Policies;
import org.jointly.policy.WeeklyModel;
import org.jointly.problem.InputException;
import org.jointly.problem.ItemTerms;
import org.jointly.problem.OrderTerms;
import org.jointly.report.BacktestReport;
import org.junit.jupiter.api.Test;

class GroupBacktestTest {
    private static final ReplayOptions MIN_MAX_ONLY =
            ReplayOptions.DEFAULT.withPolicies(List.of("min-max")).withWarmUp(8);

    /** A week's holding costs 1 a unit, and its backlog 10. Orders take two weeks. */
    private static final Catalogue ONE_ITEM = new Catalogue(List.of(CatalogueItem.of("0", 3, 52, 520)
            .withTerms(new ItemTerms(2, 0, 0, 0, 0))
            .withLevels(new MinMax(20, 50))));

    private static final DemandHistory STEADY_THEN_NOT =
            Samples.history(new double[] {10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 25, 10, -5, Double.NaN});

    private static final GroupToReplay GROUP = GroupToReplay.of(ONE_ITEM, STEADY_THEN_NOT, Samples.OPTIONS);

    @Test
    void replayMatchesTheBooksKeptByHand() {
        // Opens with 30, three weeks of demand.
        // week  position  order  arrives  demand  closes  cost
        //    1        30                      10      20    20
        //    2        20     30               10      10   110
        //    3        40                      25     -15   150
        //    4        15     35       30      10       5   105
        //    5        40                      -5      10    10
        //    6        45              35      11      34    34   a stock-out: the fitted mean is 135 / 12
        ReplayedPolicy result =
                GroupBacktest.run(GROUP, MIN_MAX_ONLY, share -> {}).policies().get(0);

        assertThat(result.weeklyCost()).containsExactly(20.0, 110.0, 150.0, 105.0, 10.0, 34.0);
        assertThat(result.placed())
                .containsExactly(
                        new ReplayedPolicy.PlacedOrder("2025-03-10", 30, 90),
                        new ReplayedPolicy.PlacedOrder("2025-03-24", 35, 105));
        assertThat(List.of(result.cost(), result.orderCost(), result.holdingCost(), result.backlogCost()))
                .containsExactly(429.0, 200.0, 79.0, 150.0);
        assertThat(result.fillRate()).isCloseTo(51 / 66.0, within(1e-12));
        assertThat(result.averageStock()).isCloseTo(79 / 6.0, within(1e-9));
        assertThat(result.refitWeeks()).isZero();
    }

    @Test
    void changingFutureRowsChangesNoEarlierDecision() {
        GeneratedGroup group = GeneratedGroups.all(3, MONDAY).get(0);
        Catalogue catalogue = new Catalogue(group.catalogue().items().stream()
                .limit(4)
                .map(item -> item.withTerms(new ItemTerms(1, 0, 0, 0, 0)))
                .toList());
        ReplayOptions options = ReplayOptions.DEFAULT.withWarmUp(50).withRefit(7, 7);
        // A week of a refit. Its own rows change too: it is decided before they happen.
        int cut = 64;
        String cutDay = group.history().weekStart(cut).toString();
        String changed = ExampleFiles.sales(group.history())
                .lines()
                .map(line -> line.startsWith("KIT") && line.substring(8).compareTo(cutDay) > 0 ? line + "0" : line)
                .collect(Collectors.joining("\n", "", "\nKIT-101," + cutDay + ",-500\n"));

        ReplayedGroup before = run(catalogue, ExampleFiles.sales(group.history()), options);
        ReplayedGroup after = run(catalogue, changed, options);

        assertThat(before.policies()).hasSize(7);
        for (ReplayedPolicy original : before.policies()) {
            ReplayedPolicy other = after.policy(original.name()).orElseThrow();
            assertThat(upTo(cutDay, other)).isNotEmpty().isEqualTo(upTo(cutDay, original));
            assertThat(other.weeklyCost().subList(0, cut - 50))
                    .isEqualTo(original.weeklyCost().subList(0, cut - 50));
            assertThat(other.placed()).isNotEqualTo(original.placed());
        }
    }

    @Test
    void ordersKeepTheSuppliersTerms() {
        GeneratedGroup group = GeneratedGroups.all(3, MONDAY).get(0);
        Catalogue packed = new Catalogue(group.catalogue().items().stream()
                .limit(3)
                .map(item -> item.withTerms(new ItemTerms(0, 6, 0, 0, 0)))
                .toList());
        FitOptions fit = FitOptions.of("test", 5).withTerms(new OrderTerms(400, 0, 0, 72));
        ReplayOptions options = ReplayOptions.DEFAULT
                .withPolicies(List.of("cost-rate", "forecast", "cover"))
                .withRefit(26, 26);

        for (ReplayedPolicy policy : GroupBacktest.run(
                        GroupToReplay.of(packed, group.history(), fit), options, share -> {})
                .policies()) {
            assertThat(policy.placed()).isNotEmpty().allSatisfy(order -> {
                assertThat(order.value()).isGreaterThanOrEqualTo(400);
                assertThat(order.units()).isLessThanOrEqualTo(72);
                assertThat(order.units() % 6).isZero();
            });
        }
    }

    @Test
    void neuralIsTrainedOnItsOwnSlowerRhythmAndTheReportSaysSo() {
        List<Double> trainedOn = new ArrayList<>();
        ReplayedGroup result = GroupBacktest.run(
                GROUP, MIN_MAX_ONLY.withPolicies(List.of("neural")).withRefit(1, 4), share -> {}, problem -> {
                    trainedOn.add(problem.items().get(0).demand().weeklyMean());
                    return Policies.of(
                            WeeklyModel.of(problem), Parameters.minMax(new double[] {40}, new double[] {60}));
                });

        assertThat(trainedOn).hasSize(2);
        assertThat(trainedOn.get(0)).isCloseTo(10, within(1e-9));
        assertThat(trainedOn.get(1)).isGreaterThan(11);
        assertThat(result.policy("neural").orElseThrow().refitWeeks()).isEqualTo(4);
        assertThat(result.notes()).contains("neural is trained again every 4 weeks.");
    }

    @Test
    void progressRunsFromZeroToOne() {
        List<Double> shares = new ArrayList<>();
        GroupBacktest.run(GROUP, MIN_MAX_ONLY, shares::add);
        assertThat(shares).startsWith(0.0).endsWith(1.0).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void shortHistoryIsRefusedWithTheWeeksNeeded() {
        assertThatThrownBy(() -> GroupBacktest.run(GROUP, MIN_MAX_ONLY.withWarmUp(0), share -> {}))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("14 whole weeks", "13 to warm up", "--warm-up");
    }

    @Test
    void resultSurvivesJson() throws JsonProcessingException {
        ReplayedGroup result = GroupBacktest.run(GROUP, MIN_MAX_ONLY, share -> {});
        ObjectMapper json = new ObjectMapper();
        assertThat(json.readValue(json.writeValueAsString(result), ReplayedGroup.class))
                .isEqualTo(result);
        assertThat(json.readValue(json.writeValueAsString(ONE_ITEM), Catalogue.class))
                .isEqualTo(ONE_ITEM);
    }

    @Test
    void pageHasItsChartsLoadsNothingAndKeepsNamesAsText() {
        ReplayOptions options =
                ReplayOptions.DEFAULT.withPolicies(List.of("cost-rate")).withWarmUp(8);
        String page = BacktestReport.html(GroupBacktest.run(
                GroupToReplay.of(ONE_ITEM, STEADY_THEN_NOT, FitOptions.of("<b>=1+1", 100)), options, share -> {}));
        assertThat(page)
                .contains("&lt;b&gt;=1+1", "<td>429</td>", "<polyline", "<rect")
                .doesNotContain("<b>", "<script", "src=", "href=", "NaN");
    }

    @Test
    void pageShowsALossAsOneAndDrawsEqualPoliciesOnce() {
        ReplayedPolicy baseline = result("min-max", 100, 0);
        ReplayedGroup result = new ReplayedGroup(
                "test",
                List.of("2025-01-06"),
                "",
                List.of(),
                List.of(baseline, result("aggregate", 125, -0.25), result("hybrid", 125, -0.25)));

        assertThat(BacktestReport.html(result))
                .contains("no policy would have cost less", "<td class=\"loss\">-25.0%", "aggregate = hybrid");
    }

    private static ReplayedPolicy result(String name, double cost, double saving) {
        return new ReplayedPolicy(
                name, cost, 0, cost, 0, 0, 1, 0, 1, cost, saving, 4, List.of(cost), List.of(cost), List.of(), null);
    }

    private static ReplayedGroup run(Catalogue catalogue, String sales, ReplayOptions options) {
        DemandHistory history =
                Samples.demand(sales, catalogue.skus().toArray(String[]::new)).history();
        return GroupBacktest.run(GroupToReplay.of(catalogue, history, FitOptions.of("test", 10)), options, share -> {});
    }

    private static List<ReplayedPolicy.PlacedOrder> upTo(String week, ReplayedPolicy result) {
        return result.placed().stream()
                .filter(order -> order.week().compareTo(week) <= 0)
                .toList();
    }
}
