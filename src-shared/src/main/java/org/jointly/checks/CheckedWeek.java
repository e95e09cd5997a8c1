package org.jointly.checks;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiPredicate;
import org.jointly.history.DemandHistory;
import org.jointly.history.FitWarning;
import org.jspecify.annotations.Nullable;

/**
 * A group's decision for one week, with the data that it rests on.
 *
 * @param policy the name of the one that decided
 * @param items every item of the group, ordered or not
 * @param history the sales before this week, or null when demand comes from a model alone
 * @param promoted whether an sku had a known promotion or other event in the week of a Monday
 */
public record CheckedWeek(
        LocalDate today,
        String policy,
        List<CheckedItem> items,
        @Nullable DemandHistory history,
        List<FitWarning> fitWarnings,
        BiPredicate<String, LocalDate> promoted) {

    public CheckedWeek {
        items = List.copyOf(items);
        fitWarnings = List.copyOf(fitWarnings);
    }

    public static CheckedWeek of(LocalDate today, String policy, List<CheckedItem> items) {
        return new CheckedWeek(today, policy, items, null, List.of(), (sku, monday) -> false);
    }

    /** With the group's sales, and the warnings of their fit. */
    public CheckedWeek withSales(DemandHistory sales, List<FitWarning> warnings) {
        return new CheckedWeek(today, policy, items, sales, warnings, promoted);
    }

    /** A peak in a promoted week is no stray sale. */
    public CheckedWeek withPromotions(BiPredicate<String, LocalDate> known) {
        return new CheckedWeek(today, policy, items, history, fitWarnings, known);
    }
}
