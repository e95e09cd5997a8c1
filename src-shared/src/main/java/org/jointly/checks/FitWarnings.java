package org.jointly.checks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointly.checks.Finding.Severity;
import org.jointly.history.FitWarning;
import org.jointly.policy.PolicyNames;

/** The fit's warnings, as one finding for each kind. */
final class FitWarnings {
    /** The policies that take demand to be the same in every week. */
    private static final Set<String> STEADY_POLICIES = Set.of(
            PolicyNames.NEURAL,
            PolicyNames.COST_RATE,
            PolicyNames.PERIODIC,
            PolicyNames.AGGREGATE,
            PolicyNames.HYBRID,
            PolicyNames.CAN_ORDER,
            PolicyNames.INDEPENDENT,
            PolicyNames.EXACT,
            PolicyNames.MIN_MAX);

    /** What a forecast allows for by itself. */
    private static final Set<String> STEADY_ONLY = Set.of(FitWarning.TREND, FitWarning.SEASON, FitWarning.OUTLIER);

    /** Items that make up less of the group's sales get a note. */
    private static final double WARNED_SHARE = 0.3;

    private static final int QUOTED = 3;

    private FitWarnings() {}

    static List<Finding> check(CheckedWeek week) {
        Map<String, List<FitWarning>> byKind = week.fitWarnings().stream()
                .filter(warning -> STEADY_POLICIES.contains(week.policy()) || !STEADY_ONLY.contains(warning.kind()))
                .collect(Collectors.groupingBy(FitWarning::kind, LinkedHashMap::new, Collectors.toList()));
        return byKind.values().stream()
                .map(warnings -> finding(warnings, week.items()))
                .toList();
    }

    private static Finding finding(List<FitWarning> warnings, List<CheckedItem> items) {
        List<String> skus = warnings.stream().map(FitWarning::sku).toList();
        Set<String> warned = Set.copyOf(skus);
        double share = SalesShare.of(
                items.stream().filter(item -> warned.contains(item.sku())).toList(), items);
        String reason = warnings.stream()
                .limit(QUOTED)
                .map(warning -> warning.sku() + ": " + warning.message())
                .collect(Collectors.joining(" "));
        if (skus.size() > QUOTED) {
            reason += " Likewise " + FindingText.some(skus.subList(QUOTED, skus.size()), sku -> sku) + ".";
        }
        return new Finding(
                warnings.get(0).kind(), share >= WARNED_SHARE ? Severity.WARNING : Severity.NOTE, reason, skus);
    }
}
