package org.jointly.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.jointly.forecast.GeneratedSales.forecast;
import static org.jointly.forecast.GeneratedSales.group;
import static org.jointly.forecast.GeneratedSales.item;
import static org.jointly.forecast.GeneratedSales.poisson;
import static org.jointly.forecast.GeneratedSales.week;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jointly.forecast.DemandEvent.Kind;
import org.jointly.problem.InputException;
import org.junit.jupiter.api.Test;

class SiteForecasterTest {
    private static double season(int week) {
        return 30 + 20 * Math.sin(2 * Math.PI * week / 52.18);
    }

    @Test
    void steadyDemandIsForecastAlmostAsTheSteadyFitDoes() {
        GroupSeries group = group("a", 60, 104, t -> 20);
        List<ItemForecast> forecasts = forecast(104, group).items();

        double error = forecasts.stream()
                .mapToDouble(forecast -> Math.pow(forecast.mean(0, 6) / 6 - 20, 2))
                .average()
                .orElseThrow();
        // The mean of 52 weeks errs with a variance of 20 / 52, which also widens a total's 120 to 134.
        assertThat(error).isLessThan(1.25 * 20 / 52);
        assertThat(forecasts.stream()
                        .mapToDouble(forecast -> forecast.variance(0, 6))
                        .average()
                        .orElseThrow())
                .isCloseTo(134, withinPercentage(15));
    }

    @Test
    void levelFollowsAStepAndTotalsThenSpreadFasterThanTheirLength() {
        ItemForecast forecast = forecast(80, item("a", poisson(1, 80, t -> t < 68 ? 20 : 60)))
                .items()
                .get(0);

        assertThat(forecast.mean(0, 4) / 4).isBetween(48.0, 68.0);
        assertThat(forecast.variance(0, 8)).isGreaterThan(1.5 * 8 * forecast.variance(0, 1));
    }

    @Test
    void trendIsCarriedPastTheLatestWeeks() {
        List<ItemForecast> forecasts =
                forecast(48, group("a", 30, 48, t -> 50 + 3 * t)).items();

        // The last week's mean was 191, and that of the next six is 201.5.
        assertThat(meanOf(forecasts, 0, 6)).isBetween(191.0, 208.0);
    }

    @Test
    void oneYearOfGrowthIsNotTakenForASeason() {
        for (int weeks : new int[] {52, 60}) {
            List<ItemForecast> forecasts =
                    forecast(weeks, group("a", 30, weeks, t -> 50 + 2 * t)).items();

            assertThat(meanOf(forecasts, 0, 6)).isCloseTo(50 + 2 * (weeks + 2.5), withinPercentage(7));
        }
    }

    @Test
    void newItemTakesTheSeasonOfOtherGroups() {
        double[] young = poisson(2, 143, t -> t < 123 ? 0 : season(t));
        GroupSeries newcomer = new GroupSeries("new", List.of(item("young", young)));
        SiteForecaster site =
                SiteForecaster.learn(List.of(group("old", 30, 143, SiteForecasterTest::season), newcomer), week(143));

        ItemForecast forecast = site.forecast(newcomer, week(143)).items().get(0);

        // It has only ever fallen, to 10 a week. Half a year on, the season is at its peak of 50.
        assertThat(forecast.mean(0, 3) / 3).isCloseTo(10, within(3.0));
        assertThat(forecast.mean(25, 29) / 4).isCloseTo(50, within(10.0));
    }

    @Test
    void itemThatSellsOnlyInSummerIsNotDeadInSpring() {
        GroupForecast forecast = forecast(120, item("a", poisson(3, 120, t -> t % 52 >= 20 && t % 52 < 38 ? 40 : 0)));

        assertThat(forecast.items().get(0).mean(0, 2)).isLessThan(10);
        assertThat(forecast.items().get(0).mean(8, 16) / 8).isCloseTo(40, withinPercentage(35));
    }

    @Test
    void promotionHasTheLiftOfPastOnesAndAWiderSpread() {
        List<DemandEvent> events = IntStream.range(0, 110)
                .filter(t -> t % 9 == 4)
                .mapToObj(t -> new DemandEvent("a", week(t), Kind.PROMOTION, 1))
                .toList();
        double[] sales = poisson(4, 100, t -> t % 9 == 4 ? 90 : 30);

        ItemForecast forecast = forecast(100, item("a", sales, PlannerInput.of(events, List.of())))
                .items()
                .get(0);

        assertThat(forecast.mean(3, 4)).isCloseTo(90, withinPercentage(12));
        assertThat(forecast.mean(0, 3) / 3).isCloseTo(30, withinPercentage(10));
        assertThat(forecast.varianceOnceThere(3, 4)).isGreaterThan(2 * forecast.varianceOnceThere(1, 2));
    }

    @Test
    void changingFutureSalesOrFarEventsChangesNoEarlierForecast() {
        double[] sales = poisson(5, 100, SiteForecasterTest::season);
        double[] changed = sales.clone();
        Arrays.fill(changed, 70, 100, 0.25);
        changed[70] = -500;
        PlannerInput later = PlannerInput.of(List.of(new DemandEvent("a", week(78), Kind.PROMOTION, 1)), List.of());
        GroupSeries one = new GroupSeries("g", List.of(item("a", sales)));
        GroupSeries other = new GroupSeries("g", List.of(item("a", changed, later)));
        RollingForecast first = new RollingForecast(List.of(one));
        RollingForecast second = new RollingForecast(List.of(other));

        for (int t = 60; t <= 70; t++) {
            assertThat(second.forecast(other, week(t))).isEqualTo(first.forecast(one, week(t)));
        }
        assertThat(second.forecast(other, week(71))).isNotEqualTo(first.forecast(one, week(71)));
    }

    @Test
    void backTestGivesWhatARunFromScratchGivesInTheWeeksThatItLearns() {
        GroupSeries whole = group("a", 5, 100, SiteForecasterTest::season);
        RollingForecast rolling = new RollingForecast(List.of(whole));

        long same = IntStream.range(70, 74)
                .filter(t -> rolling.forecast(whole, week(t))
                        .equals(forecast(t, group("a", 5, t, SiteForecasterTest::season))))
                .count();

        assertThat(same).isEqualTo(1);
    }

    @Test
    void storedPatternLetsAnotherNodeGiveTheSameForecast() {
        List<GroupSeries> site = List.of(group("a", 8, 110, SiteForecasterTest::season), group("b", 8, 70, t -> 4));
        SiteForecaster here = SiteForecaster.learn(site, week(110));
        String stored = here.pattern().toJson();

        assertThat(new SiteForecaster(SitePattern.fromJson(stored)).forecast(site.get(0), week(110)))
                .isEqualTo(here.forecast(site.get(0), week(110)));
        assertThat(stored.length()).isLessThan(6000);
        for (String damaged :
                List.of("", "null", "{}", stored.substring(0, 200), stored.replace("\"format\":1", "\"format\":2"))) {
            assertThatThrownBy(() -> SitePattern.fromJson(damaged)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void sampleIsBoundedAndTheSameInAnyOrder() {
        List<GroupSeries> site = new ArrayList<>();
        for (int g = 0; g < 70; g++) {
            site.add(group("g" + g + "-", g == 0 ? 2000 : 10 + g, 1, t -> 0));
        }
        List<String> sampled = skus(SiteSample.of(site));
        Collections.shuffle(site, new Random(1));

        assertThat(sampled).hasSizeBetween(1500, 1549).isEqualTo(skus(SiteSample.of(site)));
        assertThat(sampled.stream().filter(sku -> sku.startsWith("g0-"))).hasSizeLessThanOrEqualTo(50);
    }

    @Test
    void historyThatEndedLongAgoKeepsItsLevelAndThePlaceOfItsSeason() {
        GroupSeries old = group("a", 20, 156, SiteForecasterTest::season);
        int now = 156 + 20 * 52 + 17;

        List<ItemForecast> forecasts = forecast(now, old).items();

        assertThat(meanOf(forecasts, 0, 1)).isCloseTo(season(now), withinPercentage(10));
        assertThat(meanOf(forecasts, 26, 27)).isCloseTo(season(now + 26), withinPercentage(25));
    }

    @Test
    void furtherForecasterEarnsWeightOnlyByBeingRightInUnseenWeeks() {
        Random random = new Random(6);
        double[] means = random.doubles(160, 5, 100).toArray();
        GroupSeries group = group("a", 10, 90, t -> means[t]);
        List<Forecaster> joined = List.of(
                new Knowing("right", week(60), means, 1),
                new Knowing("wild", week(60), means, 4),
                new Knowing("untried", week(90), means, 1));

        SitePattern pattern = SiteSample.of(List.of(group)).learn(week(90), joined);

        assertThat(pattern.joinedWeights().get("right")).isGreaterThan(0.7);
        assertThat(pattern.joinedWeights()).containsEntry("wild", 0.0).containsEntry("untried", 0.0);
        assertThat(meanOf(
                        new SiteForecaster(pattern, joined)
                                .forecast(group, week(90))
                                .items(),
                        0,
                        1))
                .isCloseTo(means[90], within(10.0));
    }

    @Test
    void anyHistoryGivesFiniteForecastsThatAreNotNegative() {
        Random random = new Random(7);
        for (int trial = 0; trial < 150; trial++) {
            List<ItemSeries> items = new ArrayList<>();
            for (int i = random.nextInt(5); i > 0; i--) {
                items.add(oddItem("s" + i, random));
            }
            GroupSeries group = new GroupSeries("g", items);

            for (ItemForecast forecast : forecast(random.nextInt(260), group).items()) {
                assertThat(forecast.means()).hasSize(52);
                assertThat(Arrays.stream(forecast.means()).min().orElseThrow()).isNotNegative();
                assertThat(forecast.mean(0, 60)).isFinite();
                assertThat(forecast.variance(2, 60)).isFinite().isNotNegative();
                assertThat(DemandOverWeeks.of(forecast, 0, 3).quantile(0.9)).isFinite();
            }
        }
    }

    private static ItemSeries oddItem(String sku, Random random) {
        double[] kinds = {0, 0, Double.NaN, 1, 0.001, -3, 7, 1e12, 250};
        int usual = random.nextInt(kinds.length);
        double odd = Math.pow(random.nextDouble(), 3);
        double[] sales = random.doubles(random.nextInt(4) == 0 ? random.nextInt(4) : random.nextInt(220))
                .map(draw -> kinds[draw < odd ? random.nextInt(kinds.length) : usual])
                .toArray();
        List<DemandEvent> events = random.ints(random.nextInt(3) * 40L, 0, 300)
                .mapToObj(t ->
                        new DemandEvent(sku, week(t), List.of(Kind.values()).get(random.nextInt(4)), random.nextInt(2)))
                .toList();
        ItemSetting setting = new ItemSetting(
                sku,
                random.nextBoolean() ? null : random.nextInt(2) * 5.0,
                random.nextBoolean() || sku.equals("s1") ? null : "s1",
                random.nextBoolean() ? null : week(random.nextInt(300)));
        return ItemSeries.of(
                sku, random.nextInt(2), week(random.nextInt(40)), sales, PlannerInput.of(events, List.of(setting)));
    }

    private static List<String> skus(SiteSample sample) {
        return sample.groups().stream()
                .flatMap(group -> group.items().stream())
                .map(ItemSeries::sku)
                .toList();
    }

    private static double meanOf(List<ItemForecast> forecasts, int from, int to) {
        return forecasts.stream()
                .mapToDouble(forecast -> forecast.mean(from, to) / (to - from))
                .average()
                .orElseThrow();
    }

    /** Knows every week's mean, and multiplies it. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Knowing(String name, LocalDate unseenFrom, double[] means, double times) implements Forecaster {
        @Override
        public List<ItemForecast> forecast(GroupSeries group, SitePattern site, LocalDate week) {
            int now = Weeks.of(week) - Weeks.of(GeneratedSales.START);
            assertThat(group.items().get(0).netSales()).hasSize(now);
            double[] ahead = Arrays.stream(means, now, now + 52)
                    .map(mean -> times * mean)
                    .toArray();
            return Collections.nCopies(group.items().size(), new ItemForecast(ahead, new double[0], 1, 0, 0, 1));
        }
    }
}
