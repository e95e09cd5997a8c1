package org.jointly.planning;

import java.util.function.DoublePredicate;
import org.jointly.problem.ItemTerms;

/**
 * One item that is brought up to a level S every T weeks, with a lead time of L. With D(n) the demand of n weeks, a
 * cycle leaves E(D(L + T) − S)⁺ − E(D(L) − S)⁺ unmet, and its k-th week closes with E(S − D(L + k))⁺ on hand.
 */
final class RegularCycle {
    private static final int HALVINGS = 14;

    /** The level under the item's own costs or target, without what customers have booked. */
    final double usualLevel;

    private final PlannedItem item;
    private final TotalDemand beforeArrival;
    private final TotalDemand firstWeek;
    private final TotalDemand middleWeek;
    private final TotalDemand lastWeek;

    RegularCycle(PlannedItem item, int weeks) {
        this.item = item;
        beforeArrival = through(item.lead);
        firstWeek = through(item.lead + 1);
        lastWeek = weeks == 1 ? firstWeek : through(item.lead + weeks);
        middleWeek = weeks == 1 ? firstWeek : through(item.lead + (weeks + 1) / 2);
        usualLevel = item.hasFillRate() ? levelFor(item.terms.fillRate()) : cheapestLevel(weeks);
    }

    double levelFor(double fillRate) {
        double allowed = (1 - fillRate) / item.forecast.tailWeight() * (lastWeek.mean() - beforeArrival.mean());
        return lowest(level -> lastWeek.shortage(level) - beforeArrival.shortage(level) <= allowed);
    }

    /** What is expected to be left when the next order arrives. Negative if customers are then kept waiting. */
    double reserve() {
        return usualLevel - lastWeek.mean();
    }

    /** Averaged over the cycle by Simpson's rule. A lot that outlasts the cycle adds half of its surplus. */
    double stockValue(double level) {
        double sold = lastWeek.mean() - beforeArrival.mean();
        if (sold <= 0) {
            return 0;
        }
        ItemTerms terms = item.item.terms();
        double surplus = Math.max(0, Math.max(terms.packSize(), terms.minOrder()) - Math.max(sold, item.step));
        double onHand = (left(firstWeek, level) + 4 * left(middleWeek, level) + left(lastWeek, level)) / 6;
        return item.item.unitCost() * (onHand + surplus / 2);
    }

    /** Where one more unit costs as much to hold as it saves in shortage. */
    private double cheapestLevel(int weeks) {
        return lowest(level -> {
            double shortWeeks =
                    (firstWeek.chanceAbove(level) + 4 * middleWeek.chanceAbove(level) + lastWeek.chanceAbove(level))
                            / 6;
            double saved = item.losesSales
                    ? (lastWeek.chanceAbove(level) - beforeArrival.chanceAbove(level)) / weeks
                    : shortWeeks;
            return item.holding * (1 - shortWeeks) > item.shortageCost() * saved;
        });
    }

    private double lowest(DoublePredicate enough) {
        double low = 0;
        double high = lastWeek.exceededWith(1e-5);
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (low + high) / 2;
            if (enough.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private static double left(TotalDemand demand, double level) {
        return Math.max(0, level - demand.mean() + demand.shortage(level));
    }

    private TotalDemand through(int weeks) {
        return TotalDemand.of(
                item.forecast.mean(0, weeks), item.forecast.variance(0, weeks) + item.lateness(0), item.step);
    }
}
