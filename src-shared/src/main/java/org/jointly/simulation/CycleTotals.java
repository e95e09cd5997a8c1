package org.jointly.simulation;

import java.util.List;

/** Sums over a block of cycles. Costs are discounted to the start of their cycle. */
final class CycleTotals {
    /** How many measures of demand's surprise are kept. Each has a mean of 0, and serves as a control variate. */
    static final int CONTROLS = 3;

    double cycles;
    double weeks;
    double orders;

    /** The weekly costs g, and the order cost that ends each cycle. */
    double cost;

    double orderCost;

    /** Σ γ^τ. */
    double endWorth;

    final double[] surprise = new double[CONTROLS];

    /** The parts of g, and the unmet demand, from only some of the cycles. */
    double holding;

    double backlog;
    double purchase;
    double unmet;
    double detailedWeeks;

    static CycleTotals sum(List<CycleTotals> blocks) {
        CycleTotals sum = new CycleTotals();
        for (CycleTotals block : blocks) {
            sum.cycles += block.cycles;
            sum.weeks += block.weeks;
            sum.orders += block.orders;
            sum.cost += block.cost;
            sum.orderCost += block.orderCost;
            sum.endWorth += block.endWorth;
            sum.holding += block.holding;
            sum.backlog += block.backlog;
            sum.purchase += block.purchase;
            sum.unmet += block.unmet;
            sum.detailedWeeks += block.detailedWeeks;
            for (int k = 0; k < CONTROLS; k++) {
                sum.surprise[k] += block.surprise[k];
            }
        }
        return sum;
    }
}
