package org.jointly.simulation.internal;

import java.util.List;
import org.jointly.problem.Item;
import org.jointly.terms.BuyingTerms;
import org.jointly.terms.Freight;
import org.jointly.terms.ItemBuyingTerms;

/** What a supplier charges for an order: a charge for placing it, the goods and any charge on each line, and freight. */
public final class OrderPrice {
    private final double orderCost;
    private final double[] unitCost;
    private final ItemBuyingTerms[] terms;
    private final Freight freight;

    public OrderPrice(double orderCost, List<Item> items) {
        this(orderCost, items, BuyingTerms.NONE);
    }

    public OrderPrice(double orderCost, List<Item> items, BuyingTerms buying) {
        freight = buying.freight();
        terms = items.stream().map(item -> buying.of(item.sku())).toArray(ItemBuyingTerms[]::new);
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
        return worth * unitPrice(item, quantity) * quantity;
    }

    /** The charge for having the item on an order. */
    public double line(int item) {
        return terms[item].lineCost();
    }

    /** The charge for delivering goods of this value. */
    public double freight(double value) {
        return freight.on(value);
    }

    /** By how much a unit on a line of this quantity is dearer than at the item's lowest price. */
    public double premium(int item, double quantity) {
        return unitPrice(item, quantity) - unitPrice(item, Double.POSITIVE_INFINITY);
    }

    private double unitPrice(int item, double quantity) {
        return terms[item].priceBreaks().isEmpty() ? unitCost[item] : terms[item].unitPrice(unitCost[item], quantity);
    }
}
