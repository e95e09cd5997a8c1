package org.jointly.history;

/**
 * An item with all that an items file says of it.
 *
 * @param supplier empty if it has none
 * @param warehouse empty if it is not tied to one
 * @param rates the holding rate and service level that its costs were made from, each 0 where the cost was given
 * @param lostSaleCost of one unit that a customer does not wait for, or 0 if customers wait
 */
public record ListedItem(
        CatalogueItem item,
        String supplier,
        String warehouse,
        ItemUnits units,
        CostDefaults rates,
        double lostSaleCost) {

    /** An item of which nothing more is known. */
    public static ListedItem of(CatalogueItem item) {
        return new ListedItem(item, "", "", ItemUnits.NONE, CostDefaults.NONE, 0);
    }

    public String sku() {
        return item.sku();
    }

    public ListedItem withItem(CatalogueItem other) {
        return new ListedItem(other, supplier, warehouse, units, rates, lostSaleCost);
    }

    public ListedItem withWarehouse(String other) {
        return new ListedItem(item, supplier, other, units, rates, lostSaleCost);
    }
}
