package org.jointly.checks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jointly.checks.Finding.Severity;
import org.jointly.checks.SalesWindow.ItemWeeks;
import org.jointly.problem.Numbers;

/**
 * A week far above all that the item otherwise sells: a typing error, or a sale that will not recur. Peaks that come
 * again, such as promotions and seasons, raise the bar for each other.
 */
final class StraySale {
    private static final int ENOUGH_SELLING_WEEKS = 5;

    /** With this many selling weeks, the bar is the third largest, so that two stray sales cannot hide each other. */
    private static final int ENOUGH_FOR_TWO = 20;

    private static final double OVER_PEAKS = 4;

    /** The sizes of an item's rare sales vary far more than a regular seller's weeks. */
    private static final double OVER_PEAKS_IF_RARE = 10;

    private static final double OVER_TYPICAL = 8;
    private static final double FEWEST_UNITS = 20;

    /** For this long a stray sale holds the order even if the policy ignores it, as it may be the start of a rise. */
    private static final int FRESH_WEEKS = 4;

    /** The share by which a sale must lift the expected demand to hold the order after that. */
    private static final double LIFT = 0.1;

    /** An item that sells in fewer of its weeks than this is lumpy. */
    private static final double REGULAR = 0.8;

    /**
     * A lumpy item's few sales say little about how large one can be, and among many such items some peak is always out
     * of line. So a lump holds the order only if it is this many times the peak of the group's other lumpy items.
     */
    private static final double OVER_OTHER_LUMPS = 3;

    private record Stray(String sku, LocalDate week, double sold, double typical, boolean holds) {}

    private StraySale() {}

    static Optional<Finding> check(SalesWindow sales, BiPredicate<String, LocalDate> promoted) {

        List<Stray> strays = sales.series().stream()
                .flatMap(series -> strays(series, sales, promoted).stream())
                .toList();
        List<Stray> holding = strays.stream().filter(Stray::holds).toList();
        if (strays.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                "stray-sale",
                holding.isEmpty() ? Severity.NOTE : Severity.HELD,
                FindingText.some(
                                holding.isEmpty() ? strays : holding,
                                stray -> stray.sku + " sold " + Numbers.plain(stray.sold) + " in the week of "
                                        + stray.week + " against a usual " + Numbers.plain(stray.typical))
                        + ". If that is an error or will not recur, correct the sales history.",
                strays.stream()
                        .map(stray -> stray.sku + " " + stray.week + " " + Numbers.plain(stray.sold))
                        .toList()));
    }

    private static List<Stray> strays(ItemWeeks series, SalesWindow sales, BiPredicate<String, LocalDate> promoted) {
        double[] selling =
                Arrays.stream(series.weeks).filter(sold -> sold > 0).sorted().toArray();
        if (selling.length < ENOUGH_SELLING_WEEKS) {
            return List.of();
        }
        double[] year = series.yearBefore(sales.weeks());
        double typical = selling[selling.length / 2];
        double peak = selling[selling.length - (selling.length < ENOUGH_FOR_TWO ? 2 : 3)];
        double overPeaks = SalesWindow.sellingShare(year) < 0.5 ? OVER_PEAKS_IF_RARE : OVER_PEAKS;
        double bar = Math.max(FEWEST_UNITS, Math.max(overPeaks * peak, OVER_TYPICAL * typical));
        List<Stray> strays = new ArrayList<>();
        for (int week = Math.max(0, sales.weeks() - SalesWindow.YEAR); week < sales.weeks(); week++) {
            double sold = series.weeks[week];
            if (sold >= bar && !promoted.test(series.item.sku(), sales.monday(week))) {
                boolean telling = !isLumpy(series) || sold >= OVER_OTHER_LUMPS * largestOtherLump(series, sales);
                boolean holds = telling && (week >= sales.weeks() - FRESH_WEEKS || liftsDemand(series, week, bar));
                strays.add(new Stray(series.item.sku(), sales.monday(week), sold, typical, holds));
            }
        }
        return strays;
    }

    private static boolean isLumpy(ItemWeeks series) {
        return SalesWindow.sellingShare(series.yearBefore(series.weeks.length)) < REGULAR;
    }

    private static double largestOtherLump(ItemWeeks series, SalesWindow sales) {
        return sales.series().stream()
                .filter(other -> !other.item.equals(series.item) && isLumpy(other))
                .flatMapToDouble(other -> Arrays.stream(other.weeks))
                .filter(sold -> sold > 0)
                .max()
                .orElse(0);
    }

    /** Whether the policy expects more than the year's other weeks, or a rise since the sale, can account for. */
    private static boolean liftsDemand(ItemWeeks series, int week, double bar) {
        double[] year = series.yearBefore(series.weeks.length);
        double without = Math.max(
                meanBelow(year, bar), meanBelow(Arrays.copyOfRange(series.weeks, week, series.weeks.length), bar));
        double lift = (series.weeks[week] - without) / year.length;
        return lift > LIFT * without && series.item.weeklyDemand() > without + lift / 2;
    }

    private static double meanBelow(double[] weeks, double bar) {
        return Arrays.stream(weeks).filter(sold -> sold < bar).average().orElse(0);
    }
}
