package org.jointly.planning;

import org.jspecify.annotations.Nullable;

/**
 * The expected holding and shortage cost of one item's week, by the stock that must last through it.
 *
 * <p>With D the demand through that week and B the demand before it, the stock y costs h·E(y − D)⁺ to hold. Waiting
 * customers cost p·E(D − y)⁺. Lost sales cost p·(E(D − y)⁺ − E(B − y)⁺), since each is lost only once.
 */
final class WeekCost {
    private final PlannedItem item;
    private final TotalDemand through;
    private final @Nullable TotalDemand before;

    /** @param before needed for an item that {@linkplain PlannedItem#countsUnmet counts what is unmet} */
    WeekCost(PlannedItem item, TotalDemand through, @Nullable TotalDemand before) {
        this.item = item;
        this.through = through;
        this.before = before;
    }

    TotalDemand demand() {
        return through;
    }

    double at(double stock) {
        double shortage = through.shortage(stock);
        double charged = item.losesSales && before != null ? Math.max(0, shortage - before.shortage(stock)) : shortage;
        return item.holding * (stock - through.mean() + shortage) + item.shortageCost() * charged;
    }

    /** What one more unit adds to the cost. */
    double marginal(double stock) {
        double chance = through.chanceAbove(stock);
        double charged = item.losesSales && before != null ? chance - before.chanceAbove(stock) : chance;
        return item.holding * (1 - chance) - item.shortageCost() * charged;
    }

    /** The week's own demand that finds no stock. */
    double unmet(double stock) {
        return Math.max(0, through.shortage(stock) - (before == null ? 0 : before.shortage(stock)));
    }

    /** The best stock if customers wait, which is at or above the best if they do not. */
    double aboveBestStock() {
        return through.exceededWith(item.holding / (item.holding + item.shortageCost()));
    }

    /** The stock at which the cost is lowest. For waiting customers that is the newsvendor's quantile p / (p + h). */
    double bestStock() {
        double high = aboveBestStock();
        if (!item.losesSales) {
            return high;
        }
        double low = Math.max(0, high - 3 * through.deviation());
        for (int halving = 0; halving < 8 && high - low > item.step / 4; halving++) {
            double middle = (low + high) / 2;
            if (marginal(middle) <= 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double whole = Math.floor(high / item.step) * item.step;
        return at(whole) <= at(high) ? whole : high;
    }
}
