package org.jointly.report;

import java.util.List;
import java.util.stream.Stream;
import org.jointly.backtest.ReplayedPolicy;
import org.jointly.backtest.TermFigures;

/** A part of the cost that a back-test's table shows only if some policy paid it. */
public enum TermColumn {
    LOST_SALES("Lost sales"),
    LINES("Line costs"),
    FREIGHT("Freight"),
    PRICES("Missed discounts");

    private final String title;

    TermColumn(String title) {
        this.title = title;
    }

    public static List<TermColumn> paidBy(List<ReplayedPolicy> policies) {
        return Stream.of(values())
                .filter(column -> policies.stream().anyMatch(policy -> column.of(policy) > 0))
                .toList();
    }

    public String title() {
        return title;
    }

    public double of(ReplayedPolicy policy) {
        TermFigures figures = TermFigures.of(policy);
        return switch (this) {
            case LOST_SALES -> figures.lostSaleCost();
            case LINES -> figures.lineCost();
            case FREIGHT -> figures.freightCost();
            case PRICES -> figures.priceCost();
        };
    }
}
