package org.jointly.checks;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jointly.history.DemandHistory;

/** The latest two years of a group's sales, laid out once for all checks. */
final class SalesWindow {
    static final int YEAR = 52;

    /** One item's weeks, oldest first. A week that is unknown or out of stock is NaN. */
    static final class ItemWeeks {
        final CheckedItem item;
        final double[] weeks;

        private ItemWeeks(CheckedItem item, double[] weeks) {
            this.item = item;
            this.weeks = weeks;
        }

        /** The known weeks in the year before {@code end}. */
        double[] yearBefore(int end) {
            return Arrays.stream(weeks, Math.max(0, end - YEAR), end)
                    .filter(sold -> !Double.isNaN(sold))
                    .toArray();
        }

        /** The latest week with a sale, or -1. */
        int lastSale() {
            int week = weeks.length - 1;
            while (week >= 0 && !(weeks[week] > 0)) {
                week--;
            }
            return week;
        }
    }

    private final DemandHistory history;
    private final List<ItemWeeks> series;

    SalesWindow(List<CheckedItem> items, DemandHistory all) {
        history = all.last(2 * YEAR);
        series = items.stream()
                .map(item -> new ItemWeeks(item, history.demand(item.sku())))
                .toList();
    }

    List<ItemWeeks> series() {
        return series;
    }

    int weeks() {
        return history.weeks();
    }

    LocalDate monday(int week) {
        return history.weekStart(week);
    }

    /** The weeks in which any item's sales are known. */
    int[] knownWeeks() {
        return IntStream.range(0, weeks())
                .filter(week -> series.stream().anyMatch(item -> !Double.isNaN(item.weeks[week])))
                .toArray();
    }

    /** The share of known weeks in which the whole group sold nothing. */
    double quietShare() {
        return Arrays.stream(knownWeeks())
                .map(week -> series.stream().anyMatch(item -> item.weeks[week] > 0) ? 0 : 1)
                .average()
                .orElse(0);
    }

    static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(0);
    }

    static double sellingShare(double[] values) {
        return Arrays.stream(values).map(sold -> sold > 0 ? 1 : 0).average().orElse(0);
    }
}
