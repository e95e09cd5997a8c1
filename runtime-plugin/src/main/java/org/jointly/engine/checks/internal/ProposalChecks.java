package org.jointly.engine.checks.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jointly.checks.CheckedItem;
import org.jointly.checks.CheckedWeek;
import org.jointly.checks.Finding;
import org.jointly.checks.ForecastFindings;
import org.jointly.checks.OrderChecks;
import org.jointly.checks.UnsoldOrders;
import org.jointly.engine.decision.Explanation;
import org.jointly.engine.decision.internal.GroundedDecision;
import org.jointly.engine.group.Group;
import org.jointly.engine.group.internal.GroupInWeek;
import org.jointly.engine.site.Week;
import org.jointly.forecast.DemandEvent;
import org.jointly.history.DemandHistory;
import org.jointly.history.Fit;
import org.jointly.history.FitOptions;

/** Runs every check on a group's decision. It reads and writes nothing. */
public final class ProposalChecks {
    private ProposalChecks() {}

    /**
     * Checks a decision that is about to become a proposal.
     *
     * @param events those of the group's items
     * @param before the record of the group's latest decision
     * @param orders the group's latest approved orders, the newest first. It is asked only when they matter
     */
    public static CheckRecord examine(
            GroupInWeek group,
            Week week,
            GroundedDecision decided,
            List<DemandEvent> events,
            CheckRecord before,
            Supplier<List<EarlierOrder>> orders) {
        Explanation decision = decided.explanation();
        CheckedWeek checked = checked(group, week, decision, events);
        DemandHistory history = checked.history();
        List<Finding> findings = new ArrayList<>(ImportedRows.check(group.data()));
        StockImprint stock =
                StockImprint.of(decision, group.data().settings().schedule().zone());
        if (group.data().group().origin() == Group.Origin.ERP) {
            group.data().stock().flatMap(ErpWarnings::check).ifPresent(findings::add);
        } else {
            RepeatedStock.check(before.stock(), stock, history, orders).ifPresent(findings::add);
            if (history != null && before.trustedStock() != null) {
                StockJump.check(before.trustedStock(), stock.readOn(), decision.items(), history, orders)
                        .ifPresent(findings::add);
            }
        }
        if (history != null && before.sales() != null) {
            ShrunkenSales.check(before.sales(), history).ifPresent(findings::add);
            DoubledSales.check(before.sales(), history).ifPresent(findings::add);
        }
        findings.addAll(findings(checked, events));
        findings.addAll(ForecastFindings.of(decided.notes()));
        if (decision.decision().order()) {
            UnusualOrder.check(week, checked.items(), orders.get()).ifPresent(findings::add);
        }
        return before.next(
                findings,
                stock,
                TrustedStock.of(stock.readOn(), decision.items()),
                history == null ? null : SalesImprint.of(history));
    }

    /** The checks that need no past, for a decision that is not stored. */
    public static List<Finding> examineAlone(
            GroupInWeek group, Week week, Explanation decision, List<DemandEvent> events) {
        return findings(checked(group, week, decision, events), events);
    }

    private static List<Finding> findings(CheckedWeek checked, List<DemandEvent> events) {
        List<Finding> findings = new ArrayList<>(OrderChecks.of(checked));
        ForecastFindings.unusedEvents(checked.policy(), events, checked.today()).ifPresent(findings::add);
        UnsoldOrders.check(checked, events).ifPresent(findings::add);
        return findings;
    }

    private static CheckedWeek checked(GroupInWeek group, Week week, Explanation decision, List<DemandEvent> events) {
        List<CheckedItem> items = decision.items().stream()
                .map(item -> new CheckedItem(
                        item.sku(),
                        item.unitCost(),
                        item.terms().leadTimeWeeks(),
                        item.weeklyDemand(),
                        item.onHand() - item.reserved(),
                        item.onOrder() + item.pending(),
                        item.quantity()))
                .toList();
        LocalDate monday = week.monday();
        CheckedWeek checked = CheckedWeek.of(monday, decision.decision().policy(), items)
                .withPromotions(ForecastFindings.eventWeeks(events));
        // Only the warnings are wanted, and they depend on no cost or term.
        FitOptions options = FitOptions.of(group.data().id(), 1).withCovariance(false);
        return group.history()
                .map(history -> checked.withSales(
                        history,
                        Fit.of(group.costs().catalogue(), history, options)
                                .report()
                                .warnings()))
                .orElse(checked);
    }
}
