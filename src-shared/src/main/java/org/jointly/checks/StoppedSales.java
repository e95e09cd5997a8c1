package org.jointly.checks;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jointly.checks.Finding.Severity;
import org.jointly.checks.SalesWindow.ItemWeeks;

/** Items that sold regularly and then not at all, as when an export is cut off or holds only some items. */
final class StoppedSales {
    private static final int ENOUGH_WEEKS = 8;
    private static final int SILENT_IN_SEASON = 2;
    private static final double BY_CHANCE = 1e-5;

    /** Single items are often withdrawn or out of stock. This share of a group at once is a fault in the data. */
    private static final double HELD_SHARE = 0.3;

    /** An empty shelf explains a silence of its lead time and this many weeks more. */
    private static final int WEEKS_TO_RESTOCK = 2;

    private record Stop(CheckedItem item, LocalDate since, long weeks, double usual) {
        boolean outOfStock() {
            return item.available() <= 0 && weeks <= item.leadTimeWeeks() + WEEKS_TO_RESTOCK;
        }
    }

    private StoppedSales() {}

    static Optional<Finding> check(SalesWindow sales) {
        List<Stop> stops = sales.series().stream()
                .flatMap(series -> stop(series, sales).stream())
                .toList();
        if (stops.isEmpty()) {
            return Optional.empty();
        }
        List<Stop> unexplained =
                stops.stream().filter(stop -> !stop.outOfStock()).toList();
        double lost = unexplained.stream()
                .mapToDouble(stop -> stop.usual * stop.item.unitCost())
                .sum();
        double usual = sales.series().stream()
                .filter(series -> series.lastSale() >= sales.weeks() - SalesWindow.YEAR)
                .mapToDouble(
                        series -> SalesWindow.mean(series.yearBefore(series.lastSale() + 1)) * series.item.unitCost())
                .sum();
        boolean held = lost > HELD_SHARE * usual
                || unexplained.size() > HELD_SHARE * sales.series().size();
        return Optional.of(new Finding(
                "stopped-sales",
                held ? Severity.HELD : Severity.NOTE,
                "Sales have stopped for "
                        + FindingText.some(
                                stops,
                                stop -> stop.item.sku() + " (none since " + stop.since + ", after "
                                        + FindingText.about(stop.usual) + " a week)")
                        + ". If the export was cut off or filtered, supply the whole of it. If the shelf was empty,"
                        + " mark those weeks as stock-outs.",
                stops.stream().map(stop -> stop.item.sku() + " " + stop.since).toList()));
    }

    private static Optional<Stop> stop(ItemWeeks series, SalesWindow sales) {
        int first = series.lastSale() + 1;
        if (first == sales.weeks() || first <= sales.weeks() - SalesWindow.YEAR) {
            return Optional.empty();
        }
        double[] before = series.yearBefore(first);
        long silent = Arrays.stream(series.weeks, first, sales.weeks())
                .filter(sold -> sold == 0)
                .count();
        if (isUnlikely(silent, before)) {
            return Optional.of(new Stop(series.item, sales.monday(first), silent, SalesWindow.mean(before)));
        }
        // An off-season makes empty weeks look usual over the year, though the item was selling well until now.
        double[] lately = Arrays.copyOfRange(before, Math.max(0, before.length - ENOUGH_WEEKS), before.length);
        return silent >= SILENT_IN_SEASON
                        && silent <= ENOUGH_WEEKS
                        && isUnlikely(silent, lately)
                        && soldThenLastYear(series, first)
                ? Optional.of(new Stop(series.item, sales.monday(first), silent, SalesWindow.mean(lately)))
                : Optional.empty();
    }

    private static boolean isUnlikely(long silent, double[] before) {
        return before.length >= ENOUGH_WEEKS && Math.pow(chanceOfNoSale(before), (double) silent) < BY_CHANCE;
    }

    /** Whether each week from {@code first} on had a sale a year earlier, so that the season is not simply over. */
    private static boolean soldThenLastYear(ItemWeeks series, int first) {
        return first >= SalesWindow.YEAR
                && Arrays.stream(series.weeks, first - SalesWindow.YEAR, series.weeks.length - SalesWindow.YEAR)
                        .allMatch(sold -> sold > 0);
    }

    /** The larger of the share seen, and P(0) of a Poisson or negative binomial with the weeks' mean and variance. */
    private static double chanceOfNoSale(double[] weeks) {
        double mean = SalesWindow.mean(weeks);
        double variance =
                Arrays.stream(weeks).map(sold -> (sold - mean) * (sold - mean)).sum() / (weeks.length - 1);
        double fitted = variance > mean ? Math.pow(mean / variance, mean * mean / (variance - mean)) : Math.exp(-mean);
        return Math.max(fitted, 1 - SalesWindow.sellingShare(weeks));
    }
}
