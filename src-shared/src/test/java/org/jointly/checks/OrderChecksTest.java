package org.jointly.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jointly.checks.Finding.Severity;
import org.jointly.history.DemandHistory;
import org.jointly.history.FitWarning;
import org.junit.jupiter.api.Test;

/** Three items that sell from 14 to 26 a week for a year, with five weeks of stock. */
class OrderChecksTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 3, 2);
    private static final List<String> SKUS = List.of("A", "B", "C");

    private final SplittableRandom random = new SplittableRandom(1);
    private final double[][] sales = IntStream.range(0, 3)
            .mapToObj(item -> random.ints(52, 14, 27).asDoubleStream().toArray())
            .toArray(double[][]::new);
    private final List<CheckedItem> items = new ArrayList<>(
            SKUS.stream().map(sku -> new CheckedItem(sku, 4, 1, 20, 100, 0, 0)).toList());

    @Test
    void soundDataGivesNoFinding() {
        assertThat(found(week(TODAY))).isEmpty();
    }

    @Test
    void salesAMonthBehindAreNotedAndSixWeeksBehindAreHeld() {
        assertThat(found(week(TODAY.plusWeeks(2)))).isEmpty();
        assertThat(found(week(TODAY.plusWeeks(5)))).containsExactly("NOTE old-sales");
        assertThat(found(week(TODAY.plusWeeks(6)))).containsExactly("HELD old-sales");
    }

    @Test
    void slowGroupsSilenceIsNotOldSales() {
        Arrays.stream(sales).forEach(weeks -> Arrays.setAll(weeks, week -> week % 6 == 3 ? 1 : 0));

        assertThat(found(week(TODAY.plusWeeks(10)))).isEmpty();
        assertThat(found(week(TODAY.plusWeeks(26)))).containsExactly("HELD old-sales");
    }

    @Test
    void oldStraySaleHoldsOnlyWhileThePolicyCountsOnIt() {
        sales[1][20] = 500;
        assertThat(found(week(TODAY))).containsExactly("NOTE stray-sale");

        items.set(1, new CheckedItem("B", 4, 1, (51 * 20 + 500) / 52.0, 100, 0, 0));
        assertThat(found(week(TODAY))).containsExactly("HELD stray-sale");
    }

    @Test
    void lumpHoldsOnlyIfItDwarfsThoseOfTheGroupsOtherLumpyItems() {
        Arrays.setAll(sales[0], week -> week % 5 == 0 ? 60 : 0);
        Arrays.setAll(sales[1], week -> week % 5 == 0 ? 2 : 0);
        sales[1][51] = 50;
        assertThat(found(week(TODAY))).containsExactly("NOTE stray-sale");

        sales[1][51] = 500;
        assertThat(found(week(TODAY))).containsExactly("HELD stray-sale");
    }

    @Test
    void twoStraySalesDoNotHideEachOther() {
        sales[1][49] = 480;
        sales[1][51] = 500;

        assertThat(OrderChecks.of(week(TODAY)).get(0).reason()).contains("B sold 480", "B sold 500");
    }

    @Test
    void peaksThatRecurOrWerePromotedAreNoStraySales() {
        sales[0][10] = 300;
        sales[0][30] = 400;
        sales[0][51] = 500;
        sales[1][51] = 500;

        assertThat(found(week(TODAY)
                        .withPromotions((sku, monday) -> sku.equals("B") && monday.equals(TODAY.minusWeeks(1)))))
                .isEmpty();
    }

    @Test
    void latestWeekThatHoldsOneItemIsHeldUnlessTheOtherShelvesAreEmpty() {
        sales[1][51] = 0;
        sales[2][51] = 0;
        assertThat(found(week(TODAY))).containsExactly("HELD stopped-sales");

        items.set(1, new CheckedItem("B", 4, 1, 20, 0, 100, 0));
        items.set(2, new CheckedItem("C", 4, 1, 20, 0, 100, 0));
        assertThat(found(week(TODAY))).containsExactly("NOTE stopped-sales");
    }

    @Test
    void stopInMidSeasonIsHeldButTheSeasonsUsualEndIsNot() {
        double[][] twoYears = new double[3][104];
        Arrays.stream(twoYears).forEach(weeks -> Arrays.setAll(weeks, week -> week % 52 < 26 ? 0 : 15 + week % 5));
        Arrays.stream(twoYears).forEach(weeks -> Arrays.fill(weeks, 101, 104, 0));
        CheckedWeek week = CheckedWeek.of(TODAY, "forecast", items);
        LocalDate first = TODAY.minusWeeks(104);
        assertThat(found(week.withSales(DemandHistory.of(first, SKUS, twoYears), List.of())))
                .containsExactly("HELD stopped-sales");

        Arrays.stream(twoYears).forEach(weeks -> Arrays.fill(weeks, 49, 52, 0));
        assertThat(found(week.withSales(DemandHistory.of(first, SKUS, twoYears), List.of())))
                .isEmpty();
    }

    @Test
    void weeksMarkedAsStockOutsAreNoStop() {
        Arrays.fill(sales[1], 40, 52, Double.NaN);

        assertThat(found(week(TODAY))).isEmpty();
    }

    @Test
    void copiedWeekIsHeldButAStandingOrderIsNot() {
        Arrays.stream(sales).forEach(weeks -> Arrays.fill(weeks, 50, 52, weeks[49]));
        assertThat(found(week(TODAY))).containsExactly("HELD repeated-sales");

        Arrays.stream(sales).forEach(weeks -> Arrays.fill(weeks, 20));
        assertThat(found(week(TODAY))).isEmpty();
    }

    @Test
    void owedUnitsAreAWarningOnlyWhileNoOrderCoversThem() {
        items.set(1, new CheckedItem("B", 4, 0, 0, -4, 2, 0));
        assertThat(found(week(TODAY))).containsExactly("WARNING owed-units");

        items.set(1, new CheckedItem("B", 4, 0, 0, -4, 2, 2));
        assertThat(found(week(TODAY))).containsExactly("NOTE owed-units");
    }

    @Test
    void itemThatCannotLastUntilNextWeeksOrderArrivesIsNamed() {
        items.set(2, new CheckedItem("C", 4, 1, 20, 40, 0, 0));
        assertThat(found(week(TODAY))).isEmpty();

        items.set(2, new CheckedItem("C", 4, 1, 20, 39, 0, 0));
        assertThat(found(week(TODAY))).containsExactly("WARNING stock-out");
    }

    @Test
    void lineOfOverAYearsSalesIsAWarningUnlessItIsASmallPartOfTheOrder() {
        items.set(1, new CheckedItem("B", 4, 1, 20, 100, 0, 1040));
        assertThat(found(week(TODAY))).isEmpty();

        items.set(1, new CheckedItem("B", 4, 1, 20, 100, 0, 2000));
        assertThat(found(week(TODAY))).containsExactly("WARNING long-cover");

        items.set(2, new CheckedItem("C", 400, 1, 20, 100, 0, 100));
        assertThat(found(week(TODAY))).containsExactly("NOTE long-cover");
    }

    @Test
    void trendAndSeasonConcernOnlyTheSteadyPolicies() {
        List<FitWarning> warnings = List.of(
                new FitWarning("A", FitWarning.TREND, "Trend."),
                new FitWarning("B", FitWarning.SEASON, "Season."),
                new FitWarning("C", FitWarning.LITTLE_HISTORY, "Too little history."));

        assertThat(found(CheckedWeek.of(TODAY, "cost-rate", items).withSales(history(), warnings)))
                .containsExactly("WARNING trend", "WARNING season", "WARNING little-history");
        assertThat(found(CheckedWeek.of(TODAY, "forecast", items).withSales(history(), warnings)))
                .containsExactly("WARNING little-history");
    }

    @Test
    void reviewSurvivesItsNotes() {
        SalesReview review = new SalesReview(
                TODAY, 0.25, List.of(new Finding("stray-sale", Severity.HELD, "B sold 500.", List.of())));

        assertThat(SalesReview.fromNotes(review.notes())).contains(review);
    }

    private DemandHistory history() {
        return DemandHistory.of(TODAY.minusWeeks(52), SKUS, sales);
    }

    private CheckedWeek week(LocalDate today) {
        return CheckedWeek.of(today, "forecast", items).withSales(history(), List.of());
    }

    private static List<String> found(CheckedWeek week) {
        return OrderChecks.of(week).stream()
                .map(finding -> finding.severity() + " " + finding.check())
                .toList();
    }
}
