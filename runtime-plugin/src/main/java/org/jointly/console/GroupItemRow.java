package org.jointly.console;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointly.engine.group.GroupReport;
import org.jointly.history.CatalogueItem;
import org.jointly.history.FitReport;
import org.jointly.history.FitWarning;

/** One item on a group's page. A figure that is not known is NaN. */
record GroupItemRow(CatalogueItem item, double weeklySales, double onHand, List<String> warnings) {
    private static final Set<String> FORECAST_ALLOWS_FOR =
            Set.of(FitWarning.TREND, FitWarning.SEASON, FitWarning.OUTLIER);

    /**
     * Those with warnings first.
     *
     * @param steady whether the group's policy takes demand as steady, and so is misled by trends and seasons
     */
    static List<GroupItemRow> of(GroupReport report, List<CatalogueItem> items, boolean steady) {
        Map<String, Double> sales = new HashMap<>();
        Map<String, Double> onHand = new HashMap<>();
        FitReport fit = report.fit();
        if (fit != null) {
            fit.items().forEach(item -> sales.put(item.sku(), item.weeklyMean()));
        }
        if (report.stock() != null) {
            report.stock().levels().forEach(level -> onHand.put(level.sku(), level.onHand()));
        }
        Map<String, List<String>> warnings = (fit == null ? List.<FitWarning>of() : fit.warnings())
                .stream()
                        .filter(warning -> steady || !FORECAST_ALLOWS_FOR.contains(warning.kind()))
                        .collect(Collectors.groupingBy(
                                FitWarning::sku, Collectors.mapping(FitWarning::message, Collectors.toList())));
        return items.stream()
                .map(item -> new GroupItemRow(
                        item,
                        sales.getOrDefault(item.sku(), Double.NaN),
                        onHand.getOrDefault(item.sku(), Double.NaN),
                        warnings.getOrDefault(item.sku(), List.of())))
                .sorted(Comparator.comparing(row -> row.warnings().isEmpty()))
                .toList();
    }
}
