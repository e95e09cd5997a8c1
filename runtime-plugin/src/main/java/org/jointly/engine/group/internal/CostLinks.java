package org.jointly.engine.group.internal;

import org.jointly.history.CatalogueItem;
import org.jointly.history.CostDefaults;
import org.jointly.problem.Numbers;

/**
 * Which of an item's costs were made from a percentage, and so follow the figure that they were made from.
 *
 * @param holding follows the unit cost
 * @param backlog follows the holding cost
 */
public record CostLinks(boolean holding, boolean backlog) {
    /** A cost is linked if it is what the site's percentages give. */
    public static CostLinks of(CatalogueItem item, CostDefaults defaults) {
        return new CostLinks(
                item.holdingCost() == defaults.holdingCost(item.unitCost()),
                item.backlogCost() == defaults.backlogCost(item.holdingCost()));
    }

    /** The holding cost of {@code item} at another unit cost. A price of 0 says nothing about it. */
    public double holdingCost(CatalogueItem item, double unitCost) {
        return holding ? scaled(item.holdingCost(), item.unitCost(), unitCost) : item.holdingCost();
    }

    /** The backlog cost of {@code item} at another holding cost. */
    public double backlogCost(CatalogueItem item, double holdingCost) {
        return backlog ? scaled(item.backlogCost(), item.holdingCost(), holdingCost) : item.backlogCost();
    }

    private static double scaled(double cost, double from, double to) {
        return from > 0 && to > 0 && from != to ? Numbers.tidy(cost * to / from) : cost;
    }
}
