package org.jointly.engine.projection.internal;

import org.jointly.planning.StockProjection;

/**
 * The value of a week's expected demand, and the part that the stock could meet.
 *
 * @param targetedDemand that of the items with a fill-rate target
 * @param targetedWanted the part of it that the targets ask to meet
 */
public record WeekFill(double demand, double met, double targetedDemand, double targetedMet, double targetedWanted) {
    static WeekFill of(GroupProjection projection, StockProjection estimates) {
        double demand = 0;
        double met = 0;
        double targetedDemand = 0;
        double targetedMet = 0;
        double targetedWanted = 0;
        for (int i = 0; i < projection.size(); i++) {
            double price = projection.item(i).unitCost();
            double asked = price * projection.demand(i, 1);
            double served = price * estimates.metThisWeek(i);
            double target = projection.terms(i).fillRate();
            demand += asked;
            met += served;
            targetedDemand += target > 0 ? asked : 0;
            targetedMet += target > 0 ? served : 0;
            targetedWanted += target * asked;
        }
        return new WeekFill(demand, met, targetedDemand, targetedMet, targetedWanted);
    }
}
