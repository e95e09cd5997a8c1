package org.jointly.planning;

import org.jspecify.annotations.Nullable;

/** One item's part in the look-ahead rule: its paths, and what its stock is worth at later orders. */
final class ItemPlan {
    final PlannedItem item;
    final ItemPaths paths;
    final @Nullable LostSalesShelf shelf;
    final @Nullable LotValue lots;
    final LeftoverCost leftover;

    ItemPlan(PlannedItem item, ItemPaths paths, @Nullable LostSalesShelf shelf, LeftoverCost leftover) {
        this.item = item;
        this.paths = paths;
        this.shelf = shelf;
        this.leftover = leftover;
        lots = leftover instanceof LotValue value ? value : null;
    }

    /**
     * Writes, by bin, what waiting through a period costs and the part that is shortage. For an item bought in lots it
     * includes how much nearer the wait brings its next lot, so that one with stock to spare has no say in the timing.
     */
    void waitingCosts(int number, double position, double[] total, double[] shortage) {
        PathPeriod period = paths.period(number);
        period.costs(position, total, shortage);
        if (lots == null) {
            return;
        }
        double[] demand = period.ownDemand();
        for (int b = 0; b < period.pace.length; b++) {
            double left = position - period.sold.mean[b];
            double pace = period.pace[b];
            for (int k = 0; k < demand.length; k += 2) {
                total[b] += demand[k] * lots.at(period.end, left - pace * demand[k + 1], pace);
            }
            total[b] -= lots.at(period.first, left, pace);
        }
    }

    /** What a line of these units costs beyond their usual price. */
    double linePrice(double units) {
        return lots == null ? 0 : lots.linePrice(units);
    }
}
