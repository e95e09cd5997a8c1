package org.jointly.bsde;

/**
 * The tuned heuristic that tells training where to look.
 *
 * @param orderUpTo S
 * @param yearlyCost its cost a year, purchases included
 */
@SuppressWarnings("ArrayRecordComponent")
public record GuidingHeuristic(double[] orderUpTo, double ordersPerYear, double yearlyCost) {
    /** A typical cost of one order cycle, by which costs are divided so that the networks' outputs are near 1. */
    double costUnit(Diffusion diffusion) {
        double avoidable = yearlyCost;
        for (int item = 0; item < diffusion.items(); item++) {
            avoidable -= diffusion.unitCost()[item] * diffusion.mean()[item];
        }
        double unit = Math.max(diffusion.orderCost(), avoidable / ordersPerYear / 3);
        return unit > 0 ? unit : 1;
    }
}
