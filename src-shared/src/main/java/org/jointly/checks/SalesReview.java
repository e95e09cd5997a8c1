package org.jointly.checks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jointly.history.DemandHistory;
import org.jointly.history.Fit;
import org.jointly.policy.PolicyNames;

/**
 * What the checks found in the sales behind a fit. It travels with the problem and its bundle, so that a decision made
 * without the sales can still report on them.
 *
 * @param end the Monday after the last week of sales, as 2026-03-02
 * @param quietShare of the weeks in which the group sold nothing
 */
public record SalesReview(String end, double quietShare, List<Finding> findings) {
    public SalesReview {
        end = LocalDate.parse(end).toString();
        findings = List.copyOf(findings);
    }

    public static SalesReview of(Fit fit, DemandHistory history) {
        // Stock is not known yet, so no shelf is taken to be empty.
        List<CheckedItem> items = CheckedItem.of(fit.problem(), List.of(), List.of()).stream()
                .map(item -> new CheckedItem(
                        item.sku(), item.unitCost(), item.leadTimeWeeks(), item.weeklyDemand(), 1, 0, 0))
                .toList();
        CheckedWeek week = CheckedWeek.of(history.end(), PolicyNames.COST_RATE, items)
                .withSales(history, fit.report().warnings());
        SalesWindow sales = new SalesWindow(items, history);
        List<Finding> findings = OrderChecks.ofSales(week, sales).stream()
                .map(found -> new Finding(found.check(), found.severity(), found.reason(), List.of()))
                .toList();
        return new SalesReview(history.end().toString(), sales.quietShare(), findings);
    }

    /** As {@link OrderChecks#of}, for a week that has no history of its own. */
    public List<Finding> with(CheckedWeek week) {
        List<Finding> all = new ArrayList<>();
        OldSales.check(LocalDate.parse(end), week.today(), quietShare).ifPresent(all::add);
        all.addAll(findings);
        all.addAll(OrderChecks.of(week));
        return OrderChecks.gravestFirst(all);
    }
}
