package org.jointly.history;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a fit rests on.
 *
 * @param firstWeek the Monday of the first week used, as 2026-03-02
 * @param lastWeek the Monday of the last
 * @param correlated whether the problem has a covariance
 */
public record FitReport(
        String firstWeek,
        String lastWeek,
        int weeks,
        boolean correlated,
        List<ItemFit> items,
        List<FitWarning> warnings) {

    /**
     * One item's demand.
     *
     * @param distribution as a problem file names it
     * @param weeks those used, without stock-outs and the time before launch
     * @param launched the Monday of the week of its first sale, if it was not on sale from the start
     */
    public record ItemFit(
            String sku,
            String distribution,
            int weeks,
            double weeklyMean,
            double weeklyDeviation,
            @Nullable String launched) {}

    public FitReport {
        items = List.copyOf(items);
        warnings = List.copyOf(warnings);
    }
}
