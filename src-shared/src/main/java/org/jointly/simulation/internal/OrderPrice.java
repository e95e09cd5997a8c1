package org.jointly.simulation.internal;

import java.util.List;
import org.jointly.problem.Item;

/** What a supplier charges for an order: one charge for placing it, and the goods on each line. */
public final class OrderPrice {
    private final double orderCost;
    private final double[] unitCost;

    public OrderPrice(double orderCost, List<Item> items) {
        this.orderCost = orderCost;
        unitCost = items.stream().mapToDouble(Item::unitCost).toArray();
    }

    /** The charge for placing one order, whatever it holds. */
    public double placing() {
        return orderCost;
    }

    /**
     * The price of the goods on one line.
     *
     * @param worth what money paid in that week is worth today; 1 for no discounting
     */
    public double goods(int item, double quantity, double worth) {
        return worth * unitCost[item] * quantity;
    }
}
