package org.jointly.engine.checks.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jointly.checks.Finding;
import org.jointly.history.DemandHistory;
import org.jspecify.annotations.Nullable;

/** Stock figures that arrive as new, but have not moved while the group was selling. */
final class RepeatedStock {
    private static final int YEAR = 52;
    private static final int FEWEST_DAYS = 5;
    private static final double BY_CHANCE = 0.05;

    /** With no history to say how often the group sells, this many weeks of the same figures are doubtful. */
    private static final int WEEKS_WITHOUT_HISTORY = 4;

    private RepeatedStock() {}

    static Optional<Finding> check(
            @Nullable StockImprint first,
            StockImprint now,
            @Nullable DemandHistory history,
            Supplier<List<EarlierOrder>> orders) {
        if (first == null || !now.sameAs(first)) {
            return Optional.empty();
        }
        long days = ChronoUnit.DAYS.between(first.readOn(), now.readOn());
        boolean doubtful = history == null
                ? days >= 7L * WEEKS_WITHOUT_HISTORY
                : days >= FEWEST_DAYS
                        && chanceOfNoSale(history, first.readOn(), now.readOn()) < BY_CHANCE
                        && !replacedExactly(history, orders.get());
        if (!doubtful) {
            return Optional.empty();
        }
        return Optional.of(Finding.held(
                "repeated-stock",
                "The stock figures of " + now.readOn() + " are the same in every item as those of " + first.readOn()
                        + ", though the group sells. An old file may have been sent again. Send the present stock.",
                List.of(now.checksum())));
    }

    /** Where the history does not settle it, a week is as likely to be quiet as the past year's were. */
    private static double chanceOfNoSale(DemandHistory history, LocalDate from, LocalDate until) {
        double[] sold = groupSales(history);
        double[] year = Arrays.stream(sold, Math.max(0, sold.length - YEAR), sold.length)
                .filter(units -> !Double.isNaN(units))
                .toArray();
        double quiet = (Arrays.stream(year).filter(units -> units == 0).count() + 0.5) / (year.length + 1);
        double chance = 1;
        for (LocalDate day = from; day.isBefore(until); day = day.plusDays(1)) {
            long week = Math.floorDiv(ChronoUnit.DAYS.between(history.firstWeek(), day), 7);
            double units = week >= 0 && week < sold.length ? sold[(int) week] : Double.NaN;
            LocalDate monday = history.firstWeek().plusWeeks(week);
            if (units > 0 && !monday.isBefore(from) && !monday.plusWeeks(1).isAfter(until)) {
                return 0;
            }
            chance *= units == 0 ? 1 : Math.pow(quiet, 1 / 7.0);
        }
        return chance;
    }

    /** By week, and NaN where no item's sales are known. */
    private static double[] groupSales(DemandHistory history) {
        List<double[]> rows = history.skus().stream().map(history::netSales).toList();
        return IntStream.range(0, history.weeks())
                .mapToDouble(week -> rows.stream()
                        .mapToDouble(row -> Math.abs(row[week]))
                        .filter(units -> !Double.isNaN(units))
                        .reduce(Double::sum)
                        .orElse(Double.NaN))
                .toArray();
    }

    /** Stock rightly stands still when a delivery brings just what the week sold. */
    private static boolean replacedExactly(DemandHistory history, List<EarlierOrder> orders) {
        DemandHistory lastWeek = history.last(1);
        return orders.stream()
                .anyMatch(order ->
                        history.skus().stream().allMatch(sku -> order.quantity(sku) == lastWeek.netSales(sku)[0]));
    }
}
