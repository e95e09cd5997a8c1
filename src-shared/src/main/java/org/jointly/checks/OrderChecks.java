package org.jointly.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jointly.history.DemandHistory;

/** Runs every check that needs only plain data. docs/checks.md describes them. */
public final class OrderChecks {
    private OrderChecks() {}

    /** The gravest first. A week with no order is checked like any other, since waiting can be wrong too. */
    public static List<Finding> of(CheckedWeek week) {
        List<Finding> findings = new ArrayList<>();
        DemandHistory history = week.history();
        if (history != null && history.weeks() > 0) {
            SalesWindow sales = new SalesWindow(week.items(), history);
            OldSales.check(history.end(), week.today(), sales.quietShare()).ifPresent(findings::add);
            findings.addAll(ofSales(week, sales));
        }
        ZeroPrice.check(week.items()).ifPresent(findings::add);
        OwedUnits.check(week.items()).ifPresent(findings::add);
        StockOuts.check(week.items()).ifPresent(findings::add);
        LongCover.check(week.items()).ifPresent(findings::add);
        return gravestFirst(findings);
    }

    /** The findings that stay true for as long as the same history is used. */
    static List<Finding> ofSales(CheckedWeek week, SalesWindow sales) {
        List<Finding> findings = new ArrayList<>();
        ShortHistory.check(sales).ifPresent(findings::add);
        MissingSales.check(sales).ifPresent(findings::add);
        StoppedSales.check(sales).ifPresent(findings::add);
        RepeatedSales.check(sales).ifPresent(findings::add);
        StraySale.check(sales, week.promoted()).ifPresent(findings::add);
        findings.addAll(FitWarnings.check(week));
        return findings;
    }

    static List<Finding> gravestFirst(List<Finding> findings) {
        return findings.stream().sorted(Comparator.comparing(Finding::severity)).toList();
    }
}
