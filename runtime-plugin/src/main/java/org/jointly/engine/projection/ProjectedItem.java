package org.jointly.engine.projection;

import java.util.List;

/**
 * One item of one group, in stock units.
 *
 * @param available on hand less reserved
 * @param onOrder with the orders that are approved
 * @param weeklySales expected, on average over the weeks projected
 * @param proposed on this week's proposal, while that waits for approval
 * @param projected the expected closing stock of this week and the following ones, with nothing more than is on order.
 *     Negative when customers are owed
 * @param projectedWithProposal the same once {@code proposed} is approved
 */
public record ProjectedItem(
        String group,
        String sku,
        String name,
        double available,
        double onOrder,
        double weeklySales,
        double proposed,
        List<Double> projected,
        List<Double> projectedWithProposal) {
    /** This week and a quarter of a year. */
    public static final int WEEKS = 14;

    public ProjectedItem {
        projected = List.copyOf(projected);
        projectedWithProposal = List.copyOf(projectedWithProposal);
    }
}
