package org.jointly.checks;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jointly.checks.SalesWindow.ItemWeeks;

/** Latest weeks that copy the one before them in every item, as when one export is sent under new dates. */
final class RepeatedSales {
    private static final int ENOUGH_WEEKS = 8;
    private static final double BY_CHANCE = 0.001;

    private RepeatedSales() {}

    static Optional<Finding> check(SalesWindow sales) {
        int last = sales.weeks() - 1;
        int original = last;
        while (original > 0 && repeats(sales, original)) {
            original--;
        }
        if (original == last
                || original < ENOUGH_WEEKS
                || sales.series().stream().noneMatch(series -> series.weeks[last] > 0)) {
            return Optional.empty();
        }
        double chance = 1;
        for (ItemWeeks series : sales.series()) {
            chance *= Math.pow(chanceOfATie(series.yearBefore(original + 1)), last - original);
        }
        if (chance >= BY_CHANCE) {
            return Optional.empty();
        }
        return Optional.of(Finding.held(
                "repeated-sales",
                "Every item's sales in the week of " + sales.monday(original) + " are repeated exactly in the "
                        + FindingText.count(last - original, "week")
                        + " after it. If one export was sent again under new"
                        + " dates, supply the true sales of those weeks.",
                List.of(sales.monday(original).toString())));
    }

    private static boolean repeats(SalesWindow sales, int week) {
        return sales.series().stream()
                .allMatch(series -> Double.compare(series.weeks[week], series.weeks[week - 1]) == 0);
    }

    /** That a week equals the one before, with one tie added so that a short history proves little. */
    private static double chanceOfATie(double[] weeks) {
        long ties = IntStream.range(1, weeks.length)
                .filter(week -> weeks[week] == weeks[week - 1])
                .count();
        return (ties + 1.0) / Math.max(1, weeks.length);
    }
}
