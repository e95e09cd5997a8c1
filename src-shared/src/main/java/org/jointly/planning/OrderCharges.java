package org.jointly.planning;

import java.util.Arrays;

/** What the buying terms make given quantities cost, in money, for the review of an edited order. */
final class OrderCharges {
    private OrderCharges() {}

    /** An empty order pays none. */
    static double freight(PlannedGroup group, double[] quantities) {
        return Arrays.stream(quantities).anyMatch(units -> units > 0) ? group.freight.on(group.valueOf(quantities)) : 0;
    }

    /** The goods at the price paid, with the line cost. */
    static double line(PlannedItem item, double units) {
        return units > 0 ? units * price(item, units) + item.terms.lineCost() : 0;
    }

    /** The price of the units that are forecast to outlast their shelf life. */
    static double spoiled(PlannedItem item, double units) {
        double sellable = Math.max(0, item.mostPosition() - item.supply.position());
        return Math.max(0, units - sellable) * price(item, units);
    }

    /** How much more {@code to} pays than {@code from} in freight, line costs, spoiled goods and a changed price. */
    static double added(PlannedGroup group, double[] from, double[] to) {
        double total = freight(group, to) - freight(group, from);
        for (int i = 0; i < to.length; i++) {
            PlannedItem item = group.items.get(i);
            total += (Math.signum(to[i]) - Math.signum(from[i])) * item.terms.lineCost()
                    + spoiled(item, to[i])
                    - spoiled(item, from[i]);
            total += from[i] > 0 ? to[i] * (price(item, to[i]) - price(item, from[i])) : 0;
        }
        return total;
    }

    private static double price(PlannedItem item, double units) {
        return item.terms.unitPrice(item.item.unitCost(), units);
    }
}
