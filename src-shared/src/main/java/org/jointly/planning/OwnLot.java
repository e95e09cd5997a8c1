package org.jointly.planning;

import org.jointly.terms.PriceBreak;

/**
 * The lot that one item would be bought in if demand were steady and certain: the economic order quantity for its line
 * cost, tried at its minimum and at each price break, and at least one of the group's cycles.
 *
 * @param weeks that the lot lasts
 * @param price of one unit in such a lot
 * @param weeklyCost the line cost and the cycle stock, without the price
 * @param leastWeeks that the smallest lot at this price lasts
 */
record OwnLot(double weeks, double price, double weeklyCost, double leastWeeks) {
    private static final double LONGEST = 520;

    static OwnLot of(PlannedItem item, double weeklyDemand, double cycleWeeks) {
        if (weeklyDemand <= 0) {
            return new OwnLot(cycleWeeks, item.item.unitCost(), 0, 0);
        }
        OwnLot best = atLeast(item, weeklyDemand, cycleWeeks, item.item.smallestOrder());
        for (PriceBreak offer : item.terms.priceBreaks()) {
            OwnLot lot = atLeast(item, weeklyDemand, cycleWeeks, Math.max(offer.quantity(), item.item.smallestOrder()));
            if (lot.weeklyCost + lot.price * weeklyDemand < best.weeklyCost + best.price * weeklyDemand) {
                best = lot;
            }
        }
        return best;
    }

    private static OwnLot atLeast(PlannedItem item, double weeklyDemand, double cycleWeeks, double units) {
        double carrying = item.carrying() * weeklyDemand;
        double longest = item.terms.shelfLifeWeeks() > 0 ? item.terms.shelfLifeWeeks() : LONGEST;
        double wanted = Math.max(Math.sqrt(2 * item.terms.lineCost() / carrying), units / weeklyDemand);
        double weeks = Math.max(cycleWeeks, Math.min(longest, wanted));
        return new OwnLot(
                weeks,
                item.terms.unitPrice(item.item.unitCost(), weeks * weeklyDemand),
                item.terms.lineCost() / weeks + carrying * weeks / 2,
                Math.min(longest, units / weeklyDemand));
    }
}
