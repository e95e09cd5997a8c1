package org.jointly.engine.checks.internal;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointly.history.DemandHistory;

/**
 * Enough of a sales history to tell whether a later one says something else about the same weeks.
 *
 * @param knownWeeks of the latest year
 * @param from the first Monday of the weeks that are compared: the latest half year, or half of a shorter history
 * @param end the Monday after the history's last week
 * @param units by sku, what those weeks sold. The two largest are left out, so that a stray sale may be corrected
 */
public record SalesImprint(int knownWeeks, LocalDate from, LocalDate end, Map<String, Double> units) {
    private static final int YEAR = 52;
    private static final int LARGEST_LEFT_OUT = 2;

    /** Fewer units than this can change by chance corrections. */
    private static final double FEWEST_UNITS = 10;

    /** What an item sold in the compared weeks, by the earlier history and by the present one. */
    record Restatement(String sku, double before, double now) {}

    static SalesImprint of(DemandHistory history) {
        DemandHistory compared = history.last(Math.min(YEAR, history.weeks()) / 2);
        return new SalesImprint(
                knownWeeks(history),
                compared.firstWeek(),
                history.end(),
                history.skus().stream().collect(Collectors.toMap(sku -> sku, sku -> units(compared, sku))));
    }

    static int knownWeeks(DemandHistory history) {
        DemandHistory year = history.last(YEAR);
        List<double[]> rows = year.skus().stream().map(year::netSales).toList();
        return (int) IntStream.range(0, year.weeks())
                .filter(week -> rows.stream().anyMatch(row -> !Double.isNaN(row[week])))
                .count();
    }

    /** The items that sold enough to compare. None if {@code history} lacks some of the weeks. */
    List<Restatement> restatements(DemandHistory history) {
        if (history.firstWeek().isAfter(from) || history.end().isBefore(end)) {
            return List.of();
        }
        DemandHistory upToEnd = history.before(end);
        DemandHistory compared =
                upToEnd.last(upToEnd.weeks() - history.before(from).weeks());
        return history.skus().stream()
                .map(sku -> new Restatement(sku, units.getOrDefault(sku, 0.0), units(compared, sku)))
                .filter(item -> item.before >= FEWEST_UNITS)
                .toList();
    }

    private static double units(DemandHistory weeks, String sku) {
        double[] sold = Arrays.stream(weeks.netSales(sku))
                .filter(units -> units > 0)
                .sorted()
                .toArray();
        return Arrays.stream(sold, 0, Math.max(0, sold.length - LARGEST_LEFT_OUT))
                .sum();
    }
}
